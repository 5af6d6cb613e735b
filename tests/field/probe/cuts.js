/** Tells how a text is cut, from rectangles alone. It shares nothing with the extension's detector. */
import { clipsOf, heightOf, innerBox, overlap, uncutPart, widthOf } from './clips.js';
import { ancestorsOf, inWindow, rectOf } from './tree.js';

/** Less than this is rounding. */
const SLACK_PX = 0.5;
const SELECT_ARROW_PX = 16;

export function rectsOf(node, start = 0, end = node.length) {
  const range = node.ownerDocument.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter(({ width }) => width > 0).map((rect) => inWindow(rect, node));
}

/** A box that is lower than its one line, and takes more of it than the room above and below its letters. */
function cutsThrough([line, ...others], { top, bottom }) {
  const lostPx = Math.max(line.bottom - bottom, top - line.top);
  return others.length === 0 && bottom - top < heightOf(line) && lostPx > heightOf(line) / 5 && lostPx < heightOf(line);
}

/** The end of a row's one line lies past the edge of its list. */
function passesListEdge(element, lines, view) {
  const row = element.closest('li, [role=treeitem], [role=option]');
  const other = row?.nextElementSibling ?? row?.previousElementSibling;
  const isListed = other && rectOf(other).top !== rectOf(row).top && !element.closest('pre, table');
  return isListed && lines.length === 1 && lines[0].left >= view.left && lines[0].right > view.right + SLACK_PX;
}

function howCut(element, lines, { box, style, edges }) {
  if (cutsThrough(lines, edges)) return 'through';
  const isSideways = lines.some(({ left, right }) => left < edges.left - SLACK_PX || right > edges.right + SLACK_PX);
  if (isSideways && style.textOverflow === 'ellipsis') return 'ellipsis';
  if (isSideways) return box === element ? 'width' : 'outer box';
  const isBelow = (line) => line.bottom - edges.bottom > heightOf(line) / 3;
  // A row that has half left a list which scrolls by script is not cut.
  if (isBelow(lines[0]) || !lines.some(isBelow)) return undefined;
  return style.webkitLineClamp === 'none' ? 'height' : 'clamp';
}

/** The whole of a text that a script has ended with dots, if an attribute close by has it. */
function wholeNearby(element, text) {
  const start = text.match(/^(.{4,}?)\s*(…|\.\.\.)$/)?.[1];
  const attributes = start
    ? ancestorsOf(element)
        .slice(0, 3)
        .flatMap((box) => [...box.attributes])
    : [];
  return attributes.find(({ value }) => value.startsWith(start) && value.length > text.length)?.value;
}

/** `nodes` are the text nodes that `element` lays out in lines. Of `all` its letters, `uncut` can show, and `box` does. */
export function measureLines(element, nodes) {
  const lines = nodes.flatMap((node) => rectsOf(node));
  if (lines.length === 0) return undefined;
  const { view, cutters } = clipsOf(element);
  const all = {
    left: Math.min(...lines.map(({ left }) => left)),
    top: Math.min(...lines.map(({ top }) => top)),
    right: Math.max(...lines.map(({ right }) => right)),
    bottom: Math.max(...lines.map(({ bottom }) => bottom)),
  };
  const text = nodes.map(({ data }) => data.trim()).join(' ');
  const whole = wholeNearby(element, text);
  const cut = whole ? 'script' : cutters.map((cutter) => howCut(element, lines, cutter)).find(Boolean);
  const isPastListEdge = !cut && passesListEdge(element, lines, view);
  return {
    text: whole ?? text,
    cut: isPastListEdge ? 'list edge' : cut,
    lines,
    all,
    uncut: uncutPart(isPastListEdge ? { ...all, right: view.right } : all, cutters),
    box: overlap(all, view),
    firstLine: lines[0],
  };
}

export function measureControl(element) {
  const style = getComputedStyle(element);
  const isSelect = element.localName === 'select';
  const text = isSelect ? element.selectedOptions[0]?.label : element.value || element.placeholder;
  if (!text) return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const inner = innerBox(element, style, true);
  const roomPx = widthOf(inner) - (isSelect && style.appearance !== 'none' ? SELECT_ARROW_PX : 0);
  const kind = element.value ? element.localName : 'placeholder';
  const hiddenPx = context.measureText(text).width - roomPx;
  const { view, cutters } = clipsOf(element);
  return {
    text,
    cut: hiddenPx > SLACK_PX ? kind : undefined,
    all: { ...inner, right: inner.right + Math.max(hiddenPx, 0) },
    uncut: uncutPart(inner, cutters),
    box: overlap(inner, view),
    firstLine: inner,
  };
}
