/** Whether a change of the layout may stay. Pure. */
import { intersection, type Rect, union } from '../page/geometry/rect.ts';

/** Something that a reader sees: a run of text, a picture, a field. */
export interface Piece {
  /** What shows of each of its lines. */
  shown: Rect[];
  /** How much of it the boxes around it cut off. */
  hiddenPx: { x: number; y: number };
  /** Pieces in different layers pass over each other as the user scrolls. */
  layer: number;
  /** Which of the texts on trial it belongs to, if any. */
  text?: number;
}

/** A box around a text on trial. */
export interface Box {
  /** As far as it shows. */
  widthPx: number;
  /** How far it can be scrolled sideways. */
  sidewaysPx: number;
}

/** Two layouts that are compared list the same things in the same order. */
export interface Layout {
  pieces: Piece[];
  boxes: Box[];
  /** The heights of the texts on trial, added up. */
  textsPx: number;
  /** How far the document runs past a viewport that the user cannot scroll. */
  pastViewportPx: number;
}

export type Harm = 'stillCut' | 'hidden' | 'unfolded' | 'overlap' | 'width' | 'sideways';

/** Sizes are rounded, and letters reach a little out of their lines. */
export const SLACK_PX = 2;
/** A page that grows may gain a scrollbar, which narrows all of it, and lowers its pictures by a small share. */
const SCROLLBAR_PX = 20;
const SIZE_SHARE = 0.1;

/** A page that already runs this far past its viewport is only locked for the moment, as under a dialog. */
const LOCKED_PX = 50;

const MAX_CHARS = { headingOrLink: 320, other: 200 };
const TEASER_SHARE = 1 / 4;

export interface Wording {
  chars: number;
  isHeadingOrLink: boolean;
}

export const isTeaser = ({ chars, isHeadingOrLink }: Wording): boolean =>
  chars > MAX_CHARS[isHeadingOrLink ? 'headingOrLink' : 'other'];

/** One long title does not make a kind of teasers. */
export const areTeasers = (cutTexts: Wording[]): boolean =>
  cutTexts.filter(isTeaser).length > cutTexts.length * TEASER_SHARE;

const isCut = ({ hiddenPx }: Piece): boolean => hiddenPx.x > SLACK_PX || hiddenPx.y > SLACK_PX;

const shownPx = ({ shown }: Pick<Piece, 'shown'>): number =>
  shown.reduce((sum, { top, bottom }) => sum + bottom - top, 0);

/** The height over which two sets of lines lie on each other. */
function overlapPx(these: Rect[], those: Rect[]): number {
  let sumPx = 0;
  for (const one of these) {
    for (const other of those) {
      const { left, top, right, bottom } = intersection(one, other);
      if (right - left > SLACK_PX && bottom > top) sumPx += bottom - top;
    }
  }
  return sumPx;
}

/** A card's backdrop or hover layer grows with the card, and lay on its text before. */
const isBackdrop = ({ text, shown, was }: Piece & { was: Rect[] }): boolean =>
  text === undefined && shown.length === 1 && shownPx({ shown }) > shownPx({ shown: was }) + SLACK_PX;

export function hasNewOverlap(before: Layout, after: Layout): boolean {
  const pieces = after.pieces
    .map((piece, index) => ({ ...piece, bounds: union(piece.shown), was: before.pieces[index]?.shown ?? [] }))
    .filter(({ shown }) => shown.length > 0)
    .sort((a, b) => a.bounds.top - b.bounds.top);
  return pieces.some((one, index) => {
    for (
      let next = index + 1, other = pieces[next];
      other && other.bounds.top < one.bounds.bottom;
      other = pieces[++next]
    ) {
      const areApart = one.layer !== other.layer || (one.text !== undefined && one.text === other.text);
      const beforePx = overlapPx(one.was, other.was);
      if (areApart || (beforePx > 0 && (isBackdrop(one) || isBackdrop(other)))) continue;
      if (overlapPx(one.shown, other.shown) > beforePx + SLACK_PX) return true;
    }
    return false;
  });
}

/** A picture beside a text may grow with it, by `roomPx` at the most. */
function harmToNeighbour(before: Piece, after: Piece, roomPx: number): Harm | undefined {
  const grownPx = shownPx(after) - shownPx(before);
  const limitPx = SLACK_PX + shownPx(before) * SIZE_SHARE;
  if ((isCut(after) && !isCut(before)) || grownPx < -limitPx) return 'hidden';
  const isUncovered = before.hiddenPx.y - after.hiddenPx.y > SLACK_PX;
  return grownPx > limitPx + (isUncovered ? 0 : roomPx) ? 'unfolded' : undefined;
}

function harmToBox(before: Box, after: Box): Harm | undefined {
  const grownPx = after.widthPx - before.widthPx;
  if (grownPx > SLACK_PX || grownPx < -SCROLLBAR_PX) return 'width';
  return after.sidewaysPx > (before.sidewaysPx > 0 ? before.sidewaysPx + SCROLLBAR_PX : 0) ? 'sideways' : undefined;
}

/** `wanted` are the texts that have to show whole now. */
export function harmOf(before: Layout, after: Layout, wanted: ReadonlySet<number>): Harm | undefined {
  if (before.pastViewportPx < LOCKED_PX && after.pastViewportPx > before.pastViewportPx + SLACK_PX) return 'hidden';
  const roomPx = after.textsPx - before.textsPx;
  for (const [index, piece] of after.pieces.entries()) {
    const was = before.pieces[index] ?? piece;
    if (piece.text !== undefined && wanted.has(piece.text) && isCut(piece)) return 'stillCut';
    const harm =
      piece.text === undefined ? harmToNeighbour(was, piece, roomPx) : isCut(piece) && !isCut(was) && 'hidden';
    if (harm) return harm;
  }
  for (const [index, box] of after.boxes.entries()) {
    const harm = harmToBox(before.boxes[index] ?? box, box);
    if (harm) return harm;
  }
  return hasNewOverlap(before, after) ? 'overlap' : undefined;
}
