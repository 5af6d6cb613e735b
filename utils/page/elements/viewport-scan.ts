/** Finds the elements on screen at a cost that follows the screen, not the size of the page. */

import { LIGHT_STEPS, type Work } from '../scheduling/slices.ts';
import { childrenOf, isAlike, isOverlay, shadowRootOf } from './tree.ts';

/** A run of siblings up to this long is read one by one; a longer one is halved. */
const SHORT_RUN = 12;

const MAX_ROW_PX = 32;

const UNDRAWN = /^(head|script|style|template|svg|option|optgroup|br)$/;

/** The sides of the viewport, as bits. */
const [ABOVE, BELOW, LEFT, RIGHT] = [1, 2, 4, 8];

interface Screenful {
  /** The elements whose box touches the viewport, in tree order. */
  elements: Element[];
  shadowRoots: ShadowRoot[];
}

/** Siblings that are still to be read. */
interface Run {
  siblings: ArrayLike<Element>;
  first: number;
  last: number;
}

/** One of a list's low rows. Most elements on a screen are inside such rows, and no title or scroll region is. */
function isRow(element: Element, heightPx: number): boolean {
  const { nextElementSibling: next, previousElementSibling: previous } = element;
  if (heightPx >= MAX_ROW_PX || !next || !previous || !element.classList[0]) return false;
  return (
    isAlike(element, next) && isAlike(element, previous) && Math.abs((next as HTMLElement).offsetHeight - heightPx) < 1
  );
}

export function* scanViewport(scope: Element, { skipsInsideRows = false } = {}): Work<Screenful> {
  const found: Screenful = { elements: [], shadowRoots: [] };
  const { innerWidth, innerHeight } = window;
  // An explicit stack, so that depth costs nothing.
  const runs: Run[] = [{ siblings: [scope], first: 0, last: 0 }];

  /** The sides that a rectangle lies wholly beyond; 0 when it touches the screen. */
  const sidesBeyond = ({ top, right, bottom, left }: DOMRect): number =>
    (bottom < 0 ? ABOVE : top > innerHeight ? BELOW : 0) | (right < 0 ? LEFT : left > innerWidth ? RIGHT : 0);

  function halve({ siblings, first, last }: Run): void {
    const beyond = (index: number): number => sidesBeyond(siblings[index]?.getBoundingClientRect() ?? new DOMRect());
    const middle = (first + last) >> 1;
    // Siblings flow in order, so a run that begins and ends beyond one side is off screen.
    // The ends of the list are always read: that is where pages put fixed bars and dialogs.
    const isInner = first > 0 && last < siblings.length - 1;
    if (isInner && beyond(first) & beyond(middle) & beyond(last)) return;
    runs.push({ siblings, first: middle + 1, last }, { siblings, first, last: middle });
  }

  function visit(element: Element): void {
    if (UNDRAWN.test(element.localName) || isOverlay(element)) return;
    const rect = element.getBoundingClientRect();
    const sides = sidesBeyond(rect);
    if (rect.width === 0 || rect.height === 0) {
      if (getComputedStyle(element).display === 'none') return;
    } else if (!sides) {
      found.elements.push(element);
      if (skipsInsideRows && isRow(element, rect.height)) return;
    }
    // A wrapper of fixed height scrolls away while its content is still on screen.
    else if (!(sides === ABOVE && rect.top + element.scrollHeight > 0) && element !== document.body) return;

    const shadowRoot = shadowRootOf(element);
    if (shadowRoot) found.shadowRoots.push(shadowRoot);
    const siblings = childrenOf(element, shadowRoot);
    if (siblings.length > 0) runs.push({ siblings, first: 0, last: siblings.length - 1 });
  }

  for (let run = runs.pop(), steps = 1; run; run = runs.pop(), steps++) {
    if (steps % LIGHT_STEPS === 0) yield;
    if (run.last - run.first >= SHORT_RUN) halve(run);
    else {
      const element = run.siblings[run.first++];
      if (run.first <= run.last) runs.push(run);
      if (element) visit(element);
    }
  }
  return found;
}
