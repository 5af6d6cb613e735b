/** Which cut text a pointer or the focus is meant for. */

import { isInline } from '../../page/elements/computed-style.ts';
import { CELL, CONTROL, DIALOG, LIST_BOX, MENU, ROW } from '../../page/elements/controls.ts';
import { childrenOf, pathOf, subtreeOf } from '../../page/elements/tree.ts';
import { distanceTo, holdsPoint, type Point } from '../../page/geometry/rect.ts';
import { toViewport } from '../../page/geometry/space.ts';
import type { Pointer } from '../../page/watching/pointer-watch.ts';
import type { Cut, CutOf } from '../../truncation/cut.ts';

const CONTAINER = `${DIALOG},${MENU},ul,ol,main,[role=grid],[role=tree],[role=list],${LIST_BOX}`;

/** How far up from the pointer, and how far into a holder, text is looked for. */
const MAX_ANCESTORS = 8;
const MAX_INSIDE = 60;
/** Anything taller than this share of the viewport is a section of the page, not a row. */
const MAX_HOLDER_SHARE = 0.6;
/** A flex box up to this tall is a row, though nothing marks it as one. */
const PLAIN_ROW_PX = 56;

const distanceFrom = ({ space, view }: Cut, point: Point): number => distanceTo(toViewport(space, view), point);

/** A list item may hold a whole sublist, whose rows are not meant. */
function cutsIn(holder: Element, cutOf: CutOf): Cut[] {
  if (holder.getBoundingClientRect().height > Math.max(innerHeight * MAX_HOLDER_SHARE, 100)) return [];
  const row = holder.closest(ROW);
  return subtreeOf(holder, MAX_INSIDE).flatMap((element) => {
    const ownRow = element.closest(ROW);
    return (ownRow && ownRow !== row && holder.matches(ROW) ? undefined : cutOf(element)) ?? [];
  });
}

const isPlainRow = (element: Element): boolean =>
  getComputedStyle(element).display.includes('flex') && element.getBoundingClientRect().height <= PLAIN_ROW_PX;

/** The cut texts of the nearest link, button or row that holds any. A cell stands for itself alone. */
function cutsAround(path: Element[], cutOf: CutOf): Cut[] {
  const near = path.slice(0, MAX_ANCESTORS);
  for (const holder of near.filter((node) => node.matches(`${CONTROL},${CELL},${ROW}`))) {
    const cuts = cutsIn(holder, cutOf);
    if (cuts.length > 0 || holder.matches(`${CELL},${ROW}`)) return cuts;
  }
  const control = near.find((node) => node.matches(CONTROL));
  const row = control ? control.parentElement : near[0];
  const cuts = row && isPlainRow(row) ? cutsIn(row, cutOf) : [];
  return cuts.length === 1 ? cuts : [];
}

/** Text that a hit test passes by: it has `pointer-events: none`, or a stretched link lies over it. */
function cutBehind(pointer: Pointer, cutOf: CutOf): Cut | undefined {
  const [target] = pointer.path;
  if (!target) return undefined;
  const isBare = !target.firstChild && getComputedStyle(target).position === 'absolute';
  const around = isBare || target.matches(CONTROL) ? ((target as HTMLElement).offsetParent ?? target) : target;
  const under = [around === document.body ? target : around];
  for (const parent of under) {
    const children = childrenOf(parent);
    if (under.length > MAX_INSIDE || children.length > MAX_INSIDE) break;
    for (const child of children) {
      const rect = child.getBoundingClientRect();
      if (rect.width === 0 || holdsPoint(rect, pointer)) under.push(child);
    }
  }
  return firstCut(under.filter((element) => !pointer.path.includes(element)).reverse(), cutOf);
}

function firstCut(elements: Element[], cutOf: CutOf): Cut | undefined {
  for (const element of elements) {
    const cut = cutOf(element);
    if (cut) return cut;
  }
  return undefined;
}

/** The element's own cut, or that of a text that it is part of. */
function cutAbove(path: Element[], cutOf: CutOf): Cut | undefined {
  const cut = firstCut(path.slice(0, MAX_ANCESTORS), cutOf);
  // A block of its own inside a cut element, such as a sublist, is no part of that element's text.
  const child = cut && path[path.indexOf(cut.element) - 1];
  const isApart =
    child &&
    cut.run &&
    !cut.run.nodes.includes(child) &&
    !isInline(getComputedStyle(child)) &&
    child.matches(CONTAINER);
  return isApart ? undefined : cut;
}

export function textUnderPointer(pointer: Pointer, cutOf: CutOf): Element | undefined {
  const hit = cutAbove(pointer.path, cutOf);
  // A stretched link is hit far from its own text.
  const isOnIt = hit && holdsPoint(hit.element.getBoundingClientRect(), pointer);
  const direct = isOnIt ? hit : (cutBehind(pointer, cutOf) ?? hit);
  const [nearest] = direct
    ? [direct]
    : cutsAround(pointer.path, cutOf).sort((a, b) => distanceFrom(a, pointer) - distanceFrom(b, pointer));
  return nearest?.element;
}

export function textForFocus(focused: Element, cutOf: CutOf): Cut | undefined {
  const path = pathOf(focused, MAX_ANCESTORS + 1);
  // The focus on a list or a dialog is not meant for the texts in it.
  if (focused.matches(CONTAINER)) return undefined;
  return (
    cutAbove(path, cutOf) ??
    cutsIn(focused, cutOf)[0] ??
    (focused.matches('input,textarea') && !focused.matches('[type=checkbox],[type=radio]')
      ? undefined
      : cutsAround(path, cutOf)[0])
  );
}
