/** What to do about one axis of a scroll region. Pure. */

export interface AxisFacts {
  /** The site's own `overflow` and `overscroll-behavior`. */
  overflow: string;
  overscroll: string;
  excessPx: number;
  /** Asked only when they matter, because they look around the page. */
  blocksOnPurpose(): boolean;
  hidesReadableText(): boolean;
}

export interface Verdict {
  /** The `overscroll-behavior` to set instead of the site's. */
  overscroll?: string;
  /** The few px of scroll range are taken away. */
  stopsWobble?: boolean;
}

/** `passOn` hands the scroll to what is around: `chain` does so without a bounce, where the browser has it. */
export interface Options {
  wobblePx: number;
  passOn: 'chain' | 'auto';
}

export const isScrollable = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

export const blocksWheel = (overscroll: string): boolean => overscroll === 'contain' || overscroll === 'none';

export function judgeAxis(facts: AxisFacts, { wobblePx, passOn }: Options): Verdict {
  const { overflow, overscroll, excessPx } = facts;
  const canScroll = isScrollable(overflow);
  if (!canScroll && overflow !== 'hidden') return {};
  const wobbles = canScroll && excessPx > 0;
  if (wobbles && (excessPx > wobblePx || facts.hidesReadableText())) return {};

  const wanted = blocksWheel(overscroll)
    ? facts.blocksOnPurpose()
      ? 'none'
      : passOn
    : canScroll
      ? passOn
      : overscroll;
  // A hidden box never bounces, so `contain` there is as good as `none`.
  const isSame =
    wanted === overscroll || (wanted === 'none' && !canScroll) || (wanted === 'auto' && !blocksWheel(overscroll));
  return { ...(!isSame && { overscroll: wanted }), ...(wobbles && { stopsWobble: true }) };
}

/** The top page's x axis is never judged: `none` there would turn off swipe-back. */
export function judgeTopPage(excessPx: number, overscroll: string): Verdict {
  return excessPx <= 0 && overscroll !== 'none' ? { overscroll: 'none' } : {};
}
