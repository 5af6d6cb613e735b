/** Which one text names the page. In doubt, none does. Pure. */

export interface Candidate {
  /** 1 for an `h1`. A text that is no heading has none. */
  rank?: number;
  /** How many of its characters the tab's title repeats: all, or 0. */
  charsInTab: number;
  /** Its type size, as a multiple of the body's. */
  size: number;
  /** It is in a column beside the page's middle, or in a box that floats there. */
  isAtSide: boolean;
  /** It lies beyond the page's first screenful. */
  isFarDown: boolean;
}

/** Lower headings name sections. */
export const MAX_RANK = 2;

function mayBeTitle({ rank, charsInTab, size, isAtSide }: Candidate): boolean {
  // A shop sets a product's name in a column beside its picture.
  if (isAtSide) return rank === 1 && charsInTab > 0 && size > 1;
  return rank === 1 || size >= 1;
}

export function mainTitleOf<Text extends Candidate>(candidates: readonly Text[]): Text | undefined {
  const texts = candidates.filter(mayBeTitle);
  const topRank = Math.min(MAX_RANK, ...texts.map(({ rank }) => rank ?? Infinity));
  const leaders = texts.filter(({ rank }) => rank === topRank);
  const leader = leaders.length === 1 && !leaders[0]?.isFarDown ? leaders[0] : undefined;
  // The tab's title often has the site's name too, which is the shorter part.
  const [named] = texts
    .filter(({ charsInTab }) => charsInTab > 0)
    .sort((a, b) => b.charsInTab - a.charsInTab || b.size - a.size || Number(b === leader) - Number(a === leader));
  const leads = leader && named && leader.charsInTab === 0 && leader.size >= named.size;
  return leads ? leader : (named ?? leader);
}
