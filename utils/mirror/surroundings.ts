/** What clips, fades and covers a text. The top layer is above all of that, so the mirror has to be told. Reads only. */

import { isInViewTransition } from '../page/drawing/view-transition.ts';
import { drawnPseudo, isOutOfFlow } from '../page/elements/computed-style.ts';
import { isOverlay, nearPathOf, subtreeOf } from '../page/elements/tree.ts';
import { clipsAround, openingOfAll } from '../page/geometry/clips.ts';
import { isStackingContext, paintsAbove } from '../page/geometry/paint-order.ts';
import { areaOf, intersection, overlaps, type Rect, union } from '../page/geometry/rect.ts';
import { toLocal, toViewport } from '../page/geometry/space.ts';
import type { Cut } from '../truncation/cut.ts';
import { generatedIcons, generatedVeils, paintedRect, veilOf } from './covers.ts';
import { staysInPlace } from './describe.ts';
import { isGradient } from './fade.ts';
import { filterOf, paintingPath } from './filters.ts';

/** The points of the view that are hit-tested, as shares of its size. */
const SAMPLES = [
  [0.02, 0.5],
  [0.3, 0.05],
  [0.55, 0.95],
  [0.8, 0.5],
  [0.98, 0.5],
] as const;
/** How many elements are searched for covers in each box near the text. This runs at every change of the page. */
const MAX_NEARBY = 40;
/** Pages put their pop-ups at the end of the body. */
const POP_UPS = 4;
/** A text of which more than this share is covered counts as hidden. */
const MAX_COVERED_SHARE = 0.7;

interface Cover {
  element: Element;
  rect: Rect;
  /** It is inside the cut element, like a row's buttons. */
  isOwn: boolean;
}

export interface Surroundings {
  /** What the boxes further out let through. */
  opening: Rect;
  covers: Cover[];
  /** The boxes with a gradient that lie over it. */
  gradients: Rect[];
  isHidden: boolean;
  opacity: number;
  filter: string;
  /** The styles of the layers that recolour it from above. */
  veils: string[];
  /** What is drawn behind the text, from the top down. */
  beneath: Element[];
  /** A mask makes a stacking context, which must change neither what is seen nor what a click hits. */
  canMask: boolean;
}

function hitTest({ element, space, view }: Cut, path: Element[]): { above: Set<Element>; beneath: Element[] } {
  const { left, top, right, bottom } = toViewport(space, view);
  const root = element.getRootNode() as Document;
  const above = new Set<Element>();
  const beneath = new Set<Element>();
  for (const [x, y] of SAMPLES) {
    const hits = root.elementsFromPoint(left + (right - left) * x, top + (bottom - top) * y);
    const ownAt = hits.indexOf(element);
    hits.forEach((hit, index) => {
      if (isOverlay(hit) || element.contains(hit)) return;
      const isAbove = !path.includes(hit) && (ownAt < 0 ? paintsAbove(hit, element) : index < ownAt);
      (isAbove ? above : beneath).add(hit);
    });
  }
  return { above, beneath: [...beneath] };
}

/** The first few elements along one of the links between siblings. */
function siblingsFrom(first: Element | null | undefined, link: `${'next' | 'previous'}ElementSibling`): Element[] {
  const found: Element[] = [];
  for (let node = first; node && found.length < POP_UPS; node = node[link]) if (!isOverlay(node)) found.push(node);
  return found;
}

/** A hit test misses what is small, and what lets the pointer through. */
function nearbyElements(path: Element[], changed: readonly Element[]): Set<Element> {
  const { body } = document;
  const popUps = [...siblingsFrom(body?.lastElementChild, 'previousElementSibling'), ...changed];
  return new Set([
    ...path.slice(0, 3).flatMap((node) => subtreeOf(node, MAX_NEARBY)),
    ...popUps.flatMap((node) => (path.includes(node) ? [] : subtreeOf(node, MAX_NEARBY / 4))),
    // A layer over the whole page may also come first, or after the body.
    ...[body?.firstElementChild, body].flatMap((node) => siblingsFrom(node, 'nextElementSibling')),
  ]);
}

/** A stacking context would keep these from rising above the element's neighbours. */
function hasRaisedPart(element: Element): boolean {
  const isRaised = (style?: CSSStyleDeclaration): boolean =>
    Boolean(style && isOutOfFlow(style) && Number(style.zIndex) > 0);
  return subtreeOf(element, MAX_NEARBY).some(
    (node) =>
      (node !== element && isRaised(getComputedStyle(node))) ||
      (node.localName === 'a' && (isRaised(drawnPseudo(node, '::after')) || isRaised(drawnPseudo(node, '::before')))),
  );
}

/** Behind a modal dialog everything is inert, and a hit test says nothing. */
function isBehindModal(path: Element[], beneath: Element[]): boolean {
  const isHit = beneath.some((node) => node !== document.documentElement && path.includes(node));
  return !isHit && !path.some((node) => node.matches(':modal')) && document.querySelector(':modal') !== null;
}

/** `changed` are elements that may have come to cover it. */
export function surroundingsOf(cut: Cut, changed: readonly Element[]): Surroundings {
  const { element, space, box, view } = cut;
  const path = nearPathOf(element);
  const painting = paintingPath(path);
  const { above: hit, beneath } = hitTest(cut, path);
  const above = new Set(hit);
  const own: Element[] = [];
  const covers: Cover[] = [];
  const reach = toViewport(space, union([box, view]));
  for (const node of nearbyElements(path, changed)) {
    if (path.includes(node) || !overlaps(node.getBoundingClientRect(), reach)) continue;
    if (!nearPathOf(node).includes(element)) {
      if (paintsAbove(node, element)) above.add(node);
    } else if (staysInPlace(node, getComputedStyle(node), cut)) {
      own.push(node);
      const rect = union(subtreeOf(node, MAX_NEARBY / 4).flatMap((inner) => paintedRect(inner, cut) ?? []));
      if (overlaps(rect, view) && areaOf(intersection(rect, view)) < areaOf(view) * MAX_COVERED_SHARE)
        covers.push({ element: node, rect, isOwn: true });
    }
  }
  covers.push(...generatedIcons(cut).map((rect) => ({ element, rect, isOwn: true })));
  const veils = generatedVeils(painting);
  for (const node of above) {
    const veil = veilOf(node, cut);
    const rect = veil ? undefined : paintedRect(node, cut);
    if (veil) veils.push(veil);
    if (rect && overlaps(rect, view)) covers.push({ element: node, rect, isOwn: false });
  }

  const opening = openingOfAll(
    clipsAround(element).filter((clip) => clip.element !== element),
    space,
  );
  const isCovered = covers.some(({ rect }) => areaOf(intersection(rect, view)) > areaOf(view) * MAX_COVERED_SHARE);
  const wouldSink = (node: Element): boolean =>
    !paintsAbove(node, element, hit.has(node) ? [node, element] : [element]);
  return {
    opening,
    covers,
    gradients: [...above, ...own]
      .filter((node) => isGradient(getComputedStyle(node)))
      .map((node) => toLocal(space, node.getBoundingClientRect())),
    beneath,
    isHidden: isCovered || isBehindModal(path, beneath) || isInViewTransition(),
    opacity: painting.reduce((product, node) => product * Number(getComputedStyle(node).opacity), 1),
    filter: filterOf(painting),
    veils,
    canMask: isStackingContext(getComputedStyle(element)) || !([...above].some(wouldSink) || hasRaisedPart(element)),
  };
}
