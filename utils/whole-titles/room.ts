/** The boxes around a text that have to grow with it, and which of them do not. */
import { isAlike, nearPathOf, parentOf } from '../page/elements/tree.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import { SLACK_PX } from './decide.ts';
import type { FreedBox } from './kind.ts';
import { nameBox } from './naming.ts';

/** The text's own box and five around it may be made to grow. */
const MAX_DEPTH = 5;
/** A box that can scroll and is this tall is a pane, which is meant to. A lower one is a card. */
const PANE_PX = 240;
/** A single box that takes this share of the window's height is the page's shell. */
const SHELL_SHARE = 0.8;

/** A box that holds a text, as the site lays it out. */
export interface Holder {
  box: Element;
  text: Element;
  depth: number;
  heightPx: number;
  spillPx: number;
}

/** A shelf that scrolls sideways has `overflow-y: auto` too, without meaning it. */
function isPane(box: Element): boolean {
  if (clipOf(box).y !== 'scrolls') return false;
  return excessPx(box, AXES.y) > SLACK_PX || (box.clientHeight >= PANE_PX && excessPx(box, AXES.x) <= 0);
}

function isShell(box: Element): boolean {
  const isRepeated = [box.previousElementSibling, box.nextElementSibling].some(
    (other) => other && isAlike(box, other) && other.clientHeight === box.clientHeight,
  );
  return box === document.body || (box.clientHeight >= innerHeight * SHELL_SHARE && !isRepeated);
}

/** How far the content runs out of a box. A scroll size leaves out what runs out at the top. */
function spillPxOf(box: Element, text: Element): number {
  return excessPx(box, AXES.y) + Math.max(box.getBoundingClientRect().top - text.getBoundingClientRect().top, 0);
}

/** From the text's own box out to the pane in which it scrolls. What runs out of a shell still shows, unless that clips. */
export function holdersOf(text: Element): Holder[] {
  const path = nearPathOf(text);
  const end = path.findIndex((box) => box === document.documentElement || isPane(box));
  return path.slice(0, end < 0 ? undefined : end).flatMap((box, depth) => {
    const { y, style } = clipOf(box);
    const counts = y || (depth <= MAX_DEPTH && box.clientHeight > 0 && !isShell(box));
    return counts ? { box, text, depth, heightPx: px(style.height), spillPx: spillPxOf(box, text) } : [];
  });
}

/** The innermost box that more runs out of than when `holders` were read. */
export function firstTooLow(holders: Holder[]): Holder | undefined {
  const tooLow = holders.filter(({ box, text, spillPx }) => spillPxOf(box, text) > spillPx + SLACK_PX);
  return tooLow.sort((a, b) => a.depth - b.depth)[0];
}

/** Whether something runs out of a box near the text. Asked of rows that came after their kind's trial. */
export const isCramped = (text: Element): boolean =>
  holdersOf(text).some(({ depth, spillPx }) => depth <= MAX_DEPTH && spillPx > px(getComputedStyle(text).fontSize) / 2);

/** The ways to make a box grow, in the order in which to try them. */
export function waysToFree({ box, text, depth }: Holder, holders: Holder[]): FreedBox[] {
  const { y, style } = clipOf(box);
  const parent = parentOf(box);
  const isList = y === 'scrolls' && excessPx(box, AXES.x) <= 0;
  if (!parent || depth > MAX_DEPTH || isShell(box) || isList) return [];
  const selector = nameBox(box, text);
  const heightPx = Math.min(...holders.filter((other) => other.box.matches(selector)).map((other) => other.heightPx));
  const { display, flexDirection, gridAutoRows } = getComputedStyle(parent);
  const ways: FreedBox[] = [];
  if (depth > 0 && style.maxHeight !== 'none') ways.push({ selector, limit: 'maxHeight', heightPx });
  if (display.includes('grid') && /^[\d.]+px$/.test(gridAutoRows))
    ways.push({ selector: nameBox(parent, text), limit: 'rows', heightPx: px(gridAutoRows) });
  const isInColumn = display.includes('flex') && flexDirection.startsWith('column');
  return Number.isFinite(heightPx) ? [...ways, { selector, limit: isInColumn ? 'flex' : 'height', heightPx }] : ways;
}
