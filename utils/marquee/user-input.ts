/** What the user's keys and buttons do to moving text: a press freezes it, and Shift speeds it up or unfolds it. */
import { after, childController, listen } from '../page/scheduling/lifetime.ts';

/** Shift that is let go sooner than this was tapped, and otherwise is held. */
const TAP_MS = 350;
/** Input methods switch on a tap of Shift, so one that comes this soon after typing is not meant for Fitscroll. */
const TYPING_MS = 1000;

export interface UserInput {
  isPressing: boolean;
  isShiftHeld: boolean;
  /** A key was pressed since the pointer last moved. */
  usesKeys: boolean;
}

interface Listeners {
  onChange(): void;
  onShiftTap(): void;
}

export function watchUserInput(signal: AbortSignal, usesKeys: boolean, { onChange, onShiftTap }: Listeners): UserInput {
  const input: UserInput = { isPressing: false, isShiftHeld: false, usesKeys: false };
  /** While Shift is down by itself. */
  let shift: AbortController | undefined;
  let isShiftDown = false;
  let typedAtMs = -Infinity;

  function set(key: 'isPressing' | 'isShiftHeld', value: boolean): void {
    if (input[key] === value) return;
    input[key] = value;
    onChange();
  }

  /** A listener for the wheel or the pointer costs the page on every event, so each is there only while it matters. */
  function noteKeys(): void {
    if (input.usesKeys) return;
    input.usesKeys = true;
    const moved = childController(signal);
    listen(window, 'pointermove pointerdown', moved.signal, () => {
      input.usesKeys = false;
      moved.abort();
    });
  }

  function dropShift(): void {
    shift?.abort();
    shift = undefined;
    set('isShiftHeld', false);
  }

  function noteShift(isDown: boolean, isAlone: boolean): void {
    if (isDown === isShiftDown) return;
    isShiftDown = isDown;
    dropShift();
    if (!isDown || !isAlone) return;
    shift = childController(signal);
    listen(window, 'wheel', shift.signal, dropShift);
    after(TAP_MS, shift.signal, () => set('isShiftHeld', true));
  }

  listen<KeyboardEvent>(window, 'keydown', signal, ({ key, ctrlKey, altKey, metaKey }) => {
    if (key === 'Shift') noteShift(true, !(ctrlKey || altKey || metaKey || input.isPressing));
    else {
      noteKeys();
      if (key?.length === 1 || key === 'Process') typedAtMs = performance.now();
      dropShift();
    }
  });
  listen<KeyboardEvent>(window, 'keyup', signal, ({ key }) => {
    if (key !== 'Shift') {
      // Tab may have brought the focus from the address bar or another frame.
      noteKeys();
      return;
    }
    const isTap = shift !== undefined && !input.isShiftHeld && performance.now() - typedAtMs > TYPING_MS;
    noteShift(false, true);
    if (isTap) onShiftTap();
  });
  listen(window, 'blur', signal, ({ target }) => target === window && noteShift(false, true));
  if (usesKeys) noteKeys();
  // A menu or a dialog can swallow a release, so the buttons are read again at each new element.
  listen<PointerEvent>(window, 'pointerdown pointerup pointercancel pointerover', signal, (event) => {
    // A frame without the focus gets no keys, but its pointer events carry them.
    if (event.shiftKey !== isShiftDown && !document.hasFocus()) noteShift(event.shiftKey, event.buttons === 0);
    if (event.type === 'pointerdown') dropShift();
    // A long touch is a request to play.
    if (event.isTrusted) set('isPressing', event.buttons !== 0 && event.pointerType !== 'touch');
  });
  return input;
}
