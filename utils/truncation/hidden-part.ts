/** Which of a text's lines and letters can be seen, after every box that clips it. Pure. */
import { type Axis, across, clamp, type Sign } from '../page/geometry/axes.ts';
import {
  beyond,
  edgeAt,
  grown,
  intersection,
  lengthOf,
  middleOf,
  type Rect,
  union,
  withSpan,
} from '../page/geometry/rect.ts';
import type { HiddenPart, Step } from './cut.ts';

/** Less text than this in the box, and the site meant to hide it. */
const MIN_SHOWN_PX = 4;
/** A letter's own margin is about this wide, so cutting less hides no ink. */
const HAIRLINE_PX = 1.5;
/** Letters are taller than a tight line, so a line is hidden only when more than this share of it is. */
const HIDDEN_SHARE = 1 / 3;
/**
 * Capitals reach this far above and below the middle of their line. Tight lines and low badges lose at most their
 * accents and tails, which lie further out, and can still be read.
 */
const HALF_BODY_EM = 0.35;
/**
 * The limits of `HALF_BODY_EM`, as shares of the line's own rectangle. The letters may have another size than their
 * block's font, and Firefox does not report a minimum font size that the reader has set.
 */
const HALF_BODY_SHARE = { min: 0.24, max: 0.3 };
/** Where less of the letters' body shows, the site meant to hide the line. */
const MIN_BODY_SHOWN_PX = 1;
/** A box lower than this is too low for any text: it is closing, or shut but for its padding. */
const MIN_ROW_PX = 10;
/** A line's place is rounded to whole pixels when it is drawn. */
const ROUNDING_PX = 0.5;
/** Accents, underlines and shadows reach this far out of the letters' boxes. */
export const INK_EM = 0.15;

export interface TextLayout {
  /** The axis that lines run along, the side that they flow to, and the side that later lines lie on. */
  axis: Axis;
  flow: Sign;
  stacking: Sign;
  emPx: number;
  lines: Rect[];
  /** The letters with the boxes and pictures among them. */
  extent: Rect;
  /** What the boxes around the text let through, and the same without their padding. */
  opening: Rect;
  room: Rect;
  ellipsis?: {
    /** The box at whose edge it is drawn. */
    edge: Rect;
    /** The overhang that the browser still takes for a fit. */
    slackPx: number;
    /** The padding holds an icon, so the text cannot end there. */
    isPaddingTaken: boolean;
  };
}

/** Joins the rectangles of text into lines, in their order on the page. */
export function linesOf(rects: readonly Rect[], axis: Axis, stacking: Sign): Rect[] {
  const cross = across(axis);
  const lines: Rect[] = [];
  for (const rect of rects.toSorted((a, b) => stacking * (middleOf(a, cross) - middleOf(b, cross)))) {
    const line = lines.at(-1);
    const sharedPx = line ? lengthOf(intersection(line, rect), cross) : 0;
    if (line && sharedPx > Math.min(lengthOf(line, cross), lengthOf(rect, cross)) / 2) {
      lines[lines.length - 1] = union([line, rect]);
    } else lines.push(rect);
  }
  return lines;
}

type Part = Omit<HiddenPart, 'firstLine' | 'lineCount'>;

function hiddenLetters({ axis, flow, emPx, lines, extent, opening, room, ellipsis }: TextLayout): Part | undefined {
  const letters = union(lines);
  const back = -flow as Sign;
  // A space may hang off the end of a wrapped line.
  const limitPx = lines.length > 1 ? emPx / 2 : HAIRLINE_PX;
  const isCutAt = (side: Sign): boolean =>
    beyond(letters, opening, axis, side) > limitPx ||
    (side === flow && ellipsis !== undefined && beyond(extent, ellipsis.edge, axis, side) > ellipsis.slackPx);
  if (!isCutAt(flow) && !isCutAt(back)) return undefined;

  const hiddenSide = isCutAt(flow) ? flow : back;
  const shape = { axis, hiddenSide, textPx: lengthOf(extent, axis) };
  const end = edgeAt(axis, flow);
  const clipped = intersection(withSpan(grown(extent, emPx * INK_EM), axis, grown(extent, 1)), opening);
  const drawn = ellipsis ? { ...clipped, [end]: intersection(clipped, grown(ellipsis.edge, 0.5))[end] } : clipped;
  const free = ellipsis?.isPaddingTaken ? drawn : opening;
  if (hiddenSide === flow && !isCutAt(back) && beyond(extent, free, axis, flow) <= HAIRLINE_PX) {
    // Only the ellipsis hides anything.
    return { ...shape, hiddenPx: 0, hiddenLeadPx: 0, drawn, view: { ...drawn, [end]: extent[end] + flow } };
  }
  const view = withSpan(drawn, axis, intersection(drawn, room));
  const hiddenLeadPx = hiddenSide === flow && isCutAt(back) ? beyond(extent, view, axis, back) : 0;
  return { ...shape, hiddenPx: beyond(extent, view, axis, hiddenSide), hiddenLeadPx, drawn, view };
}

