/** Puts a plan into effect on a region, and watches the region for as long as that lasts. */

import { AXES, type Axis, BOTH_AXES } from '../page/geometry/axes.ts';
import { isSameLayout, placesOf } from '../page/geometry/layout-guard.ts';
import { holdOverSite } from '../page/restyling/restyler.ts';
import type { Styles } from '../page/restyling/styles.ts';
import { after, listen, onAbort } from '../page/scheduling/lifetime.ts';
import { watchContent } from '../page/watching/content-watch.ts';
import { isRoot, scrollbarPx } from '../scrolling/measure.ts';
import { setOverscroll } from '../scrolling/overscroll.ts';
import type { Plan } from './decide.ts';
import { onFirstGesture } from './first-gesture.ts';

/** A reader who waits for a feed to load may take this long to try again. */
const SECOND_TRY_MS = 10_000;
/** By then the page has answered a click or a key. */
const INPUT_MS = 2000;
/** A box whose content keeps changing is measured no more often than this. */
const CONTENT_WAIT_MS = 200;

export interface Callbacks {
  /** Whether a gesture over these elements would scroll the stray range, as things stand. */
  isForStrayRange(path: Element[], axis: Axis): boolean;
  /** Leaves the region to the site for a while: the user wants to scroll, or the page is about to need its `overflow`. */
  allowScrolling(forMs: number): void;
  review(): void;
}

function stylesFor(region: Element, plan: Plan): Styles {
  const styles: Styles = plan.clearsScrollbars ? { scrollbarColor: 'transparent transparent' } : {};
  // Unlike `hidden`, `clip` leaves the other axis as it is. A box would no longer be a scroll box with it.
  const hidden = isRoot(region) ? 'clip' : 'hidden';
  for (const axis of BOTH_AXES) if (plan[axis.name].stop === 'hide') styles[axis.overflow] = hidden;
  const losesGutter =
    styles.overflowY && scrollbarPx(region, AXES.y) && getComputedStyle(region).scrollbarGutter === 'auto';
  return losesGutter ? { ...styles, scrollbarGutter: 'stable' } : styles;
}

/** Gives a function that tells whether the boxes on a page's screen, or a box's inner size, are still the same. */
export function rememberLayout(region: Element, onScreen: readonly Element[]): () => boolean {
  const read = (): number[] =>
    isRoot(region) ? placesOf(onScreen.filter((box) => box !== region)) : [region.clientWidth, region.clientHeight];
  const before = read();
  return () => isSameLayout(before, read());
}

/** The page's sizes, and the attributes by which a dialog locks it. Nothing inside the body is observed. */
function watchPage(plan: Plan, onChange: () => void, signal: AbortSignal): void {
  const sizes = new ResizeObserver(onChange);
  const attributes = new MutationObserver(onChange);
  for (const element of [document.documentElement, document.body].filter(Boolean)) {
    sizes.observe(element);
    if (plan.x.stop === 'hide') attributes.observe(element, { attributes: true });
  }
  onAbort(signal, () => {
    sizes.disconnect();
    attributes.disconnect();
  });
}

function watchBox(box: Element, onChange: () => void, signal: AbortSignal): void {
  listen(box, 'pointerleave', signal, ({ target }) => target === box && after(0, signal, onChange));
  let isWaiting = false;
  watchContent(box, signal, () => {
    if (isWaiting) return;
    isWaiting = true;
    after(CONTENT_WAIT_MS, signal, () => {
      isWaiting = false;
      onChange();
    });
  });
}

/** These come before the page's own listeners, which then read the page's own `overflow`, and before a key scrolls. */
function restoreOverflowOnInput(region: Element, restore: () => void, signal: AbortSignal): void {
  const scrollsSideways = ({ key, target }: KeyboardEvent): boolean =>
    /^Arrow(Left|Right)$/.test(key) && !(target as Element).matches?.(':read-write');
  function onKey(event: KeyboardEvent): void {
    if (isRoot(region) && !scrollsSideways(event)) return;
    restore();
    // Firefox chooses what a key scrolls from the last layout.
    region.getBoundingClientRect();
  }
  // Firefox scrolls without waiting for a passive listener.
  listen(window, 'keydown', signal, onKey, { passive: false });
  listen(window, isRoot(region) ? 'beforeprint' : 'beforeprint pointerdown', signal, restore);
}

/** Gives a function that tells whether the site has changed its own styles under the held ones. */
export function applyPlan(region: Element, plan: Plan, callbacks: Callbacks, signal: AbortSignal): () => boolean {
  const { isForStrayRange, allowScrolling, review } = callbacks;
  const onEnd = (): void => allowScrolling(SECOND_TRY_MS);
  const styles = stylesFor(region, plan);
  const overscrolls: [Axis, string][] = [];
  for (const axis of BOTH_AXES) {
    const { overscroll, stop } = plan[axis.name];
    const isForRegion = (path: Element[]): boolean => isForStrayRange(path, axis);
    if (overscroll) overscrolls.push([axis, overscroll]);
    if (stop) onFirstGesture(region, { axis, cancels: stop === 'cancel', isForRegion, onEnd }, signal);
  }
  const hasStyles = Object.keys(styles).length > 0;
  const siteChecks: (() => boolean)[] = [];
  if (hasStyles) siteChecks.push(holdOverSite(region, styles, signal));
  if (overscrolls.length > 0) siteChecks.push(setOverscroll(region, overscrolls, signal));
  if (styles.overflowX || styles.overflowY) restoreOverflowOnInput(region, () => allowScrolling(INPUT_MS), signal);
  if (isRoot(region) || region === document.body) watchPage(plan, review, signal);
  else if (hasStyles) watchBox(region, review, signal);
  return () => siteChecks.some((hasChanged) => hasChanged());
}
