/** One shared watch on where the mouse or pen is. */
import { after, isolated, listen, onAbort } from './lifetime.ts';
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
  /** Where the pointer was last seen, also while it moves. */
  position(): { x: number; y: number } | undefined;
  /** Looks again at what lies under the pointer. */
  refresh(): void;
}

/** The pointer rests when it moves less than `REST_PX` in `REST_MS`. A sweep across the page costs no hit test. */
export const REST_MS = 60;
const REST_PX = 16;

export function watchPointer(signal: AbortSignal): PointerWatch {
  const listeners = new Set<(pointer: Pointer) => void>();
  let position: { x: number; y: number } | undefined;
  let isWaiting = false;

  function refresh(): void {
    if (isWaiting || listeners.size === 0) return;
    isWaiting = true;
    const from = position;
    after(REST_MS, signal, () => {
      isWaiting = false;
      if (position && from && Math.hypot(position.x - from.x, position.y - from.y) > REST_PX) return refresh();
      const { x, y } = position ?? { x: -1, y: -1 };
      const pointer = { x, y, path: position ? pathOf(elementAt(x, y)) : [] };
      for (const listener of listeners) isolated(() => listener(pointer));
    });
  }

  // Moves inside a shadow root send no pointerover outside it, so pointermove is needed too.
  listen<PointerEvent>(window, 'pointermove pointerover', signal, (event) => {
    if (event.pointerType === 'touch') return;
    position = { x: event.clientX, y: event.clientY };
    refresh();
  });
  listen<PointerEvent>(window, 'pointerout', signal, (event) => {
    if (event.relatedTarget && !(event.relatedTarget instanceof HTMLIFrameElement)) return;
    position = undefined;
    refresh();
  });

  return {
    position: () => position,
    refresh() {
      if (position) refresh();
    },
    subscribe(listener, listenerSignal) {
      listeners.add(listener);
      onAbort(listenerSignal, () => listeners.delete(listener));
    },
  };
}
