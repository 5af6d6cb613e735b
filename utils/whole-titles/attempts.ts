/** How often each kind has been tried in one view: at one address, and one size of the window. Pure. */

/** A page that is still being drawn may refuse a kind that it takes a moment later. */
const MAX_ATTEMPTS = 3;
const RETRY_MS = 1500;
/** Each trial lays the page out several times, so a page whose every text is a kind of its own gets no more. */
const MAX_KINDS_TRIED = 120;

export interface Attempts {
  has(selector: string): boolean;
  /** Tells whether the kind may be tried now, and if so counts that attempt. */
  take(selector: string, nowMs: number): boolean;
  forget(selector: string): void;
}

export function countAttempts(): Attempts {
  const made = new Map<string, { count: number; atMs: number }>();
  return {
    has: (selector) => made.has(selector),
    forget: (selector) => void made.delete(selector),
    take(selector, nowMs) {
      const last = made.get(selector);
      const isDue = last ? last.count < MAX_ATTEMPTS && nowMs - last.atMs >= RETRY_MS : made.size < MAX_KINDS_TRIED;
      if (isDue) made.set(selector, { count: (last?.count ?? 0) + 1, atMs: nowMs });
      return isDue;
    },
  };
}
