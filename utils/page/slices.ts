/**
 * Runs reading work in short slices, just after the browser has laid the page out.
 * At any other moment a read may force the layout of whatever the page has changed.
 */
import { isolated } from './lifetime.ts';

/** Work that yields wherever it may be interrupted. */
export type Work<Result = void> = Generator<void, Result>;

/** Its last step and a garbage collection can add 5 ms to a slice. */
const SLICE_MS = 2;
/** A yield costs as much as one read, so a loop of single reads yields after this many. */
export const LIGHT_STEPS = 8;

const jobs: { work: Work; signal: AbortSignal; spentMs: number; resolve(spentMs: number): void }[] = [];
const reads: (() => void)[] = [];
let layoutObserver: ResizeObserver | undefined;
let isScheduled = false;

function runSlice(): void {
  layoutObserver?.disconnect();
  const endMs = performance.now() + SLICE_MS;
  while (reads.length > 0 && performance.now() < endMs) isolated(() => reads.shift()?.());
  for (let job = jobs[0], nowMs = performance.now(); job && nowMs < endMs; job = jobs[0]) {
    const { work, signal } = job;
    const isDone = signal.aborted || (isolated(() => work.next().done) ?? true);
    const beforeMs = nowMs;
    nowMs = performance.now();
    job.spentMs += nowMs - beforeMs;
    if (!isDone) continue;
    jobs.shift();
    if (!signal.aborted) job.resolve(job.spentMs);
  }
  isScheduled = false;
  if (jobs.length + reads.length > 0) schedule();
}

/** A resize observer reports each new target once, after layout. In a hidden tab there is no frame, so the work waits. */
function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  layoutObserver ??= new ResizeObserver(runSlice);
  window.requestAnimationFrame(() => layoutObserver?.observe(document.documentElement));
}

/** Resolves to the time that the work took, in ms, and never after an abort. */
export function runInSlices(work: Work, signal: AbortSignal): Promise<number> {
  return new Promise((resolve) => {
    jobs.push({ work, signal, resolve, spentMs: 0 });
    schedule();
  });
}

/** One short read. It goes before any long work, because a person is waiting for it. */
export function afterLayout(signal: AbortSignal, read: () => void): void {
  reads.push(() => signal.aborted || read());
  schedule();
}

/**
 * For a write that follows from a read. In a task of its own it spoils no other read, and ahead of the page's tasks
 * it has none of their changes to lay out.
 */
export function afterFrame(signal: AbortSignal, write: () => void): void {
  void window.scheduler.postTask(() => signal.aborted || write(), { priority: 'user-blocking' });
}
