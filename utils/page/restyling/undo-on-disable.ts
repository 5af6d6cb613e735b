/**
 * Firefox ends a disabled extension's scripts without letting them run, so their effects would stay for good.
 * Each effect therefore leaves its undoing with the page, as a built-in method with its arguments bound.
 * An event that the user's next move fires would call them all; while the script lives, it stops that event.
 */

/** A new copy of the content script announces itself with this event on the window. */
export const TAKEOVER_EVENT = 'fitscroll-takeover';

const USER_EVENTS = [TAKEOVER_EVENT, 'visibilitychange', 'focus', 'pointerdown', 'keydown', 'pointerover'];
const UNDO = 'undo';

/** Firefox's way to hand an object to the page. */
declare function cloneInto<Type>(value: Type, scope: Window): Type;

type Method = (...args: unknown[]) => unknown;

/** The page's own view of an object. Only Firefox's content scripts have another. */
const unwrapped = <Type>(object: Type): Type | undefined => (object as { wrappedJSObject?: Type }).wrappedJSObject;

/** A method that the page has replaced is never called. */
function builtIn(object: object, name: string): Method | undefined {
  const method = (unwrapped(object) as Record<string, Method> | undefined)?.[name];
  return typeof method === 'function' && /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(method))
    ? method
    : undefined;
}

/** Listens as the page would, so that the listener outlives this script. An undoing runs once: a newer script may redo it. */
function callOn(target: EventTarget, type: string, object: object, name: string, args: unknown[]): unknown {
  const [method, add] = [builtIn(object, name), builtIn(target, 'addEventListener')];
  const listener = method?.bind(object, ...args);
  if (listener) add?.call(target, type, listener, cloneInto({ capture: true, once: type === UNDO }, window));
  return listener;
}

let trigger: EventTarget | undefined;

function createTrigger(): EventTarget {
  const created = new window.EventTarget();
  created.addEventListener(UNDO, (event) => event.stopImmediatePropagation(), true);
  for (const type of USER_EVENTS) callOn(window, type, created, 'dispatchEvent', [new window.Event(UNDO)]);
  return created;
}

/** Has `object[method](...args)` called if this script is ended before `signal` aborts. */
export function undoOnDisable(signal: AbortSignal, object: object, method: string, ...args: unknown[]): void {
  if (!import.meta.env.FIREFOX || !unwrapped(window) || signal.aborted) return;
  trigger ??= createTrigger();
  const target = trigger;
  const listener = callOn(target, UNDO, object, method, args);
  signal.addEventListener(
    'abort',
    () => listener && builtIn(target, 'removeEventListener')?.call(target, UNDO, listener, true),
  );
}
