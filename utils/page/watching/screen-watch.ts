/** One shared watch on what is on screen. It scans when a page arrives or the user acts, and sleeps in between. */

import { isOverlayChange } from '../drawing/overlay.ts';
import { scanViewport } from '../elements/viewport-scan.ts';
import { after, childController, listen, onAbort, reportFailure } from '../scheduling/lifetime.ts';
import { runInSlices, type Work } from '../scheduling/slices.ts';
import { watchActions, watchArrivals } from './arrivals.ts';
import { watchMutations } from './mutations.ts';

/** Gets the elements on screen. It reads first, yielding often, and writes last. */
type ScreenListener = (onScreen: readonly Element[]) => Work;

export interface ScreenWatch {
  /** Calls the listener now, when a view arrives, when the window's size changes, and after a click or a key. */
  subscribe(listener: ScreenListener, signal: AbortSignal): void;
  /** Until `signal` aborts, also scans after the page's own changes and after scrolling. No default setting may. */
  follow(signal: AbortSignal): void;
  /** Asks for a scan, after a change that only the caller can see. */
  refresh(): void;
}

/** The waits before each scan. An app may draw late, so later scans follow, each only if the page has changed. */
const WAITS_MS = { start: [0, 1000, 2000, 5000], arrival: [200, 1000, 2000, 5000], action: [400, 1200], change: [100] };
/** Scrolling and typing have paused after this time without either. */
const PAUSE_MS = 200;
const MAX_PUT_OFF_MS = 4000;
/** However often they are asked for, scans keep to this share of the time, for which they wait up to `MAX_WAIT_MS`. */
const TIME_SHARE = 1 / 200;
const MAX_WAIT_MS = 2000;
/** A page that has been quiet may use the share of this much time at once, so that one change is answered soon. */
const SAVED_MS = 3000;

/** A page that the user scrolls or types in has been drawn, so no later scan follows. */
const IN_USE_EVENTS = 'wheel touchmove beforeinput';
const CHANGE_EVENTS = 'scroll load toggle transitionend animationend slotchange input';

function watchChanges(root: Node, signal: AbortSignal, onChange: () => void): void {
  watchMutations((records) => records.every(isOverlayChange) || onChange(), signal).add(root);
  listen(root, CHANGE_EVENTS, signal, onChange);
  if (root === document) listen(document.fonts, 'loadingdone', signal, onChange);
}

/** What is on screen in mid-scroll or in mid-word is gone again before anything could be done with it. */
function afterPause(waitMs: number, signal: AbortSignal, run: () => void, leftMs = MAX_PUT_OFF_MS): void {
  const quiet = childController(signal);
  after(Math.max(waitMs - PAUSE_MS, 0), quiet.signal, () =>
    listen(document, 'scroll input', quiet.signal, () => quiet.abort()),
  );
  after(waitMs, signal, () => {
    const isInUse = quiet.signal.aborted;
    quiet.abort();
    if (isInUse && leftMs > 0) afterPause(PAUSE_MS, signal, run, leftMs - PAUSE_MS);
    else run();
  });
}

/** Scans pass over what is inside a list's rows, unless `needsRows` is set or someone follows the screen. */
export function watchScreen(scope: Element, needsRows: boolean, signal: AbortSignal): ScreenWatch {
  const listeners = new Set<ScreenListener>();
  let followerCount = 0;
  /** The waits before the scans that are still to come. */
  let waitsMs: number[] = [];
  /** While it is `due`, a scan is on its way that has not begun. */
  let phase: 'asleep' | 'due' | 'scanning' = 'asleep';
  let isAskedAgain = false;
  /** The first change ends this watch until the next scan, so a flood of changes costs nothing. */
  let afterScan: AbortController | undefined;
  /** When the scans so far will have kept to their share of the time. */
  let notBeforeMs = -Infinity;

  /** Gives a function that has a root's next change bring the next scan, if any is still to come. */
  function awaitChange(): (root: Node) => void {
    const [waitMs, ...later] = followerCount > 0 ? WAITS_MS.change : waitsMs;
    if (waitMs === undefined) return () => {};
    const watching = childController(signal);
    afterScan = watching;
    const dueAtMs = performance.now() + waitMs;
    const totalMs = later.reduce((sum, ms) => sum + ms, waitMs);
    if (followerCount === 0) {
      after(totalMs, watching.signal, () => watching.abort());
      listen(window, IN_USE_EVENTS, watching.signal, () => watching.abort());
    }
    const onChange = (): void => ask([Math.max(dueAtMs - performance.now(), ...WAITS_MS.change), ...later]);
    return (root) => watchChanges(root, watching.signal, onChange);
  }

  function* scan(): Work {
    phase = 'scanning';
    const watchRoot = awaitChange();
    watchRoot(document);
    const { elements, shadowRoots } = yield* scanViewport(scope, {
      skipsInsideRows: !needsRows && followerCount === 0,
    });
    shadowRoots.forEach(watchRoot);
    for (const listener of listeners) {
      try {
        yield* listener(elements);
      } catch (error) {
        reportFailure(error);
      }
    }
  }

  async function scanNow(): Promise<void> {
    // Firefox still gives a hidden tab a frame now and then.
    if (document.hidden) return document.addEventListener('visibilitychange', scanNow, { once: true, signal });
    const costMs = await runInSlices(scan(), signal);
    const nowMs = performance.now();
    notBeforeMs = Math.min(Math.max(notBeforeMs, nowMs - SAVED_MS) + costMs / TIME_SHARE, nowMs + MAX_WAIT_MS);
    phase = 'asleep';
    if (isAskedAgain) schedule();
  }

  function schedule(): void {
    const [waitMs = 0, ...later] = waitsMs;
    waitsMs = later;
    phase = 'due';
    isAskedAgain = false;
    if (waitMs === 0) void scanNow();
    else afterPause(Math.max(waitMs, notBeforeMs - performance.now()), signal, scanNow);
  }

  function ask(waits: number[]): void {
    if (listeners.size === 0) return;
    afterScan?.abort();
    if (phase === 'due') {
      if (waits.length > waitsMs.length) waitsMs = waits;
      return;
    }
    waitsMs = waits;
    isAskedAgain = true;
    if (phase === 'asleep') schedule();
  }

  const refresh = (): void => ask(WAITS_MS.change);

  return {
    refresh,
    subscribe(listener, listenerSignal) {
      if (listeners.size === 0) {
        watchArrivals(signal, () => ask(WAITS_MS.arrival));
        watchActions(signal, () => ask(WAITS_MS.action));
        listen(window, 'resize', signal, refresh);
      }
      listeners.add(listener);
      onAbort(listenerSignal, () => listeners.delete(listener));
      if (phase !== 'due') ask(WAITS_MS.start);
    },
    follow(followerSignal) {
      followerCount++;
      // A style sheet or the browser's font size can change the layout with no event and no mutation.
      const sizes = new ResizeObserver(refresh);
      sizes.observe(scope);
      onAbort(followerSignal, () => {
        followerCount--;
        sizes.disconnect();
      });
    },
  };
}
