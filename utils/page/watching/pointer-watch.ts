/** One shared watch on where the mouse or pen is. */
import { elementAt, pathOf } from '../elements/tree.ts';
import type { Point } from '../geometry/rect.ts';
import { after, childController, isolated, listen, onAbort } from '../scheduling/lifetime.ts';
import { readSoon } from '../scheduling/slices.ts';
import { watchScrolling } from './scroll-watch.ts';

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
  /** Calls the listener with each element that slow scrolling brings under the pointer, which does not rest meanwhile. */
  onPassing(listener: (target: Element) => void, signal: AbortSignal): void;
  /** Finds out again what lies under the pointer. */
  refresh(): void;
  /** Where it is now, if it is on this page. */
  position(): Point | undefined;
}

/** Moves inside a shadow root send no pointerover outside it, so pointermove is needed too. */
export const POINTER_EVENTS = 'pointermove pointerover pointerout';

/** The pointer rests when it moves less than `REST_PX` in `REST_MS`. A sweep across the page costs no hit test. */
export const REST_MS = 60;
const REST_PX = 16;
/** Scrolling has paused for at least this long when that is known. */
const SCROLL_PAUSE_MS = 150;

/** `lastEvent` is from before the watch began: a pointer at rest sends no other. */
export function watchPointer(signal: AbortSignal, lastEvent?: PointerEvent): PointerWatch {
  const listeners = new Set<PointerListener>();
  const passingListeners = new Set<(target: Element) => void>();
  let position: Place | undefined;
  /** Where it last made a real move to. Rows that scroll past a still pointer count as a move too. */
  let arrival: Place | undefined;
  let stillSinceMs = 0;
  let isWaiting = false;
  let isScrolling = false;
  /** Ends the listeners for what comes under the pointer. Rows that scroll past swiftly cost no call. */
  let crossings: AbortController | undefined;

  function tell(): void {
    if (isScrolling && position) return;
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
      const hasMoved = !arrival || Math.hypot(x - arrival.x, y - arrival.y) > REST_PX;
      if (hasMoved) endSlowScrolling();
      if (hasMoved || target !== arrival?.target) {
        arrival = position;
        stillSinceMs = performance.now();
      }
    } else if (!relatedTarget || (relatedTarget as Element).localName === 'iframe') {
      position = undefined;
      arrival = undefined;
    }
    refresh();
  }

  function listenToCrossings(types: string, listener: (event: PointerEvent) => void): void {
    crossings?.abort();
    crossings = childController(signal);
    listen(window, types, crossings.signal, listener);
  }

  function tellPassing(event: PointerEvent): void {
    const outer = event.target as Element;
    const target = outer.shadowRoot ? (event.composedPath()[0] as Element) : outer;
    for (const listener of passingListeners) isolated(() => listener(target));
  }

  function startScrolling(isSlow: boolean): void {
    isScrolling = true;
    if (isSlow) listenToCrossings('pointerover', tellPassing);
    else crossings?.abort();
  }

  /** What lies under the pointer is another element by now, and the pointer may have left unnoticed. */
  function restAgain(): void {
    isScrolling = false;
    listenToCrossings('pointerover pointerout', follow);
    position = position && document.documentElement.matches(':is(:hover)') ? { ...position, target: null } : undefined;
    stillSinceMs = performance.now() - SCROLL_PAUSE_MS;
    readSoon(signal, tell);
  }

  listen(window, 'pointermove', signal, follow);
  listenToCrossings('pointerover pointerout', follow);
  const endSlowScrolling = watchScrolling({ onStart: startScrolling, onPause: restAgain }, signal);
  if (lastEvent) follow(lastEvent);

  return {
    position: () => position,
    refresh() {
      if (position) refresh();
    },
    onPassing(listener, listenerSignal) {
      passingListeners.add(listener);
      onAbort(listenerSignal, () => passingListeners.delete(listener));
    },
    subscribe(listener, listenerSignal) {
      listeners.add(listener);
      if (position) refresh();
      onAbort(listenerSignal, () => listeners.delete(listener));
    },
  };
}