function hiddenLines(layout: TextLayout, isHidden: (line: Rect, shiftPx?: number) => boolean): Part | undefined {
  const { stacking, lines, extent, opening, room, emPx } = layout;
  const axis = across(layout.axis);
  const [first] = lines;
  const last = lines.at(-1);
  if (!first || !last || !isHidden(last)) return undefined;
  const far = edgeAt(axis, stacking);
  const steps: Step[] = [];
  let shown = lines.findLastIndex((line) => !isHidden(line));
  for (const line of lines.slice(1)) {
    const shiftPx = Math.round(stacking * (line[far] - first[far]));
    const nowShown = lines.findLastIndex((other) => !isHidden(other, shiftPx));
    const linePx = lines.slice(shown + 1, nowShown + 1).reduce((sum, other) => sum + lengthOf(other, layout.axis), 0);
    steps.push({ shiftPx, linePx });
    shown = nowShown;
    if (!isHidden(last, shiftPx)) break;
  }
  const drawn = intersection(grown(extent, emPx * INK_EM), opening);
  const view = { ...drawn, [far]: intersection(drawn, room)[far] };
  const hiddenPx = steps.at(-1)?.shiftPx ?? 0;
  return { axis, hiddenSide: stacking, hiddenPx, hiddenLeadPx: 0, textPx: lengthOf(extent, axis), drawn, view, steps };
}

/** For text that has no rectangles to ask for: one line, whose end lies past its view. */
export const hiddenEnd = (
  known: Pick<HiddenPart, 'axis' | 'hiddenSide' | 'hiddenPx' | 'textPx' | 'view' | 'firstLine'>,
): HiddenPart => ({ ...known, hiddenLeadPx: 0, drawn: known.view, lineCount: 1 });

/** Gives `undefined` when all of the text shows, or when none of it does. */
export function hiddenPartOf(layout: TextLayout): HiddenPart | undefined {
  const { axis, stacking, lines, opening, room } = layout;
  const cross = across(axis);
  const isHidden = (line: Rect, shiftPx = 0): boolean =>
    beyond(line, room, cross, stacking) - shiftPx > lengthOf(line, cross) * HIDDEN_SHARE;
  const [firstLine] = lines;
  if (!firstLine) return undefined;
  const seen = intersection(firstLine, opening);
  if (lengthOf(seen, axis) < MIN_SHOWN_PX || lengthOf(seen, cross) < lengthOf(firstLine, cross) / 2) return undefined;

  const sideways = hiddenLetters(layout);
  const below = isHidden(firstLine) ? undefined : hiddenLines(layout, isHidden);
  const part = below ?? sideways;
  return part && { ...part, firstLine, lineCount: lines.length, cannotMove: Boolean(below && sideways) };
}

/** Where an edge runs through the letters of a line, as when a reader has set a larger font than a row has room for. */
export function cutThroughPartOf({ axis, stacking, emPx, lines, extent, opening }: TextLayout): HiddenPart | undefined {
  const cross = across(axis);
  function isCutThrough(line: Rect): boolean {
    const middle = middleOf(line, cross);
    const linePx = lengthOf(line, cross);
    const halfPx = clamp(emPx * HALF_BODY_EM, linePx * HALF_BODY_SHARE.min, linePx * HALF_BODY_SHARE.max);
    const body = { ...line, [cross.start]: middle - halfPx, [cross.end]: middle + halfPx };
    const seen = intersection(body, opening);
    if (lengthOf(seen, cross) < MIN_BODY_SHOWN_PX || lengthOf(seen, axis) < MIN_SHOWN_PX) return false;
    // A line that has lost only its top has been moved there, unless its box is too low for it.
    return lengthOf(opening, cross) < linePx
      ? lengthOf(seen, cross) < lengthOf(body, cross) - ROUNDING_PX
      : beyond(body, opening, cross, stacking) > ROUNDING_PX;
  }
  const [firstLine] = lines;
  if (!firstLine || lengthOf(opening, cross) < MIN_ROW_PX || !lines.some(isCutThrough)) return undefined;
  const drawn = intersection(grown(extent, emPx * INK_EM), opening);
  return {
    axis: cross,
    hiddenSide: stacking,
    hiddenPx: Math.max(0, beyond(extent, opening, cross, stacking)),
    hiddenLeadPx: 0,
    textPx: lengthOf(extent, cross),
    drawn,
    view: drawn,
    firstLine,
    lineCount: lines.length,
    cannotMove: true,
    isCutThrough: true,
  };
}
