/**
 * Hears the wheel without taking it from the page. Chromium calls a target's `mousewheel` listeners only if that target
 * has none for `wheel`, be it an extension's. So there the extension listens under the old name, which silences nobody.
 */

/** The events that the window passed to `mousewheel` listeners, so that it has no `wheel` listener. */
const underOldName = new WeakSet<Event>();

/** The name under which a listener on the window gets this event, and leaves it to the page's listeners too. */
export const wheelNameOnWindow = (event: Event): string => (underOldName.has(event) ? 'mousewheel' : 'wheel');

export function listenToWheel(target: EventTarget, listener: EventListener, options: AddEventListenerOptions): void {
  if (import.meta.env.FIREFOX) {
    target.addEventListener('wheel', listener, options);
    return;
  }
  const heard = new WeakSet<Event>();
  function hearOnce(event: Event): void {
    if (event.currentTarget === window) underOldName.add(event);
    if (heard.has(event) || (target !== window && !event.composedPath().includes(target))) return;
    heard.add(event);
    listener(event);
  }
  // The page's own `wheel` listeners may silence it on any one target, so it waits at several on the event's way.
  for (const each of new Set([target, window, document, document.documentElement])) {
    each.addEventListener('mousewheel', hearOnce, each === target ? options : { ...options, passive: true });
  }
}
