import { listenToWheel } from './wheel.ts';

/** Runs `undo` when the signal aborts, or now if it has. Gives a function that cancels this. */
export function onAbort(signal: AbortSignal, undo: () => void): () => void {
  if (signal.aborted) undo();
  else signal.addEventListener('abort', undo, { once: true });
  return () => signal.removeEventListener('abort', undo);
}

/** A controller that also aborts with `parent`, and leaves no listener on it once aborted. */
export function childController(parent: AbortSignal): AbortController {
  const child = new AbortController();
  onAbort(
    child.signal,
    onAbort(parent, () => child.abort()),
  );
  return child;
}

/** `setTimeout` that an abort cancels. */
export function after(delayMs: number, signal: AbortSignal, run: () => void): void {
  const timer = setTimeout(() => {
    forget();
    run();
  }, delayMs);
  const forget = onAbort(signal, () => clearTimeout(timer));
}

/** Listens passively, and in the capture phase so that a page's `stopPropagation` hides nothing. */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  types: string,
  signal: AbortSignal,
  listener: (event: Type) => void,
  { passive = true } = {},
): void {
  const options = { capture: true, passive, signal };
  for (const type of types.split(' ')) {
    if (type === 'wheel') listenToWheel(target, listener as EventListener, options);
    else target.addEventListener(type, listener as EventListener, options);
  }
}

export const reportFailure = (error: unknown): void => console.warn('Fitscroll:', error);

/** Runs one feature's step so that its failure stops no other. */
export function isolated<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}
