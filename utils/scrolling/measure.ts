/** Reads a scroll region's sizes and styles. The root element stands for the page. */

import { AXES, type Axis, across, excessPx, px } from '../page/geometry/axes.ts';

/** A box this near to the window's size is the page's own scroller. */
const WINDOW_SHARE = 0.95;

export const isScrollable = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

export const blocksWheel = (overscroll: string): boolean => overscroll === 'contain' || overscroll === 'none';

export const isRoot = (element: Element): boolean => element === document.documentElement;

export const isRegion = (element: Element): boolean =>
  !/visible|clip/.test(getComputedStyle(element).overflowY) || isRoot(element);

export function fillsWindow(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width >= innerWidth * WINDOW_SHARE && height >= innerHeight * WINDOW_SHARE && height <= innerHeight + 1;
}

/** The element that holds the region's scroll position and sizes. */
export const scrollerOf = (element: Element): Element => (isRoot(element) && document.scrollingElement) || element;

/** The viewport takes the body's `overflow`, unless the root has its own or one of the two is contained. */
function viewportOverflowSource(): Element {
  const { documentElement: root, body } = document;
  const rootStyle = getComputedStyle(root);
  if (!body || rootStyle.overflow !== 'visible') return root;
  const { overflow, contain } = getComputedStyle(body);
  return overflow !== 'visible' && contain === 'none' && rootStyle.contain === 'none' ? body : root;
}

export function overflowOf(element: Element, axis: Axis, style = getComputedStyle(element)): string {
  if (isRoot(element)) {
    const overflow = getComputedStyle(viewportOverflowSource())[axis.overflow];
    return overflow === 'visible' ? 'auto' : overflow;
  }
  if (element === document.body && viewportOverflowSource() === element) return 'visible';
  return /^(inline|contents|table(?!-cell).*)$/.test(style.display) ? 'visible' : style[axis.overflow];
}

/** Whether a person can scroll it by more than `beyondPx`. */
export function scrollsOn(element: Element, axis: Axis, beyondPx = 0): boolean {
  return isScrollable(overflowOf(element, axis)) && excessPx(scrollerOf(element), axis) > beyondPx;
}

/** The room that the scrollbar for an axis takes. It is 0 for one that is drawn over the content. */
export function scrollbarPx(region: Element, axis: Axis): number {
  const side = across(axis);
  const innerPx = scrollerOf(region)[side.clientSize];
  const style = getComputedStyle(region);
  const outerPx = isRoot(region)
    ? window[side === AXES.x ? 'innerWidth' : 'innerHeight']
    : (region as HTMLElement)[side.offsetSize] -
      px(style[`border${side.Start}Width`]) -
      px(style[`border${side.End}Width`]);
  // Both sizes are rounded.
  return outerPx - innerPx >= 2 ? Math.round(outerPx - innerPx) : 0;
}

/** The part of the viewport in which the region shows its content. */
export function viewOf(region: Element): DOMRect {
  const { clientWidth, clientHeight, clientLeft, clientTop } = scrollerOf(region);
  if (isRoot(region)) return new DOMRect(0, 0, clientWidth, clientHeight);
  const { left, top } = region.getBoundingClientRect();
  return new DOMRect(left + clientLeft, top + clientTop, clientWidth, clientHeight);
}

interface Flow {
  /** Reading starts at the right. */
  readsBackwards: boolean;
  /** A reversed flex box counts its offset from the far end. */
  isFlipped: boolean;
}

export function flowOf(region: Element, axis: Axis): Flow {
  const style = getComputedStyle((isRoot(region) && document.body) || region);
  const isHorizontal = style.writingMode === 'horizontal-tb';
  const isFlex = !isRoot(region) && /flex/.test(style.display);
  return {
    readsBackwards: axis === AXES.x && (isHorizontal ? style.direction === 'rtl' : style.writingMode.endsWith('-rl')),
    isFlipped: isFlex && style.flexDirection === (axis === AXES.x ? 'row-reverse' : 'column-reverse'),
  };
}

/** The way that a region at offset 0 can scroll: 1 is right or down. */
export function rangeSignOf(region: Element, axis: Axis): 1 | -1 {
  const { readsBackwards, isFlipped } = flowOf(region, axis);
  return readsBackwards === isFlipped ? 1 : -1;
}
