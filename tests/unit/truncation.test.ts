import { expect, test } from 'vitest';
import { AXES } from '../../utils/page/geometry/axes.ts';
import { cutThroughPartOf, hiddenPartOf, linesOf } from '../../utils/truncation/hidden-part.ts';
import { collapse, endsInMidWord, isShortenedFrom, readsRightToLeft } from '../../utils/truncation/text.ts';

const rect = (left, right, top = 0, bottom = 20) => ({ left, right, top, bottom });
const ROOM = rect(10, 110);
const BOX = { axis: AXES.x, flow: 1, stacking: 1, emPx: 16, opening: rect(0, 120), room: ROOM };
const line = (left, right, layout = {}) =>
  hiddenPartOf({
    ...BOX,
    lines: [rect(left, right)],
    extent: rect(left, right),
    ellipsis: { edge: ROOM, slackPx: 0.02 },
    ...layout,
  });

test('text that just fits is not cut, and a fraction more shows whole without its ellipsis', () => {
  expect(line(10, 110.01)).toBeUndefined();
  expect(line(10, 110.5)).toMatchObject({ hiddenSide: 1, hiddenPx: 0, textPx: 100.5 });
});

test('text in the padding is cut only where an ellipsis is drawn, and moves only if an icon is there', () => {
  expect(line(10, 115, { ellipsis: undefined })).toBeUndefined();
  expect(line(10, 115).hiddenPx).toBe(0);
  expect(line(10, 115, { ellipsis: { edge: ROOM, slackPx: 0.02, isPaddingTaken: true } }).hiddenPx).toBe(5);
});

test('moving text keeps out of the padding, and the hidden side follows the flow', () => {
  expect(line(10, 200)).toMatchObject({ hiddenPx: 90, view: { left: 10, right: 110 } });
  expect(line(-10, 110, { flow: -1 })).toMatchObject({ hiddenSide: -1, hiddenPx: 20, textPx: 120 });
});

test('text that is pushed out of its box is hidden on purpose', () => {
  expect(line(-9999, -9900)).toBeUndefined();
  expect(line(118, 300)).toBeUndefined();
});

test('hidden lines come into view one by one, and a word that is too wide as well rules motion out', () => {
  const wrapped = (rights) => {
    const lines = rights.map((right, index) => rect(10, right, index * 20, index * 20 + 20));
    const extent = rect(10, Math.max(...rights), 0, rights.length * 20);
    return hiddenPartOf({ ...BOX, lines, extent, opening: rect(0, 120, 0, 40), room: rect(10, 110, 0, 40) });
  };
  expect(wrapped([100, 100])).toBeUndefined();
  expect(wrapped([100, 100, 90, 40])).toMatchObject({
    axis: AXES.y,
    cannotMove: false,
    steps: [
      { shiftPx: 20, linePx: 80 },
      { shiftPx: 40, linePx: 30 },
    ],
  });
  expect(wrapped([100, 160])).toMatchObject({ axis: AXES.x, hiddenPx: 50 });
  expect(wrapped([160, 100, 100]).cannotMove).toBe(true);
});

test('letters of different sizes make one line', () => {
  expect(linesOf([rect(0, 50, 24, 44), rect(0, 20, 4, 16), rect(20, 90, 0, 20)], AXES.x, 1)).toEqual([
    rect(0, 90),
    rect(0, 50, 24, 44),
  ]);
});

test('dots within a word cannot have been typed', () => {
  expect(endsInMidWord('Save as…', 'Save as a copy')).toBe(false);
  expect(endsInMidWord('Save a…', 'Save as a copy')).toBe(true);
});

test.each([
  ['A long ti…', 'A long title', true],
  ['A long ...', 'A long title', true],
  ['…/src/index.ts', '/home/src/index.ts', true],
  ['report…final.pdf', 'report-2024-final.pdf', true],
  ['…in the middle…', 'Words in the middle of it', true],
  ['And then...', 'And then... by a baker', false],
  ['And then…', 'And then...', false],
  ['Loading…', 'Loading', false],
  ['Save as…', 'Save as…', false],
  ['More…', 'Show the other actions', false],
  ['…', 'More', false],
])('%j shortened from %j: %s', (shown, whole, isShortened) => {
  expect(isShortenedFrom(shown, whole)).toBe(isShortened);
});

test('a file path reads left to right in a right-to-left box, and mixed text follows its box', () => {
  expect(readsRightToLeft('/home/src/index.ts', true)).toBe(false);
  expect(readsRightToLeft('Google تطلق خدمة', true)).toBe(true);
  expect(readsRightToLeft('שלום עולם', false)).toBe(true);
  expect(readsRightToLeft('𞤀𞤣𞤤𞤢𞤥', false), 'Adlam').toBe(true);
  expect(readsRightToLeft('The word שלום', false)).toBe(false);
});

test('white space collapses, and a no-break space stays', () => {
  expect(collapse('\n  a \t b\u00a0\u00a0c\u00a0 ')).toBe('a b\u00a0\u00a0c\u00a0');
});

// The rectangle of a line of 24 px is 28 px high, and its capitals lie from 5.6 to 22.4 px.
test.each([
  ['a row that leaves the upper half', 0, 11, true],
  ['a row that takes the feet of the letters', 0, 20, true],
  ['a low row that centres its line', 7, 21, true],
  ['a row that takes only the tails', 0, 23, false],
  ['a box around a tight line', 4.5, 23.5, false],
  ['a box that is closing', 0, 8, false],
  ['a box that shows none of the letters', -20, 6, false],
  ['a high box from which the line has been moved up', 14, 200, false],
])('%s, from %d to %d px, cuts through it: %s', (_, top, bottom, isCut) => {
  const letters = rect(10, 100, 0, 28);
  const layout = { ...BOX, emPx: 24, lines: [letters], extent: letters, opening: rect(0, 120, top, bottom) };
  expect(cutThroughPartOf(layout)?.cannotMove ?? false).toBe(isCut);
});

test('a line is judged by its own height where the font size does not tell it', () => {
  const letters = rect(10, 100, 0, 28);
  const layout = { ...BOX, emPx: 12, lines: [letters], extent: letters, opening: rect(0, 120, 0, 19) };
  expect(cutThroughPartOf(layout)).toMatchObject({ axis: AXES.y, hiddenPx: 9, isCutThrough: true });
});
