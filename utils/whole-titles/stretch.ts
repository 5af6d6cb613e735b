/** Whether a change of the layout only makes boxes taller: nothing moves sideways, overlaps or is newly cut. Pure. */
import { intersection, type Rect } from '../page/geometry/rect.ts';

/** A box of the page, as the site lays it out and as our rules do. */
export interface Box {
  parent?: this;
  before: Rect;
  after: Rect;
  /** How many of the kind's texts it is or holds. */
  textCount: number;
  /** Only for a text: how much of its height its own box still hides. */
  hiddenPx?: number;
}

/** Facts that need a computed style. They are asked only of the few boxes whose rectangles leave a doubt. */
export interface Traits<Own> {
  edgeOf(box: Own): 'cuts' | 'scrolls' | undefined;
  /** Unseen or floating over the page, so that nothing has to keep clear of it. */
  isAside(box: Own): boolean;
  hasInk(box: Own): boolean;
  /** A picture that takes its box's shape. */
  isStretchedPicture(box: Own): boolean;
  /** Placed and painted, so that it hides what it lies on. */
  isCover(box: Own): boolean;
}

export interface Verdict<Own> {
  fault?: 'sideways' | 'opened' | 'covers' | 'distorts';
  /** The boxes that would have to be taller, and by how much. */
  outgrown: Map<Own, number>;
  /** A box that another has grown into, and how far it would have to move down. */
  inTheWay?: [Own, number];
}

/** Sizes are rounded. */
export const SLACK_PX = 1.5;
/** What grows stays this far from the edge of a box that does not, unless the site had it nearer. */
const MIN_GAP_PX = 8;

export const heightOf = ({ top, bottom }: Rect): number => bottom - top;

export const isText = ({ hiddenPx }: Box): boolean => hiddenPx !== undefined;

const holds = (outer: Rect, inner: Rect): boolean =>
  inner.top > outer.top - SLACK_PX && inner.bottom < outer.bottom + SLACK_PX;

const meet = (a: Rect, b: Rect): boolean =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK_PX &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK_PX;

/** The box, then those around it. */
export const outwardFrom = <Own extends Box>(box?: Own): Own[] => (box ? [box, ...outwardFrom(box.parent)] : []);

/** The gap that was lost at an edge, if too little of it is left. */
const lostPx = (beforePx: number, afterPx: number, minGapPx: number): number =>
  afterPx < Math.min(beforePx, minGapPx) - SLACK_PX ? beforePx - afterPx : 0;

/** A text that ran out of its parent's side may come in as it wraps. */
function hasMovedSideways({ before, after, parent, textCount }: Box, slackPx: number): boolean {
  const hung = textCount === 1 && parent && before.right - before.left > parent.after.right - parent.after.left;
  return !hung && Math.max(Math.abs(after.left - before.left), Math.abs(after.right - before.right)) > slackPx;
}

