/** Bounds the work of judging kinds, in one view: at one address, and one size of the window. Pure. */

/** The least wait before each attempt to learn a kind. A page may refuse one that it takes a moment later. */
const LEARNING_WAITS_MS = [0, 0, 1500, 3000];
/** A kind that keeps changing is left cut. */
const JUDGING = { times: 12, withinMs: 10_000 };
/** Each trial lays the page out several times, so a page whose every text is a kind of its own gets no more. */
const MAX_KINDS_TRIED = 120;

/** Tells whether a kind may be tried now, and if so counts that attempt. */
type Attempt = (key: string, nowMs: number) => boolean;

/** `isDue` gets how long ago each earlier attempt was, the latest first. */
function counter(isDue: (agesMs: number[]) => boolean): Attempt {
  const made = new Map<string, number[]>();
  return (key, nowMs) => {
    const earlier = made.get(key);
    if (earlier ? !isDue(earlier.map((atMs) => nowMs - atMs)) : made.size >= MAX_KINDS_TRIED) return false;
    made.set(key, [nowMs, ...(earlier ?? [])].slice(0, JUDGING.times));
    return true;
  };
}

export const countAttempts = (): Record<'learn' | 'judge', Attempt> => ({
  learn: counter((agesMs) => (agesMs[0] ?? 0) >= (LEARNING_WAITS_MS[agesMs.length] ?? Infinity)),
  judge: counter((agesMs) => (agesMs[JUDGING.times - 1] ?? Infinity) >= JUDGING.withinMs),
});
