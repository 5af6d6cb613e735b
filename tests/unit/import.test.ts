import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportText } from '../../utils/backup/export-file.ts';
import { previewImport, readImport } from '../../utils/backup/import.ts';
import { changesOf } from '../../utils/settings/edits.ts';
import { profileOf, withChanges } from '../../utils/settings/records.ts';
import { DEFAULTS, FIELDS } from '../../utils/settings/schema.ts';
import { readValue } from '../../utils/settings/values.ts';
import { profile, SEEDED } from './arbitraries.ts';

const EMPTY = profileOf({});
const EXPORT = readFileSync('tests/unit/fixtures/export-v1.json', 'utf8');
const LIST = readFileSync('tests/unit/fixtures/sites.txt', 'utf8');

const read = (content, into = EMPTY) => readImport(new Blob([content]), into);
const problemIn = (content) =>
  read(content).then(
    () => undefined,
    (error) => error.facts,
  );
const fileWith = (body) => `{\n"format": "fitscroll", "version": 1,\n${body}\n}`;
const imported = async (content) =>
  profileOf(withChanges({}, changesOf({}, { type: 'import', ...(await read(content)) }), 1));

test('a version 1 export opens whole', async () => {
  const { settings, sites } = JSON.parse(EXPORT);
  const opened = await imported(EXPORT);
  expect(opened.settings).toMatchObject(settings);
  expect(Object.fromEntries(opened.rules)).toEqual(sites);
});

test('any settings and rules come back from their export', async () => {
  const property = fc.asyncProperty(profile, async (original) => {
    expect(await imported(exportText(original))).toEqual(original);
  });
  await fc.assert(property, SEEDED);
});

describe.each([
  ['an export', EXPORT],
  ['a list', LIST],
])('%s reads the same', (_, clean) => {
  test.each([
    ['with a byte-order mark', (text) => `\ufeff${text}`],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['in UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le')],
    ['with CRLF and blank lines', (text) => text.replaceAll('\n', ' \r\n\r\n')],
    ['in a code fence', (text) => ['```json', text, '```'].join('\n')],
    ['with CR alone', (text) => text.replaceAll('\n', '\r')],
    ['with terminal colours', (text) => text.replace(/^.+$/gm, '\x1b[32m$&\x1b[0m')],
    ['padded with NUL', (text) => `${text}\0\0\0`],
    ['with comments', (text) => `// mine\n${text.replaceAll('\n', ' # note, "1,5"\n')}`],
    ['in capitals', (text) => text.replace(/^(?!.*exclusions).*$/gm, (line) => line.toUpperCase())],
  ])('%s', async (_name, change) => {
    expect(await read(change(clean))).toEqual(await read(clean));
  });

  test('in a Windows code page, with a word on the letters that were guessed', async () => {
    const { altered, ...rest } = await read(Buffer.from(clean, 'latin1'));
    expect({ ...rest, altered: [] }).toEqual(await read(clean));
    expect(altered).toMatchObject([
      { code: 'guessedEncoding', details: [expect.stringMatching(/[üö]/), 'windows-1252'] },
    ]);
  });
});

test('numbers may be in quotes or have a decimal comma, and a comma may trail', async () => {
  const { settings } = await read(
    fileWith('"settings": { "rate": 12,5, "gapPx": " 8 px", "delayMs": "1 500", "marquee": "Off", },'),
  );
  expect(settings).toEqual({ rate: 12.5, speedUp: false, gapPx: 8, delayMs: 1500, marquee: false });
});

test('a number that could mean two things is refused', () => {
  expect(() => readValue(FIELDS.delayMs, '1,500')).toThrow('ambiguousNumber');
  expect(readValue(FIELDS.rate, '12,500')).toBe(12.5);
});

test('a listed site is the exception to the mode', async () => {
  expect((await read('"a.com",\nA.com;;')).rules).toEqual([['a.com', { enabled: false }]]);
  expect((await read('::1\n', { settings: { ...DEFAULTS, mode: 'off' } })).rules).toEqual([
    ['[::1]', { enabled: true }],
  ]);
});

test('a Chinese code page is read, and so is UTF-8 with one stray byte', async () => {
  const gbk = Buffer.concat([Buffer.from('d6d0cec4', 'hex'), Buffer.from('.com')]);
  const mixed = Buffer.concat([Buffer.from('münchen.de\n'), Buffer.from('köln.de', 'latin1')]);
  expect((await read(gbk)).rules).toEqual((await read('中文.com')).rules);
  expect((await read(mixed)).rules).toEqual((await read('münchen.de\nköln.de')).rules);
});

