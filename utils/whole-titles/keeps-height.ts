/** Texts whose height is part of how the page works, however much room there seems to be. */
import { isOutOfFlow } from '../page/elements/computed-style.ts';
import { CELL, CONTROL } from '../page/elements/controls.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import type { Rect } from '../page/geometry/rect.ts';
import type { PageBox } from './boxes.ts';
import { cardOf } from './rows.ts';
import { heightOf, outwardFrom, SLACK_PX } from './stretch.ts';

/** A box up to this tall is a bar or a row, not a card. */
const BAR_PX = 72;
/** How many boxes around a row may be its list's. */
const LIST_DEPTH = 3;
const MIN_UNDRAWN_ROWS = 5;

const inlineOf = (element?: Element | null): Partial<CSSStyleDeclaration> => (element as HTMLElement)?.style ?? {};

/** The text's box and those around it that scroll with it. */
function boxesInScroller(text: PageBox): PageBox[] {
  const line = outwardFrom(text);
  const end = line.findIndex(({ element }) => clipOf(element).y === 'scrolls');
  return line.slice(0, end);
}

/** A script that places rows, or leaves room for those that it does not draw, counts on their height. */
function isInScriptedList(text: PageBox): boolean {
  const row = cardOf(text);
  const around = boxesInScroller(text);
  // Outside a pane, the room of a row or two is a page's ordinary spacing.
  const leastPx = heightOf(row.before) * (around.at(-1)?.parent?.parent ? 1 : MIN_UNDRAWN_ROWS);
  const holdsRow = (size = ''): boolean => size.endsWith('px') && px(size) > leastPx - SLACK_PX;
  const isSpacer = (box?: Element | null): boolean =>
    [box, box?.firstElementChild].some((one) => holdsRow(inlineOf(one).height)) &&
    !box?.textContent.trim() &&
    !box?.querySelector('img');
  return around.slice(0, around.indexOf(row) + 1 + LIST_DEPTH).some(({ element }, depth) => {
    const { top, transform = '', translate, paddingTop, paddingBottom, marginTop } = inlineOf(element);
    if ((top || translate || /translate(?!X)|matrix/.test(transform)) && isOutOfFlow(clipOf(element).style))
      return true;
    const list = element.parentElement === document.body ? null : element.parentElement;
    const ends = [list?.firstElementChild, list?.lastElementChild];
    return (
      depth >= around.indexOf(row) && ([paddingTop, paddingBottom, marginTop].some(holdsRow) || ends.some(isSpacer))
    );
  });
}

/** A box that stays on screen would cover more of the page, and a badge's fully round ends would cut the lines. */
const isPinnedOrRound = (text: PageBox): boolean =>
  boxesInScroller(text).some(({ element, before }) => {
    const { position, borderTopLeftRadius } = clipOf(element).style;
    if (position === 'fixed') return true;
    const isStuck = position === 'sticky' && !element.matches(CELL);
    return heightOf(before) <= BAR_PX && (isStuck || px(borderTopLeftRadius) > heightOf(before));
  });

/** A toolbar or a strip of tabs that has no role to say so: the whole kind is one line in a low row with controls. */
function isOneBar(texts: PageBox[], { element, before, parent }: PageBox): boolean {
  const isLow = (box: PageBox): boolean => heightOf(box.before) <= BAR_PX && box.before.bottom >= before.bottom;
  const isInLine = ({ top, bottom }: Rect): boolean => top < before.bottom && bottom > before.top;
  const isBeside = (control: Element): boolean =>
    !control.contains(element) && !element.contains(control) && isInLine(control.getBoundingClientRect());
  const bar = outwardFrom(parent).findLast((box) => box.element !== document.body && isLow(box));
  if (bar?.textCount !== texts.length || excessPx(element, AXES.x) <= 0) return false;
  return texts.length > 1
    ? texts.every((text) => isInLine(text.before))
    : [...bar.element.querySelectorAll(CONTROL)].some(isBeside);
}

/** `text` is one of the kind's `texts`. */
export const mustKeepHeight = (text: PageBox, texts: PageBox[]): boolean =>
  isInScriptedList(text) || isPinnedOrRound(text) || isOneBar(texts, text);

/** Nothing scrolls to the part of a fixed box, such as a dialog, that has grown out of the window. */
export const leavesWindow = (text: PageBox): boolean =>
  outwardFrom(text).some(({ element, before, after }) => {
    const isOut =
      after.top < Math.min(before.top, 0) - SLACK_PX || after.bottom > Math.max(before.bottom, innerHeight) + SLACK_PX;
    return isOut && clipOf(element).style.position === 'fixed';
  });

/** A height that a script has written, or that is made to move, belongs to a panel, a slide or a virtual row. */
export function hasPagesHeight({ element, text, parent }: PageBox): boolean {
  const { height, maxHeight } = inlineOf(element);
  if (/height|rows/.test(getComputedStyle(element).transitionProperty)) return true;
  // Markup often cuts a title by a `style` attribute of its own.
  return (
    /px|var/.test(`${height}${maxHeight}`) && !(parent?.textCount === 1 && element.textContent === text?.textContent)
  );
}
