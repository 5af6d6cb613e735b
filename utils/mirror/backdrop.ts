/** The colours that stand behind a text. Reads only. */
import { alphaOf, hasTextBackground, isReplaced, isSvg } from '../page/elements/computed-style.ts';
import { childrenOf, nearPathOf, subtreeOf } from '../page/elements/tree.ts';
import { paintsAbove } from '../page/geometry/paint-order.ts';
import { pseudoBoxesOf } from '../page/geometry/pseudo-boxes.ts';
import { centreOf, holdsPoint, type Point } from '../page/geometry/rect.ts';
import { toViewport } from '../page/geometry/space.ts';
import type { Cut } from '../truncation/cut.ts';
import { hasForcedColors, lightnessOf, middleOfGradient } from './colors.ts';
import { isShown } from './covers.ts';

/** A box with more children than this is a list, and none of them its background. */
const MAX_SIBLINGS = 8;
/** A picture behind a text is at most in a few wrappers. */
const MAX_INSIDE_SIBLING = 4;
/** Text and a colour that differ by less in lightness cannot be what the user sees. */
const MIN_CONTRAST = 0.1;
/** Where the colour behind a text is unknown, letters lighter than this get a near-black one, and others white. */
const LIGHT_INK = 0.55;

interface Backdrop {
  /** A value for `background`. */
  css: string;
  /** False where a picture or a gradient has a part in it, so that this is only a stand-in. */
  isExact: boolean;
  /** The element that paints it. The browser's own canvas has none. */
  owner?: Element;
}

/** A select that Chromium draws has the colour of a field, though its style gives that of a button. */
export function ownColor(element: Element, style: CSSStyleDeclaration): string {
  const isNative = !import.meta.env.FIREFOX && element.localName === 'select' && style.appearance !== 'none';
  return isNative && /^rgb\((239, 239, 239|107, 107, 107)\)$/.test(style.backgroundColor)
    ? 'Field'
    : style.backgroundColor;
}

/** A background image that neither repeats nor covers is taken for an icon, and gives `none`. */
export const fillingImageOf = ({ backgroundImage, backgroundRepeat, backgroundSize }: CSSStyleDeclaration): string =>
  backgroundRepeat !== 'no-repeat' || backgroundSize === 'cover' ? backgroundImage : 'none';

/** The boxes in an ancestor that lie behind the text but let the pointer through, so that a hit test misses them. */
function missedByHitTest(ancestor: Element, path: Element[], point: Point): Element[] {
  const children = childrenOf(ancestor);
  return (children.length > MAX_SIBLINGS ? [] : [...children])
    .filter((child) => !path.includes(child) && holdsPoint(child.getBoundingClientRect(), point))
    .flatMap((child) => subtreeOf(child, MAX_INSIDE_SIBLING))
    .filter(
      (node) =>
        holdsPoint(node.getBoundingClientRect(), point) && isShown(node) && !paintsAbove(node, path[0] as Element),
    )
    .reverse();
}

interface Layer {
  node: Element;
  style: CSSStyleDeclaration;
  isAncestor?: boolean;
  isPicture?: boolean;
}

/** What is painted behind the middle of the text, from the top down. */
function* layersBehind({ element, space, view }: Cut, beneath: Element[]): Generator<Layer> {
  const path = nearPathOf(element);
  const point = centreOf(toViewport(space, view));
  const layerOf = (node: Element): Layer => ({
    node,
    style: getComputedStyle(node),
    isPicture: isReplaced(node) || isSvg(node),
  });
  // Ancestors that let the pointer through are missing from a hit test.
  const firstHitAt = path.findIndex((node) => beneath.includes(node));
  for (const node of new Set([...path.slice(0, Math.max(firstHitAt, 1)), ...beneath, ...path])) {
    if (!path.includes(node)) {
      yield layerOf(node);
      continue;
    }
    const missed = node === element ? [] : missedByHitTest(node, path, point);
    yield* missed.filter((other) => !beneath.includes(other)).map(layerOf);
    for (const { style, rect } of pseudoBoxesOf(node, node.getBoundingClientRect())) {
      if (holdsPoint(rect, point)) yield { node, style };
    }
    yield { node, style: getComputedStyle(node), isAncestor: true };
  }
}

/** `beneath` is what a hit test found behind the text. */
export function backdropOf(cut: Cut, beneath: Element[]): Backdrop {
  const { element } = cut;
  const own = getComputedStyle(element);
  const ink = isSvg(element) ? own.fill : own.color;
  const inkLightness = lightnessOf(ink);
  // Under forced colours, the browser itself puts the canvas colour between a text and a picture.
  const standIn: Backdrop = hasForcedColors(own)
    ? { css: 'Canvas', isExact: true }
    : { css: inkLightness > LIGHT_INK ? '#23252b' : '#fff', isExact: false, owner: element };
  const tints: string[] = [];
  const tinted = (color: string): string => [...tints.map((tint) => `linear-gradient(${tint},${tint})`), color].join();
  let isExact = true;
  for (const { node, style, isAncestor, isPicture } of layersBehind(cut, beneath)) {
    if (hasTextBackground(style)) continue;
    const image = fillingImageOf(style);
    if (isPicture || image.includes('url(')) return standIn;
    isExact &&= image === 'none';
    const gradient = middleOfGradient(image);
    const color = gradient ?? ownColor(node, style);
    // An ancestor's opacity fades the text too.
    const opacity = isAncestor ? 1 : Number(style.opacity);
    if (opacity === 1 && (gradient || alphaOf(color) === 1)) {
      const hidesText = color !== 'Field' && Math.abs(lightnessOf(...tints, color) - inkLightness) < MIN_CONTRAST;
      return hidesText && alphaOf(ink) > 0 ? standIn : { css: tinted(color), isExact, owner: node };
    }
    if (alphaOf(color) > 0) tints.push(`color-mix(in srgb,${color} ${opacity * 100}%,#0000)`);
  }
  // What stands behind a frame cannot be seen from inside it.
  const isDarkCanvas = /dark/.test(getComputedStyle(document.documentElement).colorScheme);
  return window === top && (isDarkCanvas || inkLightness < 1 - MIN_CONTRAST)
    ? { css: tinted('Canvas'), isExact }
    : { ...standIn, css: tinted(standIn.css) };
}
