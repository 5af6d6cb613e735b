/** Reads the text that a block lays out in lines of its own: its run of inline content. */

import {
  isInline,
  isOutOfFlow,
  isPlacedByScript,
  isReplaced,
  isTranslated,
  paintsBackground,
} from '../page/elements/computed-style.ts';
import { childNodesOf, textStartOf } from '../page/elements/tree.ts';
import { AXES, type Axis, px } from '../page/geometry/axes.ts';
import { middleOf, moved, type Rect } from '../page/geometry/rect.ts';
import { type Space, toLocal } from '../page/geometry/space.ts';
import { linesOf } from './hidden-part.ts';
import { hasLetters, MAX_CHARS } from './text.ts';

/** More nodes than this are a layout, not a text. */
const MAX_NODES = 300;
/** A box whose first children are all blocks is not searched for text of its own. */
const MAX_BLOCKS_BEFORE = 8;
const MARKED_WORD = /^(mark|code|kbd|em|strong|ins|del)$/;

interface Piece {
  node: Text;
  rects: Rect[];
  /** The elements around it inside the block, outer ones first. */
  around: Element[];
}

export interface Run {
  text: string;
  pieces: Piece[];
  /** The boxes on the lines, each with the number of pieces that start before its end. */
  boxes: { element: Element; rect: Rect; piecesBefore: number }[];
}

export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

function isOnTheLine(element: Element): boolean {
  const style = getComputedStyle(element);
  return (
    /^(inline|contents|ruby|none|math|-webkit-inline)/.test(style.display) ||
    isOutOfFlow(style) ||
    style.float !== 'none'
  );
}

/** The block's first stretch of children that is not itself a block, and that holds any text. */
export function inlineNodesOf(block: Element): Node[] {
  let nodes: Node[] = [];
  let blocks = 0;
  const hasText = (): boolean =>
    nodes.some((node) => (isText(node) ? /\S/.test(textStartOf(node, MAX_CHARS)) : isElement(node) && holdsText(node)));
  for (const node of childNodesOf(block)) {
    if (!isElement(node) || isOnTheLine(node)) nodes.push(node);
    else if (hasText()) return nodes;
    else if (++blocks > MAX_BLOCKS_BEFORE) return [];
    else nodes = [];
    if (nodes.length > MAX_NODES) return [];
  }
  return hasText() ? nodes : [];
}

function holdsText(element: Element): boolean {
  const style = getComputedStyle(element);
  if (style.display === 'none' || isOutOfFlow(style) || isReplaced(element)) return false;
  return childNodesOf(element).length > 0;
}

/** Without the white space at its ends, which may hang out of a box that its letters fit. */
export function rectsOfText(node: Text, space: Space): Rect[] {
  const start = node.data.search(/\S/);
  if (start < 0) return [];
  const range = document.createRange();
  range.setStart(node, start);
  range.setEnd(node, node.data.trimEnd().length);
  return [...range.getClientRects()].filter((rect) => rect.width * rect.height > 0).map((rect) => toLocal(space, rect));
}

interface Reading {
  space: Space;
  axis: Axis;
  /** A clamp counts the lines of the blocks inside it. */
  takesBlocks: boolean;
  /** An ellipsis is also drawn for a margin that does not fit. */
  countsMargins: boolean;
}

/** A box on a line that stacks several boxes of text is a card, not a word. */
function isCard(pieces: Piece[], axis: Axis): boolean {
  const boxes = new Set(pieces.map(({ around }) => around.findLast((element) => !isInline(getComputedStyle(element)))));
  const rects = pieces.flatMap((piece) => piece.rects);
  return boxes.size > 1 && linesOf(rects, axis, 1).length > 1;
}

/** Chromium ends a paragraph where a clamp does, and lays the next one out over its hidden lines. */
function overhangPx(pieces: Piece[], block: Rect, style: CSSStyleDeclaration): number {
  const last = pieces.at(-1)?.rects.at(-1);
  if (!last) return 0;
  const linePx = px(style.lineHeight) || last.bottom - last.top;
  const overPx = middleOf(last, AXES.y) + linePx / 2 + px(style.paddingBottom) - block.bottom;
  return overPx > linePx / 2 ? overPx : 0;
}

