/** What the boxes around an element let through. Rectangles here have only their four edges. */
import { ancestorsOf, frameOf, rectOf } from './tree.js';

const AXES = [
  { overflow: 'overflowX', edges: ['left', 'right'], hasRange: (box) => box.scrollWidth > box.clientWidth },
  { overflow: 'overflowY', edges: ['top', 'bottom'], hasRange: (box) => box.scrollHeight > box.clientHeight },
];

export const overlap = (a, b) => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const widthOf = ({ left, right }) => right - left;
export const heightOf = ({ top, bottom }) => bottom - top;
export const sizeOf = (rect) => Math.max(widthOf(rect), 0) * Math.max(heightOf(rect), 0);
export const toArea = (rect) => ({ x: rect.left, y: rect.top, width: widthOf(rect), height: heightOf(rect) });

/** Inside the borders, and inside the side padding too where text is cut there. */
export function innerBox(box, style, isInsidePadding = style.textOverflow === 'ellipsis') {
  const rect = rectOf(box);
  const inset = (side, withPadding) =>
    Number.parseFloat(style[`border${side}Width`]) + (withPadding ? Number.parseFloat(style[`padding${side}`]) : 0);
  return {
    left: rect.left + inset('Left', isInsidePadding),
    right: rect.right - inset('Right', isInsidePadding),
    top: rect.top + inset('Top'),
    bottom: rect.bottom - inset('Bottom'),
  };
}

/** The element and its ancestors in its own frame, less those that a positioned box escapes from. */
function containersOf(element) {
  let position = 'static';
  return ancestorsOf(element).flatMap((box) => {
    if (box.ownerDocument !== element.ownerDocument) return [];
    const style = getComputedStyle(box);
    const holdsAll = style.transform !== 'none' || /paint|layout|strict|content/.test(style.contain);
    const isEscaped = position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (isEscaped && !holdsAll) return [];
    position = style.position;
    return /^(inline|contents)$/.test(style.display) || box.matches('html, body') ? [] : [{ box, style }];
  });
}

/** `view` is all that shows now. `cutters` are the boxes past whose `edges` no scrolling leads. */
export function clipsOf(element) {
  const frame = frameOf(element);
  let view = frame
    ? overlap(rectOf(frame), clipsOf(frame).view)
    : { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const cutters = [];
  const scrolling = new Set();
  for (const { box, style } of containersOf(element)) {
    const containsPaint = /paint|strict|content/.test(style.contain) || style.contentVisibility === 'auto';
    for (const axis of AXES) {
      if (style[axis.overflow] === 'visible' && !containsPaint) continue;
      const inner = innerBox(box, style);
      const edges = Object.fromEntries(axis.edges.map((edge) => [edge, inner[edge]]));
      view = overlap(view, { ...view, ...edges });
      if (/auto|scroll/.test(style[axis.overflow]) && axis.hasRange(box)) scrolling.add(axis);
      if (!scrolling.has(axis)) cutters.push({ box, style, edges });
    }
  }
  return { view, cutters };
}

/** The part of a rectangle that these boxes leave. */
export function uncutPart(rect, cutters) {
  let part = rect;
  for (const { edges } of cutters) part = overlap(part, { ...part, ...edges });
  return part;
}
