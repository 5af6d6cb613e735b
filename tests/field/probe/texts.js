/** Finds the texts of a page, cut or not. */
import { heightOf, overlap, sizeOf, toArea, widthOf } from './clips.js';
import { measureControl, measureLines } from './cuts.js';
import { kindOf } from './kinds.js';
import { ancestorsOf, areRelated, elementAt, elementsIn, frameOf, nodesIn, originOf, parentOf } from './tree.js';

const CONTROLS = 'select:not([multiple]), input:is(:not([type]), [type=text], [type=search], [type=url], [type=email])';
const MIN_WIDTH_PX = 12;

export const isDrawn = (element) => element.checkVisibility({ visibilityProperty: true, opacityProperty: true });

function closestBox(element, skipped) {
  return element && skipped.test(getComputedStyle(element).display) ? closestBox(parentOf(element), skipped) : element;
}

export const blockAround = (element) => closestBox(element, /^(inline|contents)$/);
export const blockOf = (node) => blockAround(parentOf(node));

export const textNodesIn = (root) =>
  nodesIn(root).filter(
    (node) =>
      node.nodeType === Node.TEXT_NODE &&
      node.data.trim() &&
      !parentOf(node).closest('select, textarea') &&
      isDrawn(closestBox(parentOf(node), /^contents$/)),
  );

/** Every text under `root`, also where it is covered or out of view. */
export function textsIn(root) {
  const controls = elementsIn(root).filter((one) => one.matches(CONTROLS) && isDrawn(one));
  return [
    ...[...Map.groupBy(textNodesIn(root), blockOf)].map(([element, nodes]) => ({
      element,
      ...measureLines(element, nodes),
    })),
    ...controls.map((element) => ({ element, ...measureControl(element) })),
  ].filter(({ text }) => text);
}

/** A `point` on the first line, or the reason why the text is `leftOut`. */
function pointOn({ element, cut, box, uncut, firstLine }) {
  const line = overlap(firstLine, box);
  const isHalfGone = cut !== 'through' && heightOf(line) < heightOf(firstLine) * 0.7;
  if (sizeOf(line) === 0 || isHalfGone) return { leftOut: 'out of view' };
  if (cut && sizeOf(box) < sizeOf(uncut) * 0.99) return { leftOut: 'partly out of view' };
  if (widthOf(box) < MIN_WIDTH_PX) return { leftOut: 'too narrow to point at' };
  const point = {
    x: Math.round(box.left + Math.min(widthOf(box) * 0.4, 70)),
    y: Math.round(line.top + heightOf(line) / 2),
  };
  const top = elementAt(point);
  return top && areRelated(top, element) ? { point } : { leftOut: 'covered' };
}

function homeOf(element) {
  if (frameOf(element)) return 'frame';
  return element.getRootNode().host ? 'shadow root' : 'page';
}

/** The texts in what a selector matches. A `key` finds the same one again, also in another load of the page. */
export function listTexts(within = 'body', scrolledByScript = ':not(*)') {
  const counts = new Map();
  const roots = [...document.querySelectorAll(within)];
  return roots.flatMap(textsIn).map((found) => {
    const { element, text, box } = found;
    const isScrolled = found.cut && element.closest(scrolledByScript) !== null;
    const cut = isScrolled ? undefined : found.cut;
    const kind = kindOf(element);
    const place = ancestorsOf(element)
      .slice(0, 8)
      .map(({ localName }) => localName)
      .join('<');
    const name = `${kind} ${place} ${text}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return {
      element,
      key: `${name} ${counts.get(name)}`,
      kind,
      place,
      text,
      cut,
      isScrolled,
      home: homeOf(element),
      frame: frameOf(element) && { url: element.ownerDocument.URL, ...originOf(element) },
      fontPx: Number.parseFloat(getComputedStyle(element).fontSize),
      box: toArea(box),
      ...pointOn({ ...found, cut }),
    };
  });
}

export const countClosedFrames = () =>
  elementsIn().filter((one) => one.localName === 'iframe' && !one.contentDocument && isDrawn(one)).length;
