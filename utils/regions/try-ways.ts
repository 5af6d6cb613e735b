/** Puts into effect the first way of stilling a region that moves nothing. */

import { subtreeOf } from '../page/elements/tree.ts';
import { AXES, excessPx } from '../page/geometry/axes.ts';
import { isSameLayout, layoutAround, placesOf } from '../page/geometry/layout-guard.ts';
import { holdOverSite } from '../page/restyling/restyler.ts';
import type { Styles } from '../page/restyling/styles.ts';
import { childController } from '../page/scheduling/lifetime.ts';
import { isRoot, scrollerOf, scrollsOn } from './measure.ts';
import type { Way } from './ways.ts';

const MAX_BOXES_INSIDE = 40;

export interface Stilling {
  way: Way;
  controller: AbortController;
  hasSiteChanged(): boolean;
}

/** Gives a function that reads what has to stay as it is. */
function layoutReader(region: Element, witnesses: readonly Element[]): () => number[] {
  if (isRoot(region)) {
    const boxes = witnesses.filter((box) => box !== region && box !== document.body);
    // The length of a long page stands for all that is off screen.
    const scroller = scrollerOf(region);
    const isLong = excessPx(scroller, AXES.y) > scroller.clientHeight / 2;
    return () => [...placesOf(boxes), isLong ? scroller.scrollHeight : 0];
  }
  const text = document.createRange();
  if (!region.firstElementChild) text.selectNodeContents(region);
  const inside = [text, ...subtreeOf(region, MAX_BOXES_INSIDE)];
  return () => [...layoutAround(region, inside), region.clientWidth];
}

/** One hold for each element, because lifting a hold has to uncover the site's value. */
function merged(holds: Way['holds']): Map<Element, Styles> {
  const byElement = new Map<Element, Styles>();
  for (const [element, styles] of holds) byElement.set(element, { ...byElement.get(element), ...styles });
  return byElement;
}

/** Each try forces a layout, and one that fails is undone before it is painted. `witnesses` are boxes on screen. */
export function tryWays(
  region: Element,
  ways: Way[],
  witnesses: readonly Element[],
  signal: AbortSignal,
): Stilling | undefined {
  const readLayout = layoutReader(region, witnesses);
  const before = readLayout();
  for (const way of ways) {
    const controller = childController(signal);
    const checks = [...merged(way.holds)].map(([element, styles]) => holdOverSite(element, styles, controller.signal));
    if (isSameLayout(before, readLayout()) && !way.stops.some((axis) => scrollsOn(region, axis))) {
      return { way, controller, hasSiteChanged: () => checks.some((hasChanged) => hasChanged()) };
    }
    controller.abort();
  }
  return undefined;
}
