/** The titles that may play unasked: the one that names the page, and that of a dialog which has just opened. */

import { isOutOfFlow } from '../../page/elements/computed-style.ts';
import { CELL, DIALOG, HEADING, ROW } from '../../page/elements/controls.ts';
import { isAlike, nearPathOf, subtreeOf } from '../../page/elements/tree.ts';
import { AXES, excessPx, px } from '../../page/geometry/axes.ts';
import { LIGHT_STEPS, type Work } from '../../page/scheduling/slices.ts';
import { watchActions } from '../../page/watching/arrivals.ts';
import { collapse, sourceTextOf } from '../../truncation/text.ts';
import { type Candidate, MAX_RANK, mainTitleOf } from './main-title.ts';

const MAIN = 'main,[role=main]';
/** Nothing in these names the page. A field shows a value, also where a library draws it. */
const APART =
  `${DIALOG},aside,nav,footer,[popover],[role=complementary],[role=navigation],[role=contentinfo],[role=status],` +
  '[role=alert],[role=tooltip],[role=combobox],[aria-haspopup=listbox]';
const ITEM = `${ROW},${CELL},[role=option],[role=tab],[role^=menuitem]`;

const MAX_IN_TITLE = 10;
const MAX_IN_DIALOG = 40;
/** The headings that are read beyond the screen, since a section's heading may be the only one in view. */
const MAX_HEADINGS = 20;
/** How many levels above a heading a card may be. */
const MAX_CARD_DEPTH = 6;
/** A box at least this share of the window's height is a column, and no row or bar. */
const COLUMN_SHARE = 0.4;
/** A shorter text may be in the tab's title by chance. */
const MIN_NAME_CHARS = 8;
/** A dialog may draw its title this long after it has opened. */
const JUST_OPENED_MS = 3000;

type PageText = Candidate & { element: Element };

const rankOf = (heading: Element): number => Number(heading.ariaLevel ?? heading.localName[1]) || 2;

const isColumn = ({ height }: DOMRect): boolean => height >= innerHeight * COLUMN_SHARE;

/** A box that lies wholly to one side of the window's middle, and is a column, floats, or stands beside a column. */
function isSidePanel(box: Element): boolean {
  const rect = box.getBoundingClientRect();
  if (rect.width === 0 || (rect.left < innerWidth / 2 && rect.right > innerWidth / 2)) return false;
  if (isColumn(rect) || box.role === 'region' || isOutOfFlow(getComputedStyle(box))) return true;
  return [box.previousElementSibling, box.nextElementSibling].some((sibling) => {
    const other = sibling?.getBoundingClientRect();
    const isBeside = other && (other.left >= rect.right - 1 || other.right <= rect.left + 1);
    return isBeside && other.width > rect.width && (isColumn(other) || sibling?.matches(MAIN));
  });
}

/** Whether the text is one of a run: in a row, or a heading that the next card has too. */
function isListed(text: Element, path: Element[]): boolean {
  const item = path.find((node) => node.matches(ITEM));
  // A table may lay out a whole page.
  if (item && !isColumn(item.getBoundingClientRect())) return true;
  const selector = CSS.escape(text.localName) + (text.classList[0] ? `.${CSS.escape(text.classList[0])}` : '');
  const repeats = (node: Element, other: Element | null): boolean =>
    other !== null &&
    isAlike(node, other) &&
    (node === text || other.querySelector(selector) !== null) &&
    Math.abs(other.clientWidth - node.clientWidth) <= 1;
  return path
    .slice(text.matches(HEADING) ? 0 : 1, MAX_CARD_DEPTH)
    .some((node) => repeats(node, node.nextElementSibling) || repeats(node, node.previousElementSibling));
}

/** The element and its ancestors, without the first that `isEnd` and those beyond it. */
function pathBelow(element: Element, isEnd: (node: Element) => boolean): Element[] {
  const path = nearPathOf(element);
  const endAt = path.findIndex(isEnd);
  return endAt < 0 ? path : path.slice(0, endAt);
}

/** A frame of less than half the window is a player, an advertisement or a side panel, whose title is not the page's. */
const isSmallFrame = (): boolean => window !== top && (innerWidth < outerWidth / 2 || innerHeight < outerHeight / 2);

