import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportText } from '../../utils/backup/export-file.ts';
import { readImport } from '../../utils/backup/import.ts';
import { changesOf } from '../../utils/settings/edits.ts';
import { mergeRecords, profileOf, withChanges } from '../../utils/settings/records.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import { placeOf } from '../../utils/settings/sites.ts';
import { SEEDED } from './arbitraries.ts';

const fixture = (name) => readFileSync(`tests/unit/fixtures/${name}-v1.json`, 'utf8');
const PAGE = placeOf('https://a.org/docs');
const SITES = ['a.org', 'a.org/docs'];

const edited = (records, edit) => withChanges(records, changesOf(records, edit), 5);
const imported = async (text, records = {}) =>
  edited(records, { type: 'import', ...(await readImport(new Blob([text]), profileOf(records))) });
const settingsAt = (records, place = PAGE) => resolve(profileOf(records), place).settings;

/** What decides how a text moves. */
function paceAt(records, place) {
  const { pace, durationMs, rate, speedUp, maxWaitMs } = settingsAt(records, place);
  if (pace === 'duration') return { durationMs };
  return speedUp ? { rate, maxWaitMs } : { rate };
}

/** The same in a release without the switch, from its settings and the rules over them. */
function formerPace(layers) {
  const { pace, durationMs = 6000, rate = 30, maxWaitMs = 5000 } = Object.assign({}, ...layers);
  if (pace === 'duration') return { durationMs };
  return rate === 30 ? { rate, maxWaitMs } : { rate };
}

const recordsOf = ([settings, ...rules], atMs = 1) =>
  Object.fromEntries([
    ...Object.entries(settings).map(([key, value]) => [`setting:${key}`, [atMs, value]]),
    ...rules.map((rule, index) => [`site:${SITES[index]}`, [atMs, rule]]),
  ]);
const fileOf = ([settings, ...rules]) =>
  JSON.stringify({
    format: 'fitscroll',
    version: 1,
    settings,
    sites: Object.fromEntries(rules.map((rule, index) => [SITES[index], rule])),
  });

const anyRate = fc.constantFrom(30, 12, 60);
const perhaps = (key, values) =>
  fc.oneof(
    fc.constant({}),
    values.map((value) => ({ [key]: value })),
  );
const layer = fc
  .tuple(
    perhaps('pace', fc.constantFrom('rate', 'duration')),
    perhaps('rate', anyRate),
    perhaps('maxWaitMs', fc.constantFrom(3000, 8000)),
  )
  .map((parts) => Object.assign({}, ...parts));
const layers = fc.tuple(layer, layer, layer);
const hasChosen = ([{ rate = 30, pace = 'rate' }, ...rules]) =>
  rate !== 30 || pace !== 'rate' || rules.some((rule) => rule.rate || rule.pace);

test('the rates of version 1 stay exact, from storage and from a file', async () => {
  for (const records of [JSON.parse(fixture('storage')).local.v1, await imported(fixture('export'))]) {
    expect(paceAt(records)).toEqual({ rate: 42.5 });
    expect(paceAt(records, placeOf('https://example.com/docs'))).toEqual({ rate: 60 });
  }
});

test('whoever chose a rate or a duration keeps their pace: stored, imported, and exported again', async () => {
  const property = fc.asyncProperty(layers.filter(hasChosen), async (former) => {
    const stored = recordsOf(former);
    for (const records of [stored, await imported(fileOf(former)), await imported(exportText(profileOf(stored)))]) {
      expect(paceAt(records)).toEqual(formerPace(former));
    }
  });
  await fc.assert(property, SEEDED);
});

test('a rule that leads back to 30 px/s speeds up to end within 5 s, as it did', () => {
  for (const former of [
    [{ rate: 60 }, { rate: 30 }],
    [{}, { rate: 60 }, { rate: 30 }],
    [{ pace: 'duration' }, { pace: 'rate' }],
  ]) {
    expect(paceAt(recordsOf(former))).toEqual({ rate: 30, maxWaitMs: 5000 });
  }
});

test('whoever chose neither gets the new wait, also beside a site with a rate, and a wait of their own stays', () => {
  expect(paceAt({})).toEqual({ rate: 30, maxWaitMs: 3000 });
  expect(paceAt(recordsOf([{}, { rate: 60 }]), placeOf('https://b.org'))).toEqual({ rate: 30, maxWaitMs: 3000 });
  expect(paceAt(recordsOf([{ maxWaitMs: 5000 }]))).toEqual({ rate: 30, maxWaitMs: 5000 });
});

test('an earlier file brings its pace to settings and a rule whose switch is on', async () => {
  const present = recordsOf([
    { rate: 9, speedUp: true },
    { rate: 9, speedUp: true },
  ]);
  const records = await imported(fileOf([{ rate: 60 }, { rate: 12 }]), present);
  expect([paceAt(records, placeOf('https://b.org')), paceAt(records)]).toEqual([{ rate: 60 }, { rate: 12 }]);
});

test('a rate that arrives by sync from an earlier release is exact, and reading it changes no record', () => {
  const theirs = recordsOf([{ rate: 60 }], 9);
  const merged = mergeRecords(edited({}, { type: 'set', values: { gapPx: 5 } }), theirs, 10);
  expect(paceAt(merged)).toEqual({ rate: 60 });
  expect(Object.keys(merged)).toEqual(['setting:gapPx', 'setting:rate']);
});

test('moving the slider, in the options, a rule or the popup, leaves the switch and the wait as they are', () => {
  const editsOf = (values) => [
    { type: 'set', values },
    { type: 'set-rule', site: 'a.org/docs', values },
    { type: 'set-here', place: PAGE, scope: 'a.org/docs', values },
  ];
  const property = fc.property(layers, fc.array(fc.tuple(fc.nat(2), anyRate), { maxLength: 4 }), (former, moves) => {
    const { speedUp, maxWaitMs } = settingsAt(recordsOf(former));
    const records = moves.reduce((from, [way, rate]) => edited(from, editsOf({ rate })[way]), recordsOf(former));
    expect(settingsAt(records)).toMatchObject({ speedUp, maxWaitMs });
  });
  fc.assert(property, SEEDED);
});

test("a site's switch can be turned either way beside its rate, and goes when the rate does", () => {
  const here = (values) => ({ type: 'set-here', place: PAGE, values });
  const former = recordsOf([{}, { rate: 60 }]);
  const spedUp = edited(former, here({ speedUp: true }));
  expect(paceAt(spedUp)).toEqual({ rate: 60, maxWaitMs: 3000 });
  expect(paceAt(edited(spedUp, here({ speedUp: false })))).toEqual({ rate: 60 });
  expect(edited(spedUp, here({ rate: 30 }))['site:a.org'][1]).toBeNull();
  expect(edited(spedUp, { type: 'set-rule', site: 'a.org', values: { rate: null } })['site:a.org'][1]).toEqual({});
});
