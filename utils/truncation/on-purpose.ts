/** Text that a box hides, but not for want of room. */

import { isInline, isOutOfFlow, isPlacedByScript, isTranslated } from '../page/elements/computed-style.ts';
import { isAlike, pathOf } from '../page/elements/tree.ts';
import { type Axis, across, type Sign } from '../page/geometry/axes.ts';
import type { Clip } from '../page/geometry/clips.ts';
import { beyond, edgeAt, lengthOf, overlaps, type Rect } from '../page/geometry/rect.ts';
import { toLocal } from '../page/geometry/space.ts';
import type { HiddenPart, Subject } from './cut.ts';
import type { Run } from './run.ts';
import { collapse, hasLetters } from './text.ts';

const GAUGE = '[role=progressbar],[role=meter],[role=slider],[role=img]';
/** A box that shows more lines than this, or holds more letters, is an article. */
const MAX_SHOWN_LINES = 6;
const MAX_FOLDED_CHARS = { clamp: 1500, height: 700, withButton: 300 };
/** A box that is this many lines thick is a card, not a row. */
const CARD_LINES = 3;

/** A score or a progress bar: symbols, one word over and over, or a second colour laid over the same text. */
export function isFill(text: string, clipper: Element): boolean {
  if (!hasLetters(text) || /^([^\s\d]{3,12}?)( ?\1){2,9}$/.test(text) || clipper.closest(GAUGE)) return true;
  const { parentElement: parent } = clipper;
  if (!parent || parent.childElementCount > 3 || collapse(parent.textContent).split(text).length < 3) return false;
  const rect = clipper.getBoundingClientRect();
  const liesOver = (other: Element): boolean => other !== clipper && overlaps(other.getBoundingClientRect(), rect);
  return isOutOfFlow(getComputedStyle(clipper)) || [...parent.children].some(liesOver);
}

/** A row of inline boxes, with no text between them, is a carousel or a tab strip. A track around them all is none of them. */
export function isStrip({ pieces }: Run): boolean {
  const isItem = (element: Element): boolean =>
    !pieces.every(({ around }) => around.includes(element)) && !isInline(getComputedStyle(element));
  return pieces.every(({ around }) => around.some(isItem));
}

const isPast = (rect: Rect, limit: Rect, axis: Axis, side: Sign): boolean =>
  side * (rect[edgeAt(axis, -side as Sign)] - limit[edgeAt(axis, side)]) > -1;

/** The boxes from the element out to the one that clips it, without that one. */
function boxesIn(clip: Clip, element: Element): Element[] {
  const path = pathOf(element);
  return path.slice(0, path.indexOf(clip.element));
}

/** Only a flex or grid box, or a line set by its own text, hides the start of a line. Otherwise the site has moved it. */
export function alignsPastStart({ element, style }: Subject, clip: Clip): boolean {
  const aligns = ({ display, justifyContent, justifyItems, alignItems, flexDirection }: CSSStyleDeclaration): boolean =>
    /flex|grid/.test(display) &&
    /center|end|right|reverse/.test(
      justifyContent + justifyItems + flexDirection + (flexDirection === 'column' ? alignItems : ''),
    );
  return (
    style.unicodeBidi === 'plaintext' ||
    [...boxesIn(clip, element), clip.element].some((node) => aligns(getComputedStyle(node)))
  );
}

/** The items of its kind that stand next to a box, along an axis. A table's cells are not items of a strip. */
function likeNeighbours(node: Element, axis: Axis, rectOf: (node: Element) => Rect): Rect[] {
  const rect = rectOf(node);
  const isListed = node.className !== '' || (node.parentElement?.childElementCount ?? 0) > 2;
  return (
    [node.nextElementSibling, node.previousElementSibling]
      .flatMap((other) => (other && isAlike(other, node) && !/^t[dh]$/.test(node.localName) ? rectOf(other) : []))
      .filter((other) => lengthOf(other, axis) > 0 && (isPast(other, rect, axis, 1) || isPast(other, rect, axis, -1)))
      // Two bare spans of different sizes are a name and its description.
      .filter((other) => isListed || Math.abs(lengthOf(other, axis) - lengthOf(rect, axis)) < 1)
  );
}

/**
 * Whether the site moves the content under an outer box by script, as in a carousel, a map, a code editor or a list
 * with a scrollbar of its own making.
 */
export function isPanned({ element, space }: Subject, clip: Clip, opening: Rect, part: HiddenPart): boolean {
  const { axis, hiddenSide: side, firstLine } = part;
  const rectOf = (node: Element): Rect => toLocal(space, node.getBoundingClientRect());
  return boxesIn(clip, element).some((node) => {
    const style = getComputedStyle(node);
    const rect = rectOf(node);
    if (isPlacedByScript(node, axis)) return true;
    if (beyond(rect, opening, axis, side) <= 1) return false;
    const isShifted = isTranslated(style) || (node !== element && isOutOfFlow(style));
    // An inline block may stand a few px above its line.
    const isScrolled = part.steps && beyond(rect, opening, axis, -side as Sign) > lengthOf(firstLine, axis) / 2;
    const isCard =
      !part.steps &&
      !part.isCutThrough &&
      lengthOf(rect, across(axis)) > CARD_LINES * lengthOf(firstLine, across(axis));
    return (
      isShifted ||
      isScrolled ||
      likeNeighbours(node, axis, rectOf).some((other) => isCard || isPast(other, opening, axis, side))
    );
  });
}

/** A long article that the site has folded, and opens itself. */
export function isFolded({ element, style }: Clip, { lineCount, steps = [] }: HiddenPart): boolean {
  const chars = collapse(element.textContent).length;
  const isClamp = style.webkitLineClamp !== 'none';
  if (lineCount - steps.length > MAX_SHOWN_LINES || chars > MAX_FOLDED_CHARS[isClamp ? 'clamp' : 'height']) return true;
  if (chars <= MAX_FOLDED_CHARS.withButton) return false;
  const opener = 'button,summary,[role=button],[aria-expanded=false]';
  const next = element.nextElementSibling;
  const hasOpener = next?.matches(opener) || (next?.childElementCount === 1 && next.firstElementChild?.matches(opener));
  return Boolean(hasOpener) || element.querySelectorAll('p').length > 2;
}
