/** What the user holds down: a press freezes moving text, and the unfolding key speeds it up or, tapped, unfolds it. */
import { after, childController, listen, onAbort } from '../../page/scheduling/lifetime.ts';
import { listenToKeys, msSinceTyping } from '../../page/watching/key-watch.ts';
import type { Settings } from '../../settings/schema.ts';
import { UNFOLD_KEYS } from './keys.ts';

/** A key that is let go sooner than this was tapped, and otherwise is held. */
const TAP_MS = 350;
/** Input methods switch on a tap of Shift, so one that comes this soon after typing is not meant for Fitscroll. */
const TYPING_MS = 1000;
const MODIFIERS = ['shiftKey', 'ctrlKey', 'altKey', 'metaKey'] as const;

interface Held {
  press: boolean;
  key: boolean;
}

export interface HeldInput {
  held(): Held;
  subscribe(onChange: () => void, signal: AbortSignal): void;
}

export function watchHeldInput({ unfoldKey }: Settings, signal: AbortSignal, onTap: () => void): HeldInput {
  let held: Held = { press: false, key: false };
  const listeners = new Set<() => void>();
  const own = UNFOLD_KEYS[unfoldKey];
  /** While the key is down by itself. */
  let alone: AbortController | undefined;
  let down: AbortController | undefined;
  let crossings: AbortController | undefined;

  function set(name: keyof Held, value: boolean): void {
    if (held[name] === value) return;
    held = { ...held, [name]: value };
    for (const listener of listeners) listener();
  }

  /** It has become part of a shortcut, a click or a turn of the wheel. */
  function dropKey(): void {
    alone?.abort();
    alone = undefined;
    set('key', false);
  }

  function releaseKey(): void {
    down?.abort();
    down = undefined;
    dropKey();
  }

  function onKeyUp({ key }: KeyboardEvent): void {
    if (key !== own?.name) return;
    const isTap = alone !== undefined && !held.key && msSinceTyping() > TYPING_MS;
    releaseKey();
    if (isTap) onTap();
  }

  function pressKey(event: KeyboardEvent | PointerEvent): void {
    if (down) return;
    down = childController(signal);
    listen(window, 'keyup', down.signal, onKeyUp);
    if (held.press || MODIFIERS.some((flag) => flag !== own?.flag && event[flag])) return;
    alone = childController(down.signal);
    listen<KeyboardEvent>(
      window,
      'keydown wheel pointerdown',
      alone.signal,
      ({ key }) => key === own?.name || dropKey(),
    );
    after(TAP_MS, alone.signal, () => set('key', true));
  }

  function onPointer(event: PointerEvent): void {
    // A long touch is a request to play.
    if (event.isTrusted) set('press', event.buttons !== 0 && event.pointerType !== 'touch');
    if (own && !document.hasFocus()) {
      if (event[own.flag]) pressKey(event);
      else releaseKey();
    }
    followCrossings();
  }

  /**
   * A menu or a dialog can swallow a release, and a frame without the focus gets no keys.
   * Then the buttons and keys are read at each element that the pointer comes to.
   */
  function followCrossings(): void {
    const isWanted = held.press || !document.hasFocus();
    if (isWanted === (crossings !== undefined)) return;
    crossings?.abort();
    crossings = isWanted ? childController(signal) : undefined;
    if (crossings) listen(window, 'pointerover', crossings.signal, onPointer);
  }

  listenToKeys(signal, (event) => own && event.key === own.name && pressKey(event));
  listen(window, 'pointerdown pointerup pointercancel', signal, onPointer);
  listen(window, 'focus blur', signal, ({ type, target }) => {
    if (target !== window) return;
    if (type === 'blur') releaseKey();
    followCrossings();
  });
  followCrossings();
  return {
    held: () => held,
    subscribe(onChange, listenerSignal) {
      listeners.add(onChange);
      onAbort(listenerSignal, () => listeners.delete(onChange));
    },
  };
}
