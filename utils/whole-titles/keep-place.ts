/** Keeps what the user is looking at where it is, while the layout changes. */
import { nearPathOf } from '../page/elements/tree.ts';
import { clipOf } from '../page/geometry/clips.ts';
import { layerOf } from './measure.ts';

interface Anchor {
  element: Element;
  offsetPx: number;
}

const topOf = (element: Element): number => element.getBoundingClientRect().top;

const edgeOf = (scroller: Element): number => (scroller === document.scrollingElement ? 0 : topOf(scroller));

/** For each box that is scrolled, the first thing in it whose top shows. */
function anchorsAmong(onScreen: Element[]): Map<Element, Anchor> {
  const anchors = new Map<Element, Anchor>();
  for (const element of onScreen) {
    const layer = layerOf(nearPathOf(element).slice(1));
    const scroller = layer ?? document.scrollingElement;
    if (!scroller || anchors.has(scroller) || scroller.scrollTop === 0) continue;
    const isPlaced = /fixed|sticky/.test(clipOf(element).style.position);
    const offsetPx = topOf(element) - edgeOf(scroller);
    if (!isPlaced && offsetPx >= 0 && topOf(element) >= 0) anchors.set(scroller, { element, offsetPx });
  }
  return anchors;
}

/** The browser's own scroll anchoring is off on many sites, and gives up when a box's height is restyled. */
export function keepingPlace<Result>(onScreen: Element[], change: () => Result): Result {
  const anchors = anchorsAmong(onScreen);
  try {
    return change();
  } finally {
    for (const [scroller, { element, offsetPx }] of anchors) {
      const top = topOf(element) - edgeOf(scroller) - offsetPx;
      if (Math.abs(top) >= 0.5) scroller.scrollBy({ top, behavior: 'instant' });
    }
  }
}
