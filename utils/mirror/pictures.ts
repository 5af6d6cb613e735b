/** Copies of the pictures among a text. None is loaded again. */
import { cssOf, needsLoading } from './copy-styles.ts';

const SVG = 'http://www.w3.org/2000/svg';
const SHAPE =
  /^(svg|g|defs|symbol|use|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|clipPath|mask|stop|\w+Gradient|filter|fe(?!Image)\w+)$/;
const PAINT = [
  'fill',
  'fill-opacity',
  'fill-rule',
  'stroke',
  'stroke-width',
  'stroke-linecap',
  'stroke-linejoin',
  'color',
  'opacity',
  'display',
  'color-interpolation-filters',
];
const SKIPPED_ATTRIBUTE = /^(on.*|href|style|class|tabindex|autofocus)$/i;
/** Enough for an icon or an emoji, which is what stands among a text. */
const MAX_SHAPES = 200;
const MAX_CANVAS_PX = 512;

function usedShape(use: Element): Element | null {
  const { baseVal } = (use as SVGUseElement).href;
  return baseVal.startsWith('#') ? (use.getRootNode() as Document).getElementById(baseVal.slice(1)) : null;
}

/** A shape that `<use>` refers to takes its paint from there, so its own computed style is no guide. */
function copyShape(source: Element, isUsed: boolean, budget: { shapes: number }): SVGElement | undefined {
  if (!SHAPE.test(source.localName) || budget.shapes-- <= 0) return undefined;
  const isUse = source.localName === 'use';
  const copy = document.createElementNS(
    SVG,
    isUse ? 'g' : source.localName === 'symbol' ? 'svg' : source.localName,
  ) as SVGElement;
  for (const { localName, name, value } of source.attributes) {
    if (!SKIPPED_ATTRIBUTE.test(localName) && !name.includes(':') && !needsLoading(value))
      copy.setAttribute(name, value);
  }
  copy.style.cssText = cssOf(isUsed ? (source as SVGElement).style : getComputedStyle(source), PAINT);
  for (const child of isUse ? [usedShape(source)] : source.childNodes) {
    const copied =
      child instanceof Element ? copyShape(child, isUsed || isUse, budget) : child instanceof Text && child.data;
    if (copied) copy.append(copied);
  }
  return copy;
}

/** An SVG that holds a copy of a definition, such as a filter. */
export function copyDefinition(source: Element): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.append(copyShape(source, false, { shapes: MAX_SHAPES }) ?? '');
  return svg;
}

function copyPixels(source: HTMLImageElement | HTMLCanvasElement | HTMLVideoElement): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const { naturalWidth = 0, naturalHeight = 0 } = source as Partial<HTMLImageElement>;
  const isStretched = getComputedStyle(source).objectFit === 'fill' || naturalWidth === 0;
  const heightPx = isStretched ? source.clientHeight : (source.clientWidth * naturalHeight) / naturalWidth;
  canvas.width = Math.min(source.clientWidth * devicePixelRatio, MAX_CANVAS_PX);
  canvas.height = Math.min(heightPx * devicePixelRatio, MAX_CANVAS_PX);
  try {
    canvas.getContext('2d')?.drawImage(source, 0, 0, canvas.width, canvas.height);
  } catch {
    // A broken picture leaves its room empty.
  }
  return canvas;
}

const hasPixels = (source: Element): source is HTMLImageElement => /^(img|canvas|video)$/.test(source.localName);

export function canCopyPicture(source: Element): boolean {
  if (source.localName !== 'svg') return hasPixels(source);
  return !source.querySelector('image,foreignObject') && [...source.querySelectorAll('use')].every(usedShape);
}

/** Tells whether a picture has changed since it was copied. */
export function pictureKey(source: Element): string {
  if (source instanceof HTMLImageElement) return `${source.complete}${source.currentSrc.slice(0, 200)}`;
  return source.localName === 'svg' ? cssOf(getComputedStyle(source.firstElementChild ?? source), PAINT) : '';
}

export function copyPicture(source: Element): HTMLElement | SVGElement | undefined {
  return hasPixels(source) ? copyPixels(source) : copyShape(source, false, { shapes: MAX_SHAPES });
}
