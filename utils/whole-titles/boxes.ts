/** Reads the boxes that a kind's texts could move, as plain numbers. */

import { isOutOfFlow, isReplaced, isSvg, paintsBackground } from '../page/elements/computed-style.ts';
import { DIALOG, MENU } from '../page/elements/controls.ts';
import { childNodesOf, childrenOf, parentOf } from '../page/elements/tree.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import type { Rect } from '../page/geometry/rect.ts';
import { isHidden } from './find.ts';
import { rowsAmong } from './rows.ts';
import { type Box, heightOf, outwardFrom, SLACK_PX, type Traits } from './stretch.ts';

export interface PageBox extends Box {
  element: Element;
  /** One of the texts that it is or holds. */
  text?: Element;
}

/** How many boxes are read in a pane beside the texts, and in a box above or below them, which moves as a whole. */
const MAX_INSIDE = { beside: 1500, other: 30 };
/** A page that already runs this far past a viewport that cannot scroll is locked for the moment, as under a dialog. */
const LOCKED_PX = 50;
const POP_UP = `:is(${DIALOG},${MENU},[popover],[role=tooltip])`;

/** Firefox looks each field of a `DOMRect` up anew, so they are read once. */
function rectOf(element: Element): Rect {
  if (element === document.documentElement)
    return { left: 0, right: innerWidth, top: -scrollY, bottom: innerHeight - scrollY };
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return { left, top, right, bottom };
}

const isEmpty = ({ before }: PageBox): boolean => before.right === before.left && heightOf(before) === 0;

/** The texts, their ancestors, and what those hold besides. Parents come first. */
export function readBoxes(texts: Element[]): PageBox[] {
  const known = new Map<Element, PageBox>();
  function add(element: Element, parent: PageBox | undefined, text?: Element): PageBox {
    const before = rectOf(element);
    const box = { element, parent, text, before, after: before, textCount: 0, hiddenPx: undefined };
    known.set(element, box);
    return box;
  }
  const holderOf = (element: Element | null, text: Element): PageBox | undefined =>
    element ? (known.get(element) ?? add(element, holderOf(parentOf(element), text), text)) : undefined;

  for (const text of texts) {
    const own = holderOf(text, text);
    if (own) own.hiddenPx = 0;
    for (let box = own; box; box = box.parent) box.textCount++;
  }
  const holders = [...known.values()];
  const firstHeld = new Map(holders.toReversed().map((box) => [box.parent, box]));
  for (const holder of holders) {
    const held = firstHeld.get(holder)?.before;
    for (const child of held ? childrenOf(holder.element) : []) {
      if (known.has(child)) continue;
      const inside = [add(child, holder)];
      const { left, right } = inside[0]?.before ?? holder.before;
      const limit =
        MAX_INSIDE[held && (left >= held.right - SLACK_PX || right <= held.left + SLACK_PX) ? 'beside' : 'other'];
      for (const box of inside) {
        if (isEmpty(box) && isHidden(box.element)) continue;
        for (const inner of childrenOf(box.element)) if (inside.length < limit) inside.push(add(inner, box));
      }
    }
  }
  // What has no box, such as `display: contents`, leaves its children to its parent.
  for (const box of known.values()) if (box.parent && isEmpty(box.parent)) box.parent = box.parent.parent;
  return [...known.values()].filter((box) => !isEmpty(box));
}

/** A text hides nothing that counts if that is less than `slackPx`, or if it has reached `limitPx`. */
export function readAgain(boxes: PageBox[], slackPx: number, limitPx: number): void {
  for (const box of boxes) {
    box.after = rectOf(box.element);
    if (box.hiddenPx === undefined) continue;
    const hiddenPx = box.element.scrollHeight - heightOf(box.after);
    box.hiddenPx = hiddenPx > slackPx && heightOf(box.after) < limitPx - SLACK_PX ? hiddenPx : 0;
  }
}

function scrollbarPx({ element, parent }: PageBox): number {
  if (!parent) return innerWidth - (document.scrollingElement ?? element).clientWidth;
  return ((element as HTMLElement).offsetWidth ?? 0) - element.clientWidth;
}

/** The width of the scrollbars around a box, with the borders, which do not change. */
export const scrollbarsPx = (box: PageBox): number => outwardFrom(box).reduce((sum, one) => sum + scrollbarPx(one), 0);

function canScrollWindow(): boolean {
  const root = document.scrollingElement ?? document.documentElement;
  const overflows = [document.documentElement, document.body].map((box) => getComputedStyle(box ?? root).overflowY);
  const isLocked = /hidden|clip/.test(overflows.find((overflow) => overflow !== 'visible') ?? '');
  // A frame of another origin cannot ask whether it may scroll, but sees its scrollbar.
  const isFixedFrame =
    window !== top && (frameElement ? frameElement.getAttribute('scrolling') === 'no' : root.clientWidth >= innerWidth);
  return !(isLocked || isFixedFrame) || excessPx(root, AXES.y) > LOCKED_PX;
}

/** A menu or a tooltip will go, so what grows under it is not covered for good. One without a role has a shadow. */
function floats({ element, textCount }: PageBox): boolean {
  const { style } = clipOf(element);
  if (textCount > 0) return false;
  const isRaised = px(style.zIndex) > 0 && style.boxShadow !== 'none';
  return (
    /fixed|sticky/.test(style.position) ||
    (isOutOfFlow(style) && (isRaised || element.matches(`${POP_UP},:has(> ${POP_UP})`)))
  );
}

/** To be called while the site's own layout is in force. */
export function traitsOf(texts: PageBox[]): Traits<PageBox> {
  const windowEdge = canScrollWindow() ? 'scrolls' : 'cuts';
  const rows = rowsAmong(texts);
  const shelves = new Set(
    rows.flatMap((row) => outwardFrom(row[0]).filter(({ textCount }) => textCount <= row.length)),
  );
  return {
    edgeOf(box) {
      const edge = box.parent ? clipOf(box.element).y : windowEdge;
      // A card, or a shelf that scrolls sideways, has `overflow-y: auto` without meaning it.
      const isCard = box.parent && (box.textCount === 1 || shelves.has(box)) && heightOf(box.before) < innerHeight / 2;
      return edge && isCard ? 'cuts' : edge;
    },
    isAside: (box) =>
      !box.element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) ||
      outwardFrom(box).some(floats),
    isStretchedPicture: ({ element }) => element.localName === 'img' && clipOf(element).style.objectFit === 'fill',
    isCover: ({ element }) => isOutOfFlow(clipOf(element).style) && paintsBackground(clipOf(element).style),
    hasInk: ({ element, text }) =>
      element === text ||
      isSvg(element) ||
      isReplaced(element) ||
      paintsBackground(clipOf(element).style) ||
      [...childNodesOf(element)].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim()),
  };
}
