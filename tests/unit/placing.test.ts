import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeCard } from '../../utils/mirror/card-place.ts';
import { clearOf } from '../../utils/mirror/free-part.ts';
import { AXES } from '../../utils/page/geometry/axes.ts';
import { EVERYWHERE, intersection } from '../../utils/page/geometry/rect.ts';

const rect = (left, top, width, height) => ({ left, top, right: left + width, bottom: top + height });
const screen = rect(0, 0, 800, 600);
const LINE = { axis: AXES.x, hiddenSide: 1, hiddenPx: 50, view: rect(0, 0, 200, 20) };
const CLAMP = {
  axis: AXES.y,
  hiddenSide: 1,
  hiddenPx: 20,
  view: rect(0, 0, 200, 60),
  firstLine: rect(0, 2, 190, 16),
  lineCount: 4,
  steps: [{ shiftPx: 20, linePx: 80 }],
};

test('a card covers its real text, wherever the window and the pointer put it', () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  const anyRect = fc.tuple(upTo(500), upTo(400), upTo(300), upTo(200)).map((numbers) => rect(...numbers));
  fc.assert(
    fc.property(anyRect, upTo(790), upTo(590), anyRect, (drawn, width, height, control) => {
      const { lines, ground } = placeCard(rect(drawn.left, drawn.top, width, height), { screen, drawn, control });
      expect(intersection(ground, drawn)).toEqual(drawn);
      expect(intersection(ground, lines)).toEqual(lines);
      expect(lines.right <= screen.right && lines.bottom <= screen.bottom).toBe(true);
    }),
    { seed: 19 },
  );
});

test('a card unfolds upward rather than over the control that the pointer is on', () => {
  const room = { screen, drawn: rect(100, 300, 200, 40), control: rect(100, 350, 80, 30) };
  expect(placeCard(rect(100, 300, 200, 100), room).ground).toEqual(rect(100, 250, 200, 100));
});

test('the end of a line comes to rest before a button, and in the part that is scrolled into view', () => {
  expect(clearOf(LINE, [], EVERYWHERE)).toEqual(LINE);
  expect(clearOf(LINE, [rect(170, 0, 30, 20)], EVERYWHERE)).toMatchObject({ hiddenPx: 80, view: { right: 170 } });
  expect(clearOf(LINE, [], rect(0, 0, 120, 20))).toMatchObject({ hiddenPx: 130, view: { right: 200 } });
  const backward = { ...LINE, hiddenSide: -1 };
  expect(clearOf(backward, [rect(0, 0, 30, 20)], EVERYWHERE)).toMatchObject({ hiddenPx: 80, view: { left: 30 } });
});

test('lines step on into the lowest place that is free, and cannot move where none is', () => {
  const shiftsUnder = (cover) => clearOf(CLAMP, [cover], EVERYWHERE).steps.map(({ shiftPx }) => shiftPx);
  expect(shiftsUnder(rect(0, 0, 200, 20))).toEqual([20]);
  expect(shiftsUnder(rect(170, 40, 30, 20))).toEqual([20, 40]);
  expect(shiftsUnder(rect(0, 20, 200, 40))).toEqual([20, 40, 60]);
  expect(clearOf(CLAMP, [rect(170, 0, 30, 60)], EVERYWHERE).cannotMove).toBe(true);
});
