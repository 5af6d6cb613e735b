/** Bounds the work of judging kinds, in one view: at one address, and one size of the window. Pure. */

/** A page that is still being drawn may refuse a kind that it takes a moment later. */
const LEARNING = { times: 3, apartMs: 1500, withinMs: Infinity };
/** A kind that keeps changing is left cut. */
const JUDGING = { times: 12, apartMs: 0, withinMs: 10_000 };
/** Each trial lays the page out several times, so a page whose every text is a kind of its own gets no more. */
const MAX_KINDS_TRIED = 120;

/** Tells whether a kind may be tried now, and if so counts that attempt. */
export type Attempt = (key: string, nowMs: number) => boolean;

function counter({ times, apartMs, withinMs }: typeof LEARNING): Attempt {
  const made = new Map<string, number[]>();
  return (key, nowMs) => {
    const recent = made.get(key)?.filter((atMs) => nowMs - atMs < withinMs);
    const isDue = recent
      ? recent.length < times && nowMs - (recent.at(-1) ?? -Infinity) >= apartMs
      : made.size < MAX_KINDS_TRIED;
    if (isDue) made.set(key, [...(recent ?? []), nowMs]);
    return isDue;
  };
}

export const countAttempts = (): Record<'learn' | 'judge', Attempt> => ({
  learn: counter(LEARNING),
  judge: counter(JUDGING),
});
