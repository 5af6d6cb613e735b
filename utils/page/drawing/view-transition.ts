/** A view transition takes pictures of the page, in which nothing may be hidden or drawn over. */

import { listen } from '../scheduling/lifetime.ts';

/** How long after a click or a key a router may start one. */
const WATCH_MS = 1500;

export const isInViewTransition = (): boolean => document.documentElement.matches(':is(:active-view-transition)');

/**
 * Calls back before a transition takes its first picture, which it does at the end of the next frame.
 * No event tells of one, so each frame is checked for a while after the user has acted.
 */
export function beforeViewTransition(signal: AbortSignal, onStart: () => void): void {
  let untilMs = 0;
  let isWatching = false;
  function check(): void {
    const isActive = !signal.aborted && isInViewTransition();
    if (isActive) onStart();
    isWatching = !isActive && !signal.aborted && performance.now() < untilMs;
    if (isWatching) window.requestAnimationFrame(check);
  }
  listen(window, 'click keydown popstate', signal, () => {
    untilMs = performance.now() + WATCH_MS;
    if (!isWatching) check();
  });
  // A transition to another document.
  listen(window, 'pageswap', signal, onStart);
}
