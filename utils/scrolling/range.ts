/** A region's scroll range on one axis, counted from the start of its content whichever way that flows. */

import { type Axis, BOTH_AXES, clamp, excessPx, px } from '../page/geometry/axes.ts';
import { reducedMotion } from '../page/watching/reduced-motion.ts';
import { flowOf, scrollerOf, scrollsOn, viewOf } from './measure.ts';

export interface ScrollRange {
  region: Element;
  axis: Axis;
  /** From 0 at the top, or at the side where reading starts, to `maxPx`. */
  positionPx: number;
  maxPx: number;
  /** The length of the view that scroll padding leaves free. */
  pagePx: number;
  /** The positions at which a box's two ends would stand at the start of the free view. */
  spanOf(rect: DOMRect): { start: number; end: number };
  scrollTo(positionPx: number, behavior?: ScrollBehavior): void;
}

export const scrollingAxes = (region: Element, wobblePx: number): Axis[] =>
  BOTH_AXES.filter((axis) => scrollsOn(region, axis, wobblePx));

export function scrollPaddingPx(region: Element, axis: Axis, side: Axis['Start' | 'End']): number {
  const value = getComputedStyle(region)[`scrollPadding${side}`];
  return value.endsWith('%') ? (px(value) / 100) * scrollerOf(region)[axis.clientSize] : px(value);
}

export function rangeOf(region: Element, axis: Axis): ScrollRange {
  const scroller = scrollerOf(region);
  const { readsBackwards, isFlipped } = flowOf(region, axis);
  const maxPx = excessPx(scroller, axis);
  const sign = readsBackwards ? -1 : 1;
  const originPx = isFlipped ? maxPx : 0;
  const positionPx = originPx + sign * scroller[axis.scroll];
  const view = viewOf(region);
  const [paddingStart, paddingEnd] = [
    scrollPaddingPx(region, axis, axis.Start),
    scrollPaddingPx(region, axis, axis.End),
  ];
  const edge = readsBackwards ? view[axis.end] - paddingEnd : view[axis.start] + paddingStart;
  return {
    region,
    axis,
    positionPx,
    maxPx,
    pagePx: Math.max(view[axis.size] - paddingStart - paddingEnd, 1),
    spanOf(rect) {
      const start = positionPx + sign * (rect[readsBackwards ? axis.end : axis.start] - edge);
      return { start, end: start + rect[axis.size] };
    },
    scrollTo(targetPx, behavior = reducedMotion().matches || document.hidden ? 'instant' : 'smooth') {
      scroller.scrollTo({ [axis.start]: sign * (clamp(targetPx, 0, maxPx) - originPx), behavior });
    },
  };
}
