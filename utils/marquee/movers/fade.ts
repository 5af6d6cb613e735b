import type { Axis } from '../../page/axes.ts';

export const FADE_PX = 14;

/** A mask that fades an element's content at the two ends of an axis. */
export function fadeMask(axis: Axis, startPx = FADE_PX, endPx = FADE_PX): string {
  return `linear-gradient(to ${axis.end},#0000,#000 ${startPx}px,#000 calc(100% - ${endPx}px),#0000)`;
}
