/** Measures the fixed and sticky bars that cover the two ends of a region's view. */

import { pathOf } from '../page/elements/tree.ts';
import { type Axis, across, px } from '../page/geometry/axes.ts';
import { LIGHT_STEPS, type Work } from '../page/scheduling/slices.ts';
import type { ScreenWatch } from '../page/watching/screen-watch.ts';
import { isRoot, overflowOf, viewOf } from './measure.ts';

/** A bar spans most of the view one way, and little of it the other. */
const MIN_SPAN_SHARE = 0.5;
const MAX_THICKNESS_SHARE = 0.4;
/** A bar may float this far from the edge, or from the bar that it is stacked on. */
const MAX_GAP_PX = 24;

function* pinnedAmong(elements: readonly Element[]): Work<Element[]> {
  const pinned: Element[] = [];
  for (const [index, element] of elements.entries()) {
    const style = getComputedStyle(element);
    if (/fixed|sticky/.test(style.position) && style.visibility === 'visible' && style.opacity !== '0')
      pinned.push(element);
    if (index % LIGHT_STEPS === 0) yield;
  }
  return pinned;
}

/** Gives a function that lists the fixed and sticky elements on screen, as of the last scan. */
export function watchPinned(screen: ScreenWatch, signal: AbortSignal): () => Element[] {
  let pinned: Element[] = [];
  screen.subscribe(function* (onScreen): Work {
    pinned = yield* pinnedAmong(onScreen);
  }, signal);
  return () => pinned;
}

function regionOf(bar: Element, axis: Axis): Element | undefined {
  if (getComputedStyle(bar).position === 'fixed') return document.documentElement;
  return pathOf(bar).find((node) => node !== bar && (isRoot(node) || !/visible|clip/.test(overflowOf(node, axis))));
}

/** The covered lengths at the top and bottom, or at the left and right. */
export function coveredPx(region: Element, axis: Axis, pinned: readonly Element[]): [start: number, end: number] {
  const view = viewOf(region);
  const side = across(axis);
  const bars = pinned.filter((bar) => {
    const rect = bar.getBoundingClientRect();
    // The cells of a sticky table head are a bar together.
    const isWide = rect[side.size] >= view[side.size] * MIN_SPAN_SHARE || bar.matches('th,td');
    return isWide && rect[axis.size] <= view[axis.size] * MAX_THICKNESS_SHARE && regionOf(bar, axis) === region;
  });

  function coveredAt(edge: Axis['start' | 'end'], inward: 1 | -1): number {
    const stretches = bars.map((bar) => {
      const style = getComputedStyle(bar);
      const rect = bar.getBoundingClientRect();
      // A sticky bar counts from where it will stick.
      const stuckPx = style[edge] === 'auto' ? Number.POSITIVE_INFINITY : px(style[edge]);
      const fromPx = style.position === 'sticky' ? stuckPx : (rect[edge] - view[edge]) * inward;
      return { fromPx, toPx: fromPx + rect[axis.size] };
    });
    return stretches
      .sort((a, b) => a.fromPx - b.fromPx)
      .reduce((covered, { fromPx, toPx }) => (fromPx <= covered + MAX_GAP_PX ? Math.max(covered, toPx) : covered), 0);
  }
  return [coveredAt(axis.start, 1), coveredAt(axis.end, -1)];
}
