/** Where the text is at each moment of a pass. Pure. */
import { clamp, type Sign } from '../../page/geometry/axes.ts';
import type { Settings } from '../../settings/schema.ts';
import type { HiddenPart, Step } from '../../truncation/cut.ts';

/** A short way there and back would be a shiver, so the text rests for the remainder of this time. */
const MIN_LEG_MS = 1000;
/**
 * The fastest paces that can be read, in em a second: about 250 words a minute in motion, and 400 at rest.
 * Smoothly scrolling text is understood well up to about 300.
 */
const MAX_EM_PER_S = { moving: 10, resting: 16 };
/** Long text goes at most this many times the set rate. */
const MAX_SPEED_UP = 5;
/** People read about four times as fast as a comfortable marquee moves, and stepped lines stand still sideways. */
const STEP_READING_FACTOR = 4;
const STEP_MS = { glide: 280, minRest: 200, firstRest: 1200, lastRest: 1200 };
/** The curve of the `eased` setting, in CSS. `smoothstep` below is the same curve. */
const EASED_CSS = 'cubic-bezier(0.3333, 0, 0.6667, 1)';
const DIRECTION_SIGNS = { reading: undefined, left: -1, right: 1 } as const;

export type Travel = Pick<HiddenPart, 'hiddenSide' | 'hiddenPx' | 'hiddenLeadPx' | 'textPx' | 'steps'> & {
  isHorizontal: boolean;
  /** The side that the text's own end lies on. */
  readingSide: Sign;
  canLoop: boolean;
  emPx: number;
};

export interface Limits {
  /** The end has to show within this time. */
  endMs?: number;
  /** All motion has to be over within this time. */
  totalMs?: number;
}

export interface Timeline {
  /** How far the text is from its place: negative is left or up. */
  stops: { atMs: number; shiftPx: number }[];
  passMs: number;
  /** When the hidden end has come into view. */
  endMs: number;
  isEased: boolean;
  /** From the head of the text to the head of its repeat; only a loop has it. */
  periodPx?: number;
  holdsEnd: boolean;
}

/** From pairs of a shift and the time that it takes to get there. */
function stopsOf(fromPx: number, moves: [shiftPx: number, inMs: number][]): Pick<Timeline, 'stops' | 'passMs'> {
  const stops = [{ atMs: 0, shiftPx: fromPx }];
  let passMs = 0;
  for (const [shiftPx, inMs] of moves.filter(([, ms]) => ms > 0)) {
    passMs += inMs;
    stops.push({ atMs: passMs, shiftPx });
  }
  return { stops, passMs };
}

/** The fastest that a rate may become: never too fast to read, unless it was set so. In px/s. */
const topRate = (rate: number, readableRate: number): number =>
  Math.max(rate, Math.min(rate * MAX_SPEED_UP, readableRate));

/** The set rate, or as much more as it may become to cover a distance in time. In px/s. */
const rateFor = (distancePx: number, withinMs: number, { emPx }: Travel, { rate }: Settings): number =>
  clamp((distancePx / Math.max(withinMs, 1)) * 1000, rate, topRate(rate, emPx * MAX_EM_PER_S.moving));

const chosenSign = ({ isHorizontal }: Travel, { direction }: Settings): Sign | undefined =>
  isHorizontal ? DIRECTION_SIGNS[direction] : undefined;

function planLoop(travel: Travel, settings: Settings, { endMs = Infinity, totalMs = Infinity }: Limits): Timeline {
  // A whole number of px, so that the repeat lands on the same pixels as the text.
  const periodPx = Math.round(travel.textPx + settings.gapPx);
  const sign = chosenSign(travel, settings) ?? -travel.readingSide;
  // Whatever is hidden on the other side comes round after the gap.
  const comesRound = sign === travel.hiddenSide || travel.hiddenLeadPx > 0;
  const neededPx = Math.min(travel.hiddenPx + travel.hiddenLeadPx + (comesRound ? settings.gapPx : 0), periodPx);
  const rate = Math.max(
    rateFor(neededPx, endMs, travel, settings),
    rateFor(periodPx, totalMs - settings.pauseMs, travel, settings),
  );
  const loopMs = settings.pace === 'duration' ? settings.durationMs : (periodPx / rate) * 1000;
  const moves = stopsOf(0, [
    [sign * periodPx, loopMs],
    [sign * periodPx, settings.pauseMs],
  ]);
  return {
    ...moves,
    periodPx,
    endMs: (loopMs * neededPx) / periodPx,
    isEased: settings.easing === 'eased',
    holdsEnd: false,
  };
}

