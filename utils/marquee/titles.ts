/** The titles that may play unasked: the one text that names the page, or a pane of it. */

import { paintsBackground } from '../page/elements/computed-style.ts';
import { CELL, ROW } from '../page/elements/controls.ts';
import { isAlike, nearPathOf, subtreeOf } from '../page/elements/tree.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { LIGHT_STEPS, type Work } from '../page/scheduling/slices.ts';
import { collapse, sourceTextOf } from '../truncation/text.ts';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
const LANDMARK =
  'dialog,main,aside,nav,[role$=dialog],[role=main],[role=complementary],[role=navigation],[role=region],[role=tabpanel]';
const ITEM = `${ROW},${CELL},[role=option],[role=tab],[role^=menuitem]`;
/** It shows a value, also where a library draws it. */
const FIELD = 'input,select,[role=combobox],[aria-haspopup=listbox]';
const BAR = 'header,[role=banner],[class*=title i],[class*=header i],[id*=title i],[id*=header i]';

const MAX_IN_HEADING = 10;
/** How many levels above a heading a card may be. */
const MAX_CARD_DEPTH = 6;
/** A column at least this share of the window's height is a pane, and so is no card. */
const PANE_SHARE = 0.6;
/** A title bar lies within this distance of its pane's top. */
const BAR_PX = 72;
/** A box that is not named as a bar has to span this share of its pane, and be set off from it. */
const BAR_SHARE = 0.8;
const MAX_COLUMNS = 12;
const MIN_NAME_CHARS = 8;

const rankOf = (heading: Element): number => Number(heading.ariaLevel ?? heading.localName[1]) || 2;

function isPane(element: Element): boolean {
  if (element.matches(LANDMARK) || getComputedStyle(element).position === 'fixed') return true;
  const { parentElement: parent } = element;
  const { width, height, top } = element.getBoundingClientRect();
  const isColumn = height >= innerHeight * PANE_SHARE && height <= innerHeight && top < innerHeight * (1 - PANE_SHARE);
  if (!isColumn || !parent || parent.childElementCount < 2 || width > parent.getBoundingClientRect().width * 0.9)
    return false;
  // A window may be split in two, but three of a kind are tall cards.
  return (
    element.localName !== 'article' &&
    [...parent.children].slice(0, MAX_COLUMNS).filter((other) => isAlike(other, element)).length < 3
  );
}

/** The path from an element up to its pane, which comes last. */
function pathInPane(element: Element, scope: Element): Element[] {
  const path = nearPathOf(element);
  const paneAt = path.findIndex((node) => node === scope || node === document.body || isPane(node));
  return path.slice(0, paneAt < 0 ? undefined : paneAt + 1);
}

/** Whether the text is one of a run: a row, or a heading that the next card has too. */
function isRepeated(path: Element[], text: Element): boolean {
  const inner = path.slice(0, -1);
  const selector = CSS.escape(text.localName) + (text.classList[0] ? `.${CSS.escape(text.classList[0])}` : '');
  const repeats = (node: Element, other: Element | null): boolean =>
    other !== null && isAlike(node, other) && (node === text || other.querySelector(selector) !== null);
  return inner
    .slice(inner.indexOf(text), MAX_CARD_DEPTH)
    .some((node) => repeats(node, node.nextElementSibling) || repeats(node, node.previousElementSibling));
}

function namesPage(element: Element): boolean {
  const text = collapse(sourceTextOf(element));
  return text.length >= MIN_NAME_CHARS && document.title.includes(text);
}

/** The first of the highest rank among its pane's headings, with no other of its kind. */
function leadsPane(heading: Element, pane: Element, headings: Element[], scope: Element): boolean {
  return headings.every((other, index) => {
    const isRival =
      rankOf(other) < rankOf(heading) ||
      (rankOf(other) === rankOf(heading) && (index < headings.indexOf(heading) || isAlike(other, heading)));
    return other === heading || !isRival || pathInPane(other, scope).at(-1) !== pane;
  });
}

/** Text at the top of a pane, that the pane is labelled by, or that stands in a bar or in heavier type. */
function isInTitleBar(path: Element[], pane: Element): boolean {
  const [element = pane] = path;
  if (pane.ariaLabelledByElements?.some((label) => path.includes(label))) return true;
  const paneTop = pane === document.body ? -scrollY : pane.getBoundingClientRect().top;
  if (element.getBoundingClientRect().bottom - paneTop > BAR_PX) return false;
  if (element.localName === 'button' || element.closest(FIELD)) return false;
  const [own, around] = [getComputedStyle(element), getComputedStyle(pane)];
  const standsOut = Number(own.fontWeight) > Number(around.fontWeight) || px(own.fontSize) > px(around.fontSize);
  const isBar = (node: Element): boolean => {
    const { width, height } = node.getBoundingClientRect();
    const style = getComputedStyle(node);
    const isDrawn =
      node !== element &&
      width >= pane.clientWidth * BAR_SHARE &&
      (paintsBackground(style) || px(style.borderBottomWidth) > 0);
    return height <= BAR_PX && (isDrawn || node.matches(BAR));
  };
  const isInBar = path.slice(0, 4).some((node) => node !== document.body && isBar(node));
  return isInBar || (standsOut && pane !== document.body);
}

/** Most cut text on a screen is in one of many rows, and this tells so without a look at its pane. */
function isAmongLike(node: Element | null): boolean {
  const [next, previous] = [node?.nextElementSibling, node?.previousElementSibling];
  return Boolean(node?.className && next && previous && isAlike(node, next) && isAlike(node, previous));
}

function isTitle(element: Element, headings: Element[], scope: Element): boolean {
  const around = element.closest(HEADING);
  const text = around ?? element;
  if (isAmongLike(text) || isAmongLike(text.parentElement)) return false;
  const item = element.closest(ITEM);
  // A table may lay out a whole page.
  if (item && item.getBoundingClientRect().height < innerHeight * PANE_SHARE) return false;
  const heading = around ?? (element.childElementCount === 1 ? element.querySelector(HEADING) : null);
  const path = pathInPane(element, scope);
  const pane = path.at(-1) ?? scope;
  if (isRepeated(path, text)) return false;
  if (namesPage(element)) return true;
  if (heading) return leadsPane(heading, pane, headings, scope);
  return (
    isInTitleBar(path, pane) &&
    !headings.some((other) => rankOf(other) === 1 && pathInPane(other, scope).at(-1) === pane)
  );
}

/** Those that are not cut may be among them. */
export function* titlesAmong(onScreen: readonly Element[], scope: Element): Work<Element[]> {
  const headings: Element[] = [];
  const candidates = new Set<Element>();
  let steps = 0;
  for (const element of onScreen) {
    if (element.matches(HEADING)) {
      headings.push(element);
      if (element.parentElement?.childElementCount === 1) candidates.add(element.parentElement);
      for (const inner of subtreeOf(element, MAX_IN_HEADING)) candidates.add(inner);
    } else if (element.firstChild && element.childElementCount <= 3 && excessPx(element, AXES.x) > 0)
      candidates.add(element);
    if (++steps % LIGHT_STEPS === 0) yield;
  }
  const titles: Element[] = [];
  for (const element of candidates) {
    if (element !== scope && isTitle(element, headings, scope)) titles.push(element);
    yield;
  }
  return titles;
}
