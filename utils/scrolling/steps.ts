/** Where a step or a snap comes to rest. Pure. */
import { clamp, type Sign } from '../page/geometry/axes.ts';

/** Scroll offsets are rounded, so anything this close is in place. */
export const SLACK_PX = 1.5;

/** Items in the order in which they stand. */
export interface Items {
  count: number;
  spanAt(index: number): { start: number; end: number };
}

interface View {
  positionPx: number;
  maxPx: number;
  pagePx: number;
}

/** How many items start at or before a position. */
export function countUpTo(items: Items, positionPx: number): number {
  let [low, high] = [0, items.count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items.spanAt(middle).start <= positionPx) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The start of the next item that way. An item taller than the view is passed a page at a time. */
export function stepFrom({ positionPx, maxPx, pagePx }: View, direction: Sign, items?: Items): number {
  const index = items ? countUpTo(items, positionPx + direction * SLACK_PX) - (direction === 1 ? 0 : 1) : -1;
  const itemPx =
    items && index >= 0 && index < items.count ? items.spanAt(index).start : direction * Number.POSITIVE_INFINITY;
  return clamp(clamp(itemPx, positionPx - pagePx, positionPx + pagePx), 0, maxPx);
}

/** Where a scroll that went `direction` and ended at the view's position should rest. */
export function snapToItem({ positionPx, maxPx, pagePx }: View, direction: Sign, items: Items): number {
  const index = countUpTo(items, positionPx + SLACK_PX) - 1;
  if (index < 0 || positionPx <= SLACK_PX || positionPx >= maxPx - SLACK_PX) return positionPx;
  const { start, end } = items.spanAt(index);
  const isInPlace = positionPx - start <= SLACK_PX;
  // In an item taller than the view, every position up to its end shows something new.
  if (isInPlace || positionPx <= end - pagePx + SLACK_PX) return positionPx;
  if (direction === -1) return clamp(Math.max(start, end - pagePx), 0, maxPx);
  return index + 1 < items.count ? Math.min(items.spanAt(index + 1).start, maxPx) : maxPx;
}

export function snapToPage({ positionPx, maxPx, pagePx }: View, direction: Sign): number {
  if (positionPx >= maxPx - SLACK_PX) return positionPx;
  const round = direction === 1 ? Math.ceil : Math.floor;
  return clamp(round((positionPx - direction * SLACK_PX) / pagePx) * pagePx, 0, maxPx);
}
