/**
 * Turns a finger into attention: a short swipe along a text, or a long press where the browser takes none for itself.
 * The text plays until the next touch, because a finger hides what it is on.
 */

import { elementAt, isOverlay, pathOf } from '../../page/elements/tree.ts';
import { after, childController, listen } from '../../page/scheduling/lifetime.ts';
import type { PageContext } from '../../settings/page-context.ts';
import type { CutOf } from '../../truncation/cut.ts';
import type { Machine } from '../machine/state.ts';
import { textUnderPointer } from '../texts/targets.ts';

const LONG_PRESS_MS = 450;
/** A finger that has moved this far is swiping or scrolling. */
const SWIPE_PX = 16;

export function followTouch(
  { scope }: PageContext,
  machine: Machine<Element>,
  cutOf: CutOf,
  signal: AbortSignal,
): void {
  let touching: AbortController | undefined;

  listen<PointerEvent>(window, 'pointerdown', signal, ({ pointerType, isPrimary, clientX: x, clientY: y, target }) => {
    touching?.abort();
    if (isOverlay(target)) return;
    if (machine.attendedBy('touch')) machine.send({ type: 'attend', by: 'touch', delayMs: 0 });
    if (pointerType !== 'touch' || !isPrimary) return;
    const touch = childController(signal);
    touching = touch;

    function play(): void {
      touch.abort();
      const path = pathOf(elementAt(x, y));
      const id = path.includes(scope) ? textUnderPointer({ x, y, path }, cutOf) : undefined;
      machine.send({ type: 'attend', by: 'touch', id, delayMs: 0 });
    }

    function onMove(event: PointerEvent | TouchEvent): void {
      const { clientX = x, clientY = y } = ('touches' in event ? event.touches[0] : event) ?? {};
      if (Math.hypot(clientX - x, clientY - y) < SWIPE_PX) return;
      if (Math.abs(clientX - x) > 2 * Math.abs(clientY - y)) play();
      else touch.abort();
    }

    // Once the browser takes the finger for a pan, it cancels the pointer, and only touch events go on.
    listen(window, 'pointermove touchmove', touch.signal, onMove);
    listen(window, 'pointerup touchend touchcancel scroll', touch.signal, () => touch.abort());
    const pressing = childController(touch.signal);
    listen(window, 'pointercancel', pressing.signal, () => pressing.abort());
    after(LONG_PRESS_MS, pressing.signal, play);
  });
}
