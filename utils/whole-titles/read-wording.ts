/** Reads what tells a title from a summary. */
import { alphaOf } from '../page/elements/computed-style.ts';
import { HEADING } from '../page/elements/controls.ts';
import { pathOf, subtreeOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { measureCut } from '../truncation/measure.ts';
import { collapse, sourceTextOf, widthInStyle } from '../truncation/text.ts';
import type { PageBox } from './boxes.ts';
import { heightOf, outwardFrom, SLACK_PX } from './stretch.ts';
import type { Wording } from './wording.ts';

const CARD = { depth: 5, maxPx: 600, maxElements: 60 };
/** A summary begins within this distance of its title. */
const NEAR_PX = 72;
/** Text with less contrast than this is grey. */
const MUTED = 0.7;

const hasWords = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && /\p{L}.*\p{L}/u.test(node.nodeValue ?? ''));
const isOwnLink = (one: Element): boolean =>
  collapse(one.closest('a[href]')?.textContent ?? '') === collapse(one.textContent);
const isHeading = (one: Element): boolean => pathOf(one, 4).some((near) => near.matches(HEADING));

/** How far a text's colour is from grey, from 0 to 1, which holds on a light page and on a dark one. */
function contrastOf({ color }: CSSStyleDeclaration): number {
  const parts = /^rgba?\((\d+), (\d+), (\d+)/.exec(color)?.slice(1).map(Number) ?? [0];
  const [least, most] = [Math.min(...parts), Math.max(...parts)];
  return Math.min(Math.max(Math.abs((least + most) / 2 - 140), most - least) / 110, 1) * alphaOf(color);
}

/** In px of font size: bold counts as 2, and full contrast as 4. */
const emphasisOf = (style: CSSStyleDeclaration): number =>
  px(style.fontSize) + Number(style.fontWeight) / 150 + contrastOf(style) * 4;

export function wordingOf(box: PageBox): Wording {
  const { element, before } = box;
  const text = measureCut(element)?.text ?? collapse(sourceTextOf(element));
  const holdsMost = (one: Element): boolean => hasWords(one) && one.textContent.length > text.length / 2;
  const inner = subtreeOf(element, CARD.maxElements).find(holdsMost) ?? element;
  const style = getComputedStyle(inner);
  const isCard = (one: PageBox): boolean => one.textCount <= 2 && heightOf(one.before) < CARD.maxPx;
  const card = outwardFrom(box).slice(0, CARD.depth).findLast(isCard) ?? box;
  function leads(other: Element): boolean {
    const { top, bottom, left, right } = other.getBoundingClientRect();
    if (bottom === top || top > before.top - SLACK_PX || bottom < before.top - NEAR_PX) return false;
    if (left >= before.right || right <= before.left || !hasWords(other)) return false;
    // A bright badge above a title in black does not lead it.
    const mayLead = contrastOf(style) < MUTED || isHeading(other) || isOwnLink(other);
    return mayLead && emphasisOf(getComputedStyle(other)) > emphasisOf(style) + 1;
  }
  return {
    text,
    linkCount: element.querySelectorAll('a[href]').length,
    widthEm: widthInStyle(text, style) / px(style.fontSize),
    isMarked: isHeading(inner) || isOwnLink(inner) || isOwnLink(element),
    isBelowTitle: !isHeading(inner) && subtreeOf(card.element, CARD.maxElements).some(leads),
  };
}
