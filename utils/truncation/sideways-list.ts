/** Tells a name in a list or tree that scrolls sideways from code, a wide table and a carousel. */

import { isAlike, pathOf, textStartOf } from '../page/elements/tree.ts';
import { AXES, excessPx } from '../page/geometry/axes.ts';
import { type Clip, clipsAround } from '../page/geometry/clips.ts';
import { intersection, lengthOf } from '../page/geometry/rect.ts';

const LIST_ITEM = 'li,[role=listitem],[role=treeitem],[role=option],[role^=menuitem]';
/** The items of these are names in any font. */
const NAMES = '[role=tree],[role=treegrid],[role=listbox],[role=menu],nav';
const CODE = 'pre,code,samp,[role=log]';
const FIXED_PITCH = /mono|courier|consol|menlo|monaco/i;
/** A row is no higher than this many of its name's lines. A higher box is a card or a section. */
const ROW_LINES = 3;
/** Anything narrower is an arrow, an icon or a number, even where an icon font spells it out. */
const MIN_COLUMN_PX = 40;
const MAX_READ_CHARS = 200;

/** The box that scrolls the element sideways, if it has a range. */
export function sidewaysScrollerOf(element: Element): Clip | undefined {
  const scroller = clipsAround(element).find((clip) => clip.x === 'scrolls');
  return scroller && scroller.element !== element && excessPx(scroller.element, AXES.x) > 0 ? scroller : undefined;
}

function isCode(element: Element): boolean {
  if (element.closest(NAMES)) return false;
  const { fontFamily, whiteSpace } = getComputedStyle(element);
  return element.closest(CODE) !== null || FIXED_PITCH.test(fontFamily) || whiteSpace === 'pre';
}

function standSideBySide(a: Element, b: Element): boolean {
  const [first, second] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  return lengthOf(intersection(first, second), AXES.y) > Math.min(first.height, second.height) / 2;
}

function isColumnBeside(box: Element, other: Element): boolean {
  const isWide = other.getBoundingClientRect().width > MIN_COLUMN_PX;
  return isWide && standSideBySide(box, other) && textStartOf(other, MAX_READ_CHARS).trim() !== '';
}

/** A cell or a slide has a column before it, or its like after it. A name may have a count or a button after it. */
function isCellOrSlide(box: Element): boolean {
  if (box.matches('td,th')) return true;
  for (let before = box.previousElementSibling; before; before = before.previousElementSibling) {
    if (isColumnBeside(box, before)) return true;
    if (!standSideBySide(box, before)) break;
  }
  const next = box.nextElementSibling;
  return next !== null && isAlike(box, next) && isColumnBeside(box, next);
}

/** A list may have no roles. Its rows are then low boxes of one kind, one under another, and no paragraphs. */
function isRow(box: Element, linePx: number): boolean {
  if (box.matches(LIST_ITEM)) return true;
  const isLikeRow = (other: Element | null): boolean =>
    other !== null && isAlike(box, other) && !standSideBySide(box, other);
  const isLow = box.getBoundingClientRect().height <= linePx * ROW_LINES;
  return isLow && box.localName !== 'p' && (isLikeRow(box.nextElementSibling) || isLikeRow(box.previousElementSibling));
}

/** Whether the element, whose one line is `linePx` high, names a row of the list that `scroller` holds. */
export function isNameInList(element: Element, linePx: number, scroller: Clip): boolean {
  const path = pathOf(element);
  const boxes = path.slice(0, path.indexOf(scroller.element));
  return !isCode(element) && boxes.some((box) => isRow(box, linePx)) && !boxes.some(isCellOrSlide);
}
