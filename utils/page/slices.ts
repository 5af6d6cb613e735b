/**
 * Runs work in short slices, just after the browser has laid the page out. At any other moment a read may force the
 * layout of whatever the page has changed, and makes Chromium work out the style of every running animation again.
 */
import { isolated } from './lifetime.ts';

/** Work that yields wherever it may be interrupted. */
export type Work<Result = void> = Generator<void, Result>;

/** Its last step and a garbage collection can add 5 ms to a slice. */
const SLICE_MS = 3;
/** A yield costs as much as one read, so a loop of single reads yields after this many. */
export const LIGHT_STEPS = 8;

interface Job {
  work: Work;
  signal: AbortSignal;
  spentMs: number;
  resolve(spentMs: number): void;
}

type Step = () => unknown;

const jobs: Job[] = [];
const reads: Step[] = [];
const writes: Step[] = [];
let layoutObserver: ResizeObserver | undefined;
let isScheduled = false;

function runSteps(steps: Step[], endMs: number): void {
  while (steps.length > 0 && performance.now() < endMs) isolated(() => steps.shift()?.());
}

function runJobs(endMs: number): void {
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
}

function runSlice(): void {
  layoutObserver?.disconnect();
  const endMs = performance.now() + SLICE_MS;
  if (writes.length > 0) runSteps(writes, endMs);
  else if (reads.length > 0) runSteps(reads, endMs);
  else runJobs(endMs);
  isScheduled = false;
  if (jobs.length + reads.length + writes.length > 0) schedule();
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

const queueIn =
  (steps: Step[]) =>
  (signal: AbortSignal, step: Step): void => {
    steps.push(() => signal.aborted || step());
    schedule();
  };

/** One short read. It goes before any long work, because a person is waiting for it. */
export const readSoon = queueIn(reads);

/** A write that follows from a read. Writes have a slice to themselves, so that no read has to lay them out. */
export const writeSoon = queueIn(writes);
