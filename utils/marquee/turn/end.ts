/** When a motion is over. */
import { after, listen } from '../../page/scheduling/lifetime.ts';
import type { Settings } from '../../settings/schema.ts';
import { isAttended, reasonOf, type Text } from '../machine/state.ts';
import type { Motion } from './motion.ts';

/** How long a slide holds its end, where nothing keeps it there. */
const END_HOLD_MS = 1500;
/** With no input for this long, the user has forgotten where the pointer or the focus is. */
const FORGOTTEN_MS = 60_000;

/** Calls back after a minute with no input. A text that needs longer than that still gets to show its end. */
export function whenForgotten(endMs: () => number, signal: AbortSignal, run: () => void): void {
  let inputAtMs = performance.now();
  listen(window, 'pointermove keydown wheel', signal, () => {
    inputAtMs = performance.now();
  });
  function check(): void {
    const leftMs = inputAtMs + Math.max(FORGOTTEN_MS, endMs() + END_HOLD_MS) - performance.now();
    if (leftMs > 0) after(leftMs, signal, check);
    else run();
  }
  check();
}

/** Calls back when the motion has finished, and nothing keeps its end in view. */
export function whenFinished(
  { animation, timeline }: Motion,
  textNow: () => Text<Element>,
  { endless }: Settings,
  signal: AbortSignal,
  run: () => void,
): void {
  listen(animation, 'finish', signal, () => {
    const reason = reasonOf(textNow());
    if (!timeline.holdsEnd || (reason === 'title' && timeline.endMs > 0)) run();
    else if (reason !== 'in-view' || !endless) after(END_HOLD_MS, signal, () => isAttended(textNow()) || run());
  });
}
