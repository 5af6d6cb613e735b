/** The triggers that a person gives: hover, keyboard focus and a long press. */

import { isOverlay } from '../page/drawing/overlay.ts';
import { elementAt, focusedElement, pathOf } from '../page/elements/tree.ts';
import { toViewport } from '../page/geometry/space.ts';
import { isInView } from '../page/geometry/visibility.ts';
import { after, childController, listen, onAbort } from '../page/scheduling/lifetime.ts';
import { readSoon } from '../page/scheduling/slices.ts';
import { type Pointer, REST_MS } from '../page/watching/pointer-watch.ts';
import type { PageContext } from '../settings/page-context.ts';
import type { Player } from './player.ts';
import { type CutOf, textForFocus, textUnderPointer } from './targets.ts';
import type { UserInput } from './user-input.ts';

const LONG_PRESS_MS = 450;
const TOUCH_SLOP_PX = 10;
/** Moves inside a shadow root send no pointerover, so while text plays they are looked at this often. */
const MOVING_CHECK_MS = 200;
/** Between two turns of the wheel, the pointer is not resting on what it happens to be over. */
const SCROLL_PAUSE_MS = 150;

/** Gives a function that looks under the pointer now, without waiting for it to rest. */
export function followPointer(
  { pointer, scope }: PageContext,
  player: Player,
  input: UserInput,
  signal: AbortSignal,
): () => void {
  let checkedAtMs = 0;
  let scrolledAtMs = -Infinity;
  let isWaiting = false;
  let moves: AbortController | undefined;

  /** A pointer on its way ends what it has left, and starts nothing: a start makes the browser repaint the page. */
  function look(at: Pointer, restedMs: number): void {
    const isResting = restedMs > 0;
    checkedAtMs = performance.now();
    if (input.isPressing) return;
    const hovered = player.attendedBy('pointer');
    const cutOf: CutOf = (element) => (isResting || element === hovered ? player.cutOf(element) : undefined);
    const isInScope = at.path.includes(scope) && !isOverlay(at.path[0]);
    const found = (at.path.length > 0 && player.cardAt(at)) || (isInScope ? textUnderPointer(at, cutOf) : undefined);
    // The playback itself looks for the successor of an element that the page has drawn anew.
    if (!found && !isResting && hovered?.isConnected === false) return;
    player.attend('pointer', found, restedMs);
    followMoves(found !== undefined);
  }

  /** Each listener costs the page on every move, so this one is there only while it has a text to end. */
  function followMoves(isWanted: boolean): void {
    if (isWanted === (moves !== undefined)) return;
    moves?.abort();
    moves = isWanted ? childController(signal) : undefined;
    if (moves) listen(window, 'pointermove pointerover', moves.signal, onMove);
  }

  function onMove({ type, clientX: x, clientY: y, target }: PointerEvent): void {
    if (type === 'pointerover' || performance.now() - checkedAtMs > MOVING_CHECK_MS)
      readSoon(signal, () => look({ x, y, path: pathOf(elementAt(x, y, target)) }, 0));
  }

  function refreshAfterScrolling(): void {
    const leftMs = scrolledAtMs + SCROLL_PAUSE_MS - performance.now();
    isWaiting = leftMs > 0;
    if (isWaiting) after(leftMs, signal, refreshAfterScrolling);
    else pointer.refresh();
  }

  pointer.subscribe((at, restedMs) => {
    const isScrolling = performance.now() - scrolledAtMs < SCROLL_PAUSE_MS;
    if (isScrolling && !isWaiting) refreshAfterScrolling();
    if (!isScrolling || player.attendedBy('pointer')) look(at, isScrolling ? 0 : restedMs);
  }, signal);
  listen(window, 'scroll', signal, ({ target }) => {
    if (target === document || (target as Element).matches?.(':is(:hover)')) scrolledAtMs = performance.now();
  });
  return () => {
    const at = pointer.position();
    if (at) look({ ...at, path: pathOf(elementAt(at.x, at.y)) }, REST_MS);
  };
}

/** Gives a function that looks at the focus again. */
export function followFocus({ scope }: PageContext, player: Player, input: UserInput, signal: AbortSignal): () => void {
  const activeDescendants = new MutationObserver(look);
  onAbort(signal, () => activeDescendants.disconnect());
  let isLooking = false;
  /** What the user has gone to with the keys. */
  let reached: Element | undefined;

  function target(): Element | undefined {
    activeDescendants.disconnect();
    const focused = focusedElement();
    if (!focused || focused === document.body || !document.hasFocus()) return undefined;
    activeDescendants.observe(focused, { attributeFilter: ['aria-activedescendant'] });
    const id = focused.getAttribute('aria-activedescendant');
    const active = id ? (focused.getRootNode() as Document).getElementById(id) : focused.ariaActiveDescendantElement;
    return active ?? (focused.matches(':focus-visible') ? focused : undefined);
  }

  function look(): void {
    if (isLooking) return;
    isLooking = true;
    // The page's own handlers go first, and typing waits for no layout.
    after(REST_MS, signal, () => {
      isLooking = false;
      const found = target();
      // Menus give the focus to the item under the pointer, and a click to its row. It stays when the pointer leaves.
      if (input.usesKeys || found !== reached) reached = input.usesKeys ? found : undefined;
      const element = reached;
      const cut = element && pathOf(element).includes(scope) ? textForFocus(element, player.cutOf) : undefined;
      player.attend(
        'focus',
        cut && isInView(cut.element, toViewport(cut.space, cut.view)) ? cut.element : undefined,
        REST_MS,
      );
    });
  }

  listen(window, 'focusin focusout', signal, look);
  // Focus that moves within a shadow root sends no event outside it, but the key that moved it does. Typing moves none.
  listen<KeyboardEvent>(window, 'keyup', signal, ({ key }) => {
    const isTyping = (key?.length === 1 || key === 'Backspace') && reached === focusedElement();
    if (!isTyping) look();
  });
  const lookIfFocused = (): void => {
    if (document.activeElement !== document.body) look();
  };
  lookIfFocused();
  return lookIfFocused;
}

/** A long press plays until the next touch, because a finger hides what it is on. */
export function followTouch({ scope }: PageContext, player: Player, signal: AbortSignal): void {
  listen<PointerEvent>(window, 'pointerdown', signal, ({ pointerType, clientX: x, clientY: y, target }) => {
    if (isOverlay(target)) return;
    player.attend('touch', undefined, 0);
    if (pointerType !== 'touch') return;
    const press = childController(signal);
    listen(window, 'pointerup pointercancel', press.signal, () => press.abort());
    listen<PointerEvent>(window, 'pointermove', press.signal, (move) => {
      if (Math.hypot(move.clientX - x, move.clientY - y) > TOUCH_SLOP_PX) press.abort();
    });
    after(LONG_PRESS_MS, press.signal, () => {
      const path = pathOf(elementAt(x, y));
      if (path.includes(scope)) player.attend('touch', textUnderPointer({ x, y, path }, player.cutOf), LONG_PRESS_MS);
    });
  });
}
