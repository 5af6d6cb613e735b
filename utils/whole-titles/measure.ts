/** Reads the layout around some texts as plain numbers, before a change and after it. */
import { isOutOfFlow, isReplaced, paintsBackground } from '../page/elements/computed-style.ts';
import { childNodesOf, nearPathOf, subtreeOf } from '../page/elements/tree.ts';
import { AXES, BOTH_AXES, excessPx } from '../page/geometry/axes.ts';
import { clipOf, clipsAround } from '../page/geometry/clips.ts';
import { EVERYWHERE, intersection, lengthOf, type Rect, union, withSpan } from '../page/geometry/rect.ts';
import type { Layout, Piece } from './decide.ts';
import { isDrawn } from './find.ts';

/** How many elements are read in a text's own card, and in each box beside one that holds the text. */
const MAX_IN_CARD = 60;
const MAX_BESIDE = 15;
const CARD_DEPTH = 6;
/** The top and the bottom of a letter's box hold next to no ink. */
const BLANK_SHARE = 0.15;
const POP_UP = ':is(dialog,[popover],[role=dialog],[role=menu],[role=listbox],[role=tooltip])';

interface Source {
  /** The element itself, or one of its text nodes. */
  drawn: Element | Range;
  /** The boxes that cut it off on each axis. */
  cutters: Record<'x' | 'y', Element[]>;
  layer: number;
  text?: number;
}

/** A box that scrolls, or that stays in place while the rest does. */
const isLayer = (box: Element): boolean =>
  clipOf(box).y === 'scrolls' || /fixed|sticky/.test(clipOf(box).style.position);

export const layerOf = (path: Element[]): Element | undefined => path.find(isLayer);

/** An open menu or tooltip will go, so what grows under it is not covered for good. */
const isPopUp = (box: Element): boolean => isOutOfFlow(clipOf(box).style) && box.matches(`${POP_UP},:has(> ${POP_UP})`);

/** The texts' cards, and whatever the cards could grow into. */
function elementsAround(texts: Element[]): Element[] {
  const paths = texts.map(nearPathOf);
  const textCounts = Map.groupBy(paths.flat(), (box) => box);
  const cards = paths.flatMap(
    (path) => path.slice(0, CARD_DEPTH).findLast((box) => textCounts.get(box)?.length === 1) ?? [],
  );
  const beside = [...textCounts.keys()].flatMap((box) =>
    [box.previousElementSibling ?? [], box.nextElementSibling ?? []].flat(),
  );
  return [
    ...[...texts, ...cards].flatMap((box) => subtreeOf(box, MAX_IN_CARD)),
    ...beside.flatMap((box) => (textCounts.has(box) ? [] : subtreeOf(box, MAX_BESIDE))),
  ];
}

function rangeOf(node: Node): Range {
  const range = document.createRange();
  range.selectNodeContents(node);
  return range;
}

/** Past a box that scrolls, nothing on that axis is out of reach. */
function cuttersOf(element: Element, isOwnBox: boolean): Source['cutters'] {
  const clips = clipsAround(element).filter((clip) => !isOwnBox || clip.element !== element);
  const on = (axis: 'x' | 'y'): Element[] => {
    const end = clips.findIndex((clip) => clip[axis] === 'scrolls');
    return clips.slice(0, end < 0 ? undefined : end).flatMap((clip) => (clip[axis] ? clip.element : []));
  };
  return { x: on('x'), y: on('y') };
}

