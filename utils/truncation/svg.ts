/** A label in an SVG that runs past the picture's edge, or past a rectangle that clips it. */

import { inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { nearPathOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { clipsAround, openingOfAll } from '../page/geometry/clips.ts';
import { intersection, lengthOf, type Rect } from '../page/geometry/rect.ts';
import { toLocal, toViewport } from '../page/geometry/space.ts';
import type { Measured, Subject } from './cut.ts';
import { hiddenEnd } from './hidden-part.ts';
import { collapse, hasLetters } from './text.ts';

/** What one element of an SVG lets through, in the viewport. Charts clip their labels with a `<clipPath>` of one `<rect>`. */
function openingIn(node: SVGGraphicsElement): Rect | undefined {
  const { overflowX, clipPath } = getComputedStyle(node);
  if (!node.ownerSVGElement) return overflowX === 'visible' ? undefined : node.getBoundingClientRect();
  const id = /#(.+)"\)$/.exec(clipPath)?.[1];
  const shape = id && (node.getRootNode() as Document).getElementById(id)?.querySelector('rect:only-child');
  const matrix = shape && !shape.closest('clipPath[clipPathUnits^=object],rect[transform]') && node.getScreenCTM();
  if (!matrix) return undefined;
  const { x, y, width, height } = shape as SVGRectElement;
  const { a, b, c, d, e, f } = matrix;
  return toViewport(
    { origin: { x: e, y: f }, matrix: [a, b, c, d], zoom: 1 },
    new DOMRect(x.baseVal.value, y.baseVal.value, width.baseVal.value, height.baseVal.value),
  );
}

export function measureSvgText({ element, style, space, box }: Subject): Measured | undefined {
  const cutters = clipsAround(element).filter((clip) => clip.x === 'cuts' && clip.element instanceof HTMLElement);
  const view = nearPathOf(element)
    .filter((node) => 'getScreenCTM' in node)
    .flatMap((node) => openingIn(node as SVGGraphicsElement) ?? [])
    .map((opening) => toLocal(space, opening))
    .reduce(intersection, intersection(box, openingOfAll(cutters, space)));
  const axis = inlineAxis(style);
  const [textPx, shownPx, emPx] = [lengthOf(box, axis), lengthOf(view, axis), px(style.fontSize)];
  if (textPx - shownPx < emPx / 4 || shownPx < emPx || view.bottom <= view.top) return undefined;

  // A `<tspan>` with a place of its own starts a line, and a `<title>` is not drawn.
  const pieces = [...element.childNodes].map((node) =>
    /^(title|desc)$/.test(node.nodeName) ? '' : `${(node as Element).matches?.('[x]') ? ' ' : ''}${node.textContent}`,
  );
  const text = collapse(pieces.join(''));
  const part = hiddenEnd({
    axis,
    hiddenSide: inlineFlow(style),
    hiddenPx: textPx - shownPx,
    textPx,
    view,
    firstLine: box,
  });
  return hasLetters(text) ? { ...part, text, cannotMove: true } : undefined;
}
