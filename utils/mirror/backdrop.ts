/** The colours that stand behind a text. Reads only. */
import { alphaOf, hasTextBackground, isReplaced, isSvg } from '../page/elements/computed-style.ts';
import { nearPathOf } from '../page/elements/tree.ts';

export interface Backdrop {
  /** A value for `background`. */
  css: string;
  /** False where a picture or a gradient has a part in it, so that this is only a stand-in. */
  isExact: boolean;
}

/** From 0 to 1, roughly. */
function lightnessOf(color: string): number {
  const [first = 0, second = 0, third = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  if (/^(rgb|color)/.test(color)) return (first + second * 2 + third) / (color.startsWith('rgb') ? 1020 : 4);
  return color.startsWith('l') ? first / 100 : first;
}

/** A select that Chromium draws has the colour of a field, though its style gives that of a button. */
export function ownColor(element: Element, style: CSSStyleDeclaration): string {
  const isNative = !import.meta.env.FIREFOX && element.localName === 'select' && style.appearance !== 'none';
  return isNative && /^rgb\((239, 239, 239|107, 107, 107)\)$/.test(style.backgroundColor)
    ? 'Field'
    : style.backgroundColor;
}

/** `beneath` is what a hit test found behind the element. */
export function backdropOf(element: Element, beneath: Element[]): Backdrop {
  const path = nearPathOf(element);
  const own = getComputedStyle(element);
  const textLightness = lightnessOf(isSvg(element) ? own.fill : own.color);
  const standIn = { css: textLightness > 0.55 ? '#23252b' : '#fff', isExact: false };
  // Ancestors that let the pointer through are missing from a hit test.
  const firstHitAt = path.findIndex((node) => beneath.includes(node));
  const stack = new Set([...path.slice(0, Math.max(firstHitAt, 1)), ...beneath, ...path]);
  let tints = '';
  for (const node of stack) {
    const style = getComputedStyle(node);
    if (hasTextBackground(style)) continue;
    const isPicture = !path.includes(node) && (isReplaced(node) || isSvg(node));
    if (
      isPicture ||
      (style.backgroundImage !== 'none' && style.backgroundRepeat !== 'no-repeat') ||
      style.backgroundSize === 'cover'
    )
      return standIn;
    const color = ownColor(node, style);
    if (alphaOf(color) === 1) {
      const hidesText = tints === '' && color !== 'Field' && Math.abs(lightnessOf(color) - textLightness) < 0.1;
      return hidesText && alphaOf(own.color) > 0 ? standIn : { css: tints + color, isExact: true };
    }
    if (alphaOf(color) > 0) tints += `linear-gradient(${color},${color}),`;
  }
  // What stands behind a frame cannot be seen from inside it.
  const isDarkCanvas = /dark/.test(getComputedStyle(document.documentElement).colorScheme);
  return window === top && (isDarkCanvas || textLightness < 0.9)
    ? { css: `${tints}Canvas`, isExact: true }
    : { ...standIn, css: tints + standIn.css };
}
