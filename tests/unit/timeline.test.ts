import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keyframesOf, planTimeline, shiftAt } from '../../utils/marquee/timeline.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';

const LINE = {
  hiddenSide: 1,
  hiddenPx: 150,
  hiddenLeadPx: 0,
  textPx: 370,
  isHorizontal: true,
  readingSide: 1,
  canLoop: true,
};
const plan = (travel = {}, settings = {}) => planTimeline({ ...LINE, ...travel }, { ...DEFAULTS, ...settings });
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
      readMs: 4000,
      passMs: 4500,
    });
  });

  test('is at the same place at the same time, at 120 Hz and with dropped frames', () => {
    const timeline = plan();
    for (const frameMs of [1000 / 120, 1000 / 60, 250]) {
      expect(shiftAt(timeline, (Math.round(2000 / frameMs) * frameMs) / timeline.passMs)).toBeCloseTo(-60, 6);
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

  test("gives each of a clamp's lines the time to be read", () => {
    const clamp = { canLoop: false, isHorizontal: false, hiddenPx: 48, line: { heightPx: 24, lengthPx: 300 } };
    expect(plan(clamp).readMs).toBe(5000);
  });
});

test('eased motion starts slowly and is halfway at half time', () => {
  const timeline = plan({}, { easing: 'eased' });
  expect(shiftAt(timeline, 0.1)).toBeGreaterThan(-15);
  expect(shiftAt(timeline, 0.5)).toBeCloseTo(-195);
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
