/** Kinds of text that stay cut, however much room there seems to be. */

import { isOutOfFlow } from '../page/elements/computed-style.ts';
import { CELL, CONTROL } from '../page/elements/controls.ts';
import { nearPathOf, pathOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import type { Cut } from '../truncation/cut.ts';
import { isLeftAlone } from '../truncation/left-alone.ts';
import { areTeasers, type Wording } from './decide.ts';

/** A box up to this tall is a bar or a row, not a card. */
const BAR_PX = 72;
/** A box that a script has made this tall stands in for rows that are not drawn. */
const SPACER_PX = 600;
const PILL_DEPTH = 3;
const HEADING_OR_LINK = 'h1,h2,h3,h4,h5,h6,[role=heading],a[href]';

const heightOf = (element: Element): number => element.getBoundingClientRect().height;

const inlineStyleOf = (element: Element | null): Partial<CSSStyleDeclaration> =>
  (element as HTMLElement | null)?.style ?? {};

/** The text's box and those around it that scroll with it. */
function boxesInScroller(text: Element): Element[] {
  const path = nearPathOf(text);
  const end = path.findIndex((box) => clipOf(box).y === 'scrolls');
  return end < 0 ? path : path.slice(0, end);
}

function isSpacer(element: Element | null): boolean {
  const { height, minHeight, paddingTop, paddingBottom } = inlineStyleOf(element);
  return [height, minHeight, paddingTop, paddingBottom].some((size = '') => /px$/.test(size) && px(size) > SPACER_PX);
}

const isBlankSpacer = (element: Element | null): boolean =>
  element !== null && (isSpacer(element) || isSpacer(element.firstElementChild)) && !element.textContent.trim();

/** A script that places rows, or draws only some of them, counts on their height. */
export function isInScriptedList(text: Element): boolean {
  return boxesInScroller(text).some((box) => {
    const { top, transform, translate } = inlineStyleOf(box);
    const isPlaced = Boolean(top || transform || translate) && isOutOfFlow(getComputedStyle(box));
    const ends = [box.parentNode?.firstElementChild ?? null, box.parentNode?.lastElementChild ?? null];
    return isPlaced || isSpacer(box) || ends.some(isBlankSpacer);
  });
}

/** A box that stays on screen would cover more of the page. */
function isPinned(text: Element): boolean {
  return boxesInScroller(text).some((box) => {
    const { position } = getComputedStyle(box);
    return position === 'fixed' || (position === 'sticky' && heightOf(box) <= BAR_PX && !box.matches(CELL));
  });
}

/** A badge with fully round ends stays fully round as it grows, and its corners then cut the lines. */
const isInPill = (text: Element): boolean =>
  pathOf(text, PILL_DEPTH).some((box) => px(getComputedStyle(box).borderTopLeftRadius) > heightOf(box));

/** A toolbar or a strip of tabs that has no role to say so: the whole kind stands in one low row with controls. */
function isOneBar(texts: Element[]): boolean {
  const [first] = texts;
  const bar = first && nearPathOf(first).findLast((box) => box !== document.body && isLow(box, first));
  const topOf = (text: Element): number => Math.round(text.getBoundingClientRect().top);
  if (!bar || !texts.every((text) => bar.contains(text) && topOf(text) === topOf(first))) return false;
  const isBeside = (control: Element): boolean => !control.contains(first) && !first.contains(control);
  return texts.length > 1 || [...bar.querySelectorAll(CONTROL)].some(isBeside);
}

const isLow = (box: Element, text: Element): boolean => heightOf(box) <= BAR_PX && heightOf(box) >= heightOf(text);

export const wordingOf = ({ element, text }: Cut): Wording => ({
  chars: text.length,
  isHeadingOrLink: [element, element.parentElement, element.firstElementChild].some((near) =>
    near?.matches(HEADING_OR_LINK),
  ),
});

/** `texts` are of one kind, and `cuts` those of them that the site cuts. */
export function staysCut(texts: Element[], cuts: Cut[], exclusions: readonly string[]): boolean {
  return (
    areTeasers(cuts.map(wordingOf)) ||
    cuts.some((cut) => isLeftAlone(cut, exclusions)) ||
    texts.some((text) => isInScriptedList(text) || isPinned(text) || isInPill(text)) ||
    isOneBar(texts)
  );
}
