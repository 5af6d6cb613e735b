import { isolated, onAbort } from './lifetime.ts';

/** Work that yields wherever it may be interrupted. */
export type Work<Result = void> = Generator<void, Result>;

const SLICE_MS = 3;
/** A page that is never idle still gets its turn. */
const IDLE_TIMEOUT_MS = 100;

/** Runs work in short idle slices. Resolves to the time it took, in ms, and never after an abort. */
export function runInSlices(work: Work, signal: AbortSignal): Promise<number> {
  return new Promise((resolve) => {
    let spentMs = 0;
    let request = 0;
    const slice = (): void => {
      const startMs = performance.now();
      let done = false;
      while (!done && !signal.aborted && performance.now() - startMs < SLICE_MS) {
        done = isolated(() => work.next().done) ?? true;
      }
      spentMs += performance.now() - startMs;
      if (signal.aborted) return;
      if (done) {
        forget();
        resolve(spentMs);
      } else schedule();
    };
    const schedule = (): void => {
      request = window.requestIdleCallback(slice, { timeout: IDLE_TIMEOUT_MS });
    };
    schedule();
    const forget = onAbort(signal, () => window.cancelIdleCallback(request));
  });
}
