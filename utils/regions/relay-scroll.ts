/**
 * Some feeds overflow by a px on purpose, and load more when they scroll. No script can list a page's listeners. So when
 * the user tries to scroll a range that is held, it does scroll, the page gets its event, and it goes back before the paint.
 */

import { AXES, type Axis, type Sign } from '../page/geometry/axes.ts';
import { listen, onAbort } from '../page/scheduling/lifetime.ts';
import { writeSoon } from '../page/scheduling/slices.ts';
import { isRoot, rangeSignOf, scrollerOf, scrollsOn } from './measure.ts';
import { STRAY_SHARE } from './policy.ts';

const RELAY_GAP_MS = 400;
const TYPING = 'input,textarea,select,[contenteditable]';

const KEYS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  PageUp: [0, -1],
  Home: [0, -1],
  ArrowDown: [0, 1],
  PageDown: [0, 1],
  End: [0, 1],
  ' ': [0, 1],
};

/** Timers and frame callbacks are numbered in turn, so a gap in the numbers shows that the page has set one. */
function nextCallbackId(): number {
  const [timer, frame] = [window.setTimeout(() => {}), window.requestAnimationFrame(() => {})];
  window.clearTimeout(timer);
  window.cancelAnimationFrame(frame);
  return timer + frame;
}

/** Gives a function that tells whether the page's listeners changed the DOM, or put work off, at the next scroll. */
function watchAnswer(region: Element, signal: AbortSignal): () => boolean {
  let hasAnswered = false;
  let firstId = 0;
  const mutations = new MutationObserver(() => {
    hasAnswered = true;
  });
  onAbort(signal, () => mutations.disconnect());
  const [target, last] = isRoot(region) ? [document, window] : [region, region];
  // The extension's own listeners capture, and come before this one. The page's come between the two.
  listen(target, 'scroll', signal, (event) => {
    if (event.target !== target) return;
    mutations.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    firstId = nextCallbackId();
  });
  const afterPage = (): void => {
    hasAnswered ||= firstId > 0 && nextCallbackId() - firstId > 2;
    mutations.disconnect();
  };
  last.addEventListener('scroll', afterPage, { signal });
  return () => hasAnswered;
}

/** Calls back when the user scrolls this way along the axis, unless a box on the way to the region takes the scroll. */
function onScrollInput(region: Element, axis: Axis, sign: Sign, signal: AbortSignal, onInput: () => void): void {
  const target = isRoot(region) ? window : region;
  let touchedAt: Touch | undefined;
  let lastMs = Number.NEGATIVE_INFINITY;

  function take(event: Event, x: number, y: number): void {
    const [along, aside] = axis === AXES.x ? [x, y] : [y, x];
    if (along * sign <= Math.abs(aside) || event.timeStamp - lastMs < RELAY_GAP_MS) return;
    lastMs = event.timeStamp;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const inner = path.slice(0, path.indexOf(region));
    if (!inner.some((box) => scrollsOn(box, axis) || (event.type === 'keydown' && box.matches(TYPING)))) onInput();
  }

  listen<WheelEvent>(target, 'wheel', signal, (event) => {
    const { ctrlKey, shiftKey, deltaX, deltaY } = event;
    if (!ctrlKey) take(event, shiftKey ? deltaX || deltaY : deltaX, shiftKey ? 0 : deltaY);
  });
  listen<KeyboardEvent>(target, 'keydown', signal, (event) => take(event, ...(KEYS[event.key] ?? [0, 0])));
  listen<TouchEvent>(target, 'touchstart touchmove', signal, (event) => {
    const [touch] = event.touches;
    if (event.type === 'touchstart') touchedAt = touch;
    else if (touch && touchedAt) take(event, touchedAt.clientX - touch.clientX, touchedAt.clientY - touch.clientY);
  });
}

/** A page that answers the scroll may read the offset later. It keeps the offset, and `onAnswer` has to give it its range. */
export function relayScroll(region: Element, axis: Axis, signal: AbortSignal, onAnswer: () => void): void {
  const sign = rangeSignOf(region, axis);
  onScrollInput(region, axis, sign, signal, () => {
    const scroller = scrollerOf(region);
    if (scroller[axis.scroll] !== 0) return;
    const scrollTo = (offsetPx: number): void => scroller.scrollTo({ [axis.start]: offsetPx, behavior: 'instant' });
    // The page's answer may end the hold, and with it `signal`, before it is known.
    const relay = new AbortController();
    const hasAnswered = watchAnswer(region, relay.signal);
    scrollTo(sign * Math.ceil(scroller[axis.clientSize] * STRAY_SHARE));
    writeSoon(relay.signal, () => {
      relay.abort();
      if (hasAnswered()) onAnswer();
      else if (!signal.aborted) scrollTo(0);
    });
  });
}
