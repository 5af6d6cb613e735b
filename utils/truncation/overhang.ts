import type { Sign } from '../page/axes.ts';
import type { Box, Span } from './box.ts';

/** Less text than this in the box, and the site meant to hide it. */
const MIN_SHOWN_PX = 6;

export interface Line {
  all: Span;
  textSpan: Span;
  /** An ellipsis is drawn at the content edge. Without one, text shows up to the padding edge. */
  hasEllipsis: boolean;
  /** The side that the line flows to. */
  flow: Sign;
}

export interface Overhang {
  hiddenSide: Sign;
  hiddenPx: number;
  hiddenLeadPx: number;
  textPx: number;
}

/** How far a line hangs out of its box, or `undefined` when it fits or is hidden on purpose. */
export function overhangOf({ all, textSpan, hasEllipsis, flow }: Line, box: Box): Overhang | undefined {
  const shownPx = Math.min(textSpan.end, box.padding.end) - Math.max(textSpan.start, box.padding.start);
  if (shownPx / box.scale < MIN_SHOWN_PX) return undefined;

  const beyond = (span: Span, edge: Span, side: Sign): number =>
    (side === 1 ? span.end - edge.end : edge.start - span.start) / box.scale;
  const isCutAt = (side: Sign): boolean =>
    hasEllipsis && side === flow
      ? beyond(all, box.content, side) > box.slackPx
      : beyond(textSpan, box.padding, side) > (side === flow ? box.slackPx : 1);
  const backwards = -flow as Sign;
  if (!isCutAt(flow) && !isCutAt(backwards)) return undefined;

  const hiddenSide = isCutAt(flow) ? flow : backwards;
  return {
    hiddenSide,
    hiddenPx: beyond(all, box.content, hiddenSide),
    hiddenLeadPx: hiddenSide === flow && isCutAt(backwards) ? beyond(all, box.content, backwards) : 0,
    textPx: (all.end - all.start) / box.scale,
  };
}