/** Gives `undefined` for a text that can neither name the page nor put another's claim in doubt. */
function candidateFor(element: Element, scope: Element): PageText | undefined {
  const rank = element.matches(HEADING) ? rankOf(element) : undefined;
  const text = collapse(sourceTextOf(element));
  const charsInTab = text.length >= MIN_NAME_CHARS && document.title.includes(text) ? text.length : 0;
  if (!text || (charsInTab === 0 && (rank ?? Infinity) > MAX_RANK) || !element.checkVisibility()) return undefined;
  const { top } = element.getBoundingClientRect();
  // A status bar repeats the open file's name, as the tab does.
  if (!rank && top > innerHeight / 2) return undefined;
  const path = pathBelow(element, (node) => node === scope || node === document.body);
  const mainAt = path.findIndex((node) => node.matches(MAIN));
  const inner = mainAt < 0 ? path : path.slice(0, mainAt);
  if (path.some((node) => node.matches(APART)) || isListed(element, inner)) return undefined;
  const size = px(getComputedStyle(element).fontSize) / px(getComputedStyle(document.body ?? scope).fontSize);
  const isAtSide = inner.slice(1).some(isSidePanel);
  return { element, rank, charsInTab, size, isAtSide, isFarDown: top + scrollY > innerHeight };
}

function titleOfDialog(dialog: Element, headings: Element[]): Element | undefined {
  const [heading] = headings.filter((one) => nearPathOf(one).includes(dialog)).sort((a, b) => rankOf(a) - rankOf(b));
  const title =
    dialog.ariaLabelledByElements?.[0] ??
    heading ??
    subtreeOf(dialog, MAX_IN_DIALOG).find((node) => node !== dialog && node.matches('[class*=title i]'));
  const path = title && pathBelow(title, (node) => node === dialog);
  return path && !isListed(title, path) ? title : undefined;
}

/** The box that cuts a title may be inside it, or wrap it. */
function boxesOf(title: Element): Element[] {
  const { parentElement: parent } = title;
  return [...(parent?.childElementCount === 1 ? [parent] : []), ...subtreeOf(title, MAX_IN_TITLE)];
}

/** Gives a function that takes the dialogs on screen, and gives those that have just opened. */
function watchDialogs(signal: AbortSignal): (dialogs: Element[]) => Element[] {
  let openedAtMs: Map<Element, number> | undefined;
  watchActions(signal, () => {
    openedAtMs ??= new Map();
    // One that has closed unseen may open again with this click or key.
    for (const dialog of openedAtMs.keys())
      if (!dialog.checkVisibility({ visibilityProperty: true, opacityProperty: true })) openedAtMs.delete(dialog);
  });
  return (dialogs) => {
    const nowMs = performance.now();
    // Chat windows and cookie notices come with the page, and call themselves dialogs.
    const cameWithPage = (dialog: Element): boolean => !openedAtMs && !dialog.matches(':modal,[aria-modal=true]');
    const timeOf = (dialog: Element): number => openedAtMs?.get(dialog) ?? (cameWithPage(dialog) ? -Infinity : nowMs);
    openedAtMs = new Map(dialogs.map((dialog) => [dialog, timeOf(dialog)]));
    return [...openedAtMs].flatMap(([dialog, atMs]) => (nowMs - atMs < JUST_OPENED_MS ? dialog : []));
  };
}

/** Gives a function that finds the titles among the elements on screen. Those that are not cut may be among them. */
export function createTitleFinder(
  scope: Element,
  signal: AbortSignal,
): (onScreen: readonly Element[]) => Work<Element[]> {
  const justOpenedAmong = watchDialogs(signal);
  return function* (onScreen) {
    const headings: Element[] = [];
    const texts = new Set<Element>();
    const dialogs: Element[] = [];
    for (const [index, element] of onScreen.entries()) {
      if (element.matches(DIALOG)) dialogs.push(element);
      else if (element.matches(HEADING)) {
        headings.push(element);
        texts.add(element);
        // A dialog that holds only fixed boxes has no size of its own.
        const dialog = element.closest(DIALOG);
        if (dialog) dialogs.push(dialog);
      } else if (element.firstChild && element.childElementCount <= 3 && excessPx(element, AXES.x) > 0)
        texts.add(element.closest(HEADING) ?? element);
      if (index % LIGHT_STEPS === 0) yield;
    }
    for (const tag of ['h1', 'h2'])
      for (const heading of Array.prototype.slice.call(scope.querySelectorAll(tag), 0, MAX_HEADINGS))
        texts.add(heading);
    const candidates: PageText[] = [];
    for (const element of isSmallFrame() ? [] : texts) {
      const candidate = candidateFor(element, scope);
      if (candidate) candidates.push(candidate);
      yield;
    }
    const ofDialogs = justOpenedAmong(dialogs).map((dialog) => titleOfDialog(dialog, headings));
    return [...ofDialogs, mainTitleOf(candidates)?.element].flatMap((title) => (title ? boxesOf(title) : []));
  };
}
