/** Jumps in the region under the pointer, else the focused one, else the page's main scroller. */

import { focusedElement, hoveredElement, pathOf } from '../page/elements/tree.ts';
import { scanViewport } from '../page/elements/viewport-scan.ts';
import { type Axis, clamp } from '../page/geometry/axes.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { itemsOf } from './items.ts';
import { viewOf } from './measure.ts';
import { rangeOf, type ScrollRange, scrollingAxes } from './range.ts';
import { countUpTo, SLACK_PX, stepFrom } from './steps.ts';

export type Jump = 'top' | 'bottom' | 'next' | 'previous' | { item: number };

/** Who may answer. Each is asked of all frames in turn, until one does. */
export type Claim = 'pointer' | 'focus' | 'main';

/** Where a jump ended. `noSuchItem` holds the number of items there are. */
export type Landing = { item: number; count: number } | { percent: number } | { noSuchItem: number };

/** A wobble is no region to jump in. */
const MIN_RANGE_PX = 8;
/** A step that comes this soon after another goes on from where that one is heading. */
const GLIDE_MS = 700;

let heading: { region: WeakRef<Element>; fromPx: number; toPx: number; atMs: number } | undefined;

const mainAxisOf = (region: Element): Axis | undefined => scrollingAxes(region, MIN_RANGE_PX)[0];

function runToEnd<Result>(work: Work<Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

function mainScroller(): Element | undefined {
  const root = document.documentElement;
  if (mainAxisOf(root)?.name === 'y') return root;
  const area = (region: Element): number => viewOf(region).width * viewOf(region).height;
  return runToEnd(scanViewport(root))
    .elements.filter(mainAxisOf)
    .sort((a, b) => area(b) - area(a))[0];
}

export function claimedRegion(claim: Claim): Element | undefined {
  if (claim === 'main') return mainScroller();
  const element = claim === 'pointer' ? hoveredElement() : focusedElement();
  const region = pathOf(element).find(mainAxisOf);
  // The top page is what is left when no frame has a claim.
  return region === document.documentElement && window === top ? undefined : region;
}

function startingView(range: ScrollRange): ScrollRange {
  if (heading?.region.deref() !== range.region || performance.now() - heading.atMs > GLIDE_MS) return range;
  const isOnTheWay = (range.positionPx - heading.fromPx) * (heading.toPx - range.positionPx) >= 0;
  return isOnTheWay ? { ...range, positionPx: heading.toPx } : range;
}

export function jumpIn(region: Element, jump: Jump): Landing | undefined {
  const axis = mainAxisOf(region);
  if (!axis) return undefined;
  const range = rangeOf(region, axis);
  const items = itemsOf(range);
  let targetPx = jump === 'bottom' ? range.maxPx : 0;
  if (jump === 'next' || jump === 'previous') targetPx = stepFrom(startingView(range), jump === 'next' ? 1 : -1, items);
  if (typeof jump === 'object') {
    if (!items || jump.item > items.count) return { noSuchItem: items?.count ?? 0 };
    targetPx = clamp(items.spanAt(jump.item - 1).start, 0, range.maxPx);
  }
  heading = { region: new WeakRef(region), fromPx: range.positionPx, toPx: targetPx, atMs: performance.now() };

  const landing = (): Landing => {
    if (!items) return { percent: Math.round((targetPx / range.maxPx) * 100) };
    if (typeof jump === 'object') return { item: jump.item, count: items.count };
    if (targetPx >= range.maxPx - SLACK_PX) return { item: items.count, count: items.count };
    // The first item of the row at the start of the view.
    const rowPx = items.spanAt(Math.max(countUpTo(items, targetPx + SLACK_PX) - 1, 0)).start;
    return { item: countUpTo(items, rowPx - SLACK_PX) + 1, count: items.count };
  };
  // Read before scrolling: an instant jump moves the rectangles.
  const landed = landing();
  range.scrollTo(targetPx);
  return landed;
}
