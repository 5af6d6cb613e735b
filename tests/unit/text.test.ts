import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GLOBAL_FIELDS } from '../../utils/settings/schema.ts';

const messagesOf = (locale) => JSON.parse(readFileSync(`public/_locales/${locale}/messages.json`, 'utf8'));
const english = messagesOf('en');
const slotsOf = (messages) =>
  Object.entries(messages).map(([key, { message }]) => [key, message.match(/\$\d/g)?.sort()]);

test('Chinese has every English message, with the same slots', () => {
  expect(slotsOf(messagesOf('zh_CN'))).toEqual(slotsOf(english));
});

test('every setting, option, problem and named message has its words', () => {
  const source = globSync('{entrypoints,components,utils}/**/*.{ts,tsx}')
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const keys = [
    ...Object.entries(GLOBAL_FIELDS).flatMap(([key, { options = [] }]) => [
      `label_${key}`,
      `hint_${key}`,
      ...options.map((option) => `option_${key}_${option}`),
    ]),
    ...[...source.matchAll(/new Problem\('(\w+)'/g)].map(([, code]) => `problem_${code}`),
    ...[...source.matchAll(/\b(?:t|getMessage)\('(\w+)'/g)].map(([, key]) => key),
  ];
  expect(keys.length).toBeGreaterThan(150);
  expect(keys.filter((key) => !english[key])).toEqual([]);
});

test('the settings reference names every setting', () => {
  const reference = readFileSync('docs/settings.md', 'utf8');
  expect(Object.keys(GLOBAL_FIELDS).filter((key) => !reference.includes(`\`${key}\``))).toEqual([]);
});

test('the settings reference gives each setting the name that the options do', () => {
  const reference = readFileSync('docs/settings.md', 'utf8');
  const named = [...reference.matchAll(/^\| ([^|`]+) \| `(\w+)` \|/gm)];
  expect(named.length).toBeGreaterThan(25);
  for (const [, name, key] of named) expect(name).toBe(english[`label_${key}`].message);
});
