/** Turns the keyboard's focus into attention. */

import { focusedElement, pathOf } from '../../page/elements/tree.ts';
import { toViewport } from '../../page/geometry/space.ts';
import { isInView } from '../../page/geometry/visibility.ts';
import { after, childController, listen, onAbort } from '../../page/scheduling/lifetime.ts';
import { isModifier, listenToKeys, msSinceTyping } from '../../page/watching/key-watch.ts';
import type { PageContext } from '../../settings/page-context.ts';
import type { CutOf } from '../../truncation/cut.ts';
import type { Machine } from '../machine/state.ts';
import { textForFocus } from '../texts/targets.ts';

/** The page's own handlers go first, and typing waits for no layout. */
const SETTLE_MS = 60;
/** Suggestions that come within this time of a letter are its answer. */
const TYPED_MS = 1000;

/** Gives a function that looks at the focus again. */
export function followFocus(
  { scope, settings, pointer }: PageContext,
  machine: Machine<Element>,
  cutOf: CutOf,
  signal: AbortSignal,
): () => void {
  const activeDescendants = new MutationObserver(attendSoon);
  onAbort(signal, () => activeDescendants.disconnect());
  let isWaiting = false;
  /** A key was pressed since the pointer last moved. */
  let usesKeys = false;
  /** What the user has gone to with the keys. */
  let reached: Element | undefined;

  function noteKeys(): void {
    if (usesKeys) return;
    usesKeys = true;
    const typing = childController(signal);
    // The focus may bring its element into view by a smooth scroll.
    listen(window, 'scrollend', typing.signal, () => reached && !reached.matches(':read-write') && attendSoon());
    listen(window, 'pointermove pointerdown', typing.signal, () => {
      usesKeys = false;
      typing.abort();
    });
  }

  function target(): Element | undefined {
    activeDescendants.disconnect();
    const focused = focusedElement();
    if (!focused || focused === document.body || !document.hasFocus()) return undefined;
    activeDescendants.observe(focused, { attributeFilter: ['aria-activedescendant'] });
    const id = focused.getAttribute('aria-activedescendant');
    const active = id ? (focused.getRootNode() as Document).getElementById(id) : focused.ariaActiveDescendantElement;
    return active ?? (focused.matches(':focus-visible') ? focused : undefined);
  }

  function attend(): void {
    isWaiting = false;
    const found = target();
    // Typing in a combobox chooses an option too.
    if (found !== reached && msSinceTyping() < TYPED_MS) noteKeys();
    // Menus give the focus to the item under the pointer, and a click to its row. It stays when the pointer leaves.
    if (usesKeys || found !== reached) reached = usesKeys ? found : undefined;
    const cut = reached && pathOf(reached).includes(scope) ? textForFocus(reached, cutOf) : undefined;
    const id = cut && isInView(cut.element, toViewport(cut.space, cut.view)) ? cut.element : undefined;
    if (id !== machine.attendedBy('focus'))
      machine.send({ type: 'attend', by: 'focus', id, delayMs: settings.delayMs - SETTLE_MS });
  }

  function attendSoon(): void {
    if (isWaiting) return;
    isWaiting = true;
    after(SETTLE_MS, signal, attend);
  }

  function onArrivingKey({ key }: KeyboardEvent): void {
    if (key !== 'Tab') return;
    noteKeys();
    attendSoon();
  }

  listen(window, 'focusin focusout', signal, attendSoon);
  listenToKeys(signal, (event) => {
    if (isModifier(event)) return;
    noteKeys();
    // Focus that moves within a shadow root sends no event outside it.
    attendSoon();
  });
  // Tab may have brought the focus from the address bar or another frame. Only its release comes here.
  listen(window, 'focus', signal, ({ target }) => {
    if (target === window) window.addEventListener('keyup', onArrivingKey, { capture: true, once: true, signal });
  });
  // It may have been a key that started this frame.
  if (navigator.userActivation.hasBeenActive && !pointer.position()) noteKeys();
  const attendIfFocused = (): void => {
    if (document.activeElement !== document.body) attendSoon();
  };
  attendIfFocused();
  return attendIfFocused;
}
