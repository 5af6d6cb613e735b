import { describe, expect, test } from 'vitest';
import { countUpTo, snapToItem, snapToPage, stepFrom } from '../../utils/scrolling/steps.ts';

describe('steps and snapping', () => {
  const listOf = (...starts) => ({
    count: starts.length - 1,
    spanAt: (index) => ({ start: starts[index], end: starts[index + 1] }),
  });
  const ITEMS = listOf(0, 70, 140, 740, 810, 880, 950, 1020);
  const at = (positionPx) => ({ positionPx, maxPx: 820, pagePx: 200 });

  test('a step goes to the next item, and through a tall one by pages', () => {
    expect([0, 70, 140, 540, 810].map((from) => stepFrom(at(from), 1, ITEMS))).toEqual([70, 140, 340, 740, 820]);
    expect([0, 100, 740].map((from) => stepFrom(at(from), -1, ITEMS))).toEqual([0, 70, 540]);
  });

  test('without items a step is a page', () => {
    expect([stepFrom(at(50), 1), stepFrom(at(50), -1)]).toEqual([250, 0]);
  });

  test('a snap never turns back, and never skips the inside of a tall item', () => {
    expect([10, 300, 560, 820].map((from) => snapToItem(at(from), 1, ITEMS))).toEqual([70, 300, 740, 820]);
    expect([130, 700].map((from) => snapToItem(at(from), -1, ITEMS))).toEqual([70, 540]);
  });

  test('pages are whole, except the last', () => {
    expect([snapToPage(at(10), 1), snapToPage(at(390), -1), snapToPage(at(805), 1), snapToPage(at(400), 1)]).toEqual([
      200, 200, 820, 400,
    ]);
  });

  test('finding one of 10,000 items reads 14 of them at the most', () => {
    let reads = 0;
    const spanAt = (index) => {
      reads++;
      return { start: index * 30, end: index * 30 + 30 };
    };
    expect(countUpTo({ count: 10_000, spanAt }, 270_010)).toBe(9001);
    expect(reads).toBeLessThanOrEqual(14);
  });
});
