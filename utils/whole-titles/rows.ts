/** What the site has laid out as one row, and how it stays one. Pure. */
import { type Box, heightOf, outwardFrom, SLACK_PX } from './stretch.ts';

/** So many rows running that each have a box beside them, at the same height, are no coincidence. */
const ALIGNED_ROWS = 3;
/** A bar may stand a little off its row's middle. */
const MAX_OFFSET_PX = 10;
/** A text is far longer than the rest from this many lines more than nine in ten have, or than the site shows. */
const LONGER_LINES = { thanMost: 2, thanSite: 4 };

/** The outermost box that holds a text and no other of its kind: its card, or its row of a list. */
export function cardOf<Own extends Box>(box: Own): Own {
  return box.parent?.textCount === 1 && box.parent.parent ? cardOf(box.parent) : box;
}

/** The groups of boxes whose cards stand side by side. */
export const rowsAmong = <Own extends Box>(boxes: Own[]): Own[][] =>
  [...Map.groupBy(boxes, (box) => Math.round(cardOf(box).before.top)).values()].filter(({ length }) => length > 1);

const differ = (heightsPx: number[]): boolean => heightsPx.some((px) => Math.abs(px - (heightsPx[0] ?? 0)) > SLACK_PX);

export const wantedPx = ({ after, hiddenPx = 0 }: Box): number => heightOf(after) + hiddenPx;

/** Where the site gave the boxes of most rows one height, a box of a row that would now lose it. */
export function outOfLine<Own extends Box>(boxes: Own[]): Own | undefined {
  const rows = rowsAmong(boxes);
  const level = rows.filter((row) => !differ(row.map(({ before }) => heightOf(before))));
  return level.length > rows.length / 2 ? level.find((row) => differ(row.map(wantedPx)))?.[0] : undefined;
}

/** The height beyond which a text must not set the height of all the others. One in four at the most lies beyond. */
export function fairHeightPx(texts: Box[], linePx: number): number {
  const longestFirst = texts.map(wantedPx).sort((a, b) => b - a);
  const below = (count: number): number => longestFirst[Math.floor(count)] ?? 0;
  const sitePx = texts.reduce((most, { before }) => Math.max(most, heightOf(before)), 0);
  const nearMostPx = below(texts.length / 10) + LONGER_LINES.thanMost * linePx;
  const nearSitePx = Math.max(sitePx + LONGER_LINES.thanSite * linePx, below(Math.max(texts.length / 4, 1)) + linePx);
  return Math.max(longestFirst.find((px) => px < Math.min(nearMostPx, nearSitePx) + SLACK_PX) ?? 0, sitePx);
}

const middleOf = ({ before }: Pick<Box, 'before'>): number => Math.round((before.top + before.bottom) / 2);

/** Whether the rows line up with another pane's, as a frozen column's do with its table, or tasks with their bars. */
export function lineUpWithPane(texts: Box[], boxes: Box[]): boolean {
  const rows = texts.map(cardOf);
  const inList = new Set(rows.map(({ parent }) => parent));
  for (const box of boxes) if (inList.has(box.parent)) inList.add(box);
  const others = boxes.filter((box) => box.textCount === 0 && !inList.has(box));
  const byMiddle = Map.groupBy(others, middleOf);
  const siblings = Map.groupBy(others, ({ parent }) => parent);
  /** For each depth and offset, how many rows running have had such a box beside them. */
  let runs = new Map<string, number>();
  for (const [index, { before }] of others.length > 0 ? rows.entries() : []) {
    const isBelowLast = before.top > (rows[index - 1]?.before.bottom ?? 0) - SLACK_PX;
    const earlier = isBelowLast ? runs : undefined;
    runs = new Map();
    const reachPx = Math.min(Math.round(heightOf(before) / 4), MAX_OFFSET_PX);
    for (let offsetPx = -reachPx; offsetPx <= reachPx; offsetPx++) {
      for (const other of byMiddle.get(middleOf({ before }) + offsetPx) ?? []) {
        const isBeside = other.before.left > before.right - SLACK_PX || other.before.right < before.left + SLACK_PX;
        if (!isBeside || heightOf(other.before) > heightOf(before) + SLACK_PX) continue;
        const keyAt = (px: number): string => `${outwardFrom(other).length} ${offsetPx + px}`;
        const run = 1 + Math.max(...[-1, 0, 1].map((px) => earlier?.get(keyAt(px)) ?? 0));
        if (run >= ALIGNED_ROWS || (run === 2 && rows.length === 2 && siblings.get(other.parent)?.length === 2))
          return true;
        runs.set(keyAt(0), run);
      }
    }
  }
  return false;
}
