/**
 * Keeps the reader's place when kinds come after the page has been scrolled. There are two ways to be right.
 * An offset that was put back from an earlier visit was measured with whole titles, so the number is right, unless the
 * shorter page has cut it off. Any other was reached on the page as it is, so what is in view has to stay.
 */
import type { Offsets } from '../../utils/extension/whole-titles-messages.ts';
import { listen } from '../../utils/page/scheduling/lifetime.ts';

/** Offsets are rounded to the screen's pixels. */
const SAME_PX = 2;
/** Where along the top of a box's view an anchor is sought. One point alone may fall between two rows or columns. */
const ANCHOR_X_SHARES = [0.1, 0.3, 0.5, 0.7];
const ANCHOR_YS_PX = [2, 18, 50];

interface Position {
  box: Element;
  topPx: number;
  isAtEnd: boolean;
  anchor?: { element: Element; topPx: number };
}

export const isScrolledToEnd = (box: Element): boolean => box.scrollHeight - box.clientHeight - box.scrollTop < SAME_PX;

const topOf = (element: Element): number => element.getBoundingClientRect().top;

const scrollTo = (box: Element, top: number): void => box.scrollTo({ top, behavior: 'instant' });

function movesWith(element: Element, box: Element): boolean {
  for (let node: Element | null = element; node !== box; node = node.parentElement) {
    if (!node || node.scrollTop > 0 || /fixed|sticky/.test(getComputedStyle(node).position)) return false;
  }
  return element !== box;
}

/** The element in view that starts nearest to the top. */
function anchorIn(box: Element): Element | undefined {
  const view =
    box === document.scrollingElement ? new DOMRect(0, 0, innerWidth, innerHeight) : box.getBoundingClientRect();
  const hits = ANCHOR_X_SHARES.flatMap((share) =>
    ANCHOR_YS_PX.flatMap((yPx) => document.elementsFromPoint(view.x + view.width * share, Math.max(view.y, 0) + yPx)),
  );
  const distanceOf = (element: Element): number => Math.abs(topOf(element) - view.y);
  return [...new Set(hits)]
    .filter((element) => movesWith(element, box))
    .sort((a, b) => distanceOf(a) - distanceOf(b))[0];
}

function positionOf(box: Element, hasReaderActed: boolean): Position {
  const isAtEnd = isScrolledToEnd(box);
  const target = hasReaderActed ? null : document.querySelector(':target');
  const element = target && movesWith(target, box) ? target : isAtEnd ? undefined : anchorIn(box);
  return { box, topPx: box.scrollTop, isAtEnd, anchor: element && { element, topPx: topOf(element) } };
}

/** The browser's own scroll anchoring has moved the box by the time that the layout is read. */
function holdOffset({ box, topPx }: Position): void {
  if (box.scrollTop !== topPx) scrollTo(box, topPx);
}

function keepInView({ box, isAtEnd, anchor }: Position): void {
  if (anchor) scrollTo(box, box.scrollTop + topOf(anchor.element) - anchor.topPx);
  else if (isAtEnd) scrollTo(box, box.scrollHeight);
}

const isReturn = (): boolean => /traverse|reload/.test(navigation.activation?.navigationType ?? '');

/** Chromium itself puts a page back by an element that was in view, and not by its offset. */
const wasPutBackByElement = ({ box }: Position): boolean =>
  !import.meta.env.FIREFOX && isReturn() && box === document.scrollingElement && history.scrollRestoration === 'auto';

/** Whether a box stood where it would if it had been put back to `leftAtPx`, which may be from another visit. */
function wasPutBackTo(position: Position, leftAtPx: number): boolean {
  const { box, topPx, isAtEnd } = position;
  if (isAtEnd && leftAtPx > topPx) return true;
  if (wasPutBackByElement(position)) return Math.abs(box.scrollTop - leftAtPx) < box.clientHeight / 2;
  return Math.abs(topPx - leftAtPx) < SAME_PX;
}

/** Gives a function that makes a change of layout before the next paint. `leftAt` may come later than the change. */
export function watchReadingPlace(
  leftAt: Promise<Offsets>,
  signal: AbortSignal,
): (change: () => void) => Promise<void> {
  const scrolled = new Set<Element>();
  let hasReaderActed = false;
  listen(window, 'scroll', signal, ({ target }) => target instanceof Element && scrolled.add(target));
  listen(window, 'wheel pointerdown keydown', signal, () => {
    hasReaderActed = true;
  });

  async function returnTo(positions: Position[]): Promise<void> {
    for (const [selector, leftAtPx] of await leftAt) {
      const position = positions.find(({ box }) => box.matches(selector));
      if (position && !hasReaderActed && wasPutBackTo(position, leftAtPx)) scrollTo(position.box, leftAtPx);
    }
  }

  return async (change) => {
    if (!document.body) return change();
    // A frame begins with the events that tell which boxes have been scrolled. A hidden tab has no frames.
    if (!document.hidden) await new Promise(requestAnimationFrame);
    if (signal.aborted) return;
    const boxes = [document.scrollingElement ?? document.documentElement, ...scrolled];
    const positions = boxes.filter((box) => box.scrollTop > 0).map((box) => positionOf(box, hasReaderActed));
    change();
    for (const position of positions) {
      const isOffsetRight = !hasReaderActed && isReturn() && !position.isAtEnd && !wasPutBackByElement(position);
      if (isOffsetRight) holdOffset(position);
      else keepInView(position);
    }
    void returnTo(positions);
  };
}