/** `boxes` has parents first. A scrollbar that comes or goes may move and scale all of them by `scrollbarPx`. */
export function checkStretch<Own extends Box>(boxes: Own[], traits: Traits<Own>, scrollbarPx = 0): Verdict<Own> {
  const verdict: Verdict<Own> = { outgrown: new Map() };
  /** For each box, those further out that it does not lie inside of. What it holds may still lie inside them. */
  const unheldBy = new Map<Own, Own[]>();

  function askForRoom(from: Own | undefined, roomPx: number): void {
    const box = outwardFrom(from).find(({ textCount }) => textCount > 0);
    if (box) verdict.outgrown.set(box, Math.max(verdict.outgrown.get(box) ?? 0, roomPx));
  }

  function checkInside(box: Own, outer: Own): void {
    const { before, after } = box;
    if (holds(outer.before, before)) {
      const minGapPx = heightOf(outer.after) > heightOf(outer.before) + SLACK_PX ? 0 : MIN_GAP_PX;
      const abovePx = lostPx(before.top - outer.before.top, after.top - outer.after.top, minGapPx);
      const belowPx = lostPx(outer.before.bottom - before.bottom, outer.after.bottom - after.bottom, minGapPx);
      if (abovePx + belowPx === 0 || traits.edgeOf(outer) === 'scrolls' || traits.isAside(box)) return;
      if (belowPx > 0) askForRoom(outer, abovePx + belowPx);
      else verdict.fault = 'covers';
    } else if (meet(before, outer.before) && traits.edgeOf(outer) === 'cuts') {
      // What the edge cut may not be cut further, and a card's own text not at all.
      const wasPastPx = isText(box) && outer.textCount === 1 ? 0 : Math.max(before.bottom - outer.before.bottom, 0);
      const pastPx = after.bottom - outer.after.bottom - wasPastPx;
      if (pastPx > SLACK_PX && traits.hasInk(box) && !traits.isAside(box)) askForRoom(outer, pastPx);
    }
  }

  for (const box of boxes) {
    const { parent, before, after, hiddenPx } = box;
    if (!parent) continue;
    const outers = new Set(unheldBy.get(parent));
    for (let outer: Own | undefined = parent; outer; outer = outer.parent) {
      outers.add(outer);
      if (holds(outer.before, before) || traits.edgeOf(outer)) break;
    }
    const unheld = [...outers].filter((outer) => !holds(outer.before, before));
    if (unheld.length > 0 && unheld.every((outer) => traits.edgeOf(outer) !== 'scrolls')) unheldBy.set(box, unheld);
    for (const outer of outers) checkInside(box, outer);
    const isShut = (when: 'before' | 'after'): boolean =>
      unheld.some(
        (outer) => traits.edgeOf(outer) === 'cuts' && heightOf(intersection(box[when], outer[when])) <= SLACK_PX,
      );
    if (isShut('before') && !isShut('after') && traits.hasInk(box) && !traits.isAside(box)) verdict.fault = 'opened';

    const shrunkPx = heightOf(before) * (scrollbarPx > 0 ? 0.9 : 1) - heightOf(after);
    if (hiddenPx) askForRoom(box, hiddenPx);
    if (shrunkPx > SLACK_PX && !traits.isAside(box)) askForRoom(parent, shrunkPx);
    if (heightOf(after) > heightOf(before) * 1.1 + SLACK_PX && box.textCount === 0 && traits.isStretchedPicture(box))
      verdict.fault = 'distorts';
    if (hasMovedSideways(box, SLACK_PX + scrollbarPx) && !traits.isAside(box)) verdict.fault = 'sideways';
  }

  function checkApart(upper: Own, lower: Own): void {
    if (![upper, lower].every((box) => traits.hasInk(box) && !traits.isAside(box))) return;
    const [uppers, lowers] = [outwardFrom(upper.parent), outwardFrom(lower.parent)];
    const cutters = [...new Set(uppers).symmetricDifference(new Set(lowers))].filter(traits.edgeOf);
    const shared = [lower, ...cutters].reduce((rect, { after }) => intersection(rect, after), upper.after);
    const gapPx = Math.max(lower.before.top - upper.before.bottom, 0);
    const around = uppers.find((box) => lowers.includes(box));
    if (!meet(shared, shared)) return;
    verdict.inTheWay = [lower, upper.after.bottom - lower.after.top + gapPx];
    askForRoom(around, verdict.inTheWay[1]);
  }

  /** A fade or a bar across the end of a text is one more way to cut it. */
  const coversLastLine = ({ after, hiddenPx }: Own, lower: Own): boolean =>
    hiddenPx !== undefined &&
    lower.after.top > after.top + MIN_GAP_PX &&
    lower.after.left < after.left + MIN_GAP_PX &&
    lower.after.right > after.right - MIN_GAP_PX &&
    traits.isCover(lower);

  let open: Own[] = [];
  for (const lower of boxes.toSorted((a, b) => a.after.top - b.after.top)) {
    open = open.filter(({ after }) => after.bottom > lower.after.top + SLACK_PX);
    for (const upper of open) {
      if (meet(upper.after, lower.after) && (!meet(upper.before, lower.before) || coversLastLine(upper, lower)))
        checkApart(upper, lower);
    }
    open.push(lower);
  }
  return verdict;
}
