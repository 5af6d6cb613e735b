/** The end of a text has to come to rest where nothing hides it. Pure. */

import { across } from '../page/geometry/axes.ts';
import { beyond, edgeAt, intersection, lengthOf, middleOf, moved, type Rect } from '../page/geometry/rect.ts';
import type { HiddenPart, Step } from '../truncation/cut.ts';

/** A line of which a box hides more than this share of the height cannot be read there. */
const COVERED_SHARE = 1 / 3;

/** A line's end shows before the buttons that lie over it, and in the part of it that is scrolled into view. */
function clearLine<Part extends HiddenPart>(part: Part, covers: Rect[], opening: Rect): Part {
  const { axis, hiddenSide: side, view } = part;
  const [end, near] = [edgeAt(axis, side), edgeAt(axis, side === 1 ? -1 : 1)];
  const blocksLine = (rect: Rect): boolean =>
    lengthOf(intersection(rect, view), across(axis)) > lengthOf(view, across(axis)) * COVERED_SHARE &&
    side * (middleOf(rect, axis) - middleOf(view, axis)) > 0;
  const coveredPx = Math.max(0, ...covers.filter(blocksLine).map((rect) => side * (view[end] - rect[near])));
  // The view keeps its part that is out of sight, so that scrolling there finds no blank.
  const scrolledPx = Math.floor(beyond(view, opening, axis, side));
  const hiddenPx = part.hiddenPx + Math.max(coveredPx, scrolledPx);
  return { ...part, hiddenPx, view: { ...view, [end]: view[end] - side * coveredPx } };
}

/** Lines step on until the last one is in the lowest place that is free. */
function clearSteps<Part extends HiddenPart>(part: Part, steps: Step[], covers: Rect[]): Part {
  const { axis, hiddenSide: side, firstLine, lineCount, view } = part;
  const pitchPx = steps[0]?.shiftPx ?? 0;
  const places = Array.from({ length: lineCount - steps.length }, (_, index) =>
    moved(firstLine, { x: 0, y: 0, [axis.name]: side * index * pitchPx }),
  );
  const isFree = (place: Rect): boolean =>
    covers.every((rect) => lengthOf(intersection(rect, place), axis) <= lengthOf(place, axis) * COVERED_SHARE);
  const freeAt = places.findLastIndex(isFree);
  if (freeAt < 0) return { ...part, cannotMove: true };
  const more = places
    .slice(freeAt + 1)
    .map((_, index) => ({ shiftPx: part.hiddenPx + (index + 1) * pitchPx, linePx: lengthOf(view, across(axis)) }));
  return { ...part, steps: [...steps, ...more], hiddenPx: part.hiddenPx + more.length * pitchPx };
}

/** `part`, with the longer way that the `covers` over its view and the `opening` around it call for. */
export function clearOf<Part extends HiddenPart>(part: Part, covers: Rect[], opening: Rect): Part {
  return part.steps ? clearSteps(part, part.steps, covers) : clearLine(part, covers, opening);
}
