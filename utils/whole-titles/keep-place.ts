/** Keeps what the user is looking at where it is, while the layout changes. */
import { childrenOf, parentOf } from '../page/elements/tree.ts';
import { AXES, excessPx } from '../page/geometry/axes.ts';

const topOf = (element: Element): number => element.getBoundingClientRect().top;

/** The first thing in a box whose top shows below an edge, or else the innermost that reaches over it. */
function anchorIn(box: Element, edgePx: number): Element | undefined {
  let reaching: Element | undefined;
  for (const child of childrenOf(box)) {
    const { top, bottom, height } = child.getBoundingClientRect();
    const endPx = child.firstElementChild ? top + Math.max(height, child.scrollHeight) : bottom;
    if (height > 0 && endPx <= edgePx) continue;
    const { position, display } = getComputedStyle(child);
    if (/fixed|sticky/.test(position) || display === 'none') continue;
    const found = height > 0 && top >= edgePx ? child : (anchorIn(child, edgePx) ?? (height > 0 ? child : undefined));
    if (found && topOf(found) >= edgePx) return found;
    reaching ??= found;
  }
  return reaching;
}

/** Gives a function that scrolls a box back to what it shows now. A log that is at its end stays there. */
function placeIn(box: Element): () => void {
  const edgePx = (): number => (box === document.scrollingElement ? 0 : topOf(box));
  const leftPx = (): number => excessPx(box, AXES.y) - box.scrollTop;
  const anchor = leftPx() < 2 ? undefined : anchorIn(box, edgePx());
  const offsetPx = (): number => (anchor ? topOf(anchor) - edgePx() : leftPx());
  const wasPx = offsetPx();
  return () => Math.abs(offsetPx() - wasPx) >= 0.5 && box.scrollBy({ top: offsetPx() - wasPx, behavior: 'instant' });
}

/** The browser's own scroll anchoring is off on many sites, and gives up when a box's height is restyled. */
export function keepingPlace<Result>(texts: Element[], change: () => Result): Result {
  const around = new Set<Element>();
  for (const text of texts)
    for (let box = parentOf(text); box && !around.has(box); box = parentOf(box)) around.add(box);
  const places = [...around].filter((box) => box.scrollTop !== 0 || box.role === 'log').map(placeIn);
  try {
    return change();
  } finally {
    for (const restore of places) restore();
  }
}
