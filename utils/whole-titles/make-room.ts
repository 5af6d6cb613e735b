/** Adds rules to a kind, one way of making room after the other. Each step tells whether it had a way left. */
import { subtreeOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { lineHeightPx } from '../truncation/text.ts';
import type { PageBox } from './boxes.ts';
import { type Bounds, within } from './css.ts';
import { drawnMatches } from './find.ts';
import { hasPagesHeight } from './keeps-height.ts';
import { type Kind, type KindName, MAX_LIST, type Styles } from './kind.ts';
import { hostsOf, nameInside, namesOfBox } from './naming.ts';
import {
  atLeast,
  blankBelowPx,
  growingRows,
  growingStyles,
  inPx,
  marginForCentred,
  wrappingStyles,
} from './room-styles.ts';
import { cardOf, fairHeightPx, rowsAmong, wantedPx } from './rows.ts';
import { heightOf, isText, outwardFrom, SLACK_PX, type Verdict } from './stretch.ts';

/** A box in a column that is lower than this is a row, and grows alone. */
const ROW_PX = 240;

interface RoomMaker {
  kind: Kind;
  /** The height at which the few texts that are far longer than the rest stay cut, where there is one. */
  limitPx(): number;
  /** An inner box may keep its part of the text on one line. */
  wrapParts(sample: PageBox[]): boolean;
  /** Gives a box and its likes the height of the tallest. */
  level(box?: PageBox): boolean;
  /** Lengthens the room beside a floated picture, so that no line slips under it. */
  keepBesideFloat(): boolean;
  grow(verdict: Verdict<PageBox>): boolean;
}

interface Named {
  selector: string;
  matches: PageBox[];
}

/** `first` is a text that the site cuts. */
export function roomMaker(name: KindName, bounds: Bounds, boxes: PageBox[], first: PageBox): RoomMaker {
  const kind: Kind = { ...name, rules: [] };
  const texts = boxes.filter(isText);
  const tried: string[] = [];
  let limitPx = Infinity;

  const mayTry = (way: string, { selector }: Pick<Named, 'selector'>, times = 1): boolean =>
    tried.filter((one) => one === way + selector).length < times && tried.push(way + selector) > 0;

  function add({ selector }: Pick<Named, 'selector'>, styles: Styles): true {
    const rule = kind.rules.find((one) => one.selector === selector);
    if (rule) Object.assign(rule.styles, styles);
    else if (Object.keys(styles).length > 0) kind.rules.push({ selector, styles });
    return true;
  }

  /** The plainest name for a box. One for a height in px must not match a box to which the site gave another. */
  function nameOf(box: PageBox, isForHeight = false): Named | undefined {
    if (box.element === box.text) return { selector: name.selector, matches: texts };
    kind.hosts = [...new Set([...kind.hosts, ...hostsOf(box.element)])];
    const isAsTall = ({ before }: PageBox): boolean => Math.abs(heightOf(before) - heightOf(box.before)) <= SLACK_PX;
    const list = box.textCount === 1 && texts.length > 1 ? cardOf(box).parent : box;
    const names = box.parent && box.text ? namesOfBox(box.element, box.text, list?.element, name) : [];
    for (const [index, selector] of names.entries()) {
      const found = new Set(drawnMatches(within(selector, bounds), kind));
      const matches = boxes.filter(({ element, textCount }) => textCount > 0 && found.has(element));
      // A rule must not reach a box that is not measured. The cards of one list share one, whatever their heights.
      const fits = !isForHeight || index === names.length - 1 || matches.every(isAsTall);
      if (found.has(box.element) && matches.length === found.size && fits) return { selector, matches };
    }
    return undefined;
  }

  function limitLongest(): boolean {
    const style = getComputedStyle(first.element);
    const fairPx = fairHeightPx(texts, lineHeightPx(style));
    if (limitPx < Infinity || texts.every((text) => wantedPx(text) < fairPx + SLACK_PX)) return false;
    limitPx = fairPx;
    const lines = Math.round((fairPx - px(style.paddingTop) - px(style.paddingBottom)) / lineHeightPx(style));
    return add(name, { '-webkit-line-clamp': `${lines}`, 'max-height': atLeast(first, fairPx), 'overflow-y': 'clip' });
  }

  function level(box?: PageBox): boolean {
    const named = box && !hasPagesHeight(box) && nameOf(box, true);
    if (!named) return false;
    if (limitLongest() && !isText(box)) return true;
    const tallestPx = named.matches.reduce((most, one) => Math.max(most, wantedPx(one)), 0);
    return (
      mayTry('level', named) &&
      add(named, { 'min-height': atLeast(box, Math.min(tallestPx, isText(box) ? limitPx : Infinity)) })
    );
  }

  /** Lets a row of a list grow by its own content, or else the next box around it, which may have held it back. */
  function growRow(box: PageBox): PageBox[] | undefined {
    const named = heightOf(box.before) < ROW_PX && !hasPagesHeight(box) ? nameOf(box, true) : undefined;
    if (!named || rowsAmong(named.matches).length > 0 || (box.textCount > 1 && named.matches.length === 1))
      return undefined;
    const lowest = named.matches.reduce((low, one) => (heightOf(one.before) < heightOf(low.before) ? one : low), box);
    if (mayTry('row', named)) return add(named, growingStyles(lowest, blankBelowPx(box, boxes))) && named.matches;
    return box.parent?.textCount === box.textCount && growRow(box.parent) ? named.matches : undefined;
  }

  /** Gives the boxes that the new rule covers. */
  function growBox(box: PageBox, outgrown: Map<PageBox, number>): PageBox[] | undefined {
    const all = hasPagesHeight(box) ? undefined : nameOf(box);
    if (!all) return undefined;
    const isOwn = box.textCount === 1;
    const hasMaxHeight = isOwn && limitPx === Infinity && getComputedStyle(box.element).maxHeight !== 'none';
    if (hasMaxHeight && mayTry('most', all)) return add(all, { 'max-height': 'none' }) && all.matches;
    const grown = growRow(box);
    if (grown) return grown;
    const rows = growingRows(box);
    if (rows && mayTry('rows', all)) return add(all, rows) && all.matches;

    const named = nameOf(box, true);
    if (!named) return undefined;
    const { matches } = named;
    if (isOwn && limitLongest()) return matches;
    const heightPx = matches.reduce((most, one) => Math.max(most, heightOf(one.after) + (outgrown.get(one) ?? 0)), 0);
    return mayTry('least', named, 3) ? add(named, { 'min-height': atLeast(box, heightPx) }) && matches : undefined;
  }

  /** Adds a margin to one of a card's other parts, in all cards. */
  function addMargin(box: PageBox, card: PageBox, side: 'top' | 'bottom', byPx: number): boolean {
    const around = nameOf(card);
    const named = around && { selector: nameInside(around.selector, card.element, box.element) };
    const margin = inPx(px(getComputedStyle(box.element).getPropertyValue(`margin-${side}`)) + byPx);
    return named !== undefined && mayTry(side, named) && add(named, { [`margin-${side}`]: margin });
  }

  /** What a card places at a fixed distance from its top has not moved as the card grew, and has to be pushed. */
  function push([box, byPx]: [PageBox, number]): boolean {
    const card = outwardFrom(box).find(({ textCount }) => textCount > 0);
    if (card?.textCount !== 1 || card === box || !tried.includes(`level${name.selector}`)) return false;
    return !mayTry('growFirst', name) && addMargin(box, card, 'top', byPx);
  }

  function keepBesideFloat(): boolean {
    const card = cardOf(first);
    const isPicture = ({ parent, element, textCount }: PageBox): boolean =>
      textCount === 0 && outwardFrom(parent).includes(card) && getComputedStyle(element).float !== 'none';
    const picture = boxes.find((box) => box.before.top < first.before.bottom && isPicture(box));
    const named = picture && !hasPagesHeight(card) && nameOf(card, true);
    if (!named) return false;
    if (limitLongest()) return true;
    const grownPx = boxes.reduce(
      (most, box) => Math.max(most, box.textCount === 1 ? heightOf(box.after) - heightOf(box.before) : 0),
      0,
    );
    return (
      addMargin(picture, card, 'bottom', grownPx) &&
      add(named, { 'min-height': atLeast(card, heightOf(card.before) + grownPx) })
    );
  }

  add(name, wrappingStyles(first));
  const [centred, margin] = marginForCentred(first) ?? [];
  const centredName = centred && nameOf(centred);
  if (centredName && margin) add(centredName, margin);

  return {
    kind,
    level,
    keepBesideFloat,
    limitPx: () => limitPx,
    wrapParts(sample) {
      const isUnwrapped = (part: Element): boolean =>
        part.textContent.length > 8 && getComputedStyle(part).textWrapMode === 'nowrap';
      return (
        sample.some(({ element }) => subtreeOf(element, 20).some(isUnwrapped)) &&
        add({ selector: `${name.selector} *` }, { 'text-wrap-mode': 'wrap' })
      );
    },
    grow({ outgrown, inTheWay }) {
      if (inTheWay && push(inTheWay)) return true;
      // A box with an outgrown one inside may grow with that.
      const done = new Set([...outgrown.keys()].flatMap((box) => outwardFrom(box.parent)));
      for (const box of outgrown.keys()) {
        const covered = done.has(box) ? [] : growBox(box, outgrown);
        if (!covered) return false;
        for (const one of covered) done.add(one);
      }
      return kind.rules.length <= MAX_LIST;
    },
  };
}
