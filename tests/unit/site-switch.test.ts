import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportText } from '../../utils/backup/export-file.ts';
import { changesOf } from '../../utils/settings/edits.ts';
import { profileOf, withChanges } from '../../utils/settings/records.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import { scopesOf, usualScope } from '../../utils/settings/scopes.ts';
import { placeOf } from '../../utils/settings/sites.ts';
import { SEEDED } from './arbitraries.ts';

const HOSTS = ['example.com', 'www.example.com', 'www.example.com:8080', 'www.example.com:443', 'other.org'];
const PATHS = ['', '/docs', '/docs/api'];

const anySite = fc.tuple(fc.constantFrom(...HOSTS), fc.constantFrom(...PATHS)).map((parts) => parts.join(''));
/** Among them are empty rules, rules that repeat what a wider one says, and a newer version's fields. */
const anyRule = fc.record(
  { enabled: fc.boolean(), rate: fc.constant(60), exclusions: fc.constant(['p']), sparkle: fc.constant(1) },
  { requiredKeys: [], noNullPrototype: true },
);
const anyRecords = fc
  .tuple(fc.constantFrom('on', 'off'), fc.array(fc.tuple(anySite, anyRule), { maxLength: 8 }))
  .map(([mode, rules]) => recordsOf(Object.fromEntries(rules), { 'setting:mode': mode }));

function recordsOf(rules, settings = {}) {
  const sites = Object.entries(rules).map(([site, rule]) => [`site:${site}`, rule]);
  return withChanges({}, { ...settings, ...Object.fromEntries(sites) }, 1);
}
const valuesOf = (records) =>
  Object.fromEntries(Object.entries(records).flatMap(([key, [, value]]) => (value === null ? [] : [[key, value]])));
const set = (records, place, values, scope) =>
  withChanges(records, changesOf(records, { type: 'set-here', place, scope, values }), 2);

test('switching twice leaves the stored rules exactly as they were, with any scope or none', () => {
  const property = fc.property(anyRecords, anySite, fc.option(fc.nat()), (records, page, choice) => {
    const place = placeOf(`https://${page}`);
    const scopes = scopesOf(profileOf(records), place);
    const scope = choice === null ? undefined : scopes[choice % scopes.length];
    const isOnIn = (some) => resolve(profileOf(some), place, scope).isOn;
    const wasOn = isOnIn(records);

    const once = set(records, place, { enabled: !wasOn }, scope);
    expect(isOnIn(once)).toBe(!wasOn);
    // The message may be sent again, if the worker stopped before it answered.
    expect(set(once, place, { enabled: !wasOn }, scope)).toEqual(once);
    expect(valuesOf(set(once, place, { enabled: wasOn }, scope))).toEqual(valuesOf(records));
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test('after any run of switching, on any pages, the switch does what it says and spares the wider site', () => {
  const property = fc.property(anyRecords, fc.array(fc.tuple(anySite, fc.boolean())), (first, steps) => {
    let records = first;
    for (const [page, enabled] of steps) {
      const place = placeOf(`https://${page}`);
      const before = records;
      records = set(before, place, { enabled });
      expect(resolve(profileOf(records), place).isOn).toBe(enabled);
      for (const key of Object.keys(records))
        if (records[key] !== before[key]) expect(key.startsWith(`site:${place.host}`)).toBe(true);
    }
  });
  fc.assert(property, SEEDED);
});

const DOCS = placeOf('https://example.com/docs/api/');

test('a site without a rule gets the plainest one', () => {
  expect(valuesOf(set({}, DOCS, { enabled: false }))).toEqual({ 'site:example.com': { enabled: false } });
});

test("a path's rule is the one that changes, and an export shows only its values", () => {
  const records = set(recordsOf({ 'example.com/docs': { rate: 60 } }), DOCS, { enabled: false });
  expect(JSON.parse(exportText(profileOf(records))).sites).toEqual({
    'example.com/docs': { rate: 60, enabled: false },
  });
});

test('the popup offers the site and each path to the page, and begins with the narrowest rule', () => {
  const profile = profileOf(recordsOf({ 'example.com/docs': {}, com: {} }));
  expect(scopesOf(profile, DOCS)).toEqual(['example.com', 'example.com/docs', 'example.com/docs/api']);
  expect([usualScope(profile, DOCS), usualScope(profileOf({}), DOCS)]).toEqual(['example.com/docs', 'example.com']);
});

test('switching a site on switches Fitscroll on, and a value that it has anyway makes no rule', () => {
  const records = set(recordsOf({}, { 'setting:enabled': false }), DOCS, { enabled: true, rate: 30 });
  expect(valuesOf(records)).toEqual({ 'setting:enabled': true });
});
