import { expect, test } from 'vitest';
import { overhangOf } from '../../utils/truncation/overhang.ts';
import { collapse, isShortenedFrom, readsRightToLeft } from '../../utils/truncation/text.ts';

const BOX = { scale: 1, slackPx: 0.02, padding: { start: 0, end: 120 }, content: { start: 10, end: 110 } };
const overhang = (start, end, line = {}, box = {}) =>
  overhangOf(
    { all: { start, end }, textSpan: { start, end }, hasEllipsis: true, flow: 1, ...line },
    { ...BOX, ...box },
  );

test('text that just fits is not cut, and a fraction more is', () => {
  expect(overhang(10, 110.01)).toBeUndefined();
  expect(overhang(10, 110.5)).toEqual({ hiddenSide: 1, hiddenPx: 0.5, hiddenLeadPx: 0, textPx: 100.5 });
});

test('text in the padding is cut only where an ellipsis is drawn', () => {
  expect(overhang(10, 115)?.hiddenPx).toBe(5);
  expect(overhang(10, 115, { hasEllipsis: false })).toBeUndefined();
});

test("lengths are in the element's own px, and the hidden side follows the flow", () => {
  expect(overhang(-10, 110, { flow: -1 }, { scale: 2 })).toMatchObject({ hiddenSide: -1, hiddenPx: 10, textPx: 60 });
});

test('text that is pushed out of its box is hidden on purpose', () => {
  expect(overhang(-9999, -9900)).toBeUndefined();
  expect(overhang(118, 300)).toBeUndefined();
});

test.each([
  ['A long ti…', 'A long title', true],
  ['A long ...', 'A long title', true],
  ['…/src/index.ts', '/home/src/index.ts', true],
  ['report…final.pdf', 'report-2024-final.pdf', true],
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
