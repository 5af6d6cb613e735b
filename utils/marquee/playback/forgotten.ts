import { after, listen } from '../../page/scheduling/lifetime.ts';

/** How long a slide holds its end, where nothing keeps it there. */
export const END_HOLD_MS = 1500;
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
