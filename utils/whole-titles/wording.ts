/** Whether texts are titles, by their length, their words and their place in a card. Pure. */

export interface Wording {
  text: string;
  /** Its length on one line, in its own font size. A letter of Chinese counts 1, and one of English about half. */
  widthEm: number;
  linkCount: number;
  /** It is a heading, or a link of its own. */
  isMarked: boolean;
  /** Something in its card stands out more, and so is the title. */
  isBelowTitle: boolean;
}

/** The longest that a title is: a shop's, which lists all that the thing can do; one in prose; one under a brand. */
const MAX_EM = { marked: 150, plain: 110, prose: 45, belowTitle: 60 };
/** A link under a title that is shorter than this names its author. */
const BYLINE_EM = 16;
export const NARROW_EM = 9.5;
/** More make a menu, or a list of tags. */
const MAX_LINKS = 3;
const ADDRESS = /^(\w+:\/\/|www\.|[\w.+-]+@[\w-]+\.|[\w-]+(\.[\w-]+)+(\/| ›))\S*( ›.*)?$/;
/** The end of a sentence, in the scripts that have one. A question or an exclamation may well be a headline. */
const FULL_STOP = /[。।۔။።]|[\p{L}\p{M}]{2}\.$|\p{Ll}{3}\. \p{Lu}/u;

function isTitle({ text, widthEm, linkCount, isMarked, isBelowTitle }: Wording): boolean {
  if (ADDRESS.test(text) || linkCount > MAX_LINKS) return false;
  if (isBelowTitle) return isMarked && !FULL_STOP.test(text) && widthEm > BYLINE_EM && widthEm <= MAX_EM.belowTitle;
  if (isMarked) return widthEm <= MAX_EM.marked;
  return widthEm <= (FULL_STOP.test(text) ? MAX_EM.prose : MAX_EM.plain);
}

/** One long title does not make a kind of summaries. */
export const areTitles = (cutTexts: Wording[]): boolean => cutTexts.filter(isTitle).length > cutTexts.length / 2;

/**
 * A tower is a text that wraps into too many short lines. Under about 20 letters a line, that is from four lines,
 * or from six where the site shows two. Under 8 letters, it is any more lines than the site shows.
 */
export const isTower = (widthEm: number, lines: number, siteLines: number): boolean =>
  lines > siteLines && (widthEm < 4 || (widthEm < NARROW_EM && lines > Math.max(2 * siteLines + 1, 3)));
