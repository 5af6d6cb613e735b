/** What a box that lies over a text does to it: hides a part of it, recolours all of it, or nothing. Reads only. */

import {
  alphaOf,
  drawnPseudo,
  generatedText,
  isClippedAway,
  isOutOfFlow,
  isReplaced,
  paintsBackground,
} from '../page/elements/computed-style.ts';
import { pathOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { pseudoBoxesOf } from '../page/geometry/pseudo-boxes.ts';
import {
  areaOf,
  centreOf,
  grown,
  holdsPoint,
  intersection,
  overlaps,
  type Rect,
  union,
} from '../page/geometry/rect.ts';
import { toLocal, toViewport } from '../page/geometry/space.ts';
import { visiblePart } from '../page/geometry/visibility.ts';
import type { Cut } from '../truncation/cut.ts';
import { isText, rectsOfText } from '../truncation/run.ts';
import { cssOf } from './copy-styles.ts';

/** A tint, such as a row's hover state, covers nothing. */
const MIN_COVER_ALPHA = 0.25;
/** A pop-up is faded by itself, or by a wrapper close to it. */
const FADING_ANCESTORS = 4;
const VEIL = ['background-color', 'opacity', 'mix-blend-mode', 'backdrop-filter'];

export const isShown = (element: Element): boolean =>
  element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

const hasBorder = (style: CSSStyleDeclaration): boolean => style.borderWidth.split(' ').some((width) => px(width) > 0);

/** A smaller box, such as a tooltip, is there to be read itself. */
const isPageWide = ({ width, height }: { width: number; height: number }): boolean =>
  width * height >= (innerWidth * innerHeight) / 2;

/** A layer that lets the pointer through, and through which the text is seen in other colours. */
function isVeil(style: CSSStyleDeclaration): boolean {
  if (style.pointerEvents !== 'none') return false;
  const alpha = alphaOf(style.backgroundColor) * Number(style.opacity);
  const blends = style.mixBlendMode !== 'normal' && alpha > 0;
  return blends || style.backdropFilter !== 'none' || (alpha >= MIN_COVER_ALPHA && alpha < 1);
}

/** The styles with which a drawing repeats the element, if that is a veil over the text. */
export function veilOf(element: Element, { space, view }: Cut): string | undefined {
  const style = getComputedStyle(element);
  if (!isVeil(style) || !isShown(element)) return undefined;
  const rect = element.getBoundingClientRect();
  const holdsText = holdsPoint(rect, centreOf(toViewport(space, view)));
  return holdsText && isPageWide(rect) ? cssOf(style, VEIL) : undefined;
}

/** The veils that the root and the body draw over the whole window. */
export function generatedVeils(path: Element[]): string[] {
  return path
    .filter((node) => node === document.body || node === document.documentElement)
    .flatMap((node) => [drawnPseudo(node, '::before'), drawnPseudo(node, '::after')])
    .flatMap((style) => {
      if (style?.position !== 'fixed' || px(style.zIndex) < 0) return [];
      return isPageWide({ width: px(style.width), height: px(style.height) }) && isVeil(style)
        ? cssOf(style, VEIL)
        : [];
    });
}

/** Where an element hides what is behind it. A fade over the end of a text is no cover. */
export function paintedRect(element: Element, cut: Cut): Rect | undefined {
  const part = isShown(element) && visiblePart(element);
  if (!part) return undefined;
  const rect = toLocal(cut.space, part);
  const style = getComputedStyle(element);
  const styles = pathOf(element, FADING_ANCESTORS)
    .filter((node) => !node.contains(cut.element))
    .map((node) => getComputedStyle(node));
  // Text for screen readers has a box, and draws nothing in it.
  if (styles.some(isClippedAway)) return undefined;
  const opacity = styles.reduce((product, { opacity: own }) => product * Number(own), 1);
  const isSmall = areaOf(rect) < areaOf(cut.view) / 2;
  const isIcon = isSmall && (drawnPseudo(element, '::before') || drawnPseudo(element, '::after') || hasBorder(style));
  // A large picture that lets the pointer through is a watermark or a grain, and the page is read through it.
  const isPicture =
    (isReplaced(element) || style.backgroundImage.includes('url(')) && (isSmall || style.pointerEvents !== 'none');
  const alpha = isIcon || isPicture || style.backdropFilter !== 'none' ? 1 : alphaOf(style.backgroundColor);
  if (alpha * opacity >= MIN_COVER_ALPHA) return rect;
  if (alphaOf(style.color) * opacity < MIN_COVER_ALPHA) return undefined;
  const letters = [...element.childNodes].filter(isText).flatMap((node) => rectsOfText(node, cut.space));
  return letters.length > 0 ? intersection(union(letters), rect) : undefined;
}

/** The icons that the cut element's own pseudo-elements draw on its line. The mirror repaints a placed background itself. */
export function generatedIcons({ element, box, view, lineCount }: Cut): Rect[] {
  return pseudoBoxesOf(element, box)
    .filter(({ style, rect }) => {
      const isDrawn = hasBorder(style) || generatedText(element, style).trim() !== '' || style.content.includes('url(');
      const staysOut = isOutOfFlow(style) ? isDrawn && !paintsBackground(style) : lineCount === 1;
      return staysOut && overlaps(rect, view) && rect.right - rect.left < (view.right - view.left) / 2;
    })
    .map(({ rect }) => grown(rect, 1));
}
