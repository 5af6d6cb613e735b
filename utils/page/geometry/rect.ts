/** Rectangles as plain numbers. Pure. */
import type { Axis, Sign } from './axes.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const EVERYWHERE: Rect = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };

export const lengthOf = (rect: Rect, axis: Axis): number => rect[axis.end] - rect[axis.start];

export const middleOf = (rect: Rect, axis: Axis): number => (rect[axis.start] + rect[axis.end]) / 2;

export const centreOf = ({ left, top, right, bottom }: Rect): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const areaOf = ({ left, top, right, bottom }: Rect): number =>
  Math.max(0, right - left) * Math.max(0, bottom - top);

/** The name of a rectangle's edge on one side of an axis. */
export const edgeAt = (axis: Axis, side: Sign): keyof Rect => (side === 1 ? axis.end : axis.start);

/** How far `rect` reaches past `limit` on one side. Negative where it stays inside. */
export const beyond = (rect: Rect, limit: Rect, axis: Axis, side: Sign): number =>
  side * (rect[edgeAt(axis, side)] - limit[edgeAt(axis, side)]);

export const intersection = (a: Rect, b: Rect): Rect => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const overlaps = (a: Rect, b: Rect): boolean => areaOf(intersection(a, b)) > 1;

export function union(rects: readonly Rect[]): Rect {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of rects) {
    all.left = Math.min(all.left, left);
    all.top = Math.min(all.top, top);
    all.right = Math.max(all.right, right);
    all.bottom = Math.max(all.bottom, bottom);
  }
  return all;
}

/** `rect`, with the edges of `other` along one axis. */
export const withSpan = ({ left, top, right, bottom }: Rect, axis: Axis, other: Rect): Rect => ({
  ...{ left, top, right, bottom },
  [axis.start]: other[axis.start],
  [axis.end]: other[axis.end],
});

export const grown = ({ left, top, right, bottom }: Rect, byPx: number): Rect => ({
  left: left - byPx,
  top: top - byPx,
  right: right + byPx,
  bottom: bottom + byPx,
});

export const moved = ({ left, top, right, bottom }: Rect, { x, y }: Point): Rect => ({
  left: left + x,
  top: top + y,
  right: right + x,
  bottom: bottom + y,
});

/** 0 for a point inside. */
export const distanceTo = ({ left, top, right, bottom }: Rect, { x, y }: Point): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

export const holdsPoint = (rect: Rect, point: Point): boolean => distanceTo(rect, point) === 0;
