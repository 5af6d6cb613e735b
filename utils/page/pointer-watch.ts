/** One shared watch on where the mouse or pen is. */
import { after, isolated, listen, onAbort } from './lifetime.ts';
import { afterLayout } from './slices.ts';
import { elementAt, pathOf } from './tree.ts';

export interface Pointer {
  x: number;
  y: number;
  /** The element under the pointer, then its ancestors. Empty once the pointer has left the page. */
  path: Element[];
}

export interface PointerWatch {
  /** Calls the listener when the pointer has come to rest or has left, and when the page changes under it. */
  subscribe(listener: (pointer: Pointer) => void, signal: AbortSignal): void;
  /** Looks again at what lies under the pointer. */
  refresh(): void;
}

/** The pointer rests when it moves less than `REST_PX` in `REST_MS`. A sweep across the page costs no hit test. */
export const REST_MS = 60;
const REST_PX = 16;
/** Rows that scroll past a still pointer are looked at only now and then. */
const MAX_CHANGED_TARGETS = 3;

export function watchPointer(signal: AbortSignal): PointerWatch {
  const listeners = new Set<(pointer: Pointer) => void>();
  let position: { x: number; y: number; target: EventTarget | null } | undefined;
  let isWaiting = false;

  function tell(): void {
    const { x = -1, y = -1, target } = position ?? {};
    const pointer = { x, y, path: position ? pathOf(elementAt(x, y, target)) : [] };
    for (const listener of listeners) isolated(() => listener(pointer));
  }

  function waitForRest(changedTargets: number): void {
    const from = position;
    after(REST_MS, signal, () => {
      const isMoving = position && from && Math.hypot(position.x - from.x, position.y - from.y) > REST_PX;
      const isOnNewTarget = position?.target !== from?.target && changedTargets < MAX_CHANGED_TARGETS;
      if (isMoving || (position && isOnNewTarget)) waitForRest(changedTargets + 1);
      else {
        isWaiting = false;
        afterLayout(signal, tell);
      }
    });
  }

  function refresh(): void {
    if (isWaiting || listeners.size === 0) return;
    isWaiting = true;
    waitForRest(0);
  }

  // Moves inside a shadow root send no pointerover outside it, so pointermove is needed too.
  listen<PointerEvent>(window, 'pointermove pointerover', signal, (event) => {
    if (event.pointerType === 'touch') return;
    position = { x: event.clientX, y: event.clientY, target: event.target };
    refresh();
  });
  listen<PointerEvent>(window, 'pointerout', signal, (event) => {
    if (event.relatedTarget && !(event.relatedTarget instanceof HTMLIFrameElement)) return;
    position = undefined;
    refresh();
  });

  return {
    refresh() {
      if (position) refresh();
    },
    subscribe(listener, listenerSignal) {
      listeners.add(listener);
      onAbort(listenerSignal, () => listeners.delete(listener));
    },
  };
}
