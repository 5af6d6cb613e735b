/**
 * Hides the real text while its mirror shows. Where the element has a solid background, the mirror paints that over it,
 * and the page is not touched at all. Elsewhere a held mask takes the text's stretch out of the element.
 * A held `color` would miss `!important` colours and `::first-letter`, and take icons and borders along.
 */
import {
  alphaOf,
  drawnPseudo,
  hasTextBackground,
  isOutOfFlow,
  MASK_LAYER,
  paintsBackground,
  siteMask,
} from '../page/elements/computed-style.ts';
import type { Rect } from '../page/geometry/rect.ts';
import { holdStyles } from '../page/restyling/styles.ts';
import type { Cut } from '../truncation/cut.ts';
import { backdropOf, fillingImageOf, ownColor } from './backdrop.ts';
import { hasForcedColors } from './colors.ts';
import { backgroundCss, needsLoading, placedBoxCss } from './copy-styles.ts';
import { isGradient } from './fade.ts';
import type { Surroundings } from './surroundings.ts';

export interface Hiding {
  usesMask: boolean;
  /** The site's own fade over the text. */
  siteFade: string;
  /** The styles of a colour that covers the real text, where neither a mask nor the element's background can. */
  ground?: string;
  /** What the element paints behind its text, which the mirror paints again: its own styles, then its pseudo-elements'. */
  background?: [own: string, ...placed: string[]];
}

function backgroundOf(element: Element, style: CSSStyleDeclaration): Hiding['background'] {
  const placed = (['::before', '::after'] as const)
    .map((name) => (style.position === 'static' ? undefined : drawnPseudo(element, name)))
    .filter((pseudo) => pseudo !== undefined && isOutOfFlow(pseudo) && paintsBackground(pseudo) && !isGradient(pseudo))
    .map((pseudo) => placedBoxCss(pseudo as CSSStyleDeclaration));
  if (!paintsBackground(style) && !style.boxShadow.includes('inset') && placed.length === 0) return undefined;
  const own = `${backgroundCss(style)}background-color:${ownColor(element, style)};color-scheme:${style.colorScheme};`;
  return [`${own}border-style:solid;border-color:#0000;background-clip:padding-box;`, ...placed];
}

/** Gives `undefined` where the text cannot be hidden without a visible change. Reads only. */
export function planHiding(cut: Cut, around: Surroundings): Hiding | undefined {
  const { element } = cut;
  const style = getComputedStyle(element);
  const isTextured = needsLoading(fillingImageOf(style));
  const siteFade = siteMask(style);
  if (isTextured || /url\(|\), \w+-gradient/.test(siteFade)) return undefined;
  const { parentElement: parent } = element;
  const hiding = { siteFade, background: backgroundOf(element, style) };
  const isSolid = alphaOf(style.backgroundColor) === 1 && !hasTextBackground(style);
  // A veil needs something to blend with, and a mask would take the plate from behind text in forced colours.
  const needsGround = around.veils.length > 0 || hasForcedColors(style);
  if (isSolid && around.opacity === 1 && !siteFade) return { ...hiding, usesMask: false };
  // A background that is cut to the letters belongs to the element that has it, and no mask further in removes it.
  const canMask = around.canMask && !(parent && hasTextBackground(getComputedStyle(parent)));
  if (canMask && !needsGround) return { ...hiding, usesMask: true };
  const { css, isExact } = backdropOf(cut, around.beneath);
  return isExact
    ? { siteFade, usesMask: false, ground: `background:${css};color-scheme:${style.colorScheme}` }
    : undefined;
}

/** A layer over the whole box, then one for each rectangle. Each of the first `subtractCount` has the rest cut out of it. */
export function maskStyles(rects: Rect[], subtractCount: number, first = ''): Record<string, string> {
  const lead = (value: string): string[] => (first ? [value] : []);
  const layers = [undefined, ...rects];
  return {
    maskImage: [...lead(first), ...layers.map(() => MASK_LAYER)].join(),
    maskPosition: [...lead('0 0'), ...layers.map((rect) => `${rect?.left ?? 0}px ${rect?.top ?? 0}px`)].join(),
    maskSize: [
      ...lead('auto'),
      ...layers.map((rect) => (rect ? `${rect.right - rect.left}px ${rect.bottom - rect.top}px` : 'auto')),
    ].join(),
    maskRepeat: [...lead('repeat'), ...layers.map((rect) => (rect ? 'no-repeat' : 'repeat'))].join(),
    maskComposite: [
      ...lead('intersect'),
      ...layers.map((_, index) => (index < subtractCount ? 'subtract' : 'add')),
    ].join(),
    // Focus rings and shadows lie outside the box.
    maskClip: first ? 'border-box' : 'no-clip',
    maskOrigin: 'border-box',
  };
}

/** `kept` are the parts of `drawn` that show the element's own buttons. */
export function hideText(element: Element, { siteFade }: Hiding, drawn: Rect, kept: Rect[], signal: AbortSignal): void {
  holdStyles(element, maskStyles([drawn, ...kept], 2, siteFade), signal);
}
