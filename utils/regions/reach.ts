/** Where things lie along a region's range: how far past the end of its view, and what clips or covers them. */

import { parentOf, pathOf } from '../page/elements/tree.ts';
import { AXES, type Axis, across, px } from '../page/geometry/axes.ts';
import { isRoot, overflowOf, rangeSignOf, scrollbarPx, scrollsOn, viewOf } from './measure.ts';

/** In px along the range. The view ends at 0, so what is above 0 has to be scrolled to. */
export interface Span {
  from: number;
  to: number;
}

const EVERYWHERE: Span = { from: Number.NEGATIVE_INFINITY, to: Number.POSITIVE_INFINITY };
const NOWHERE: Span = { from: 0, to: Number.NEGATIVE_INFINITY };

export const overlap = (a: Span, b: Span): Span => ({ from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) });

export interface Reach {
  spanOf(rect: DOMRect): Span;
  /** Where the view ends for this rectangle of this element: at 0, or sooner under a fixed or sticky bar. */
  edgeFor(element: Element, rect: DOMRect): number;
  /** What the boxes around an element leave of it. */
  clipAround(element: Element): Span;
  /** The same for what is in it. */
  clipInside(element: Element): Span;
  /** The region may have moved since the last slice of work. */
  measureAgain(): void;
}

/** Whether even a fixed box is placed against this one. */
function containsFixed(style: CSSStyleDeclaration): boolean {
  const { transform, translate, rotate, scale, perspective, filter, backdropFilter } = style;
  return (
    [transform, translate, rotate, scale, perspective, filter, backdropFilter].some((value) => value !== 'none') ||
    /layout|paint|strict|content/.test(style.contain) ||
    /transform|translate|rotate|scale|perspective|filter/.test(style.willChange) ||
    style.contentVisibility === 'auto' ||
    style.transformStyle === 'preserve-3d'
  );
}

/** The box whose clip applies to an element; `null` for one that is fixed to the window. */
function containerOf(element: Element, region: Element): Element | null {
  const { position } = getComputedStyle(element);
  if (position !== 'absolute' && position !== 'fixed') return parentOf(element) ?? region;
  for (const ancestor of pathOf(element).slice(1)) {
    const style = getComputedStyle(ancestor);
    if ((position === 'absolute' && style.position !== 'static') || containsFixed(style)) return ancestor;
    if (ancestor === region) break;
  }
  return position === 'absolute' && isRoot(region) ? region : null;
}

/** The window's scrollbar may stand on the left, and a box may be scaled. */
function drawnView(region: Element): DOMRect {
  const view = viewOf(region);
  const rect = region.getBoundingClientRect();
  if (isRoot(region)) {
    const leftPx = rect.left - px(getComputedStyle(region).marginLeft);
    view.x = Math.max(Math.min(leftPx, scrollbarPx(region, AXES.y)), 0);
    return view;
  }
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = region as HTMLElement;
  const [x, y] = [rect.width / offsetWidth || 1, rect.height / offsetHeight || 1];
  return new DOMRect(rect.left + clientLeft * x, rect.top + clientTop * y, view.width * x, view.height * y);
}

/** `pinned` lists the fixed and sticky elements on screen. */
export function reachOf(region: Element, axis: Axis, pinned: readonly Element[]): Reach {
  const sign = rangeSignOf(region, axis);
  const side = across(axis);
  const clips = new Map<Element, Span>();
  let view = drawnView(region);

  const spanOf = (rect: DOMRect): Span =>
    sign > 0
      ? { from: rect[axis.start] - view[axis.end], to: rect[axis.end] - view[axis.end] }
      : { from: view[axis.start] - rect[axis.end], to: view[axis.start] - rect[axis.start] };

  // Where the region scrolls the other way, anything may pass under a long bar, and anything can leave a short one.
  const scrollsAcross = scrollsOn(region, side, view[side.size] / 2);
  const covers = pinned.flatMap((bar) => {
    const rect = bar.getBoundingClientRect();
    const { from, to } = spanOf(rect);
    const style = getComputedStyle(bar);
    const staysPut = style.position === 'fixed' || style[sign > 0 ? axis.end : axis.start] !== 'auto';
    const isAtEnd = from > 1 - view[axis.size] && to > -view[axis.size] / 2 && from < 0;
    const counts = staysPut && isAtEnd && !bar.contains(region);
    return counts && (!scrollsAcross || rect[side.size] > view[side.size] / 2) ? [{ bar, rect, from }] : [];
  });

  function clipAround(element: Element): Span {
    const container = containerOf(element, region);
    return container ? clipInside(container) : NOWHERE;
  }

  function clipInside(element: Element): Span {
    if (element === region) return EVERYWHERE;
    let clip = clips.get(element);
    if (!clip) {
      const overflow = overflowOf(element, axis);
      // The clip on the body may be the one that holds the page still.
      const isOpen = overflow === 'visible' || (overflow === 'clip' && element === document.body);
      clip = overlap(clipAround(element), isOpen ? EVERYWHERE : spanOf(element.getBoundingClientRect()));
      clips.set(element, clip);
    }
    return clip;
  }

  return {
    spanOf,
    clipAround,
    clipInside,
    edgeFor: (element, rect) =>
      covers.reduce((edgePx, cover) => {
        const isInLine = rect[side.end] > cover.rect[side.start] && rect[side.start] < cover.rect[side.end];
        return (isInLine || scrollsAcross) && !cover.bar.contains(element) ? Math.min(edgePx, cover.from) : edgePx;
      }, 0),
    measureAgain() {
      view = drawnView(region);
    },
  };
}
