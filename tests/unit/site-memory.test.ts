import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '../../utils/settings/resolve.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';
import { placeOf } from '../../utils/settings/sites.ts';
import { MAX_KINDS } from '../../utils/whole-titles/kind.ts';
import { exclusionsAt, readEntry } from '../../utils/whole-titles/site-entry.ts';
import { arrange, MAX_SITE_CHARS, MAX_SITES, patternsFor, withKinds } from '../../utils/whole-titles/site-memory.ts';
import { SEEDED } from './arbitraries.ts';
import { kindNamed } from './remembered-kind.ts';

const ON = { wholeTitles: true };
const profileOf = (rules, settings) => ({
  settings: { ...DEFAULTS, ...settings },
  rules: new Map(Object.entries(rules)),
});
const learntOn = (...sites) =>
  sites.reduce((memory, site) => withKinds(memory, site, [kindNamed('.a')], []), new Map());
const selectorsOn = (memory, site) => memory.get(site).kinds.map(({ selector }) => selector);

test("a tab's kinds are added to the others', and only what it dropped goes", () => {
  const memory = withKinds(new Map(), 'a.example', [kindNamed('.a'), kindNamed('.b'), kindNamed('.c')], []);
  expect(selectorsOn(withKinds(memory, 'a.example', [kindNamed('.a')], ['.b']), 'a.example')).toEqual(['.c', '.a']);
});

test.each([
  ['its own rule', { 'shop.example': ON }, {}, ['local']],
  ['a rule for one of its paths', { 'shop.example/search': ON }, {}, ['local']],
  ['any rule of its own, and the setting', { 'shop.example': { rate: 9 } }, ON, ['local']],
  ['the setting alone', {}, ON, ['session']],
  ['a rule for a wider domain', { example: ON }, {}, ['session']],
  ['a rule for another site', { 'other.example/search': ON }, {}, []],
  ['its rule switched off', { 'shop.example': { ...ON, enabled: false } }, {}, []],
  ['Fitscroll switched off', { 'shop.example': ON }, { enabled: false }, []],
])('where the kinds of a site are kept, with %s', (_, rules, settings, expected) => {
  const areas = arrange(learntOn('shop.example'), profileOf(rules, settings));
  expect(Object.keys(areas).filter((name) => areas[name].size > 0)).toEqual(expected);
});

test('a site with many long kinds loses its own oldest, and no other site loses any', () => {
  const long = Array.from({ length: MAX_KINDS }, (_, index) => kindNamed(`.k${index}-${'x'.repeat(900)}`));
  const { session } = arrange(withKinds(learntOn('a.example'), 'long.example', long, []), profileOf({}, ON));
  const { kinds } = session.get('long.example');
  expect(kinds.length).toBeGreaterThan(5);
  expect(kinds).toEqual(long.slice(-kinds.length));
  expect(JSON.stringify(kinds).length).toBeLessThan(MAX_SITE_CHARS);
  expect(selectorsOn(session, 'a.example')).toEqual(['.a']);
});

test('the sites that were learnt on last are kept, and visited sites do not push out those with a rule', () => {
  const sites = Array.from({ length: MAX_SITES + 1 }, (_, index) => `s${index}.example`);
  const { local, session } = arrange(learntOn('shop.example', ...sites), profileOf({ 'shop.example': ON }, ON));
  expect([[...local.keys()], [...session.keys()].reverse()]).toEqual([['shop.example'], sites.slice(1)]);
});

test("an entry tells the early script what the rules would, at each of its site's paths", () => {
  const path = fc.array(fc.constantFrom('/a', '/ab', '/b'), { maxLength: 2 }).map((parts) => parts.join(''));
  const site = fc
    .tuple(fc.constantFrom('example', 'shop.example', 'shop.example:8080', 'other.example'), path)
    .map((parts) => parts.join(''));
  const rule = fc.record(
    { wholeTitles: fc.boolean(), enabled: fc.boolean(), exclusions: fc.constantFrom(['p'], ['b']) },
    { requiredKeys: [] },
  );
  const check = (rules, wholeTitles, at) => {
    const profile = profileOf(rules, { wholeTitles });
    const { local, session } = arrange(learntOn('shop.example:8080'), profile);
    const entry = readEntry(new Map([...local, ...session]).get('shop.example:8080'));
    const { isOn, settings, exclusions } = resolve(profile, placeOf(`http://shop.example:8080${at}`));
    expect(exclusionsAt(entry, at)).toEqual(isOn && settings.wholeTitles ? exclusions : undefined);
  };
  fc.assert(fc.property(fc.dictionary(site, rule), fc.boolean(), path, check), SEEDED);
});

test.each([
  [{}, {}, []],
  [{ 'a.example': ON }, ON, ['<all_urls>']],
  [{ 'a.example': ON }, { enabled: false }, []],
  [{ 'a.example': { enabled: true }, 'b.example': { rate: 9 } }, { ...ON, mode: 'off' }, ['*://*.a.example/*']],
  [
    { 'b.example:8080/a': ON, '10.0.0.1': ON, 'file:///notes': ON },
    {},
    ['*://*.b.example/*', '*://10.0.0.1/*', 'file:///*'],
  ],
])('the early script runs where whole titles are on: %j, %j', (rules, settings, patterns) => {
  expect(patternsFor(profileOf(rules, settings))).toEqual(patterns);
});

test('what is damaged in an entry is left out alone', () => {
  const check = (junk) => {
    expect(readEntry({ kinds: [junk, kindNamed('.a')], paths: junk, rank: junk }).kinds).toEqual([kindNamed('.a')]);
    expect(readEntry(junk).kinds).toEqual([]);
  };
  fc.assert(fc.property(fc.jsonValue(), check), SEEDED);
});
