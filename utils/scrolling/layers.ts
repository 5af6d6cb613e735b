/** The boxes that keep the wheel from the page for a reason: what floats over it, and maps. */

import { DIALOG, MENU } from '../page/elements/controls.ts';
import { subtreeOf } from '../page/elements/tree.ts';

/** A fixed box below this share of the viewport's height is a bar, not a drawer. */
const DRAWER_SHARE = 0.25;
/** How much of a region a canvas covers when the region is its frame. */
const CANVAS_SHARE = 0.6;

export function floatsOverPage(element: Element): boolean {
  if (element.matches(`${DIALOG},:popover-open`)) return true;
  const { position, zIndex } = getComputedStyle(element);
  if (position === 'fixed') return element.clientHeight > innerHeight * DRAWER_SHARE || element.matches(MENU);
  return position === 'absolute' && (Number(zIndex) > 0 || element.matches(MENU));
}

/** Maps and canvases take the wheel and the finger for themselves. */
export function isSurface(element: Element): boolean {
  const { touchAction, cursor } = getComputedStyle(element);
  if (touchAction === 'none' || /grab|move/.test(cursor) || element.role === 'application') return true;
  const area = (box: Element): number => box.clientWidth * box.clientHeight;
  return subtreeOf(element, 30).some(
    (node) => node.localName === 'canvas' && area(node) >= area(element) * CANVAS_SHARE,
  );
}
