/** Fades at the ends of a line: the site's own, which the mirror keeps, or those that the user has chosen. */

import { px } from '../page/geometry/axes.ts';
import { pseudoBoxesOf } from '../page/geometry/pseudo-boxes.ts';
import { beyond, edgeAt, lengthOf, overlaps, type Rect } from '../page/geometry/rect.ts';
import type { Cut } from '../truncation/cut.ts';

const CHOSEN_FADE_PX = 14;
/** How wide a site's mask is taken to fade. */
const SITE_MASK_EM = 3;

export interface Fade {
  /** A value for `mask` on the view. */
  mask: string;
  /** How much further the text has to go for its end to be clear of the fade. */
  extraPx: number;
}

export const isGradient = ({ backgroundImage }: CSSStyleDeclaration): boolean => backgroundImage.includes('gradient(');

const generatedGradients = ({ element, box }: Cut): Rect[] =>
  pseudoBoxesOf(element, box).flatMap(({ style, rect }) => (isGradient(style) ? rect : []));

/** `gradients` are the boxes that a site has laid over the text to fade it. Reads only. */
export function planFade(cut: Cut, siteMask: string, gradients: Rect[], isChosen: boolean): Fade | undefined {
  const { axis, hiddenSide: side, view, box } = cut;
  if (cut.steps || cut.hiddenPx === 0) return undefined;
  if (siteMask) {
    const place = `${box.left - view.left}px ${box.top - view.top}px/${box.right - box.left}px ${box.bottom - box.top}px`;
    return { mask: `${siteMask} ${place}`, extraPx: px(getComputedStyle(cut.element).fontSize) * SITE_MASK_EM };
  }
  const widths = [...gradients, ...generatedGradients(cut)]
    .filter((rect) => overlaps(rect, view) && beyond(rect, view, axis, side) > -2)
    .map((rect) => Math.round(side * (view[edgeAt(axis, side)] - rect[edgeAt(axis, side === 1 ? -1 : 1)])))
    .filter((widthPx) => widthPx < lengthOf(view, axis) / 2);
  const startPx = isChosen ? CHOSEN_FADE_PX : 0;
  const endPx = Math.max(startPx, ...widths);
  const stops = `#0000,#000 ${startPx}px,#000 calc(100% - ${endPx}px),#0000`;
  return endPx > 0 ? { mask: `linear-gradient(to ${edgeAt(axis, side)},${stops})`, extraPx: endPx } : undefined;
}
