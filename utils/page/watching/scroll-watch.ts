/** Tells when the user scrolls what is under the pointer, at the cost of a few calls however long that lasts. */
import { after, childController, listen } from '../scheduling/lifetime.ts';

/** After an event the watch is deaf for `deafMs`. If it then hears nothing for `quietMs`, the scrolling has paused. */
interface Pace {
  deafMs: number;
  quietMs: number;
}

const SWIFT: Pace = { deafMs: 150, quietMs: 150 };
/** A reader who turns the wheel notch by notch has not come to rest between two notches. */
const SLOW: Pace = { deafMs: 1200, quietMs: 800 };
/** Scrolling that goes on this soon after a pause, under a pointer that has not moved, is slow. */
const GOES_ON_MS = 1000;

interface ScrollCallbacks {
  onStart(isSlow: boolean): void;
  onPause(): void;
}

/** Gives a function to call when the pointer has really moved: the user is then after what it points at. */
export function watchScrolling({ onStart, onPause }: ScrollCallbacks, signal: AbortSignal): () => void {
  /** Undefined while nothing scrolls. */
  let pace: Pace | undefined;
  let pausedAtMs = -Infinity;
  let stage: AbortController | undefined;

  function nextStage(): AbortSignal {
    stage?.abort();
    stage = childController(signal);
    return stage.signal;
  }

  function onScroll({ type, target }: Event): void {
    if (type === 'scroll' && target !== document && !(target as Element).matches?.(':is(:hover)')) return;
    if (!pace) {
      pace = performance.now() - pausedAtMs < GOES_ON_MS ? SLOW : SWIFT;
      onStart(pace === SLOW);
    }
    after(pace.deafMs, nextStage(), awaitScrolling);
  }

  /** Editors and grids move their content by script, and then only the wheel tells of it. */
  function awaitScrolling(): void {
    const listening = nextStage();
    listen(window, 'wheel scroll', listening, onScroll);
    if (pace) after(pace.quietMs, listening, pause);
  }

  function pause(): void {
    pace = undefined;
    pausedAtMs = performance.now();
    onPause();
  }

  awaitScrolling();
  return () => {
    pausedAtMs = -Infinity;
    if (pace !== SLOW) return;
    pace = SWIFT;
    awaitScrolling();
  };
}