test.each(['"format": "Ｆitscroll.",', '"format": null,', ''])(
  'an export is known with %j for its format',
  async (format) => {
    expect(await read(EXPORT.replace('"format": "fitscroll",', format))).toEqual(await read(EXPORT));
  },
);

test.each([
  [Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 0]), { code: 'officeFile' }],
  [Buffer.from('89504e470d0a1a0a0000000d494844520000001000000010080600', 'hex'), { code: 'notText' }],
  ['# only a comment', { code: 'emptyFile' }],
  ['{"name": "another tool"}', { code: 'notOurs' }],
  ['{"settings": {"theme": "dark", "font": 3, "enabled": false}}', { code: 'notOurs' }],
  ['['.repeat(100_000), { code: 'notOurs' }],
  ['{"format": "fitscroll", "version": 2, "themes": 1}', { code: 'newerFile' }],
  [fileWith('"settings": {\n"rate": 1 "gapPx": 2 }'), { code: 'notJson', line: 4 }],
  ['word\n'.repeat(20_001), { code: 'tooManyNotes' }],
  ['a.com\n'.repeat(100_001), { code: 'tooManyLines' }],
])('refuses a file that cannot be read, and names the cause %#', async (content, facts) => {
  expect(await problemIn(content)).toMatchObject(facts);
});

test.each([
  ['"settings": { "gapPx": 1, "rate": 900 }', { code: 'outOfRange', line: 3, field: 'settings.rate' }],
  ['"settings": { "rate": null, "gapPx": 1 }', { code: 'notNumber', field: 'settings.rate' }],
  ['"settings": { "rate": NaN, "gapPx": 1 }', { code: 'notNumber', field: 'settings.rate' }],
  ['"settings": { "__proto__": 1, "gapPx": 1 }', { code: 'unknownField', field: 'settings.__proto__' }],
  ['"remarks": "", "settings": { "gapPx": 1 }', { code: 'unknownField', field: 'remarks' }],
  [
    '"sites": { "a.com": { "gapPx": 1,\n"trigger": "often" } }',
    { code: 'notOption', line: 4, field: 'sites.a.com.trigger' },
  ],
  ['"sites": { "a.com": { "gapPx": 1 }, "A.com": {} }', { code: 'repeated' }],
  ['"sites": { "a.com/*/b/*": {}, "a.com": { "gapPx": 1 } }', { code: 'notExpressible' }],
  ['"sites": [], "settings": { "gapPx": 1 }', { code: 'notObject', field: 'sites' }],
])('in an export, a bad field is named and skipped alone: %s', async (body, facts) => {
  const { settings, rules, skipped } = await read(fileWith(body));
  expect(skipped).toMatchObject([facts]);
  expect(Object.assign(settings, ...rules.map(([, rule]) => rule))).toEqual({ gapPx: 1 });
});

test('takes 20,000 rules, and refuses one more or a file over 5 MB', { timeout: 30_000 }, async () => {
  const sites = (count) => Array.from({ length: count }, (_, index) => `site${index}.example.org`);
  const full = await imported(sites(20_000).join('\n'));
  expect((await read(exportText(full))).rules).toHaveLength(20_000);
  expect(await problemIn(sites(20_001).join('\n'))).toMatchObject({ code: 'tooManyRules' });
  expect(() => previewImport({ settings: {}, rules: [['one.more', {}]] }, full)).toThrow('tooManyRules');
  expect(await problemIn(' '.repeat(5 * 1024 * 1024 + 1))).toMatchObject({ code: 'fileTooLarge' });
});

test('the preview lists only what would change', async () => {
  const present = await imported(
    fileWith('"sites": { "same.com": { "enabled": false, "rate": 9 }, "on.com": { "enabled": true } }'),
  );
  expect(
    previewImport({ ...(await read('same.com\non.com\nnew.com')), settings: { rate: 30, gapPx: 5 } }, present),
  ).toEqual({
    settings: [{ key: 'gapPx', from: 20, to: 5 }],
    added: [['new.com', { enabled: false }]],
    changed: [['on.com', { enabled: false }]],
    unchangedCount: 1,
  });
});
