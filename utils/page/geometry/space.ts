/** An element's own coordinates: its px and its axes, whatever zooms, scales or turns it. */

import { isInline, isInTopLayer, isSvg } from '../elements/computed-style.ts';
import { readOnce } from '../elements/read-once.ts';
import { nearPathOf } from '../elements/tree.ts';
import { px } from './axes.ts';
import { centreOf, type Point, type Rect } from './rect.ts';

/** The part of a transform that scales and turns, as in CSS's `matrix()`. */
type Matrix = readonly [a: number, b: number, c: number, d: number];

export interface Space {
  /** Where the coordinates start, in the viewport: the element's corner, on a whole pixel. */
  origin: Point;
  matrix: Matrix;
  zoom: number;
}

export const UPRIGHT: Matrix = [1, 0, 0, 1];

export const isPlain = (matrix: Matrix): boolean => matrix.every((value, index) => value === UPRIGHT[index]);

/** Turned by other than a right angle, where rectangles no longer lie along the element's axes. */
export const isSlanted = ([a, b, c, d]: Matrix): boolean => Math.abs(a * b) + Math.abs(c * d) + Math.abs(a * c) > 1e-4;

const ownMatrix = readOnce((element): Matrix | undefined => {
  const style = getComputedStyle(element);
  const { transform, rotate, scale } = style;
  if ((transform === 'none' && rotate === 'none' && scale === 'none') || isInline(style)) return undefined;
  const rotation = /^[-\d.]+deg$/.test(rotate) ? `rotate(${rotate})` : '';
  const size = scale === 'none' ? '' : `scale(${scale.split(' ').slice(0, 2)})`;
  const { a, b, c, d } = new DOMMatrix(`${rotation} ${size} ${transform === 'none' ? 'scale(1)' : transform}`);
  return [a, b, c, d];
});

function matrixOf(element: Element): Matrix {
  if (isSvg(element)) {
    const { a = 1, b = 0, c = 0, d = 1 } = (element as Partial<SVGGraphicsElement>).getScreenCTM?.() ?? {};
    return [a, b, c, d];
  }
  let [a, b, c, d] = UPRIGHT;
  for (const node of nearPathOf(element)) {
    const [e, f, g, h] = ownMatrix(node) ?? UPRIGHT;
    [a, b, c, d] = [e * a + g * b, f * a + h * b, e * c + g * d, f * c + h * d];
    if (isInTopLayer(node)) break;
  }
  return [a, b, c, d];
}

export function pointToLocal({ origin, matrix: [a, b, c, d], zoom }: Space, point: Point): Point {
  const [x, y, size] = [point.x - origin.x, point.y - origin.y, (a * d - b * c) * zoom];
  return { x: (d * x - c * y) / size, y: (a * y - b * x) / size };
}

export function pointToViewport({ origin, matrix: [a, b, c, d], zoom }: Space, { x, y }: Point): Point {
  return { x: origin.x + (a * x + c * y) * zoom, y: origin.y + (b * x + d * y) * zoom };
}

function mapRect({ left, top, right, bottom }: Rect, map: (point: Point) => Point): Rect {
  const corners = [left, right].flatMap((x) => [map({ x, y: top }), map({ x, y: bottom })]);
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export const toLocal = (space: Space, rect: Rect): Rect => mapRect(rect, (point) => pointToLocal(space, point));

export const toViewport = (space: Space, rect: Rect): Rect => mapRect(rect, (point) => pointToViewport(space, point));

/** The element's space, and its border box in it. */
export function spaceOf(element: Element): { space: Space; box: Rect } {
  const rect = element.getBoundingClientRect();
  const centred: Space = { origin: centreOf(rect), matrix: matrixOf(element), zoom: element.currentCSSZoom };
  const { offsetWidth = 0, offsetHeight = 0 } = element as Partial<HTMLElement>;
  const { left, top } = isSlanted(centred.matrix)
    ? { left: -offsetWidth / 2, top: -offsetHeight / 2 }
    : toLocal(centred, rect);
  const corner = pointToViewport(centred, { x: left, y: top });
  const snap = (at: number): number => Math.round(at * devicePixelRatio) / devicePixelRatio;
  const space = { ...centred, origin: isPlain(centred.matrix) ? { x: snap(corner.x), y: snap(corner.y) } : corner };
  const { x, y } = pointToLocal(space, corner);
  return { space, box: { left: x, top: y, right: x - 2 * left, bottom: y - 2 * top } };
}

/** Firefox lays out in steps of 1/60 px. Chromium's are 1/64 of a device pixel, rounded down. */
export const layoutStepPx = (zoom: number): number => 1 / (import.meta.env.FIREFOX ? 60 : 64 * devicePixelRatio) / zoom;

function inset(box: Rect, widthAt: (side: 'Left' | 'Top' | 'Right' | 'Bottom') => number): Rect {
  return {
    left: box.left + widthAt('Left'),
    top: box.top + widthAt('Top'),
    right: box.right - widthAt('Right'),
    bottom: box.bottom - widthAt('Bottom'),
  };
}

/** To a fraction of a pixel: `clientWidth` is rounded. */
export function paddingBoxOf(box: Rect, style: CSSStyleDeclaration): Rect {
  // A collapsed table border is shared with the next cell.
  const share = style.display === 'table-cell' && style.borderCollapse === 'collapse' ? 0.5 : 1;
  return inset(box, (side) => px(style[`border${side}Width`]) * share);
}

export function contentBoxOf(box: Rect, style: CSSStyleDeclaration, zoom: number): Rect {
  const stepPx = layoutStepPx(zoom);
  const laidOut = (length: string): number =>
    Math.floor(px(length) / stepPx + (import.meta.env.FIREFOX ? 0.5 : 0.01)) * stepPx;
  return inset(paddingBoxOf(box, style), (side) => laidOut(style[`padding${side}`]));
}
