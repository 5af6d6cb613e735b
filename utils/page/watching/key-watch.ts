/** One listener serves all who care about keys, so that typing costs the page a single call for each letter. */
import { isolated, onAbort } from '../scheduling/lifetime.ts';

type KeyListener = (event: KeyboardEvent) => void;

const EDITING_KEY = /^(.|Backspace|Delete|Process|Dead)$/u;

const listeners = new Set<KeyListener>();
let typedAtMs = -Infinity;

export const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

export const isInField = (event: Event): boolean => targetOf(event).matches?.(':read-write,[role=textbox]');

/** How long ago the user last typed, in a field or outside one. */
export const msSinceTyping = (): number => performance.now() - typedAtMs;

function onKeyDown(event: KeyboardEvent): void {
  if (EDITING_KEY.test(event.key) && !event.ctrlKey && !event.metaKey) {
    typedAtMs = event.timeStamp;
    if (isInField(event)) return;
  }
  for (const listener of [...listeners]) isolated(() => listener(event));
}

/** Calls the listener as each key goes down, unless that key only types in a field. */
export function listenToKeys(signal: AbortSignal, listener: KeyListener): void {
  listeners.add(listener);
  window.addEventListener('keydown', onKeyDown, { capture: true, passive: true });
  onAbort(signal, () => {
    listeners.delete(listener);
    if (listeners.size === 0) window.removeEventListener('keydown', onKeyDown, true);
  });
}
