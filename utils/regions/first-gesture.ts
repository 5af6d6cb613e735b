/** Follows the user's first try at a stray range, so that the second can be let through. */

import { elementAt, pathOf } from '../page/elements/tree.ts';
import { AXES, type Axis } from '../page/geometry/axes.ts';
import { listen, onAbort } from '../page/scheduling/lifetime.ts';
import { isRoot, rangeSignOf } from '../scrolling/measure.ts';
import { cancelLast } from './cancel-last.ts';

/** A wheel gesture has ended after this time without an event. */
const GAP_MS = 200;
/** By now the momentum of one swipe on a touchpad has faded. */
const FADED_MS = 1500;

interface WheelGesture {
  startMs: number;
  lastMs: number;
  strongestPx: number;
}

/** Whether a wheel event is a new try: it follows a pause, or the user keeps turning. Pure. */
export function isNewTry({ startMs, lastMs, strongestPx }: WheelGesture, atMs: number, deltaPx: number): boolean {
  return atMs - lastMs > GAP_MS || (atMs - startMs > FADED_MS && deltaPx > strongestPx / 2);
}

interface FirstGesture {
  axis: Axis;
  /** Without this, the gesture is only watched. */
  cancels: boolean;
  /** Asked as it begins, with what lies under it. */
  isForRegion(path: Element[]): boolean;
  onEnd(): void;
}

/** Only a gesture into the range counts. One the other way may be swipe-back. */
export function onFirstGesture(region: Element, options: FirstGesture, signal: AbortSignal): void {
  const { axis, cancels, isForRegion, onEnd } = options;
  const target: EventTarget = isRoot(region) ? window : region;
  const sign = rangeSignOf(region, axis);
  let wheel: WheelGesture | undefined;
  let touch: { from: Touch; isStopped?: boolean } | undefined;
  let timer: number | undefined;

  function intoRangePx(x: number, y: number): number {
    const along = (axis === AXES.x ? x : y) * sign;
    return along >= Math.abs(axis === AXES.x ? y : x) ? along : 0;
  }

  // On a page that is pinched larger, every gesture pans the view.
  const counts = (event: Event, { clientX, clientY }: WheelEvent | Touch): boolean =>
    (visualViewport?.scale ?? 1) <= 1 && isForRegion(pathOf(elementAt(clientX, clientY, event.target)));

  function onWheel(event: WheelEvent): void {
    const { deltaX, deltaY, shiftKey, ctrlKey, timeStamp } = event;
    const deltaPx = shiftKey ? intoRangePx(deltaX || deltaY, 0) : intoRangePx(deltaX, deltaY);
    if (ctrlKey || deltaPx === 0 || !(wheel || counts(event, event))) return;
    if (wheel && isNewTry(wheel, timeStamp, deltaPx)) {
      onEnd();
      return;
    }
    const { startMs = timeStamp, strongestPx = 0 } = wheel ?? {};
    wheel = { startMs, lastMs: timeStamp, strongestPx: Math.max(strongestPx, deltaPx) };
    if (cancels) cancelLast(event, signal);
    window.clearTimeout(timer);
    timer = window.setTimeout(onEnd, GAP_MS);
  }

  function onTouchMove(event: TouchEvent): void {
    const now = event.touches[0];
    if (!touch || !now) return;
    const { from } = touch;
    touch.isStopped ??= intoRangePx(from.clientX - now.clientX, from.clientY - now.clientY) > 0 && counts(event, from);
    if (touch.isStopped && cancels) cancelLast(event, signal);
  }

  // An event can be cancelled only where a listener that is not passive awaits it.
  listen(target, 'wheel', signal, onWheel, { passive: !cancels });
  listen(target, 'touchmove', signal, onTouchMove, { passive: !cancels });
  listen<TouchEvent>(target, 'touchstart', signal, ({ touches }) => {
    touch = touches[0] && touches.length === 1 ? { from: touches[0] } : undefined;
  });
  listen(target, 'touchend touchcancel', signal, () => touch?.isStopped && onEnd());
  onAbort(signal, () => window.clearTimeout(timer));
}
