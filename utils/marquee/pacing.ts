/** How a text moves for each reason that it may play for. */
import { px, type Sign } from '../page/geometry/axes.ts';
import { paceInCharge } from '../settings/pace.ts';
import type { Settings } from '../settings/schema.ts';
import type { Cut } from '../truncation/cut.ts';
import { readsRightToLeft } from '../truncation/text.ts';
import { keepsTo, type Limits, planTimeline, type Timeline } from './timeline.ts';

/** `attention` is hover, focus or a long press. `choice` is one text that was picked in the popup. */
export type Reason = 'attention' | 'choice' | 'title' | 'in-view' | 'command';

export const isAsked = (reason: Reason): boolean => reason === 'attention' || reason === 'choice';

/** At a pace that the user has set, text that takes longer than this to show its end is unfolded. */
const MAX_END_MS = 60_000;
/** Kept back from the longest wait, for the start and for the last word to be seen. */
const SPARE_MS = 600;
const MIN_LIMIT_MS = 500;

export interface Pacing {
  timeline: Timeline;
  iterations: number;
}

function limitsFor(reason: Reason, settings: Settings): Limits {
  if (reason === 'in-view' || paceInCharge(settings) !== 'limit') return {};
  // A long start delay is the user's own choice.
  const delayMs = Math.min(settings.delayMs, settings.maxWaitMs / 5);
  const limitMs = Math.max(settings.maxWaitMs - delayMs - SPARE_MS, MIN_LIMIT_MS);
  return reason === 'title' && settings.passes === 1
    ? { endMs: limitMs, totalMs: limitMs + SPARE_MS / 2 }
    : { endMs: limitMs };
}

/** Gives `undefined` where moving would take too long. */
export function pacingFor(cut: Cut, reason: Reason, settings: Settings): Pacing | undefined {
  const isHorizontal = cut.axis.name === 'x';
  const readsBackwards = isHorizontal ? readsRightToLeft(cut.text, cut.hiddenSide === -1) : cut.hiddenSide === -1;
  const readingSide: Sign = readsBackwards ? -1 : 1;
  const emPx = px(getComputedStyle(cut.element).fontSize);
  const limits = limitsFor(reason, settings);
  const timeline = planTimeline(
    { ...cut, isHorizontal, readingSide, emPx, canLoop: cut.lineCount === 1 },
    settings,
    limits,
  );
  const mayTakeLong = reason === 'in-view' || reason === 'command';
  if (!mayTakeLong && !keepsTo(timeline, { endMs: MAX_END_MS, ...limits })) return undefined;
  const isEndless = settings.endless && (reason === 'attention' || reason === 'in-view');
  return { timeline, iterations: isEndless ? (timeline.holdsEnd ? 1 : Infinity) : settings.passes };
}
