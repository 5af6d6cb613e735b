import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countAttempts } from '../../utils/whole-titles/attempts.ts';
import { cssFor, userCssFor } from '../../utils/whole-titles/css.ts';
import { isSelfContained, readKinds } from '../../utils/whole-titles/kind.ts';
import { fairHeightPx, lineUpWithPane, outOfLine } from '../../utils/whole-titles/rows.ts';
import { checkStretch } from '../../utils/whole-titles/stretch.ts';
import { areTitles, isTower } from '../../utils/whole-titles/wording.ts';

const rectOf = ([top, bottom, left = 0, right = 100]) => ({ top, bottom, left, right });

/** Each box is `[name, before, after, more, ...children]`. Those whose names begin with "title" are the texts. */
function layout([name, before, after, more, ...children], parent) {
  const box = { name, parent, before: rectOf(before), after: rectOf(after ?? before), textCount: 0, ...more };
  if (name.startsWith('title')) {
    box.hiddenPx ??= 0;
    for (let holder = box; holder; holder = holder.parent) holder.textCount++;
  }
  return [box, ...children.flatMap((child) => layout(child, box))];
}
const onPage = (...children) => layout(['page', [0, 9000, 0, 900], undefined, { edge: 'scrolls' }, ...children]);
const textsOf = (boxes) => boxes.filter(({ hiddenPx }) => hiddenPx !== undefined);

const TRAITS = {
  edgeOf: ({ edge }) => edge,
  isAside: ({ isAside }) => isAside,
  hasInk: ({ name }) => /title|price/.test(name),
  isStretchedPicture: ({ name }) => name === 'picture',
  isCover: ({ isCover }) => isCover,
};

function verdictOn(tree, scrollbarPx) {
  const { fault, outgrown } = checkStretch(onPage(tree), TRAITS, scrollbarPx);
  return [fault ?? [], [...outgrown].map(([{ name }, px]) => `${name} +${px}`)].flat().join();
}

describe('a stretch', () => {
  const title = ['title', [0, 20], [0, 60]];
  const cuts = { edge: 'cuts' };
  test.each([
    ['a card grows with its title', '', ['card', [0, 50], [0, 90], {}, title, ['price', [20, 40], [60, 80]]]],
    ['a fixed card is outgrown', 'card +40', ['card', [0, 50], undefined, {}, title, ['price', [20, 40], [60, 80]]]],
    ['a card with room to spare', '', ['card', [0, 100], undefined, {}, title]],
    ['a card that would lose its air', 'card +40', ['card', [0, 62], undefined, {}, title]],
    ['a pane scrolls further', '', ['pane', [0, 50], undefined, { edge: 'scrolls' }, title]],
    [
      'a wrapper of floats has no height',
      'card +40',
      ['card', [0, 50], undefined, {}, ['floats', [0, 0], undefined, {}, title]],
    ],
    ['a price stays where the title grows', 'card +40', ['card', [0, 100], undefined, {}, title, ['price', [30, 50]]]],
    [
      'an open menu lies over the title',
      '',
      ['card', [0, 100], undefined, {}, title, ['price', [30, 50], undefined, { isAside: true }]],
    ],
    [
      'a bar lies across its last line',
      'card +10',
      ['card', [0, 100], undefined, {}, title, ['price', [10, 30], [50, 70], { isCover: true }]],
    ],
    [
      'a price moves sideways',
      'sideways',
      ['card', [0, 100], undefined, {}, title, ['price', [70, 80], [70, 80, 9, 109]]],
    ],
    ['a picture is squeezed', 'card +10', ['card', [0, 200], undefined, {}, title, ['picture', [70, 150], [70, 140]]]],
    [
      'a picture is pulled taller',
      'distorts',
      ['card', [0, 200], undefined, {}, title, ['picture', [70, 150], [70, 190]]],
    ],
    [
      'a price that the edge grazed is pushed out',
      'card +40',
      ['card', [0, 90], undefined, cuts, title, ['price', [70, 94], [110, 134]]],
    ],
    ['a shut panel opens', 'opened', ['panel', [0, 0], [0, 60], cuts, title]],
    ['a shut panel stays shut', '', ['panel', [0, 0], undefined, cuts, title]],
    ['a wrapper cuts the title', 'card +50', ['card', [0, 10], undefined, cuts, title]],
    ['the title hides its own end', 'title +20', ['title', [0, 20], undefined, { hiddenPx: 20 }]],
    [
      'a caption grows out of its picture',
      'covers',
      ['card', [50, 100], undefined, {}, ['title', [80, 100], [40, 100]]],
    ],
  ])('%s', (_, verdict, tree) => expect(verdictOn(tree)).toBe(verdict));

  test('may be as much narrower as a new scrollbar is wide', () => {
    const narrower = ['title', [0, 20], [0, 60, 0, 85]];
    expect([verdictOn(narrower), verdictOn(narrower, 15)]).toEqual(['sideways', '']);
  });

  test('is judged alike for any number of rows, wherever the window is scrolled', () => {
    const rowsOf = (count, top) =>
      Array.from({ length: count }, (_, at) => [
        'title',
        [top + at * 20, top + at * 20 + 20],
        [top + at * 40, top + at * 40 + 40],
      ]);
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200 }), fc.integer({ min: -5000, max: 5000 }), (count, top) => {
        const listOf = (rowPx) => [
          'list',
          [top, top + count * 20],
          [top, top + count * rowPx],
          {},
          ...rowsOf(count, top),
        ];
        expect([verdictOn(listOf(40)), verdictOn(listOf(20))]).toEqual(['', `list +${count * 20}`]);
      }),
      { seed: 24, numRuns: 25 },
    );
  });
});

