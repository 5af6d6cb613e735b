/** Compares the layout before and after titles have been let out. It shares nothing with the extension's own check. */
import { clipsOf, heightOf, overlap, sizeOf, toArea, uncutPart, widthOf } from './clips.js';
import { kindOf } from './kinds.js';
import { sidewaysBoxes } from './scrolling.js';
import { isDrawn, textsIn } from './texts.js';
import { ancestorsOf, areRelated, elementsIn, rectOf } from './tree.js';
import { measureBoxes, movedSince } from './watch.js';

/** The rectangles of two lines that follow each other can overlap by this much. */
const SLACK_PX = 3;
const SOLIDS = 'img, svg, canvas, video, button, input, select';

let before;

const isFixed = (element) => ancestorsOf(element).some((box) => /fixed|sticky/.test(getComputedStyle(box).position));

/** The nearest box that is drawn as a card, a row or a cell. */
const frameAround = (element) =>
  ancestorsOf(element).find((box) => {
    const { backgroundColor, borderBottomWidth, display } = getComputedStyle(box);
    return display !== 'inline' && (backgroundColor !== 'rgba(0, 0, 0, 0)' || borderBottomWidth !== '0px');
  });

function sticksOut({ element, uncut }) {
  const frame = frameAround(element);
  if (!frame || frame.matches('html, body, iframe') || getComputedStyle(frame).overflowY !== 'visible') return false;
  return uncut.bottom > rectOf(frame).bottom + SLACK_PX;
}

function isPastCorner(line, { box, style }) {
  const rect = rectOf(box);
  const radius = Math.min(Number.parseFloat(style.borderTopLeftRadius), widthOf(rect) / 2, heightOf(rect) / 2);
  // How far the line's outermost corner lies beyond the centres of the box's round corners.
  const x = Math.max(rect.left - line.left, line.right - rect.right) + radius;
  const y = Math.max(rect.top - line.top, line.bottom - rect.bottom) + radius;
  return x > 0 && y > 0 && Math.hypot(x, y) > radius + SLACK_PX;
}

const isCutByCorner = ({ element, lines = [] }) =>
  clipsOf(element).cutters.some((cutter) => lines.some((line) => isPastCorner(line, cutter)));

/** Each text, picture and control, with the part of it that can show. */
function measureParts() {
  const solids = elementsIn(document.body)
    .filter((element) => element.matches(SOLIDS) && isDrawn(element))
    .map((element) => {
      const { view, cutters } = clipsOf(element);
      return { element, uncut: uncutPart(rectOf(element), cutters), box: overlap(rectOf(element), view) };
    });
  const parts = [...solids, ...textsIn(document.body)];
  return new Map(parts.map((part) => [part.element, { ...part, sticksOut: sticksOut(part) }]));
}

function overlaps(a, b) {
  const common = overlap(a.uncut, b.uncut);
  return widthOf(common) > SLACK_PX && heightOf(common) > SLACK_PX;
}

/** What scrolls under a fixed bar or out of a box of its own, or lies under the open menu, overlaps nothing that is there. */
const scrollerOf = (element) =>
  ancestorsOf(element).find(
    (box) => /auto|scroll/.test(getComputedStyle(box).overflowY) && box.scrollHeight > box.clientHeight,
  );
const sharesPlane = (a, b, menu) =>
  scrollerOf(a) === scrollerOf(b) && isFixed(a) === isFixed(b) && a.closest(menu) === b.closest(menu);

function* harmTo(part, others, menu) {
  const { element, cut, uncut } = part;
  const old = before.parts.get(element);
  const isSmaller = !part.text || !old.cut ? sizeOf(uncut) < sizeOf(old.uncut) * 0.6 : sizeOf(uncut) === 0;
  if ((cut && !old.cut) || (isSmaller && sizeOf(old.uncut) > 0)) yield `newly hidden: ${kindOf(element)}`;
  if (old.cut && !cut && isCutByCorner(part)) yield `cut by a round corner: ${kindOf(element)}`;
  if (part.sticksOut && !old.sticksOut) yield `sticks out of its box: ${kindOf(element)}`;
  for (const other of others) {
    if (!overlaps(part, other) || overlaps(old, before.parts.get(other.element))) continue;
    if (!areRelated(element, other.element) && sharesPlane(element, other.element, menu))
      yield `new overlap: ${kindOf(element)} and ${kindOf(other.element)}`;
  }
}

export function rememberLayout() {
  before = { parts: measureParts(), boxes: measureBoxes(), sideways: new Set(sidewaysBoxes()) };
}

export const changedBoxes = () => movedSince(before.boxes);

/** Gives the `harm`, and the `texts` that were cut, less those that were out of view and are no `titles`. */
export function compareLayout(titles, within = 'body', menu = ':not(*)') {
  const parts = [...measureParts().values()].filter(({ element }) => before.parts.has(element));
  const harm = [
    ...parts.flatMap((part, index) => [...harmTo(part, parts.slice(index + 1), menu)]),
    ...[...new Set(sidewaysBoxes()).difference(before.sideways)].map((box) => `scrolls sideways: ${kindOf(box)}`),
  ];
  const texts = parts.flatMap(({ element, cut, box }) => {
    const old = before.parts.get(element);
    const isTitle = Boolean(titles && element.closest(titles));
    const isInside = ancestorsOf(element).some((one) => one.matches(within));
    if (!old.cut || !isInside || !(isTitle || sizeOf(old.box) > 0)) return [];
    return { kind: kindOf(element), isTitle, isLetOut: !cut, box: toArea(box) };
  });
  return { harm: [...new Set(harm)], texts };
}

export const countCutTitles = (titles) =>
  textsIn(document.body).filter(({ element, cut }) => cut && element.closest(titles)).length;
