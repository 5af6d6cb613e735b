/** A region's items, read one at a time: a list of 10,000 costs a few rectangles. */
import { childrenOf } from '../page/elements/tree.ts';
import { isRoot } from './measure.ts';
import type { ScrollRange } from './range.ts';
import type { Items } from './steps.ts';

const MIN_ITEMS = 3;
const MAX_DEPTH = 8;
/** A box with more children than this is the list, not a wrapper around it. */
const MAX_WRAPPER_CHILDREN = 8;
/** The list is the box that holds this share of the content. */
const LIST_SHARE = 0.6;
/** Short lists are checked one by one for children that are not items. */
const MAX_FILTERED = 200;

export interface ItemList extends Items {
  elementAt(index: number): Element | undefined;
}

function isItem(element: Element): boolean {
  return element.getClientRects().length > 0 && !/absolute|fixed|sticky/.test(getComputedStyle(element).position);
}

function listIn(range: ScrollRange, contentPx: number): Element | undefined {
  let list = isRoot(range.region) ? document.body : range.region;
  for (let depth = 0; list && depth < MAX_DEPTH; depth++) {
    const children = childrenOf(list);
    const holdsMost = (child: Element): boolean =>
      getComputedStyle(child).display === 'contents' ||
      Math.max(child[range.axis.scrollSize], child.getBoundingClientRect()[range.axis.size]) >= contentPx * LIST_SHARE;
    const inner = children.length <= MAX_WRAPPER_CHILDREN ? [...children].find(holdsMost) : undefined;
    if (!inner || childrenOf(inner).length === 0) break;
    // One very tall item among its like is still an item.
    if (children.length >= MIN_ITEMS && childrenOf(inner).length < MAX_WRAPPER_CHILDREN) break;
    list = inner;
  }
  return list ?? undefined;
}

export function itemsOf(range: ScrollRange): ItemList | undefined {
  const contentPx = range.maxPx + range.pagePx;
  const list = listIn(range, contentPx);
  const children = list ? childrenOf(list) : [];
  const elements = children.length <= MAX_FILTERED ? [...children].filter(isItem) : children;
  const count = elements.length;
  const haveOneTag = elements[count >> 1]?.localName === elements[(count >> 1) - 1]?.localName;
  if (count < MIN_ITEMS || !haveOneTag) return undefined;

  /** An item that is not drawn stands where the one before it does. */
  function drawnSpan(index: number): { start: number; end: number } {
    for (let at = index; at >= 0 && at > index - MAX_FILTERED; at--) {
      const rect = elements[at]?.getBoundingClientRect();
      if (rect && rect.width + rect.height > 0) return range.spanOf(rect);
    }
    return { start: 0, end: 0 };
  }
  const [first, last] = [drawnSpan(0), drawnSpan(count - 1)];
  const isReversed = last.start < first.start;
  // A virtual list draws only a few of its items, so it goes by pages.
  const spannedPx = Math.max(first.end, last.end) - Math.min(first.start, last.start);
  if (spannedPx < contentPx * LIST_SHARE || first.start === last.start) return undefined;
  const inOrder = (index: number): number => (isReversed ? count - 1 - index : index);
  return { count, spanAt: (index) => drawnSpan(inOrder(index)), elementAt: (index) => elements[inOrder(index)] };
}
