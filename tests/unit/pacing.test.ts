import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planPacing } from '../../utils/marquee/playback/pacing.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';

const SEEDED = { seed: 3, numRuns: 1000 };
const LINE = { hiddenSide: 1, hiddenLeadPx: 0, isHorizontal: true, readingSide: 1, canLoop: true, emPx: 16 };

const line = (hiddenPx, more) => ({ ...LINE, hiddenPx, textPx: hiddenPx + 220, ...more });
const wrapped = (widths, emPx = 16) =>
  line(widths.length * 24, {
    emPx,
    isHorizontal: false,
    canLoop: false,
    steps: widths.map((linePx, index) => ({ linePx, shiftPx: (index + 1) * 24 })),
  });
const timelineOf = (travel, settings, reason = 'attention') =>
  planPacing(travel, reason, { ...DEFAULTS, ...settings })?.timeline;
/** A title that does not scroll never shows its end. */
const endMsOf = (...given) => timelineOf(...given)?.endMs ?? Infinity;

const emPx = fc.integer({ min: 9, max: 40 });
const anyLine = fc
  .tuple(fc.integer({ min: 1, max: 1500 }), fc.record({ emPx, canLoop: fc.boolean(), hiddenLeadPx: fc.constant(0) }))
  .map(([hiddenPx, more]) => line(hiddenPx, more));
const anyWrapped = fc
  .tuple(fc.array(fc.integer({ min: 20, max: 700 }), { minLength: 1, maxLength: 8 }), emPx)
  .map((given) => wrapped(...given));
const anyText = fc.oneof(anyLine, anyWrapped);
const anyReason = fc.constantFrom('attention', 'choice', 'title', 'in-view', 'command');
const anyRate = fc.oneof(fc.integer({ min: 5, max: 300 }), fc.integer({ min: 25, max: 40 }));
const anySettings = fc.record({
  style: fc.constantFrom('loop', 'bounce', 'slide'),
  speedUp: fc.boolean(),
  maxWaitMs: fc.oneof(fc.constant(3000), fc.integer({ min: 1000, max: 20_000 })),
  pauseMs: fc.oneof(fc.constant(0), fc.nat(3000)),
  delayMs: fc.nat(2000),
  gapPx: fc.nat(100),
});

test('a higher rate is never slower, in any style, for any reason, on a line or on wrapped lines', () => {
  const property = fc.property(anyText, anyReason, anySettings, anyRate, anyRate, (text, reason, settings, a, b) => {
    const endMsAt = (rate) => endMsOf(text, { ...settings, rate }, reason);
    expect(endMsAt(Math.max(a, b))).toBeLessThanOrEqual(endMsAt(Math.min(a, b)) + 0.5);
  });
  fc.assert(property, SEEDED);
});

test('a lower rate is slower, unless speeding up makes good the difference, which it does up to five times', () => {
  const property = fc.property(anyLine, anySettings, anyRate, anyRate, (text, settings, lower, higher) => {
    fc.pre(lower < higher);
    const speedAt = (rate) => (text.hiddenPx / endMsOf(text, { ...settings, rate })) * 1000;
    const topSpeed = settings.speedUp ? Math.max(lower, Math.min(lower * 5, text.emPx * 10)) : lower;
    expect(speedAt(lower)).toBeGreaterThan(lower - 0.001);
    expect(speedAt(lower)).toBeLessThan(topSpeed + 0.001);
    if (higher > topSpeed) expect(speedAt(lower)).toBeLessThan(speedAt(higher));
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});

test('wrapped lines rest longer at a lower rate, and the lowest is slower even when they speed up', () => {
  const text = wrapped([400, 400, 400]);
  for (const style of ['loop', 'bounce', 'slide']) {
    const ends = (speedUp, rates) => rates.map((rate) => endMsOf(text, { style, speedUp, rate }));
    for (const times of [ends(false, [5, 20, 30, 40, 90]), ends(true, [5, 10, 30, 90])]) {
      for (const [index, endMs] of times.slice(1).entries()) expect(endMs).toBeLessThan(times[index]);
    }
  }
});

test('a line ends within the longest wait whenever it may go fast enough', () => {
  const property = fc.property(anyLine, anySettings, anyRate, (text, settings, rate) => {
    const shortestMs = (text.hiddenPx / Math.min(rate * 5, text.emPx * 10)) * 1000;
    const endMs = endMsOf(text, { ...settings, rate, speedUp: true, delayMs: 200 });
    expect(endMs).toBeLessThan(Math.max(settings.maxWaitMs - 200, shortestMs + 0.001));
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});

test('by default a short text moves at 30 px/s, and a longer one ends within 2.3 s of the pointer', () => {
  expect(endMsOf(line(45))).toBeCloseTo(1500);
  expect(DEFAULTS.delayMs + endMsOf(line(250))).toBeCloseTo(2250);
});

test('a text that is asked for moves, however long it takes', () => {
  for (const reason of ['attention', 'choice']) {
    expect(endMsOf(line(3000), {}, reason)).toBeCloseTo(20_000);
    expect(endMsOf(line(3000), { rate: 5, speedUp: false }, reason)).toBeCloseTo(600_000);
  }
});

test('a title that scrolls by itself takes its 5 s, and stays as it is when they are not enough', () => {
  expect(timelineOf(line(250), {}, 'title').passMs).toBeCloseTo(4500);
  expect(timelineOf(line(250), { maxWaitMs: 8000 }, 'title').passMs).toBeCloseTo(7500);
  expect(timelineOf(line(3000), {}, 'title')).toBeUndefined();
});

test('a duration, the switch turned off and "Everything in view" are exact', () => {
  expect(timelineOf(line(900), { pace: 'duration', durationMs: 9000 }, 'title').passMs).toBe(9000);
  expect(endMsOf(line(900), { speedUp: false })).toBeCloseTo(30_000);
  expect(endMsOf(line(900), {}, 'in-view')).toBeCloseTo(30_000);
});
