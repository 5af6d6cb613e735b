/** One shared watch on what is on screen. Observers only note that something changed; a scan follows a moment later. */

import { isOverlayChange } from '../drawing/overlay.ts';
import { scanViewport } from '../elements/viewport-scan.ts';
import { after, childController, listen, onAbort, reportFailure } from '../scheduling/lifetime.ts';
import { runInSlices, type Work } from '../scheduling/slices.ts';

/** Gets the elements on screen. It reads first, yielding often, and writes last. */
export type ScreenListener = (onScreen: readonly Element[]) => Work;

export interface ScreenWatch {
  /** Calls the listener after anything that may have changed the layout. With no listener, nothing is watched. */
  subscribe(listener: ScreenListener, signal: AbortSignal): void;
  /** Asks for a scan, after a change that only the caller can see. */
  refresh(): void;
}

const MIN_WAIT_MS = 100;
const MAX_WAIT_MS = 2000;
/** Scrolling and typing have paused after this time without either. */
const PAUSE_MS = 200;
/** On a page that never stops changing, scans keep to this share of the time. */
const TIME_SHARE = 1 / 200;
/** A page that has been quiet may use the share of this much time at once, so that one change is answered soon. */
const SAVED_MS = 3000;

const CHANGE_EVENTS = 'scroll load toggle transitionend animationend slotchange input';
const MUTATIONS = { subtree: true, childList: true, characterData: true, attributes: true };

export function watchScreen(scope: Element, signal: AbortSignal): ScreenWatch {
  const listeners = new Set<ScreenListener>();
  let isQueued = false;
  let isScanning = false;
  /** When the scans so far will have kept to their share. */
  let dueAtMs: number | undefined;
  let armed: AbortController | undefined;

  /** The first change disarms the watch until the next scan, so a flood of them costs nothing. */
  function arm(root: Node, armedSignal: AbortSignal): void {
    const observer = new MutationObserver((records) => records.every(isOverlayChange) || refresh());
    observer.observe(root, MUTATIONS);
    onAbort(armedSignal, () => observer.disconnect());
    listen(root, CHANGE_EVENTS, armedSignal, refresh);
  }

  function* scan(): Work {
    isQueued = false;
    armed = childController(signal);
    const armedSignal = armed.signal;
    arm(document, armedSignal);
    listen(window, 'resize', armedSignal, refresh);
    listen(document.fonts, 'loadingdone', armedSignal, refresh);
    const { elements, shadowRoots } = yield* scanViewport(scope);
    for (const root of shadowRoots) if (!armedSignal.aborted) arm(root, armedSignal);
    for (const listener of listeners) {
      try {
        yield* listener(elements);
      } catch (error) {
        reportFailure(error);
      }
    }
  }

  /** What is on screen in mid-scroll or in mid-word is gone again before anything could be done with it. */
  function scanAtPause(pauseMs: number, leftMs: number): void {
    const waiting = childController(signal);
    listen(document, 'scroll input', waiting.signal, () => waiting.abort());
    after(pauseMs, signal, () => {
      const isInUse = waiting.signal.aborted;
      waiting.abort();
      if (isInUse && leftMs > pauseMs) scanAtPause(PAUSE_MS, leftMs - pauseMs);
      else void scanNow();
    });
  }

  async function scanNow(): Promise<void> {
    // Firefox still gives a hidden tab a frame now and then.
    if (document.hidden) return document.addEventListener('visibilitychange', scanNow, { once: true, signal });
    isScanning = true;
    const costMs = await runInSlices(scan(), signal);
    isScanning = false;
    const nowMs = performance.now();
    dueAtMs = Math.min(Math.max(dueAtMs ?? -Infinity, nowMs - SAVED_MS) + costMs / TIME_SHARE, nowMs + MAX_WAIT_MS);
    if (isQueued) queueScan();
  }

  function queueScan(): void {
    if (dueAtMs === undefined) void scanNow();
    else scanAtPause(Math.max(dueAtMs - performance.now(), MIN_WAIT_MS), MAX_WAIT_MS * 2);
  }

  function refresh(): void {
    armed?.abort();
    if (isQueued || listeners.size === 0) return;
    isQueued = true;
    if (!isScanning) queueScan();
  }

  // A style sheet or the browser's font size can change the layout with no event and no mutation.
  const sizes = new ResizeObserver(refresh);
  sizes.observe(scope);
  onAbort(signal, () => sizes.disconnect());

  return {
    refresh,
    subscribe(listener, listenerSignal) {
      listeners.add(listener);
      onAbort(listenerSignal, () => listeners.delete(listener));
      refresh();
    },
  };
}
