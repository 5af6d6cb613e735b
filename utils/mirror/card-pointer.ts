/** Where a card that the user has asked for takes the pointer, and what a press on it does. */

import { CONTROL } from '../page/elements/controls.ts';
import { isOverlay, nearPathOf } from '../page/elements/tree.ts';
import { holdsPoint, type Point } from '../page/geometry/rect.ts';
import { toViewport } from '../page/geometry/space.ts';
import { listen } from '../page/scheduling/lifetime.ts';
import type { Cut } from '../truncation/cut.ts';
import { interceptPresses, pointOf, repeatOn } from './clicks.ts';
import { type Copy, sourcesAt } from './copy.ts';

/** A press that moves further than this selects text, and is no click. */
const CLICK_PX = 4;
const WIDGET_PART = '[role=row],[role=gridcell],[role=treeitem]';

/** Whether the page does something with a press on the element. */
export const isPressable = (element: Element): boolean =>
  getComputedStyle(element).cursor === 'pointer' || nearPathOf(element).some((node) => node.matches(CONTROL));

const isPlainText = (element: Element): boolean =>
  !isPressable(element) && getComputedStyle(element).userSelect !== 'none' && !element.closest(WIDGET_PART);

/** Gives a function that tells whether a pointer at a point of the viewport is with the card. */
export function takePointer(card: HTMLElement, copy: Copy, cut: Cut, signal: AbortSignal): (point: Point) => boolean {
  const ownRect = toViewport(cut.space, cut.drawn);
  const host = (card.getRootNode() as ShadowRoot).host as HTMLElement;
  let pressedAt: Point | undefined;

  function takes(point: Point): boolean {
    if (!holdsPoint(card.getBoundingClientRect(), point)) return false;
    if (!holdsPoint(ownRect, point)) return true;
    // Over the real text, a link, a row or a button on it keeps its hover and its own clicks.
    const under = document.elementsFromPoint(point.x, point.y).find((node) => !isOverlay(node));
    return isPlainText(cut.element) && !(under && isPressable(under));
  }

  function keeps(point: Point): boolean {
    const isTaken = pressedAt !== undefined || takes(point);
    card.style.pointerEvents = isTaken ? 'auto' : 'none';
    // Dialog libraries make whatever is added to the body inert.
    if (isTaken && host.inert) host.inert = false;
    return isTaken;
  }

  listen<PointerEvent>(window, 'pointermove', signal, (event) => {
    if (event.buttons === 0) pressedAt = undefined;
    keeps(pointOf(event));
  });
  interceptPresses(signal, (event) => {
    const point = pointOf(event);
    const wasDragged = pressedAt !== undefined && Math.hypot(point.x - pressedAt.x, point.y - pressedAt.y) > CLICK_PX;
    if (event.type === 'pointerdown') pressedAt = isOverlay(event.target) ? point : undefined;
    if (/click|contextmenu/.test(event.type)) pressedAt = undefined;
    if (!isOverlay(event.target)) return;
    // To the page it would be a press outside, which closes menus.
    event.stopImmediatePropagation();
    if (!wasDragged && event.type !== 'contextmenu') repeatOn(sourcesAt([copy], point)[0] ?? cut.element, event);
  });
  return keeps;
}