/** Gives `undefined` as soon as the nodes turn out to be something other than lines of text, and 'long' past the limit. */
export function readRun(nodes: Node[], reading: Reading): Run | 'long' | undefined {
  const { space, axis } = reading;
  const run: Run = { text: '', pieces: [], boxes: [] };
  let nodesLeft = MAX_NODES;
  /** How much lower the present block would lie if the blocks before it had room for their lines. */
  let dropPx = 0;
  const dropped = (rect: Rect): Rect => moved(rect, { x: 0, y: dropPx });

  function readElement(element: Element, around: Element[], isInBox: boolean): boolean {
    const style = getComputedStyle(element);
    const { display } = style;
    if (display === 'none' || isOutOfFlow(style) || style.float !== 'none') return true;
    const isBox = !isInline(style);
    const isBlock = isBox && !isInBox && !/inline|math/.test(display);
    if (isBlock && !reading.takesBlocks && !isReplaced(element)) return false;
    const gap = isBlock || element.localName === 'br' ? ' ' : '';
    const piecesBefore = run.pieces.length;
    run.text += gap;
    // A box that clips its own text is measured on its own.
    const isClosed =
      isReplaced(element) || (isBox && style[axis.overflow] !== 'visible') || style.visibility !== 'visible';
    if (!isClosed && !read(childNodesOf(element), [...around, element], isInBox || (isBox && !isBlock))) return false;
    run.text += gap;
    const pieces = isBox ? run.pieces.slice(piecesBefore) : [];
    // Text in a shifted box is a ticker or a slide that the site moves.
    if (pieces.length > 0 && (isTranslated(style) || isPlacedByScript(element, axis))) return false;
    if (!isBlock && !isInBox && isCard(pieces, axis)) return false;
    const rect = dropped(toLocal(space, element.getBoundingClientRect()));
    if (isBlock && axis === AXES.x) dropPx += overhangPx(pieces, rect, style);
    if (isBlock || rect[axis.end] <= rect[axis.start]) return true;
    if (reading.countsMargins) {
      rect[axis.start] -= Math.max(0, px(style[`margin${axis.Start}`]));
      rect[axis.end] += Math.max(0, px(style[`margin${axis.End}`]));
    }
    run.boxes.push({ element, rect, piecesBefore: run.pieces.length });
    return true;
  }

  function read(children: Iterable<Node>, around: Element[], isInBox: boolean): boolean {
    for (const node of children) {
      if (nodesLeft-- === 0 || (isElement(node) && !readElement(node, around, isInBox))) return false;
      if (!isText(node)) continue;
      run.text += textStartOf(node, MAX_CHARS + 1);
      if (run.text.length > MAX_CHARS) return false;
      const rects = rectsOfText(node, space).map(dropped);
      if (rects.length > 0) run.pieces.push({ node, rects, around });
    }
    return true;
  }

  const isRead = read(nodes, [], false);
  return run.text.length > MAX_CHARS ? 'long' : isRead && run.pieces.length > 0 ? run : undefined;
}

const isPainted = (style: CSSStyleDeclaration): boolean => paintsBackground(style) || px(style.borderLeftWidth) > 0;

/** A badge, an icon font's glyph or a number, in an element of its own. */
function isLabel({ node, around }: Piece, next: Piece): boolean {
  const own = around.filter((element) => !next.around.includes(element));
  if (own.length === 0) return false;
  if (/^\s*\d{1,3}[.)]\s*$/.test(node.data) || !hasLetters(node.data)) return true;
  return own.some((element) => {
    const style = getComputedStyle(element);
    const isIcon = element.ariaHidden === 'true' || /icon|symbols/i.test(style.fontFamily);
    return (
      isIcon ||
      (isPainted(style) && (!isInline(style) || px(style.paddingLeft) > 0) && !MARKED_WORD.test(element.localName))
    );
  });
}

/** The run without the icons and badges that lead it, as far as they `fit`, and the node that then comes first. */
export function withoutLead(run: Run, fits: (rect: Rect) => boolean): Run & { firstMoving?: Node } {
  const leadCount = run.pieces.findIndex((piece, index) => {
    const next = run.pieces[index + 1];
    return !next || !piece.rects.every(fits) || !isLabel(piece, next);
  });
  const pieces = run.pieces.slice(leadCount);
  const around = pieces[0]?.around ?? [];
  // A painted box moves as a whole, with its own icon.
  const paintedAt = around.findIndex((element) => isPainted(getComputedStyle(element)));
  const stays = paintedAt < 0 ? around : around.slice(0, paintedAt);
  const moves = ({ element, piecesBefore }: Run['boxes'][number]): boolean =>
    piecesBefore > leadCount && !stays.includes(element);
  return { text: run.text, pieces, boxes: run.boxes.filter(moves), firstMoving: around[paintedAt] ?? pieces[0]?.node };
}
