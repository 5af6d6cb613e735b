/** Reads what the aids' rules go by. It looks at a few boxes around a region and a few of its items. */

import { EDITOR } from '../page/elements/controls.ts';
import { pathOf, subtreeOf } from '../page/elements/tree.ts';
import type { Axis } from '../page/geometry/axes.ts';
import { type ItemList, itemsOf } from '../scrolling/items.ts';
import { isSurface } from '../scrolling/layers.ts';
import { isRoot, scrollbarPx } from '../scrolling/measure.ts';
import { rangeOf } from '../scrolling/range.ts';
import { floats, placeOf } from './place.ts';
import type { Items, Traits } from './suits.ts';

const NEAR_ANCESTORS = 3;
const MAX_INSIDE = 30;
const SAMPLED_ITEMS = 6;
/** Like items differ in size by this factor at the most. */
const ALIKE_FACTOR = 1.6;
/** A part that covers this share of a region is what the region shows. */
const MAIN_PART_SHARE = 0.6;
const COMPOSER_GAP_PX = 80;

const IMPLIED_ROLES: Record<string, string> = { ul: 'list', ol: 'list', menu: 'list', nav: 'navigation' };
const TEXT_FIELD = `${EDITOR},input:not([type]),input[type=text i]`;
const CHOICE = 'a[href],button,label,[role=option],[role^=menuitem],[role=tab],[role=treeitem]';
const PROSE = 'p,h1,h2,h3,h4,h5,h6,blockquote,pre,br';

const areaOf = (element: Element): number => {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
};

/** The region, and the boxes in it that are its whole content. */
function mainParts(region: Element): Element[] {
  const leastArea = region.scrollWidth * region.scrollHeight * MAIN_PART_SHARE;
  const leastPx = region.scrollHeight * MAIN_PART_SHARE;
  const isMain = (part: Element): boolean =>
    areaOf(part) >= leastArea || (region.scrollHeight > region.clientHeight && part.clientHeight >= leastPx);
  return subtreeOf(region, MAX_INSIDE).filter((part) => part === region || isMain(part));
}

/** The ancestors that hold little but the region. */
const wrappersOf = (region: Element): Element[] =>
  pathOf(region, NEAR_ANCESTORS + 1)
    .slice(1)
    .filter((node) => !node.matches('html,body') && areaOf(node) * MAIN_PART_SHARE <= areaOf(region));

export function contentOf(region: Element, parts = mainParts(region)): Traits['content'] {
  if (isRoot(region)) return 'other';
  if (parts.some((part) => part.matches(EDITOR))) return 'editor';
  // A strip that can be dragged has a map's cursor, but does not scroll both ways.
  const isStrip = getComputedStyle(region).cursor.includes('grab') && region.scrollHeight <= region.clientHeight;
  const isDrawing = parts.some((part) => part.matches('svg,canvas,img,[role=application]'));
  if (isDrawing || (!isStrip && isSurface(region))) return 'surface';
  const isCode = (part: Element): boolean => {
    const { whiteSpace, fontFamily } = getComputedStyle(part);
    return part.matches('pre,code,[role=code]') || (whiteSpace.startsWith('pre') && /mono/i.test(fontFamily));
  };
  return parts.some(isCode) || region.closest('pre,code,[role=code]') ? 'code' : 'other';
}

function timeOf(item?: Element): number {
  return Date.parse(item?.querySelector('time[datetime]')?.getAttribute('datetime') ?? '');
}

function describeItems(list: ItemList, axis: Axis): Items {
  const count = Math.min(list.count, SAMPLED_ITEMS);
  const sample = Array.from({ length: count }, (_, index) =>
    list.elementAt(Math.floor(((index + 0.5) * list.count) / count)),
  ).filter((item) => item !== undefined);
  const most = (test: (item: Element) => boolean): boolean => sample.filter(test).length >= sample.length * 0.8;
  const sizeOf = (item: Element): number => item.getBoundingClientRect()[axis.size];
  const middle = sample.toSorted((a, b) => sizeOf(a) - sizeOf(b))[count >> 1] as Element;
  const isLikeMiddle = (item: Element): boolean =>
    item.localName === middle.localName &&
    Math.max(sizeOf(item), sizeOf(middle)) <= Math.min(sizeOf(item), sizeOf(middle)) * ALIKE_FACTOR;
  const isChoice = (item: Element): boolean =>
    item.matches(CHOICE) || item.querySelector(CHOICE)?.textContent?.trim() === item.textContent?.trim();
  return {
    areProse: sample.filter((item) => item.matches(PROSE)).length * 2 > sample.length,
    areAlike: most(isLikeMiddle),
    areChoices: most(isChoice),
    areOldestFirst: timeOf(list.elementAt(0)) < timeOf(list.elementAt(list.count - 1)),
  };
}

function hasComposer(region: Element): boolean {
  const below = pathOf(region, NEAR_ANCESTORS).find((node) => node.nextElementSibling)?.nextElementSibling;
  const fields = [below, below?.nextElementSibling].flatMap((box) =>
    box ? subtreeOf(box, MAX_INSIDE).filter((node) => node.matches(TEXT_FIELD)) : [],
  );
  const [view, field] = [region.getBoundingClientRect(), fields[0]?.getBoundingClientRect()];
  if (!field || fields.length > 1) return false;
  const gapPx = field.top - view.bottom;
  return gapPx > -1 && gapPx <= COMPOSER_GAP_PX && field.left < view.right && field.right > view.left;
}

const wordsOf = (element: Element): string[] =>
  `${element.id} ${element.getAttribute('class') ?? ''} ${element.ariaLabel ?? ''}`
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);

export function traitsOf(region: Element, axis: Axis): Traits {
  const parts = isRoot(region) ? [] : mainParts(region);
  const named = [...parts, ...wrappersOf(region)];
  const list = isRoot(region) ? undefined : itemsOf(rangeOf(region, axis));
  return {
    axis: axis.name,
    roles: named.map((node) => node.role ?? IMPLIED_ROLES[node.localName] ?? ''),
    words: named.flatMap(wordsOf),
    content: contentOf(region, parts),
    place: placeOf(region),
    items: list && describeItems(list, axis),
    hasComposer: hasComposer(region),
    isLive: named.some((node) => node.ariaLive === 'polite' || node.ariaLive === 'assertive'),
    hasScrollbar: scrollbarPx(region, axis) > 0,
    isOpaqueLayer: getComputedStyle(region).backgroundColor !== 'rgba(0, 0, 0, 0)' && floats(region),
  };
}
