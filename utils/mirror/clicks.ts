/** Hands a press on a copy to the page's element that it shows. */

import type { Point } from '../page/geometry/rect.ts';
import { listen } from '../page/scheduling/lifetime.ts';

const PRESS_EVENTS = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'click',
  'auxclick',
  'dblclick',
  'contextmenu',
];
const MIDDLE_BUTTON = 1;

export const pointOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y });

export function repeatOn(target: Element, event: MouseEvent): void {
  const { clientX, clientY, screenX, screenY, button, buttons, detail, altKey, ctrlKey, metaKey, shiftKey } = event;
  const { pointerId, pointerType, isPrimary } = event as PointerEvent;
  const init = {
    clientX,
    clientY,
    screenX,
    screenY,
    button,
    buttons,
    detail,
    altKey,
    ctrlKey,
    metaKey,
    shiftKey,
    bubbles: true,
    cancelable: true,
    composed: true,
  };
  // Only the user's own middle click opens a tab, but any click with the platform's key held does the same.
  if (event.type === 'auxclick' && button === MIDDLE_BUTTON && target.closest('a[href]')) {
    const key = navigator.platform.startsWith('Mac') ? 'metaKey' : 'ctrlKey';
    target.dispatchEvent(new MouseEvent('click', { ...init, button: 0, [key]: true }));
  } else if (event instanceof PointerEvent) {
    target.dispatchEvent(new PointerEvent(event.type, { ...init, pointerId, pointerType, isPrimary }));
  } else target.dispatchEvent(new MouseEvent(event.type, init));
}

/** Gets each of the user's presses before the page does, and may stop it. */
export function interceptPresses(signal: AbortSignal, intercept: (event: MouseEvent) => void): void {
  const onPress = (event: MouseEvent): void => {
    // A click that a key made has no place.
    if (event.isTrusted && !(event.type === 'click' && event.detail === 0)) intercept(event);
  };
  listen(window, PRESS_EVENTS.join(' '), signal, onPress, { passive: false });
}