function planSlide(travel: Travel, settings: Settings, { endMs = Infinity, totalMs = Infinity }: Limits): Timeline {
  const { hiddenSide, hiddenPx, hiddenLeadPx } = travel;
  const holdsEnd = settings.style === 'slide';
  const ends = [hiddenSide * hiddenLeadPx, -hiddenSide * hiddenPx];
  const [fromPx = 0, toPx = 0] = chosenSign(travel, settings) === hiddenSide ? ends.reverse() : ends;
  const wayPx = hiddenPx + hiddenLeadPx;
  const holdMs = holdsEnd && totalMs < Infinity ? MIN_LEG_MS : 0;
  const rate = rateFor(
    wayPx,
    Math.min(endMs, totalMs / (holdsEnd ? 1 : 2) - Math.max(settings.pauseMs, holdMs)),
    travel,
    settings,
  );
  const wayMs = settings.pace === 'duration' ? settings.durationMs : (wayPx / rate) * 1000;
  const restMs = Math.max(settings.pauseMs, MIN_LEG_MS - wayMs, holdMs);
  const there: [number, number][] = [
    [toPx, wayMs],
    [toPx, restMs],
  ];
  const moves = stopsOf(fromPx, holdsEnd ? there : [...there, [fromPx, wayMs], [fromPx, restMs]]);
  return { ...moves, endMs: wayMs, isEased: settings.easing === 'eased', holdsEnd };
}

/** The lowest rate of a range that is fast enough, or else the highest. */
function lowestRate(from: number, to: number, isFastEnough: (rate: number) => boolean): number {
  if (isFastEnough(from)) return from;
  let tooSlow = from;
  let rate = to;
  while (rate - tooSlow > 0.001) {
    const middle = (tooSlow + rate) / 2;
    if (isFastEnough(middle)) rate = middle;
    else tooSlow = middle;
  }
  return rate;
}

/** From whole lines to whole lines, with a rest to read each new one. The first were there to be read already. */
function planSteps(steps: Step[], travel: Travel, settings: Settings, limits: Limits): Timeline {
  const holdsEnd = settings.style === 'slide';
  const lengthPx = steps.reduce((sum, { linePx }) => sum + linePx, 0);
  const movesAt = (rate: number): { reading: [number, number][]; closing: [number, number][] } => {
    const timeFor = (linePx = 0): number => (linePx / rate) * 1000;
    const glideMs = Math.min(STEP_MS.glide, Math.max(timeFor(lengthPx / steps.length) / 2, STEP_MS.minRest / 2));
    const restFor = (linePx?: number): number => Math.max(timeFor(linePx) - glideMs, STEP_MS.minRest);
    const reading: [number, number][] = [
      [0, Math.min(restFor(Math.max(...steps.map(({ linePx }) => linePx), travel.emPx * 8)), STEP_MS.firstRest)],
    ];
    for (const { shiftPx, linePx } of steps)
      reading.push([-travel.hiddenSide * shiftPx, glideMs], [-travel.hiddenSide * shiftPx, restFor(linePx)]);
    const [endPx = 0, lastRestMs = 0] = reading.pop() ?? [];
    const closing: [number, number][] = [[endPx, Math.max(lastRestMs, STEP_MS.lastRest, settings.pauseMs)]];
    return { reading, closing: holdsEnd ? closing : [...closing, [0, STEP_MS.glide]] };
  };
  const timelineAt = (rate: number): Timeline => {
    const { reading, closing } = movesAt(rate);
    return { ...stopsOf(0, [...reading, ...closing]), endMs: stopsOf(0, reading).passMs, isEased: true, holdsEnd };
  };
  if (settings.pace === 'duration') return timelineAt((lengthPx / settings.durationMs) * 1000);
  const setRate = settings.rate * STEP_READING_FACTOR;
  const maxRate = topRate(setRate, travel.emPx * MAX_EM_PER_S.resting);
  return timelineAt(lowestRate(setRate, maxRate, (rate) => keepsTo(timelineAt(rate), limits)));
}

