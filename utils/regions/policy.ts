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

/** For an axis with nothing to scroll. */
function wantedOverscroll({ overflow, overscroll, blocksOnPurpose }: AxisFacts, passOn: Options['passOn']): string {
  // A hidden box never bounces, so only a dead zone is worth changing there.
  const canBounce = isScrollable(overflow);
  if (!blocksWheel(overscroll)) return canBounce && passOn === 'chain' ? passOn : overscroll;
  if (!blocksOnPurpose()) return passOn;
  return canBounce ? 'none' : overscroll;
}

export function judgeAxis(facts: AxisFacts, { wobblePx, passOn }: Options): Verdict {
  const { overflow, overscroll, excessPx } = facts;
  const canScroll = isScrollable(overflow);
  if (!canScroll && overflow !== 'hidden') return {};
  const wobbles = canScroll && excessPx > 0;
  if (wobbles && (excessPx > wobblePx || facts.hidesReadableText())) return {};

  const wanted = wantedOverscroll(facts, passOn);
  return { ...(wanted !== overscroll && { overscroll: wanted }), ...(wobbles && { stopsWobble: true }) };
}

/** The top page's x axis is never judged: `none` there would turn off swipe-back. */
export function judgeTopPage(excessPx: number, overscroll: string): Verdict {
  return excessPx <= 0 && overscroll !== 'none' ? { overscroll: 'none' } : {};
}
