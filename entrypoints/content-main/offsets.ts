/** Tells the worker where the reader is on a page with whole titles, so that a return to it finds the place. */
import { send } from '../../utils/extension/link.ts';
import { type Offsets, thisPage } from '../../utils/extension/whole-titles-messages.ts';
import { after, listen } from '../../utils/page/scheduling/lifetime.ts';
import { isScrolledToEnd } from '../content-early/reading-place.ts';

const MAX_BOXES = 5;
const REPORT_EVERY_MS = 1000;

/** Names a box by its place alone, so that nothing of the page's own is kept. */
function selectorOf(element: Element): string {
  const parent = element.parentElement;
  return parent ? `${selectorOf(parent)}>:nth-child(${[...parent.children].indexOf(element) + 1})` : ':root';
}

export function reportOffsets(hasKinds: () => boolean, signal: AbortSignal): void {
  let boxes: Element[] = [];
  let reported: string | undefined;
  let isThrottled = false;

  function report(): void {
    if (!hasKinds()) return;
    const offsets: Offsets = [document.scrollingElement ?? document.documentElement, ...boxes]
      // A box at its end is kept there anyway, so a log that follows its newest line costs no message.
      .filter((box) => box.scrollTop > 0 && !isScrolledToEnd(box))
      .map((box) => [selectorOf(box), box.scrollTop]);
    const state = JSON.stringify([thisPage(), offsets]);
    if (state === reported) return;
    reported = state;
    void send({ type: 'remember-offsets', page: thisPage(), offsets });
  }

  // A leaving page's message is lost if the worker has to wake first. So scrolling reports too, which wakes it.
  listen(window, 'scroll', signal, ({ target }) => {
    if (target instanceof Element) boxes = [target, ...boxes.filter((box) => box !== target)].slice(0, MAX_BOXES);
    if (isThrottled) return;
    isThrottled = true;
    report();
    after(REPORT_EVERY_MS, signal, () => {
      isThrottled = false;
      report();
    });
  });
  listen(navigation, 'navigate', signal, report);
  listen(window, 'pagehide', signal, report);
}
