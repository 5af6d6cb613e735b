/** Tells the machine when the user turns from pointing to typing, and when the pointer really moves again. */
import { focusedElement } from '../../page/elements/tree.ts';
import { after, childController, listen } from '../../page/scheduling/lifetime.ts';
import { listenToTyping, takesTyping } from '../../page/watching/key-watch.ts';
import type { PointerWatch } from '../../page/watching/pointer-watch.ts';
import type { Machine } from '../machine/state.ts';
import { hasReallyMoved } from './tremble.ts';

/** An editor may have to load its file before it takes the focus. */
const FOCUS_AFTER_PRESS_MS = 5000;
/** Each message wakes the background worker and every frame, and a hand needs about this long to the mouse and back. */
const TELL_EVERY_MS = 1000;

/** A page also counts as focused while one of its frames is. */
const getsKeys = (): boolean => document.hasFocus() && focusedElement()?.localName !== 'iframe';

/** Gives a function that does the same for typing in another frame. */
export function followTyping(
  pointer: PointerWatch,
  machine: Machine<Element>,
  signal: AbortSignal,
  tellFrames: () => void,
): () => void {
  let toldAtMs = -Infinity;
  let sincePress: AbortController | undefined;

  function ignorePointer(): void {
    if (machine.ignoresPointer()) return;
    machine.send({ type: 'typing' });
    const leftAt = pointer.position();
    const still = childController(signal);
    listen<PointerEvent>(window, 'pointermove', still.signal, ({ clientX: x, clientY: y, isTrusted }) => {
      if (!isTrusted || !hasReallyMoved(leftAt, { x, y })) return;
      still.abort();
      machine.send({ type: 'pointer-moved' });
      listenToDictation();
    });
  }

  function onTyping(): void {
    ignorePointer();
    if (performance.now() - toldAtMs < TELL_EVERY_MS) return;
    toldAtMs = performance.now();
    tellFrames();
  }

  /** Dictation and handwriting type with no key. Hearing only the first input spares the page a call for each letter. */
  function listenToDictation(): void {
    window.addEventListener('beforeinput', onTyping, { capture: true, passive: true, once: true, signal });
  }

  function onPress(): void {
    sincePress?.abort();
    const waiting = childController(signal);
    sincePress = waiting;
    const before = focusedElement();
    const hadFocus = document.hasFocus();
    function check(): void {
      const focused = focusedElement();
      // What has the focus in another frame cannot be seen from here, and may well be an editor.
      if (!getsKeys() || (focused && (focused !== before || !hadFocus) && takesTyping(focused))) ignorePointer();
    }
    // The page's own handlers go first. Focus that moves within a shadow root sends no event outside it.
    listen(window, 'focusin blur click', waiting.signal, () => after(0, waiting.signal, check));
    after(FOCUS_AFTER_PRESS_MS, waiting.signal, () => waiting.abort());
  }

  listenToTyping(signal, onTyping);
  listenToDictation();
  listen(window, 'pointerdown', signal, onPress);
  // A frame hears its own message too, when the pointer may have moved again.
  return () => getsKeys() || ignorePointer();
}
