/** Builds a copy from its description, out of plain spans, and finds the page's node behind a point of it. */
import { type Axis, across, type Sign } from '../page/geometry/axes.ts';
import { distanceTo, edgeAt, holdsPoint, middleOf, type Point, type Rect } from '../page/geometry/rect.ts';
import type { BoxPart, Part, TextPart } from './describe.ts';
import { copyPicture } from './pictures.ts';

/** Chromium rounds a place down to 1/64 px, so a hair too little would cost a step, and at times a pixel. */
const ROUNDING_PX = 0.004;

export interface Copy {
  element: HTMLElement;
  texts: { node: Text; part: TextPart }[];
  /** Outer ones first. */
  boxes: { node: Element; source: Element }[];
}

export function createBox(css: string, parent?: Element): HTMLElement {
  const box = document.createElement('div');
  box.style.cssText = `position:absolute;${css}`;
  parent?.append(box);
  return box;
}

/** The styles that put a box at `rect`, inside a box that is at `within`. */
export const placeCss = (rect: Rect, within = { left: 0, top: 0 }): string =>
  `left:${rect.left - within.left}px;top:${rect.top - within.top}px;box-sizing:border-box;` +
  `width:${Math.max(0, rect.right - rect.left)}px;height:${Math.max(0, rect.bottom - rect.top)}px;`;

export function buildCopy(root: BoxPart): Copy {
  const copy: Copy = { element: createBox(`left:0;top:0;${root.css}`), texts: [], boxes: [] };

  function build(part: Part): Node {
    if ('text' in part) {
      const node = document.createTextNode(part.text);
      copy.texts.push({ node, part });
      return node;
    }
    const { source, kind } = part;
    const node =
      (kind === 'picture' && source && copyPicture(source)) ||
      document.createElement(kind === 'button' ? kind : 'span');
    node.style.cssText += part.css;
    if (kind === 'button') node.tabIndex = -1;
    if (source) copy.boxes.push({ node, source });
    node.append(...part.children.map(build));
    return node;
  }

  // The language decides hyphens, capitals and the shapes of Han letters.
  if (root.lang) copy.element.lang = root.lang;
  copy.element.append(...root.children.map(build));
  return copy;
}

/** How far a copy's first line has to move to lie on the page's. */
export function offsetBetween(line: Rect, wanted: Rect, axis: Axis, flow: Sign): Point {
  const start = edgeAt(axis, -flow as Sign);
  const along = wanted[start] - line[start];
  const crosswise = middleOf(wanted, across(axis)) - middleOf(line, across(axis));
  const [x, y] = axis.name === 'x' ? [along, crosswise] : [crosswise, along];
  return { x: x + ROUNDING_PX, y: y + ROUNDING_PX };
}

/** The page's elements whose copies are drawn at a point of the viewport, inner ones first. */
export function sourcesAt(copies: Copy[], point: Point): Element[] {
  return copies
    .flatMap(({ boxes }) => boxes)
    .filter(({ node }) => [...node.getClientRects()].some((rect) => holdsPoint(rect, point)))
    .map(({ source }) => source)
    .reverse();
}

export function rectsBetween(node: Text, start: number, end: number): DOMRect[] {
  const range = document.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()];
}

export interface Caret {
  node: Text;
  offset: number;
}

/** The place in the page's text whose copy is drawn nearest to a point of the viewport. */
export function caretAt(copies: Copy[], point: Point): Caret | undefined {
  let nearest: (Caret & { distancePx: number }) | undefined;
  for (const { node, part } of copies.flatMap(({ texts }) => texts)) {
    for (let offset = 0; part.source && offset <= node.length; offset++) {
      // The second half of a surrogate pair.
      if (/[\udc00-\udfff]/.test(node.data.charAt(offset))) continue;
      for (const rect of rectsBetween(node, offset, offset)) {
        const distancePx = distanceTo(rect, point);
        if (distancePx < (nearest?.distancePx ?? Infinity))
          nearest = { node: part.source, offset: part.offset + offset, distancePx };
      }
    }
  }
  return nearest;
}
