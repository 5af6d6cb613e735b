/** Looks for text, pictures and controls in a short range. Missing one costs the user one gesture. */

import { drawnPseudo, isReplaced } from '../page/elements/computed-style.ts';
import { CONTROL } from '../page/elements/controls.ts';
import { childNodesOf, childrenOf } from '../page/elements/tree.ts';
import { type Axis, excessPx, px } from '../page/geometry/axes.ts';
import { isRoot, overflowOf, rangeSignOf, viewOf } from '../scrolling/measure.ts';

/** A positioned box can stick out of parents that do not, so this many elements are opened wherever they lie. */
const ALWAYS_OPENED = 100;
/** A range that takes more reading is left alone. */
const MAX_ELEMENTS = 1000;
/** How much of a text's rectangle is room around the letters. */
const SLACK_EM = { x: 0.06, y: 0.15 };
/** The outermost px of a picture or a control show nothing new. */
const RIM_PX = 2;

function textRectsOf(element: Element): DOMRect[] {
  const range = document.createRange();
  return [...childNodesOf(element)].flatMap((node) => {
    if (node.nodeType !== Node.TEXT_NODE || !node.nodeValue?.trim()) return [];
    range.selectNodeContents(node);
    return [range.getBoundingClientRect()];
  });
}

/** Generated text has no rectangle to read, so it may be anywhere in its element. */
const hasGeneratedText = (element: Element): boolean =>
  (['::before', '::after'] as const).some((pseudo) => !/^"\s*"$/.test(drawnPseudo(element, pseudo)?.content ?? '""'));

export function isRangeBlank(region: Element, axis: Axis): boolean {
  const view = viewOf(region);
  const isForwards = rangeSignOf(region, axis) > 0;
  const pastViewPx = (rect: DOMRect): number =>
    isForwards ? rect[axis.end] - view[axis.end] : view[axis.start] - rect[axis.start];

  function hidesText(element: Element): boolean {
    const slackPx = px(getComputedStyle(element).fontSize) * SLACK_EM[axis.name];
    return textRectsOf(element).some((rect) => pastViewPx(rect) > slackPx) || hasGeneratedText(element);
  }

  function hidesItself(element: Element, rect: DOMRect): boolean {
    const isBanner = isRoot(region) && axis.name === 'x' && Math.abs(rect.width - innerWidth) <= 1;
    return !isBanner && pastViewPx(rect) > RIM_PX && (isReplaced(element) || element.matches(CONTROL));
  }

  if (hidesText(region)) return false;
  const opened = [region];
  let readCount = 0;
  for (const parent of opened) {
    for (const element of childrenOf(parent)) {
      if (++readCount > MAX_ELEMENTS) return false;
      const rect = element.getBoundingClientRect();
      const sticksOut = pastViewPx(rect) > 0 || excessPx(element, axis) > 0;
      if (!sticksOut && readCount > ALWAYS_OPENED) continue;
      const style = getComputedStyle(element);
      if (style.display === 'none' || style.position === 'fixed' || style.visibility === 'hidden') continue;
      if (overflowOf(element, axis, style) !== 'visible' && pastViewPx(rect) <= 0) continue;
      if (sticksOut && (hidesItself(element, rect) || hidesText(element))) return false;
      opened.push(element);
    }
  }
  return true;
}
