import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exportText } from '../../utils/backup/export-file.ts';
import { readImport } from '../../utils/backup/import.ts';
import { withRegions } from '../../utils/settings/aid-regions.ts';
import { changesOf } from '../../utils/settings/edits.ts';
import { profileOf, readRecords, withChanges } from '../../utils/settings/records.ts';
import { overruledBy } from '../../utils/settings/relevance.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import { DEFAULTS, FIELDS } from '../../utils/settings/schema.ts';
import { placeOf } from '../../utils/settings/sites.ts';
import { readSeconds } from '../../utils/settings/values.ts';

const fixture = (name) => JSON.parse(readFileSync(`tests/unit/fixtures/${name}-v1.json`, 'utf8'));

describe('a version 1 rule that switches an aid on', () => {
  const rule = { startPosition: true, fadeEdges: false };
  const stored = async () => profileOf(readRecords({ ...fixture('storage').local.v1, 'site:chat.org': [1, rule] }));
  async function exported() {
    const file = fixture('export');
    file.sites['chat.org'] = rule;
    const imported = await readImport(new Blob([JSON.stringify(file)]), profileOf({}));
    return profileOf(withChanges({}, changesOf({}, { type: 'import', ...imported }), 1));
  }

  test.each([stored, exported])('keeps it in every region, and is exported as it was: %o', async (open) => {
    const profile = await open();
    const at = (url) => resolve(profile, placeOf(url)).settings;
    expect(at('https://www.chat.org/')).toMatchObject({ startPositionIn: 'every', fadeEdgesIn: 'suitable' });
    expect(at('https://example.com/docs')).toMatchObject({ startPosition: true, startPositionIn: 'suitable' });
    expect(JSON.parse(exportText(profile)).sites['chat.org']).toEqual(rule);
  });
});

test.each([
  [{ fadeEdges: true }, {}, { fadeEdges: true, fadeEdgesIn: 'suitable' }],
  [{ fadeEdges: true }, { fadeEdges: false, fadeEdgesIn: 'every' }, { fadeEdges: true }],
  [{ rate: 9 }, { fadeEdges: true }, { rate: 9 }],
  [{ fadeEdges: null }, { fadeEdges: true }, { fadeEdges: null, fadeEdgesIn: null }],
  [{ keepInside: true }, {}, { keepInside: true }],
])('the change %j to the rule %j is stored as %j', (patch, rule, expected) => {
  expect(withRegions(patch, rule, DEFAULTS)).toEqual(expected);
});

test.each([
  ['rate', {}, undefined],
  ['maxWaitMs', {}, undefined],
  ['maxWaitMs', { rate: 60 }, undefined],
  ['maxWaitMs', { speedUp: false }, 'speedUp'],
  ['maxWaitMs', { pace: 'duration' }, 'pace'],
  ['durationMs', {}, 'pace'],
  ['gapPx', { style: 'bounce' }, 'style'],
  ['gapPx', { style: 'bounce', marquee: false }, 'marquee'],
  ['trigger', { style: 'card' }, 'style'],
  ['delayMs', { style: 'card' }, undefined],
  ['passes', { trigger: 'hover' }, 'endless'],
  ['stillPage', { overscroll: false }, 'overscroll'],
  ['unclipIn', {}, 'unclip'],
  ['clearEndPx', { keepClear: true }, 'clearance'],
])('%s with %j is overruled by %s', (key, settings, cause) => {
  expect(overruledBy(key, { ...DEFAULTS, ...settings })).toBe(cause);
});

test.each([
  ['0,5', 500],
  ['1.250', 1250],
  [' ２ 秒', 2000],
  ['1.1s', 1100],
  ['5 ms', 5],
])('a time that is typed as %j is %d ms', (typed, ms) => {
  expect(readSeconds(FIELDS.delayMs, typed)).toBe(ms);
});

test('a time that is out of range is refused in seconds', () => {
  expect(() => readSeconds(FIELDS.delayMs, '500')).toThrow('outOfRange: 500: 0: 10');
});