describe('rows', () => {
  const sideBySide = (heights) =>
    textsOf(onPage(...heights.map(([was, is], at) => ['title', [0, was, at * 100, at * 100 + 100], [0, is]])));

  test('are levelled only where the site gave one height', () => {
    const cases = [
      [
        [40, 40],
        [40, 80],
      ],
      [
        [20, 20],
        [40, 80],
      ],
      [
        [40, 80],
        [40, 80],
      ],
    ];
    expect(cases.map((heights) => outOfLine(sideBySide(heights)) !== undefined)).toEqual([true, false, false]);
  });

  test('take the height of a long title, but not of a very long one', () => {
    const fairFor = (...lines) => fairHeightPx(sideBySide(lines.map((count) => [40, count * 20])), 20) / 20;
    expect([fairFor(2, 3, 6), fairFor(2, 3, 15), fairFor(2, 2, 15), fairFor(...Array(30).fill(2), 4, 6)]).toEqual([
      6, 3, 2, 4,
    ]);
  });

  test.each([
    ['a frozen column and its table', true, 6, 6, (at) => [at * 30, at * 30 + 30]],
    ['tasks and their bars', true, 6, 6, (at) => [at * 30 + 4, at * 30 + 20]],
    ['a side bar with lower rows', false, 12, 12, (at) => [at * 23, at * 23 + 23]],
    ['two rows and their two fees', true, 2, 2, (at) => [at * 30, at * 30 + 30]],
    ['two rows beside a longer list', false, 2, 3, (at) => [at * 30, at * 30 + 30]],
  ])('line up with another pane: %s', (_, isAligned, count, otherCount, spanAt) => {
    const rows = Array.from({ length: count }, (_, at) => ['title', [at * 30, at * 30 + 30]]);
    const others = Array.from({ length: otherCount }, (_, at) => ['price', [...spanAt(at), 200, 300]]);
    const boxes = onPage(
      ['names', [0, 400], undefined, {}, ...rows],
      ['pane', [0, 400, 200, 300], undefined, {}, ...others],
    );
    expect(lineUpWithPane(textsOf(boxes), boxes)).toBe(isAligned);
  });
});