function sourcesIn(elements: Iterable<Element>, texts: Element[]): Source[] {
  const layers: (Element | undefined)[] = [];
  const indexOfText = new Map(texts.map((text, index) => [text, index]));
  return [...elements].flatMap((element) => {
    const { style, y } = clipOf(element);
    if (style.visibility !== 'visible' || (style.display !== 'contents' && !isDrawn(element))) return [];
    const isBox = isReplaced(element) || y === 'scrolls' || (style.position === 'absolute' && paintsBackground(style));
    const words = [...childNodesOf(element)].filter(
      (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
    );
    if (!isBox && words.length === 0) return [];
    const path = nearPathOf(element);
    // What is placed over a text, or hidden in it for screen readers, is no part of it.
    const holder = path.find((box) => indexOfText.has(box) || isOutOfFlow(clipOf(box).style));
    const sourceOf = (drawn: Element | Range): Source => {
      const layer = path.find((box) => (box !== drawn && isLayer(box)) || isPopUp(box));
      if (!layers.includes(layer)) layers.push(layer);
      const cutters = cuttersOf(element, drawn === element);
      return { drawn, cutters, layer: layers.indexOf(layer), text: holder && indexOfText.get(holder) };
    };
    const isPinned = /fixed|sticky/.test(style.position);
    return [...(isBox && !isPinned ? [element] : []), ...words.map(rangeOf)].map(sourceOf);
  });
}

function inkOf({ left, top, right, bottom, height }: DOMRect): Rect {
  return { left, right, top: top + height * BLANK_SHARE, bottom: bottom - height * BLANK_SHARE };
}

function pieceOf({ drawn, cutters, layer, text }: Source, rectOf: (box: Element) => Rect): Piece {
  const rects = [...drawn.getClientRects()].filter(({ width }) => width > 0);
  const lines = 'localName' in drawn ? rects : rects.map(inkOf);
  const opening = BOTH_AXES.flatMap((axis) =>
    cutters[axis.name].map((box) => withSpan(EVERYWHERE, axis, rectOf(box))),
  ).reduce(intersection, EVERYWHERE);
  const shown = lines
    .map((line) => intersection(line, opening))
    .filter(({ left, top, right, bottom }) => right > left && bottom > top);
  const whole = union(lines);
  const [x = 0, y = 0] = [AXES.x, AXES.y].map((axis) =>
    lines.length > 0 ? lengthOf(whole, axis) - Math.max(lengthOf(intersection(whole, opening), axis), 0) : 0,
  );
  return { shown, hiddenPx: { x, y }, layer, text };
}

function pastViewportPx(): number {
  const root = document.scrollingElement ?? document.documentElement;
  const overflows = [document.documentElement, document.body].map((box) => getComputedStyle(box ?? root).overflowY);
  const isLocked = /hidden|clip/.test(overflows.find((overflow) => overflow !== 'visible') ?? '');
  // A frame of another origin cannot ask whether it may scroll, but sees its scrollbar.
  const isFixedFrame =
    window !== top && (frameElement ? frameElement.getAttribute('scrolling') === 'no' : root.clientWidth >= innerWidth);
  return isLocked || isFixedFrame ? excessPx(root, AXES.y) : 0;
}

/** Gives a function that measures the same things each time. */
export function layoutReader(texts: Element[], onScreen: Element[]): () => Layout {
  const sources = sourcesIn(new Set([...elementsAround(texts), ...onScreen]), texts);
  const boxes = [...new Set(texts.flatMap(nearPathOf))].filter((box) => clipOf(box).style.display !== 'inline');
  const scrolls = (box: Element): boolean => box === document.scrollingElement || clipOf(box).x === 'scrolls';
  return () => {
    const rects = new Map<Element, Rect>();
    const rectOf = (box: Element): Rect => {
      const rect = rects.get(box) ?? box.getBoundingClientRect();
      rects.set(box, rect);
      return rect;
    };
    return {
      pieces: sources.map((source) => pieceOf(source, rectOf)),
      boxes: boxes.map((box) => ({
        widthPx: lengthOf([box, ...cuttersOf(box, true).x].map(rectOf).reduce(intersection), AXES.x),
        sidewaysPx: scrolls(box) ? excessPx(box, AXES.x) : 0,
      })),
      textsPx: texts.reduce((sum, text) => sum + lengthOf(rectOf(text), AXES.y), 0),
      pastViewportPx: pastViewportPx(),
    };
  };
}
