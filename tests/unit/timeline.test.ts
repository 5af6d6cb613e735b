import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { carriedOver, keepsTo, keyframesOf, planTimeline, shiftAt } from '../../utils/marquee/playback/timeline.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';

const LINE = {
  hiddenSide: 1,
  hiddenPx: 150,
  hiddenLeadPx: 0,
  textPx: 370,
  isHorizontal: true,
  readingSide: 1,
  canLoop: true,
  emPx: 16,
};
const plan = (travel = {}, settings = {}, limits = {}) =>
  planTimeline({ ...LINE, ...travel }, { ...DEFAULTS, ...settings }, limits);
const shifts = ({ stops }) => stops.map(({ shiftPx }) => shiftPx + 0);

describe('a loop', () => {
  test('lasts (text + gap) / rate, and ends one period along', () => {
    expect(plan()).toMatchObject({ passMs: 13_000, periodPx: 390 });
    expect(shifts(plan())).toEqual([0, -390]);
  });

  test('moves the reading way, unless a direction is chosen', () => {
    expect(shifts(plan({ hiddenSide: -1, readingSide: -1 }))).toEqual([0, 390]);
    expect(shifts(plan({ hiddenSide: -1, readingSide: 1 }))).toEqual([0, -390]);
    expect(shifts(plan({}, { direction: 'right' }))).toEqual([0, 390]);
    expect(shifts(plan({ isHorizontal: false }, { direction: 'right' }))).toEqual([0, -390]);
  });

  test('takes a fixed duration, and then the pause', () => {
    expect(plan({}, { pace: 'duration', durationMs: 4000, pauseMs: 500 })).toMatchObject({
      passMs: 4500,
    });
  });

  test('is at the same place at the same time, at 120 Hz and with dropped frames', () => {
    const timeline = plan();
    for (const frameMs of [1000 / 120, 1000 / 60, 250]) {
      expect(shiftAt(timeline, Math.round(2000 / frameMs) * frameMs)).toBeCloseTo(-60, 6);
    }
  });
});

describe('there and back', () => {
  test('is what text that cannot loop gets', () => {
    expect(plan({ canLoop: false })).toEqual(plan({}, { style: 'bounce' }));
    expect(shifts(plan({ canLoop: false }))).toEqual([0, -150, 0]);
  });

  test('rests rather than shivers when little is hidden', () => {
    expect(plan({ hiddenPx: 0.5 }, { style: 'bounce' }).passMs).toBeCloseTo(2000);
  });

  test('starts at the far end to move first in a chosen direction', () => {
    expect(shifts(plan({}, { style: 'bounce', direction: 'right' }))).toEqual([-150, 0, -150]);
  });

  test('shows both ends of centred text', () => {
    expect(shifts(plan({ hiddenLeadPx: 150 }, { style: 'slide' }))).toEqual([150, -150]);
  });
});

describe('wrapped lines', () => {
  const steps = [24, 48, 72].map((shiftPx) => ({ shiftPx, linePx: 240 }));
  const CLAMP = { canLoop: false, isHorizontal: false, hiddenPx: 72, steps };
  const restsOf = ({ stops }) =>
    stops.flatMap((stop, at) => (stops[at - 1]?.shiftPx === stop.shiftPx ? [stop.atMs - stops[at - 1].atMs] : []));

  test('rest only on whole lines, for as long as each takes to read', () => {
    expect(shifts(plan(CLAMP))).toEqual([0, 0, -24, -24, -48, -48, -72, -72, 0]);
    expect(restsOf(plan(CLAMP)).slice(1)).toEqual([1720, 1720, 1720]);
  });

  test('go faster for a limit, but no faster than can be read', () => {
    expect(plan(CLAMP, {}, { endMs: 4200 }).endMs).toBeCloseTo(4200, -1);
    const hurried = plan(CLAMP, {}, { endMs: 1000 });
    expect(keepsTo(hurried, { endMs: 1000 })).toBe(false);
    expect(Math.min(...restsOf(hurried))).toBeGreaterThan(600);
  });
});

describe('a limit', () => {
  test('leaves a short way at the set rate, and speeds a longer one up', () => {
    expect(plan({ hiddenPx: 90 }, {}, { endMs: 4000 }).endMs).toBeCloseTo(3000);
    expect(plan({ hiddenPx: 400, textPx: 620 }, {}, { endMs: 4000 }).endMs).toBeCloseTo(4000);
  });

  test('is missed rather than passing 10 em a second, or five times the rate', () => {
    expect(plan({ hiddenPx: 800, textPx: 1020 }, { rate: 40 }, { endMs: 4000 }).endMs).toBeCloseTo(5000);
    expect(plan({ hiddenPx: 800, textPx: 1020 }, { rate: 20 }, { endMs: 4000 }).endMs).toBeCloseTo(8000);
  });

  test('on all motion drops the way back where only that is too long', () => {
    const limits = { endMs: 4200, totalMs: 4500 };
    expect(plan({}, {}, limits)).toMatchObject({ passMs: 4500, periodPx: 390 });
    const long = plan({ hiddenPx: 500, textPx: 900 }, {}, limits);
    expect([keepsTo(long, limits), long.holdsEnd]).toEqual([true, true]);
  });
});

test('text that only its ellipsis cuts does not move', () => {
  expect(shifts(plan({ hiddenPx: 0 }))).toEqual([0, 0]);
});

test('a new timeline takes the text over where it is', () => {
  const settings = fc.record({ style: fc.constantFrom('loop', 'bounce'), easing: fc.constantFrom('linear', 'eased') });
  const property = fc.property(settings, fc.nat(999), fc.nat(40), (chosen, share, morePx) => {
    const before = plan({}, chosen);
    const after = plan({ hiddenPx: 150 + morePx, textPx: 370 + morePx }, { ...chosen, rate: 70 });
    const atMs = (before.passMs * share) / 1000;
    expect(shiftAt(after, carriedOver(before, after, atMs))).toBeCloseTo(shiftAt(before, atMs), 3);
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test('eased motion starts slowly and is halfway at half time', () => {
  const timeline = plan({}, { easing: 'eased' });
  expect(shiftAt(timeline, 1300)).toBeGreaterThan(-15);
  expect(shiftAt(timeline, 6500)).toBeCloseTo(-195);
});

test('any combination of settings gives keyframes in order that reach the hidden end', () => {
  const settings = fc.record({
    style: fc.constantFrom('loop', 'bounce', 'slide'),
    pace: fc.constantFrom('rate', 'duration'),
    direction: fc.constantFrom('reading', 'left', 'right'),
    rate: fc.integer({ min: 5, max: 300 }),
    gapPx: fc.nat(400),
    pauseMs: fc.nat(10_000),
  });
  const travel = fc.record({
    hiddenSide: fc.constantFrom(1, -1),
    hiddenPx: fc.double({ min: 0.01, max: 150, noNaN: true }),
    canLoop: fc.boolean(),
  });
  const property = fc.property(travel, settings, (way, chosen) => {
    const timeline = plan(way, chosen);
    const offsets = keyframesOf(timeline, () => ({})).map(({ offset }) => offset);
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    expect([offsets[0], offsets.at(-1)]).toEqual([0, 1]);
    expect(Math.max(...shifts(timeline).map(Math.abs))).toBeGreaterThanOrEqual(way.hiddenPx);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
