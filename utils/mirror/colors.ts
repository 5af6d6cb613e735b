/** Facts about colours, in whatever syntax the browser knows. */

import { alphaOf } from '../page/elements/computed-style.ts';

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/**
 * Of colours that lie on each other, the top one first: from 0 to 1, roughly.
 * Computed colours keep their syntax, such as `oklch()`, so the browser paints them and none is parsed.
 */
export function lightnessOf(...colors: string[]): number {
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return 0;
  pixel.reset();
  for (const color of colors.toReversed()) {
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
  }
  const { data } = pixel.getImageData(0, 0, 1, 1);
  return ((data[0] ?? 0) + 2 * (data[1] ?? 0) + (data[2] ?? 0)) / (4 * 255);
}

/** The colour halfway between the ends of a computed gradient, if all of it is opaque. */
export function middleOfGradient(image: string): string | undefined {
  const stops = image.match(/\w+\([^()]*\)/g)?.filter((token) => CSS.supports('color', token)) ?? [];
  const isOpaque = stops.length > 0 && stops.every((stop) => alphaOf(stop) === 1);
  return isOpaque ? `color-mix(in srgb,${stops[0]},${stops.at(-1)})` : undefined;
}

let forcedColors: MediaQueryList | undefined;

/** Whether the user's own colours replace those of an element with this style. */
export function hasForcedColors(style: CSSStyleDeclaration): boolean {
  forcedColors ??= matchMedia('(forced-colors: active)');
  return forcedColors.matches && style.getPropertyValue('forced-color-adjust') === 'auto';
}
