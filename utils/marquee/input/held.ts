/** What the user holds down: a press freezes moving text, and the unfolding key speeds it up or, tapped, unfolds it. */
import { after, childController, listen } from '../../page/scheduling/lifetime.ts';
import type { Settings } from '../../settings/schema.ts';
import { UNFOLD_KEYS } from './keys.ts';

/** A key that is let go sooner than this was tapped, and otherwise is held. */
const TAP_MS = 350;
/** Input methods switch on a tap of Shift, so one that comes this soon after typing is not meant for Fitscroll. */
const TYPING_MS = 1000;
const MODIFIERS = ['shiftKey', 'ctrlKey', 'altKey', 'metaKey'] as const;

export interface HeldInput {
  isPressing: boolean;
  isFast: boolean;
}

interface Listeners {
  onChange(): void;
  onTap(): void;
}

export function watchHeldInput(
  { unfoldKey }: Settings,
  signal: AbortSignal,
  { onChange, onTap }: Listeners,
): HeldInput {
  const input: HeldInput = { isPressing: false, isFast: false };
  const own = UNFOLD_KEYS[unfoldKey];
  /** While the key is down by itself. */
  let alone: AbortController | undefined;
  let isDown = false;
  let typedAtMs = -Infinity;

  function set(name: keyof HeldInput, value: boolean): void {
    if (input[name] === value) return;
    input[name] = value;
    onChange();
  }

  /** It has become part of a shortcut, a click or a turn of the wheel. */
  function dropKey(): void {
    alone?.abort();
    alone = undefined;
    set('isFast', false);
  }

  function noteKey(isDownNow: boolean, event?: KeyboardEvent | PointerEvent): void {
    if (isDownNow === isDown) return;
    isDown = isDownNow;
    dropKey();
    if (!isDown || input.isPressing || MODIFIERS.some((flag) => flag !== own?.flag && event?.[flag])) return;
    alone = childController(signal);
    listen(window, 'wheel', alone.signal, dropKey);
    after(TAP_MS, alone.signal, () => set('isFast', true));
  }

  listen<KeyboardEvent>(window, 'keydown', signal, (event) => {
    if (own && event.key === own.name) return noteKey(true, event);
    if (event.key?.length === 1 || event.key === 'Process') typedAtMs = performance.now();
    dropKey();
  });
  listen<KeyboardEvent>(window, 'keyup', signal, ({ key }) => {
    if (key !== own?.name) return;
    const isTap = alone !== undefined && !input.isFast && performance.now() - typedAtMs > TYPING_MS;
    noteKey(false);
    if (isTap) onTap();
  });
  listen(window, 'blur', signal, ({ target }) => target === window && noteKey(false));
  // A menu or a dialog can swallow a release, so the buttons are read again at each new element.
  listen<PointerEvent>(window, 'pointerdown pointerup pointercancel pointerover', signal, (event) => {
    // A long touch is a request to play.
    if (event.isTrusted) set('isPressing', event.buttons !== 0 && event.pointerType !== 'touch');
    // A frame without the focus gets no keys, but its pointer events carry them.
    if (own && event[own.flag] !== isDown && !document.hasFocus()) noteKey(event[own.flag], event);
    if (event.type === 'pointerdown') dropKey();
  });
  return input;
}
