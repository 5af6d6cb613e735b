/** Where the text is at each moment of a pass. Pure. */
import type { Sign } from '../page/axes.ts';
import type { Settings } from '../settings/schema.ts';
import type { Cut } from '../truncation/cut.ts';

/** A short way there and back would be a shiver, so the text rests for the remainder of this time. */
const MIN_LEG_MS = 1000;
/** People read about four times as fast as a comfortable marquee moves, and a clamp's lines stand still sideways. */
const CLAMP_READING_FACTOR = 4;
/** The easing of `eased`; `smoothstep` below is the same curve. */
const EASED_CSS = 'cubic-bezier(0.3333, 0, 0.6667, 1)';
const DIRECTION_SIGNS = { reading: undefined, left: -1, right: 1 } as const;

export type Travel = Pick<Cut, 'hiddenSide' | 'hiddenPx' | 'hiddenLeadPx' | 'textPx' | 'line'> & {
  isHorizontal: boolean;
  /** The side that the text's own end lies on. */
  readingSide: Sign;
  canLoop: boolean;
};

export interface Timeline {
  /** How far the text is from its place: negative is left or up. */
  stops: { atMs: number; shiftPx: number }[];
  passMs: number;
  /** The time that the text needs to show itself once. */
  readMs: number;
  isEased: boolean;
  /** From the head of the text to the head of its repeat; only a loop has it. */
  periodPx?: number;
  holdsEnd: boolean;
}

export function planTimeline(travel: Travel, settings: Settings): Timeline {
  const { hiddenSide, hiddenPx, hiddenLeadPx, line } = travel;
  const chosenSign = travel.isHorizontal && !line ? DIRECTION_SIGNS[settings.direction] : undefined;
  const rate = line ? (settings.rate * CLAMP_READING_FACTOR * line.heightPx) / line.lengthPx : settings.rate;
  const timeFor = (distancePx: number): number =>
    settings.pace === 'duration' ? settings.durationMs : (distancePx / rate) * 1000;

  const stops: Timeline['stops'] = [];
  let passMs = 0;
  const reach = (shiftPx: number, inMs: number): void => {
    passMs += inMs;
    if (inMs > 0 || stops.length === 0) stops.push({ atMs: passMs, shiftPx });
  };
  const shape = { stops, isEased: settings.easing === 'eased', holdsEnd: settings.style === 'slide' };

  if (travel.canLoop && settings.style !== 'bounce' && settings.style !== 'slide') {
    // A whole number of px, so that the repeat lands on the same pixels as the text.
    const periodPx = Math.round(travel.textPx + settings.gapPx);
    const readMs = timeFor(periodPx);
    const endPx = (chosenSign ?? -travel.readingSide) * periodPx;
    reach(0, 0);
    reach(endPx, readMs);
    reach(endPx, settings.pauseMs);
    return { ...shape, passMs, readMs, periodPx };
  }

  const ends = [hiddenSide * hiddenLeadPx, -hiddenSide * hiddenPx];
  const [fromPx = 0, toPx = 0] = chosenSign === hiddenSide ? ends.reverse() : ends;
  const readMs = timeFor(hiddenPx + hiddenLeadPx);
  const lineMs = line && settings.pace === 'rate' ? timeFor(line.heightPx) : 0;
  const restMs = Math.max(settings.pauseMs, MIN_LEG_MS - readMs, lineMs);
  reach(fromPx, 0);
  reach(toPx, readMs);
  reach(toPx, restMs);
  if (!shape.holdsEnd) {
    reach(fromPx, readMs);
    reach(fromPx, restMs);
  }
  return { ...shape, passMs, readMs };
}

const smoothstep = (progress: number): number => progress * progress * (3 - 2 * progress);

/** The shift at a share of the pass, from 0 to 1. */
export function shiftAt({ stops, passMs, isEased }: Timeline, progress: number): number {
  const atMs = progress * passMs;
  const index = stops.findIndex((stop) => stop.atMs > atMs);
  const [from, to] = [stops[index - 1], stops[index]];
  if (!from || !to) return stops.at(-1)?.shiftPx ?? 0;
  const share = (atMs - from.atMs) / (to.atMs - from.atMs);
  return from.shiftPx + (to.shiftPx - from.shiftPx) * (isEased ? smoothstep(share) : share);
}

export function keyframesOf({ stops, passMs, isEased }: Timeline, styleAt: (shiftPx: number) => Keyframe): Keyframe[] {
  return stops.map(({ atMs, shiftPx }) => ({
    ...styleAt(shiftPx),
    offset: atMs / passMs,
    easing: isEased ? EASED_CSS : 'linear',
  }));
}
