/** Fades the content at an edge while more lies beyond it, and, as a second strength, the items that cross an edge. */

import { AXES, type Axis, clamp } from '../page/geometry/axes.ts';
import { restyler } from '../page/restyling/restyler.ts';
import type { Styles } from '../page/restyling/styles.ts';
import { childController, listen } from '../page/scheduling/lifetime.ts';
import { reducedMotion } from '../page/watching/reduced-motion.ts';
import { coveredPx, watchPinned } from '../scrolling/bars.ts';
import { itemsOf } from '../scrolling/items.ts';
import { rangeOf } from '../scrolling/range.ts';
import { countUpTo, SLACK_PX } from '../scrolling/steps.ts';
import type { PageContext } from '../settings/page-context.ts';
import { forRegionsOf } from './regions.ts';

const MAX_FADE_PX = 32;
/** How an item looks as its last px leaves. */
const GONE = { scale: 0.85, opacity: 0.3 };
const MAX_ITEMS_IN_VIEW = 200;

/** One mask layer for each edge with more beyond it. They lie inside the borders, scrollbars and sticky bars. */
function ramps(region: Element, axis: Axis, covered: [number, number]): string[] {
  const { positionPx, maxPx } = rangeOf(region, axis);
  const hasMore = [positionPx > SLACK_PX, positionPx < maxPx - SLACK_PX];
  if (axis === AXES.x && getComputedStyle(region).direction === 'rtl') hasMore.reverse();
  const { clientLeft, clientTop, clientWidth, clientHeight } = region;
  const fadePx = Math.min(MAX_FADE_PX, region[axis.clientSize] / 4);
  const offsets = [covered[0], region[axis.clientSize] - covered[1] - fadePx];
  return offsets.flatMap((offsetPx, edge) => {
    if (!hasMore[edge]) return [];
    const area =
      axis === AXES.x
        ? `${clientLeft + offsetPx}px ${clientTop}px/${fadePx}px ${clientHeight}px`
        : `${clientLeft}px ${clientTop + offsetPx}px/${clientWidth}px ${fadePx}px`;
    return [`linear-gradient(to ${edge === 0 ? axis.end : axis.start},#000,#0000) ${area} no-repeat`];
  });
}

/** The ramps are taken out of a solid layer that has no bounds, so shadows and pop-ups outside the box stay. */
const maskOf = (layers: string[]): Styles | undefined =>
  layers.length > 0 ? { mask: ['linear-gradient(#000,#000) no-clip subtract', ...layers].join() } : undefined;

/** How much of each item that crosses an edge is still in view, from 0 to 1. */
function crossingItems(region: Element, axis: Axis): Map<Element, number> {
  const range = rangeOf(region, axis);
  const items = itemsOf(range);
  const shares = new Map<Element, number>();
  const [viewStart, viewEnd] = [range.positionPx, range.positionPx + range.pagePx];
  const last = items ? countUpTo(items, viewEnd) : 0;
  for (let index = last - 1; items && index >= Math.max(last - MAX_ITEMS_IN_VIEW, 0); index--) {
    const item = items.elementAt(index) as HTMLElement;
    const { start, end } = items.spanAt(index);
    // Scaling keeps an item's centre and its layout size.
    const [centre, lengthPx] = [(start + end) / 2, item[axis.offsetSize]];
    const share = (Math.min(centre + lengthPx / 2, viewEnd) - Math.max(centre - lengthPx / 2, viewStart)) / lengthPx;
    if (end < viewStart - lengthPx) break;
    if (share > 0 && share < 0.97 && lengthPx < range.pagePx * 0.8) shares.set(item, share);
  }
  return shares;
}

function itemFader(region: Element, axis: Axis, signal: AbortSignal): () => void {
  const fading = new Map<Element, { restyle: (styles: Styles) => void; controller: AbortController }>();
  return () => {
    const shares = reducedMotion().matches ? new Map<Element, number>() : crossingItems(region, axis);
    for (const [item, { controller }] of fading) {
      if (shares.has(item)) continue;
      controller.abort();
      fading.delete(item);
    }
    for (const [item, share] of shares) {
      if (!fading.has(item)) {
        const { scale, opacity } = getComputedStyle(item);
        if (scale !== 'none' || opacity !== '1') continue;
        const controller = childController(signal);
        fading.set(item, { controller, restyle: restyler(item, controller.signal) });
      }
      const between = (gone: number): string => (gone + (1 - gone) * clamp(share, 0, 1)).toFixed(3);
      fading.get(item)?.restyle({ scale: between(GONE.scale), opacity: between(GONE.opacity) });
    }
  };
}

export function fadeEdges(context: PageContext, signal: AbortSignal): void {
  const pinned = watchPinned(context.screen, signal);

  forRegionsOf('fadeEdges', context, signal, (region, axes, regionSignal) => {
    const restyle = restyler(region, regionSignal);
    const [mainAxis = AXES.y] = axes;
    const fadeItems = context.settings.fadeStrength === 'items' ? itemFader(region, mainAxis, regionSignal) : undefined;
    let covered: [number, number][] = [];
    let hasOwnMask = false;
    function draw(): void {
      if (hasOwnMask) return;
      const mask = maskOf(axes.flatMap((axis, index) => ramps(region, axis, covered[index] ?? [0, 0])));
      fadeItems?.();
      restyle(mask);
    }
    listen(region, 'scroll', regionSignal, ({ target }) => target === region && draw());
    return () => {
      covered = axes.map((axis) => coveredPx(region, axis, pinned()));
      // The site's own mask can be read only while none is held.
      restyle();
      hasOwnMask = getComputedStyle(region).maskImage !== 'none';
      draw();
    };
  });
}
