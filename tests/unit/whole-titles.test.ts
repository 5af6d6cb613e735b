import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULTS } from '../../utils/settings/schema.ts';
import { countAttempts } from '../../utils/whole-titles/attempts.ts';
import { cssFor } from '../../utils/whole-titles/css.ts';
import { areTeasers, harmOf } from '../../utils/whole-titles/decide.ts';
import { isSelfContained, MAX_KINDS, readKinds } from '../../utils/whole-titles/kind.ts';
import {
  kindsOn,
  MAX_MEMORY_CHARS,
  MAX_SITES,
  patternsFor,
  readMemory,
  withKinds,
  withoutEnded,
} from '../../utils/whole-titles/memory.ts';

const kindOf = (selector) => ({ selector, hosts: [], freed: [], siteLines: 1 });

describe('a change of the layout', () => {
  const piece = (top, bottom, more) => ({
    shown: [{ left: 0, right: 100, top, bottom }],
    hiddenPx: { x: 0, y: 0 },
    layer: 0,
    ...more,
  });
  const before = {
    pieces: [piece(0, 20, { text: 0, hiddenPx: { x: 150, y: 0 } }), piece(20, 40)],
    boxes: [{ widthPx: 100, sidewaysPx: 0 }],
    textsPx: 20,
    pastViewportPx: 0,
  };
  const title = piece(0, 60, { text: 0 });
  const after = { ...before, pieces: [title, piece(60, 80)], textsPx: 60 };

  test.each([
    ['stays when the price moves down', {}, undefined],
    ['stays when the page gains a scrollbar', { boxes: [{ widthPx: 85, sidewaysPx: 0 }] }, undefined],
    ['stays when the title passes under a fixed bar', { pieces: [title, piece(20, 40, { layer: 1 })] }, undefined],
    ['stays when a picture beside the title grows with it', { pieces: [title, piece(60, 120)] }, undefined],
    ['goes when the title is still cut', { pieces: before.pieces }, 'stillCut'],
    ['goes when the title runs into the price', { pieces: [title, piece(20, 40)] }, 'overlap'],
    ['goes when the price is cut off', { pieces: [title, piece(60, 80, { hiddenPx: { x: 9, y: 0 } })] }, 'hidden'],
    ['goes when a picture is squeezed', { pieces: [title, piece(60, 65)] }, 'hidden'],
    ['goes when a picture bursts out', { pieces: [title, piece(60, 400)] }, 'unfolded'],
    ['goes when a box widens', { boxes: [{ widthPx: 104, sidewaysPx: 0 }] }, 'width'],
    ['goes when a column collapses', { boxes: [{ widthPx: 40, sidewaysPx: 0 }] }, 'width'],
    ['goes when a sideways scrollbar comes', { boxes: [{ widthPx: 100, sidewaysPx: 1 }] }, 'sideways'],
    ['goes when the page outgrows a window that cannot scroll', { pastViewportPx: 30 }, 'hidden'],
  ])('%s', (_, change, harm) => {
    expect(harmOf(before, { ...after, ...change }, new Set([0]))).toBe(harm);
  });

  test('stays over a backdrop that grows with it, and goes when it covers more of a picture', () => {
    const over = (layout, bottom) => ({ ...layout, pieces: [layout.pieces[0], piece(0, bottom)] });
    expect(harmOf(over(before, 100), over(after, 140), new Set([0]))).toBeUndefined();
    expect(harmOf(over(before, 100), over(after, 100), new Set([0]))).toBe('overlap');
  });

  test('goes when it uncovers what the site had folded', () => {
    const folded = { ...before, pieces: [before.pieces[0], piece(20, 30, { hiddenPx: { x: 0, y: 10 } })] };
    expect(harmOf(folded, after, new Set([0]))).toBe('unfolded');
  });
});

test('a kind is one of teasers when many of its texts are long, and a heading may be longer', () => {
  const texts = (isHeadingOrLink, ...lengths) => lengths.map((chars) => ({ chars, isHeadingOrLink }));
  expect(areTeasers(texts(false, 250, 250, 90))).toBe(true);
  expect(areTeasers(texts(true, 250, 250, 90))).toBe(false);
  expect(areTeasers(texts(false, 900, 90, 90, 90))).toBe(false);
});

