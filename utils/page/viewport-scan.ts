/** Finds the elements on screen at a cost that follows the screen, not the size of the page. */
import { isOverlay } from './overlay.ts';
import type { Work } from './slices.ts';
import { childrenOf, shadowRootOf } from './tree.ts';

/** A run of siblings up to this long is read one by one; a longer one is halved. */
const SHORT_RUN = 12;

const UNDRAWN = /^(head|script|style|template|svg|select|br)$/;

/** Bits for the sides of the viewport that a rectangle lies wholly beyond; 0 when it touches the screen. */
function sidesBeyond({ top, right, bottom, left }: DOMRect, width: number, height: number): number {
  return (bottom < 0 ? 1 : 0) | (top > height ? 2 : 0) | (right < 0 ? 4 : 0) | (left > width ? 8 : 0);
}

export interface Screenful {
  /** The elements whose box touches the viewport, in tree order. */
  elements: Element[];
  shadowRoots: ShadowRoot[];
}

export function* scanViewport(scope: Element): Work<Screenful> {
  const found: Screenful = { elements: [], shadowRoots: [] };
  const { innerWidth, innerHeight } = window;
  const beyond = (element?: Element): number =>
    element ? sidesBeyond(element.getBoundingClientRect(), innerWidth, innerHeight) : 0;
  // An explicit stack of sibling runs, so that depth costs nothing.
  const runs: [siblings: ArrayLike<Element>, first: number, last: number][] = [[[scope], 0, 0]];

  for (let run = runs.pop(); run; run = runs.pop()) {
    yield;
    const [siblings, first, last] = run;
    if (last - first >= SHORT_RUN) {
      const middle = (first + last) >> 1;
      // Siblings flow in order, so a run that begins and ends beyond one side is off screen.
      // The ends of the list are always read: that is where pages put fixed bars and dialogs.
      const isInner = first > 0 && last < siblings.length - 1;
      if (isInner && beyond(siblings[first]) & beyond(siblings[middle]) & beyond(siblings[last])) continue;
      runs.push([siblings, middle + 1, last], [siblings, first, middle]);
      continue;
    }
    if (first < last) runs.push([siblings, first + 1, last]);
    const element = siblings[first];
    if (!element || UNDRAWN.test(element.localName) || isOverlay(element)) continue;

    const rect = element.getBoundingClientRect();
    const sides = sidesBeyond(rect, innerWidth, innerHeight);
    const hasBox = rect.width > 0 && rect.height > 0;
    if (hasBox && !sides) found.elements.push(element);
    // A wrapper of fixed height scrolls away while its content is still on screen.
    else if (hasBox && !(sides === 1 && rect.top + element.scrollHeight > 0) && element !== document.body) continue;
    else if (!hasBox && getComputedStyle(element).display === 'none') continue;

    const shadowRoot = shadowRootOf(element);
    if (shadowRoot) found.shadowRoots.push(shadowRoot);
    const children = childrenOf(element);
    if (children.length > 0) runs.push([children, 0, children.length - 1]);
  }
  return found;
}
