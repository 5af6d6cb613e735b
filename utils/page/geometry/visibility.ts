import { isClippedAway } from '../elements/computed-style.ts';
import { nearPathOf } from '../elements/tree.ts';
import { clipOf, clipsAround, openingOfAll } from './clips.ts';
import { areaOf, intersection, type Rect } from './rect.ts';
import { type Space, toLocal, UPRIGHT } from './space.ts';

const VIEWPORT: Space = { origin: { x: 0, y: 0 }, matrix: UPRIGHT, zoom: 1 };

/** The window without its scrollbars. */
export function windowIn(space: Space): Rect {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  return toLocal(space, new DOMRect(0, 0, clientWidth, clientHeight));
}

/** The part of an element's rectangle that neither the viewport nor a box around it hides. The root stands for the viewport. */
export function visiblePart(element: Element, rect: Rect = element.getBoundingClientRect()): DOMRect | undefined {
  const viewport = new DOMRect(0, 0, innerWidth, innerHeight);
  if (element === document.documentElement) return viewport;
  // Text for screen readers may keep its full size, and lie on the text that is seen.
  if (nearPathOf(element).some((node) => isClippedAway(clipOf(node).style))) return undefined;
  const around = clipsAround(element).filter((clip) => clip.element !== element);
  const { left, top, right, bottom } = intersection(intersection(rect, viewport), openingOfAll(around, VIEWPORT));
  return right > left && bottom > top ? new DOMRect(left, top, right - left, bottom - top) : undefined;
}

/** Whether at least half of a rectangle of the element shows. */
export function isInView(element: Element, rect: Rect = element.getBoundingClientRect()): boolean {
  const part = visiblePart(element, rect);
  const wholeArea = Math.min(rect.right - rect.left, innerWidth) * Math.min(rect.bottom - rect.top, innerHeight);
  return Boolean(part && areaOf(part) * 2 >= wholeArea);
}