test.each(['a[href', 'a)', 'a(]', '"a', 'a\\', 'a{}', 'a /* b', 'a[b="\n"]'])(
  'the broken exclusion %j spoils no rule',
  (bad) => {
    const cssWith = (...exclusions) => cssFor(kindOf('.title'), { exclusions });
    expect(cssWith(bad, '.price')).toBe(cssWith('.price'));
  },
);

test('a kind gets three trials in a view, with time between them', () => {
  const attempts = countAttempts();
  expect([0, 100, 2000, 4000, 60_000].filter((nowMs) => attempts.take('.a', nowMs))).toEqual([0, 2000, 4000]);
});

test('brackets in strings and escapes are no brackets', () => {
  expect(['a[title="(;}"]', '.w-\\[10px', 'li:not(.a, [b])'].every(isSelfContained)).toBe(true);
});

describe('the memory', () => {
  const profileOf = (rules, settings) => ({
    settings: { ...DEFAULTS, ...settings },
    rules: new Map(Object.entries(rules)),
  });
  const selectorsOn = (memory, site) => kindsOn(memory, site).map(({ selector }) => selector);

  test("keeps the kinds that a site's other tabs have learnt, and drops those that failed", () => {
    const first = withKinds([], 'a.example', [kindOf('.a'), kindOf('.b')], []);
    expect(selectorsOn(withKinds(first, 'a.example', [kindOf('.c')], ['.b']), 'a.example')).toEqual(['.c', '.a']);
    expect(withKinds(first, 'a.example', [], ['.a', '.b'])).toEqual([]);
  });

  test.each([
    [1, 5],
    [60, 1000],
  ])('is bounded, with %i kinds of %i letters for each site, and forgets the oldest site', (count, chars) => {
    const kinds = Array.from({ length: count }, (_, index) => kindOf(`.k${index}`.padEnd(chars, 'x')));
    let memory = [];
    for (let site = 0; site <= MAX_SITES; site++) memory = withKinds(memory, `s${site}.example`, kinds, []);
    expect(kindsOn(memory, `s${MAX_SITES}.example`)).toHaveLength(Math.min(count, MAX_KINDS));
    expect(kindsOn(memory, 's0.example')).toEqual([]);
    expect(JSON.stringify(memory).length).toBeLessThan(MAX_MEMORY_CHARS + MAX_SITES);
  });

  test.each([
    ['its rule', { 'shop.example': { wholeTitles: true } }, {}, true],
    ['a wider rule', { example: { wholeTitles: true } }, {}, true],
    ['a rule for a path', { 'shop.example/search': { wholeTitles: true } }, {}, true],
    ['the setting for all sites', {}, { wholeTitles: true }, true],
    ['no rule', {}, {}, false],
    ["another site's rule", { 'other.example/search': { wholeTitles: true } }, {}, false],
    ['a rule that switches the site off', { 'shop.example': { wholeTitles: true, enabled: false } }, {}, false],
  ])('of a site lasts only while it is asked for: %s', (_, rules, settings, isKept) => {
    const memory = [['shop.example', [kindOf('.a')]]];
    expect(withoutEnded(memory, profileOf(rules, settings))).toEqual(isKept ? memory : []);
  });

  test('asks for the early script once for each host', () => {
    const memory = ['b.example:8080', 'b.example', 'file://'].map((site) => [site, [kindOf('.a')]]);
    expect(patternsFor(memory)).toEqual(['*://b.example/*', 'file:///*']);
  });

  test('loses only a damaged kind', () => {
    const good = kindOf('.a');
    const damaged = [{ selector: 'a{}b' }, { hosts: ['a,*'] }, { insisted: [');'] }, { freed: [{ selector: 'a' }] }];
    expect(readKinds([...damaged.map((part) => ({ ...good, ...part })), good])).toEqual([good]);
    fc.assert(
      fc.property(fc.jsonValue(), (junk) => {
        expect(kindsOn(readMemory([junk, ['the.example', [junk, good]]]), 'the.example')).toEqual([good]);
      }),
      { seed: 20 },
    );
  });
});
