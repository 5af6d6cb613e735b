import { globSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { describeProblem, describeValue, shortLabelOf, t } from '../../utils/extension/text.ts';
import { directionOf, withLatinDigits } from '../../utils/extension/translate.ts';
import { Problem } from '../../utils/settings/problem.ts';
import { GLOBAL_FIELDS } from '../../utils/settings/schema.ts';

const browser = vi.hoisted(() => ({ i18n: {} }));
vi.mock('webextension-polyfill', () => ({ default: browser }));

const messagesOf = (locale) => JSON.parse(readFileSync(`public/_locales/${locale}/messages.json`, 'utf8'));
const english = messagesOf('en');
const slotsOf = (messages) =>
  Object.fromEntries(Object.entries(messages).map(([key, { message }]) => [key, message.match(/\$.?/g)?.sort()]));

function speak(locale, browserLanguage = locale) {
  const messages = messagesOf(locale);
  browser.i18n.getUILanguage = () => browserLanguage;
  browser.i18n.getMessage = (key, details) => messages[key].message.replace(/\$(\d)/g, (_, slot) => details[slot - 1]);
}

test.each(readdirSync('public/_locales'))('%s names its language, and has the keys and slots of English', (locale) => {
  const messages = messagesOf(locale);
  expect(messages.language.message).toBe(locale.replace('_', '-'));
  expect(slotsOf(messages)).toStrictEqual(slotsOf(english));
  expect(Object.keys(messages).filter((key) => !messages[key].message.trim())).toEqual([]);
});

test('every setting, option, problem and named message has its words', () => {
  speak('en');
  for (const [key, { options = [] }] of Object.entries(GLOBAL_FIELDS))
    for (const words of [shortLabelOf(key), t(`hint_${key}`), ...options.map((option) => describeValue(key, option))])
      expect(words).toBeTruthy();
  const source = globSync('{entrypoints,components,utils}/**/*.{ts,tsx}')
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const keys = [
    ...[...source.matchAll(/new Problem\('(\w+)'/g)].map(([, code]) => `problem_${code}`),
    ...[...source.matchAll(/\b(?:t\(|getMessage\(|translate\([\w.]+, )'(\w+)'/g)].map(([, key]) => key),
  ];
  expect(keys.length).toBeGreaterThan(150);
  expect(keys.filter((key) => !english[key])).toEqual([]);
});

test("numbers are written as the messages' language does, in the browser's region if it has that language", () => {
  const delayIn = (...languages) => {
    speak(...languages);
    return describeValue('delayMs', 200);
  };
  expect([delayIn('de'), delayIn('es', 'es-ES'), delayIn('es', 'es-419'), delayIn('en', 'it')]).toEqual([
    '0,2 s',
    '0,2 s',
    '0.2 s',
    '0.2 s',
  ]);
});

test("a problem's limits are written as numbers, and what the user typed stays as it was", () => {
  speak('de');
  expect(describeProblem(new Problem('outOfRange', '0.10', 0.5, 60).facts)).toMatch(/^0\.10 .* 0,5 .* 60/);
  expect(describeProblem(new Problem('tooManyRules', 20_000).facts)).toContain('20.000');
});

test('in a right-to-left language, a site keeps its own order within a sentence', () => {
  expect(['ar', 'he', 'fa', 'en', 'zh-TW'].map(directionOf)).toEqual(['rtl', 'rtl', 'rtl', 'ltr', 'ltr']);
  speak('ar');
  expect(t('editSite', '10.0.0.1/docs')).toContain('\u206810.0.0.1/docs\u2069');
  const pair = t('pair', t('site'), t('on'));
  expect(t('ruleInEffect', 'a.org', pair).endsWith(` ${pair}`)).toBe(true);
});

test.each([
  ['١٢٫٥', '12,5'],
  ['۰،۷۹', '0,79'],
  ['\u200f١٬٢٣٤ ', '1234'],
  ['１２', '12'],
  ['soon', 'soon'],
])('the typed number %s is read as %s', (typed, read) => expect(withLatinDigits(typed)).toBe(read));

test('the settings reference names every setting', () => {
  const reference = readFileSync('docs/settings.md', 'utf8');
  expect(Object.keys(GLOBAL_FIELDS).filter((key) => !reference.includes(`\`${key}\``))).toEqual([]);
});

test('the settings reference gives each setting the name that the options do', () => {
  speak('en');
  const reference = readFileSync('docs/settings.md', 'utf8');
  const named = [...reference.matchAll(/^\| ([^|`]+) \| `(\w+)` \|/gm)];
  expect(named.length).toBeGreaterThan(25);
  for (const [, name, key] of named) expect(name).toBe(shortLabelOf(key));
});
