/** One shared watch on where the mouse or pen is. */
import { elementAt, pathOf } from '../elements/tree.ts';
import type { Point } from '../geometry/rect.ts';
import { after, childController, isolated, listen, onAbort } from '../scheduling/lifetime.ts';
import { readSoon } from '../scheduling/slices.ts';

export interface Pointer {
  x: number;
  y: number;
  /** The element under the pointer, then its ancestors. Empty once the pointer has left the page. */
  path: Element[];
}

type PointerListener = (pointer: Pointer, restedMs: number) => void;

type Place = Point & { target: EventTarget | null };

export interface PointerWatch {
  /** Calls the listener when the pointer has come to rest or has left, and when another element has come under it. */
  subscribe(listener: PointerListener, signal: AbortSignal): void;
  /** Looks again at what lies under the pointer. */
  refresh(): void;
  /** Where it is now, if it is on this page. */
  position(): Point | undefined;
}

/** Moves inside a shadow root send no pointerover outside it, so pointermove is needed too. */
export const POINTER_EVENTS = 'pointermove pointerover pointerout';

/** The pointer rests when it moves less than `REST_PX` in `REST_MS`. A sweep across the page costs no hit test. */
export const REST_MS = 60;
const REST_PX = 16;
/** Between two turns of the wheel, the pointer is not resting on what it happens to be over. */
const SCROLL_PAUSE_MS = 150;
const SCROLL_EVENTS = ['wheel', 'scroll'];

/**
 * Calls back when something under the pointer starts to scroll, and when that has paused. In between it hears one event
 * in each stretch of time. Editors and grids move their content by script, and then only the wheel tells of it.
 */
function watchScrolling(signal: AbortSignal, onStart: () => void, onPause: () => void): void {
  let timer: number | undefined;
  let hasScrolled = false;

  function onScroll({ type, target }: Event): void {
    if (type === 'scroll' && target !== document && !(target as Element).matches?.(':is(:hover)')) return;
    hasScrolled = true;
    stopListening();
    if (timer !== undefined) return;
    onStart();
    check();
  }

  function startListening(): void {
    for (const type of SCROLL_EVENTS) window.addEventListener(type, onScroll, { capture: true, passive: true });
  }

  function stopListening(): void {
    for (const type of SCROLL_EVENTS) window.removeEventListener(type, onScroll, true);
  }

  function check(): void {
    timer = hasScrolled ? window.setTimeout(check, SCROLL_PAUSE_MS) : undefined;
    if (hasScrolled) startListening();
    else onPause();
    hasScrolled = false;
  }

  startListening();
  onAbort(signal, () => {
    stopListening();
    window.clearTimeout(timer);
  });
}

/** `lastEvent` is from before the watch began: a pointer at rest sends no other. */
export function watchPointer(signal: AbortSignal, lastEvent?: PointerEvent): PointerWatch {
  const listeners = new Set<PointerListener>();
  let position: Place | undefined;
  /** Where it last made a real move to. Rows that scroll past a still pointer count as a move too. */
  let arrival: Place | undefined;
  let stillSinceMs = 0;
  let isWaiting = false;
  /** Aborted while the page scrolls under the pointer, so that the rows that pass cost no call. */
  let still = childController(signal);

  function tell(): void {
    if (still.signal.aborted && position) return;
    const { x = -1, y = -1, target } = position ?? {};
    const pointer = { x, y, path: position ? pathOf(elementAt(x, y, target)) : [] };
    for (const listener of listeners) isolated(() => listener(pointer, performance.now() - stillSinceMs));
  }

  function tellOnceStill(): void {
    const leftMs = stillSinceMs + REST_MS - performance.now();
    isWaiting = leftMs > 1;
    if (isWaiting) after(leftMs, signal, tellOnceStill);
    else readSoon(signal, tell);
  }

  function refresh(): void {
    if (isWaiting || listeners.size === 0) return;
    stillSinceMs = performance.now();
    tellOnceStill();
  }

  function follow({ type, pointerType, clientX: x, clientY: y, target, relatedTarget }: PointerEvent): void {
    if (type !== 'pointerout') {
      if (pointerType === 'touch') return;
      position = { x, y, target };
      if (target !== arrival?.target || Math.hypot(x - arrival.x, y - arrival.y) > REST_PX) {
        arrival = position;
        stillSinceMs = performance.now();
      }
    } else if (!relatedTarget || (relatedTarget as Element).localName === 'iframe') {
      position = undefined;
      arrival = undefined;
    }
    refresh();
  }

  const listenWhileStill = (): void => listen(window, 'pointerover pointerout', still.signal, follow);

  /** What lies under the pointer is another element by now, and the pointer may have left unnoticed. */
  function restAgain(): void {
    still = childController(signal);
    listenWhileStill();
    position = position && document.documentElement.matches(':is(:hover)') ? { ...position, target: null } : undefined;
    stillSinceMs = performance.now() - SCROLL_PAUSE_MS;
    readSoon(signal, tell);
  }

  listen(window, 'pointermove', signal, follow);
  listenWhileStill();
  watchScrolling(signal, () => still.abort(), restAgain);
  if (lastEvent) follow(lastEvent);

  return {
    position: () => position,
    refresh() {
      if (position) refresh();
    },
    subscribe(listener, listenerSignal) {
      listeners.add(listener);
      if (position) refresh();
      onAbort(listenerSignal, () => listeners.delete(listener));
    },
  };
}
