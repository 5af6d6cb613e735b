import { describe, expect, test } from 'vitest';
import { judgeAxis, judgeTopPage } from '../../utils/regions/policy.ts';
import { countUpTo, snapToItem, snapToPage, stepFrom } from '../../utils/scrolling/steps.ts';

describe('the overscroll policy', () => {
  const judge = ({ onPurpose = false, cutsText = false, passOn = 'chain', ...facts }) =>
    judgeAxis(
      {
        overflow: 'auto',
        overscroll: 'auto',
        excessPx: 0,
        blocksOnPurpose: () => onPurpose,
        hidesReadableText: () => cutsText,
        ...facts,
      },
      { wobblePx: 2, passOn },
    );

  test.each([
    ['a box that fits passes the wheel on without a bounce', {}, { overscroll: 'chain' }],
    ['without chain, a box that fits is left as it is', { passOn: 'auto' }, {}],
    ['a dead zone is released', { overscroll: 'contain', passOn: 'auto' }, { overscroll: 'auto' }],
    [
      'a clipped box is a dead zone however much it hides',
      { overflow: 'hidden', overscroll: 'none', excessPx: 90 },
      { overscroll: 'chain' },
    ],
    ['a clipped box that blocks nothing is left alone', { overflow: 'hidden' }, {}],
    [
      'a drawer keeps blocking, and loses its bounce',
      { overscroll: 'contain', onPurpose: true },
      { overscroll: 'none' },
    ],
    ['a wobble stops', { excessPx: 2 }, { overscroll: 'chain', stopsWobble: true }],
    ['a wobble that would cut letters stays', { excessPx: 2, cutsText: true }, {}],
    ['a box that overflows is left alone', { excessPx: 3, overscroll: 'contain' }, {}],
    ['a box that is no scroll container is left alone', { overflow: 'visible', overscroll: 'none' }, {}],
  ])('%s', (_, facts, verdict) => {
    expect(judge(facts)).toEqual(verdict);
  });

  test('only a top page that fits loses its bounce', () => {
    expect([judgeTopPage(0, 'auto'), judgeTopPage(1, 'auto')]).toEqual([{ overscroll: 'none' }, {}]);
  });
});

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