export const keepsTo = (timeline: Timeline, { endMs = Infinity, totalMs = Infinity }: Limits): boolean =>
  timeline.endMs <= endMs + 1 && timeline.passMs <= totalMs + 1;

/** Goes faster than the set rate to keep to the limits, as far as it may. `keepsTo` tells whether it does. */
export function planTimeline(travel: Travel, settings: Settings, limits: Limits = {}): Timeline {
  if (travel.hiddenPx === 0) return { ...stopsOf(0, [[0, MIN_LEG_MS]]), endMs: 0, isEased: false, holdsEnd: true };
  if (travel.steps) return planSteps(travel.steps, travel, settings, limits);
  const loops = travel.canLoop && settings.style !== 'bounce' && settings.style !== 'slide';
  const timeline = (loops ? planLoop : planSlide)(travel, settings, limits);
  // The way back is left out where only that is too long.
  const isTooLong = timeline.passMs > (limits.totalMs ?? Infinity) + 1;
  return isTooLong ? planSlide(travel, { ...settings, style: 'slide' }, limits) : timeline;
}

const smoothstep = (progress: number): number => progress * progress * (3 - 2 * progress);

/** The shift at a moment of the pass. */
export function shiftAt({ stops, isEased }: Timeline, atMs: number): number {
  const index = stops.findIndex((stop) => stop.atMs > atMs);
  const [from, to] = [stops[index - 1], stops[index]];
  if (!from || !to) return stops.at(-1)?.shiftPx ?? 0;
  const share = (atMs - from.atMs) / (to.atMs - from.atMs);
  return from.shiftPx + (to.shiftPx - from.shiftPx) * (isEased ? smoothstep(share) : share);
}

/** The moment of a new timeline at which the text is where it was, and goes the way that it went. */
export function carriedOver(before: Timeline, after: Timeline, atMs: number): number {
  const index = before.stops.findIndex((stop) => stop.atMs > atMs);
  const [from, to] = [before.stops[index - 1], before.stops[index]];
  if (!from || !to) return after.passMs;
  const shiftPx = shiftAt(before, atMs);
  const sign = Math.sign(to.shiftPx - from.shiftPx);
  let nearest = { atMs: 0, offPx: Infinity };
  after.stops.forEach((end, at) => {
    const start = after.stops[at - 1];
    if (!start || Math.sign(end.shiftPx - start.shiftPx) !== sign) return;
    const way =
      sign === 0
        ? (atMs - from.atMs) / (to.atMs - from.atMs)
        : (shiftPx - start.shiftPx) / (end.shiftPx - start.shiftPx);
    const done = Math.min(Math.max(way, 0), 1);
    // The inverse of smoothstep.
    const share = after.isEased && sign !== 0 ? 0.5 - Math.sin(Math.asin(1 - 2 * done) / 3) : done;
    const moment = start.atMs + (end.atMs - start.atMs) * share;
    const offPx = Math.abs(start.shiftPx + (end.shiftPx - start.shiftPx) * done - shiftPx);
    if (offPx < nearest.offPx) nearest = { atMs: moment, offPx };
  });
  return nearest.atMs;
}

export function keyframesOf({ stops, passMs, isEased }: Timeline, styleAt: (shiftPx: number) => Keyframe): Keyframe[] {
  return stops.map(({ atMs, shiftPx }) => ({
    ...styleAt(shiftPx),
    offset: atMs / passMs,
    easing: isEased ? EASED_CSS : 'linear',
  }));
}
