/**
 * Runs work in short slices, just after the browser has laid the page out. At any other moment a read may force the
 * layout of whatever the page has changed, and makes Chromium work out the style of every running animation again.
 */
import { isolated } from './lifetime.ts';

/** Work that yields wherever it may be interrupted. */
export type Work<Result = void> = Generator<void, Result>;

/** Kept short, because a slice's last step and a garbage collection can add 5 ms to it. */
const SLICE_MS = 3;
/** What is left to reading in a frame whose writes have used up the slice. */
const MIN_READ_MS = 1;
/** A yield costs as much as one read, so a loop of single reads yields after this many. */
export const LIGHT_STEPS = 8;

interface Job {
  work: Work;
  signal: AbortSignal;
  spentMs: number;
  resolve(spentMs: number): void;
}

interface Step {
  isWrite: boolean;
  run(): unknown;
}

const jobs: Job[] = [];
/** In the order asked, so that many texts all read, then all write, and the page is laid out for few frames. */
const steps: Step[] = [];
let layoutObserver: ResizeObserver | undefined;
let isScheduled = false;
let writtenMs = 0;

function runSteps(isWrite: boolean, endMs: number): void {
  // A read that asks for another wants to see the next frame.
  for (let left = isWrite ? Infinity : steps.length; left > 0 && performance.now() < endMs; left--) {
    if (steps[0]?.isWrite !== isWrite) return;
    isolated(() => steps.shift()?.run());
  }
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

function runReads(): void {
  layoutObserver?.disconnect();
  const endMs = performance.now() + Math.max(SLICE_MS - writtenMs, MIN_READ_MS);
  if (steps.length > 0) runSteps(false, endMs);
  else runJobs(endMs);
  finishFrame();
}

/** A resize observer reports each new target once, after layout. */
function runWrites(): void {
  const startMs = performance.now();
  runSteps(true, startMs + SLICE_MS);
  writtenMs = performance.now() - startMs;
  layoutObserver ??= new ResizeObserver(runReads);
  if (steps[0] ? !steps[0].isWrite : jobs.length > 0) layoutObserver.observe(document.documentElement);
  else finishFrame();
}

function finishFrame(): void {
  isScheduled = false;
  if (jobs.length + steps.length > 0) schedule();
}

function schedule(): void {
  if (isScheduled) return;
  isScheduled = true;
  window.requestAnimationFrame(runWrites);
}

/** Resolves to the time that the work took, in ms, and never after an abort. */
export function runInSlices(work: Work, signal: AbortSignal): Promise<number> {
  return new Promise((resolve) => {
    jobs.push({ work, signal, resolve, spentMs: 0 });
    schedule();
  });
}

const queue =
  (isWrite: boolean) =>
  (signal: AbortSignal, step: () => unknown): void => {
    steps.push({ isWrite, run: () => signal.aborted || step() });
    schedule();
  };

/** One short read. It goes before any long work, because a person is waiting for it. */
export const readSoon = queue(false);

/** A write. It goes just before the browser's own layout, so that no read has to force one for it. */
export const writeSoon = queue(true);
