/** One listener serves all who care about keys, so that typing costs the page a single call for each letter. */
import { EDITOR } from '../elements/controls.ts';
import { isolated, onAbort } from '../scheduling/lifetime.ts';

type KeyListener = (event: KeyboardEvent) => void;

const EDITING_KEY = /^(.|Backspace|Delete|Process|Dead)$/u;
const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/;

const keyListeners = new Set<KeyListener>();
const typingListeners = new Set<KeyListener>();
let typedAtMs = -Infinity;

export const targetOf = (event: Event): Element => event.composedPath()[0] as Element;

export const isModifier = ({ key }: KeyboardEvent): boolean => MODIFIER.test(key);

/** A field or an editor. One that draws its own text has an edit context. */
export const takesTyping = (element: Element & { editContext?: unknown }): boolean =>
  element.matches?.(`:read-write,${EDITOR}`) || Boolean(element.editContext);

export const isInField = (event: Event): boolean => takesTyping(targetOf(event));

/** How long ago the user last typed, in a field or outside one. */
export const msSinceTyping = (): number => performance.now() - typedAtMs;

function onKeyDown(event: KeyboardEvent): void {
  const inField = isInField(event);
  const edits = EDITING_KEY.test(event.key) && !event.ctrlKey && !event.metaKey;
  if (edits) typedAtMs = event.timeStamp;
  // Canvases and remote desktops take letters with no field. A letter with a modifier is a shortcut there.
  const isTyping = inField ? !isModifier(event) : edits && !event.shiftKey && !event.altKey;
  const told = [...(isTyping && event.isTrusted ? typingListeners : []), ...(edits && inField ? [] : keyListeners)];
  for (const listener of told) isolated(() => listener(event));
}

function subscribe(listeners: Set<KeyListener>, signal: AbortSignal, listener: KeyListener): void {
  listeners.add(listener);
  window.addEventListener('keydown', onKeyDown, { capture: true, passive: true });
  onAbort(signal, () => {
    listeners.delete(listener);
    if (keyListeners.size + typingListeners.size === 0) window.removeEventListener('keydown', onKeyDown, true);
  });
}

/** Calls the listener as each key goes down, unless that key only types in a field. */
export const listenToKeys = (signal: AbortSignal, listener: KeyListener): void =>
  subscribe(keyListeners, signal, listener);

/** Calls the listener at each key in a field, arrows and shortcuts too, and at each plain letter outside one. */
export const listenToTyping = (signal: AbortSignal, listener: KeyListener): void =>
  subscribe(typingListeners, signal, listener);