describe('a title', () => {
  const wording = (text, widthEm, more) => ({
    text,
    widthEm,
    linkCount: 0,
    isMarked: false,
    isBelowTitle: false,
    ...more,
  });
  test.each([
    ["a shop's long heading", true, wording('Oven, 1.2 cu. ft., steel', 140, { isMarked: true })],
    ["a product's name under its brand", true, wording('Shirt of linen', 30, { isMarked: true, isBelowTitle: true })],
    ['a short sentence', true, wording('The ferry is back.', 20)],
    ['a review', false, wording('The tea was cold. We left early', 60)],
    ['a paragraph of Chinese', false, wording('渡船复航。船身刷了新漆', 60)],
    ['a summary under a headline', false, wording('日前今到议场前方', 30, { isBelowTitle: true })],
    ['a byline', false, wording('by the harbour board', 10, { isMarked: true, isBelowTitle: true })],
    ['a web address', false, wording('https://shop.example/a/b?c', 30, { isMarked: true })],
    ['a mail address', false, wording('office@harbour.example', 12)],
    ['a row of links', false, wording('News Sport Weather Travel', 30, { linkCount: 4 })],
  ])('%s: %s', (_, isTitle, one) => expect(areTitles([one])).toBe(isTitle));

  test('stays one of titles beside a single essay', () => {
    expect(areTitles([wording('a', 30), wording('b', 30), wording('c', 900)])).toBe(true);
  });

  test('is a tower where it is narrow and tall', () => {
    const cases = [
      [7, 5, 1],
      [7, 3, 1],
      [8, 5, 2],
      [12, 9, 1],
      [2, 2, 1],
      [2, 1, 1],
    ];
    expect(cases.map((one) => isTower(...one))).toEqual([true, false, false, false, true, false]);
  });
});

test('a kind is learnt four times in a view, and judged again only so often in a while', () => {
  const { learn, judge } = countAttempts();
  expect([0, 100, 200, 2000, 5000, 90_000].map((atMs) => learn('.a', atMs))).toEqual([
    true,
    true,
    false,
    true,
    true,
    false,
  ]);
  expect(Array.from({ length: 20 }, (_, at) => judge('.a', at)).filter(Boolean)).toHaveLength(12);
  expect(judge('.a', 11_000)).toBe(true);
});

describe('a stored kind', () => {
  const good = {
    selector: '.a',
    hosts: [],
    rules: [{ selector: 'li', styles: { 'grid-auto-rows': 'minmax(9.5px,auto)' } }],
  };

  test('is lost alone when it is damaged', () => {
    const rules = [{ selector: 'a', styles: { background: 'url(a)' } }];
    const damaged = [{ selector: 'a{}b' }, { hosts: ['a,*'] }, { siteImportantValues: { a: ');' } }, { rules }];
    expect(readKinds([...damaged.map((part) => ({ ...good, ...part })), good])).toEqual([good]);
  });

  test('caps no text, and is not broken by an exclusion that is', () => {
    const css = cssFor(good, { exclusions: ['.kept', 'a){'] });
    expect(css).toContain('-webkit-line-clamp:none');
    expect(css).toContain('.kept');
    expect(css).not.toMatch(/max-height|a\)\{/);
  });

  test('has a user style sheet only against important styles', () => {
    const important = { ...good, siteImportantValues: { 'text-wrap-mode': 'nowrap', '-webkit-line-clamp': '2' } };
    expect(userCssFor([good])).toBe('');
    expect(userCssFor([important])).toContain('var(--fitscroll-text-wrap-mode,nowrap)');
  });

  test('may have brackets in strings and escapes', () => {
    expect(['a[title="(;}"]', '.w-\\[10px', 'li:not(.a, [b])'].every(isSelfContained)).toBe(true);
  });
});
