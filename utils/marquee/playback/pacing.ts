/** How a text moves for each reason that it may play for. */
import { px, type Sign } from '../../page/geometry/axes.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Cut } from '../../truncation/cut.ts';
import { readsRightToLeft } from '../../truncation/text.ts';
import type { Offer } from '../machine/state.ts';
import { keepsTo, type Limits, planTimeline, type Timeline, type Travel } from './timeline.ts';

/** `attention` is hover, focus or a touch. */
type Reason = 'attention' | Offer;

export const isAsked = (reason: Reason): boolean => reason === 'attention' || reason === 'choice';

/** A title that scrolls by itself is in no hurry: it has at least this long, whatever the longest wait. */
const CALM_WAIT_MS = 5000;
/** At an exact pace, a title that would take longer than this to show its end stays as it is. */
const MAX_TITLE_END_MS = 60_000;
/** Kept back from the wait, for the start and for the last word to be read, which takes longer when it comes fast. */
const SPARE_MS = { calm: 600, quick: 750 };
const MIN_LIMIT_MS = 500;

export interface Pacing {
  timeline: Timeline;
  iterations: number;
}

function limitsFor(reason: Reason, settings: Settings): Limits {
  // Nobody waits for any one text of "Everything in view", and a screenful of racing text could not be read.
  if (!settings.speedUp || settings.pace === 'duration' || reason === 'in-view') return {};
  const waitMs = reason === 'title' ? Math.max(settings.maxWaitMs, CALM_WAIT_MS) : settings.maxWaitMs;
  const spareMs = waitMs < CALM_WAIT_MS ? SPARE_MS.quick : SPARE_MS.calm;
  // A long start delay is the user's own choice.
  const delayMs = Math.min(settings.delayMs, waitMs / 5);
  const endMs = Math.max(waitMs - delayMs - spareMs, MIN_LIMIT_MS);
  return reason === 'title' && settings.passes === 1 ? { endMs, totalMs: endMs + spareMs / 2 } : { endMs };
}

/** Gives `undefined` only for a title that would scroll by itself for too long. Pure. */
export function planPacing(travel: Travel, reason: Reason, settings: Settings): Pacing | undefined {
  const limits = limitsFor(reason, settings);
  const timeline = planTimeline(travel, settings, limits);
  if (reason === 'title' && !keepsTo(timeline, { endMs: MAX_TITLE_END_MS, ...limits })) return undefined;
  const isEndless = settings.endless && (reason === 'attention' || reason === 'in-view');
  if (!isEndless) return { timeline, iterations: settings.passes };
  return { timeline, iterations: timeline.holdsEnd ? 1 : Infinity };
}

export function pacingFor(cut: Cut, reason: Reason, settings: Settings): Pacing | undefined {
  const isHorizontal = cut.axis.name === 'x';
  const readsBackwards = isHorizontal ? readsRightToLeft(cut.text, cut.hiddenSide === -1) : cut.hiddenSide === -1;
  const readingSide: Sign = readsBackwards ? -1 : 1;
  const emPx = px(getComputedStyle(cut.element).fontSize);
  return planPacing({ ...cut, isHorizontal, readingSide, emPx, canLoop: cut.lineCount === 1 }, reason, settings);
}
