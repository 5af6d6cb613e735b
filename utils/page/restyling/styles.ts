/** The ways to restyle a page's element. Each is undone when its signal aborts. */

import { listen, onAbort } from '../scheduling/lifetime.ts';
import { undoOnDisable } from './undo-on-disable.ts';

/** Tells the extension's animations from the site's. */
export const ANIMATION_ID = 'fitscroll';

/** Animation-style property names, such as `overflowX`. */
export type Styles = Record<string, string>;

/**
 * Once an element's last animation has been collected, Chromium updates its inherited `visibility` but not the copy
 * that animations start from. The next one would bring the old value back for good, so the element keeps an empty one,
 * which never plays and which the page cannot see.
 */
const idleAnimations = new WeakMap<Element, Animation>();

export function animate(
  element: Element,
  keyframes: Keyframe[],
  options: KeyframeAnimationOptions,
  signal: AbortSignal,
): Animation {
  if (!import.meta.env.FIREFOX && !idleAnimations.has(element))
    idleAnimations.set(element, new Animation(new KeyframeEffect(element, null)));
  const animation = element.animate(keyframes, { id: ANIMATION_ID, ...options });
  onAbort(signal, () => animation.cancel());
  undoOnDisable(signal, animation, 'cancel');
  return animation;
}

/** Sets styles without touching the DOM. It loses to a site's `!important`, and some properties cannot be set so. */
export function holdStyles(element: Element, styles: Styles, signal: AbortSignal): void {
  const animation = animate(element, [styles, styles], { fill: 'forwards' }, signal);
  // Without persist(), the browser drops a finished animation that a later one covers.
  animation.persist();
  // Pages cancel all animations to skip their own motion. The event comes before the next paint.
  listen(animation, 'cancel', signal, () => animation.finish());
}
