/** Cancels an event only after the page has had it, since many of its listeners pass over a cancelled one. */

import { after, childController } from '../page/scheduling/lifetime.ts';
import { wheelNameOnWindow } from '../page/scheduling/wheel.ts';

function lastNameOf(event: Event): string {
  if (event.type === 'touchmove') return event.type;
  // Firefox follows a wheel event with two older kinds, unless it is cancelled. Cancelling the last stops the scroll too.
  return 'MouseScrollEvent' in window ? 'MozMousePixelScroll' : wheelNameOnWindow(event);
}

/**
 * For an event that is still in its capture phase. A listener that is added to the window now is the last of all, whenever
 * the page added its own. If the page stops the event on its way, it is the page's, and is not cancelled.
 */
export function cancelLast(event: Event, signal: AbortSignal): void {
  if (!event.cancelable) return;
  const dispatch = childController(signal);
  const options = { passive: false, once: true, signal: dispatch.signal };
  window.addEventListener(lastNameOf(event), (last) => last.preventDefault(), options);
  after(0, dispatch.signal, () => dispatch.abort());
}
