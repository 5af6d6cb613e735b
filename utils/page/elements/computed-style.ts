/** What an element's styles say about how it is drawn. */
import { AXES, type Axis, type Sign } from '../geometry/axes.ts';
import { pathOf } from './tree.ts';

/** A plain layer in a mask that Fitscroll holds. Its odd colour tells it from the site's layers, which come first. */
export const MASK_LAYER = 'linear-gradient(rgb(1, 2, 3), rgb(1, 2, 3))';

const PICTURE = /^(img|svg|video|canvas|iframe|object|embed|math|input|select|textarea|progress|meter)$/;
const NO_SHIFT = /^(none|0px|matrix\([^,]+,[^,]+,[^,]+,[^,]+, 0, 0\))$/;
const EMPTY_SHAPE = /^(inset\(([5-9]\d%\)|(\S+ ){0,3}100%)|(circle|ellipse)\(0(px|%)|polygon\((0(px|%)[ ,]*)+\))/;
/** How far out the box may be whose background fills the letters. */
const GRADIENT_ANCESTORS = 3;

/** Whether the element draws something other than its child nodes. */
export const isReplaced = (element: Element): boolean => PICTURE.test(element.localName);

/** Without `instanceof`: a script's first use of each of the DOM's classes takes up to half a millisecond. */
export const isSvg = (element: Element): element is SVGElement => 'ownerSVGElement' in element;

export const isInline = ({ display }: CSSStyleDeclaration): boolean => /^(inline|contents|ruby.*)$/.test(display);

export const isOutOfFlow = ({ position }: CSSStyleDeclaration): boolean =>
  position === 'absolute' || position === 'fixed';

export const isTranslated = ({ transform, translate }: CSSStyleDeclaration): boolean =>
  !NO_SHIFT.test(transform) || !NO_SHIFT.test(translate);

/** Whether a script places the element along an axis, though it may be at its start for now. */
export function isPlacedByScript({ style }: Element & Partial<ElementCSSInlineStyle>, axis: Axis): boolean {
  const shifts = axis === AXES.x ? /translate(?![YZ])|matrix/ : /translate(?![XZ])|matrix/;
  return style !== undefined && (shifts.test(style.transform) || /\d/.test(style.translate));
}

/** Whether `clip` or `clip-path` leaves nothing of the box, whatever its size. */
export function isClippedAway(style: CSSStyleDeclaration): boolean {
  const [top = 0, right = Infinity, bottom = Infinity, left = 0] = style.clip.match(/-?[\d.]+/g)?.map(Number) ?? [];
  const isEmptyRect = isOutOfFlow(style) && !style.clip.includes('auto') && Math.min(right - left, bottom - top) <= 1;
  return isEmptyRect || EMPTY_SHAPE.test(style.clipPath);
}

export const isInTopLayer = (element: Element): boolean => element.matches(':modal,:popover-open');

export const inlineAxis = (style: CSSStyleDeclaration): Axis =>
  style.writingMode === 'horizontal-tb' ? AXES.x : AXES.y;

/** The side that a line flows to. */
export const inlineFlow = (style: CSSStyleDeclaration): Sign =>
  (style.direction === 'rtl') === (style.writingMode === 'sideways-lr') ? 1 : -1;

/** The side that later lines lie on. */
export const blockFlow = (style: CSSStyleDeclaration): Sign => (style.writingMode.endsWith('-rl') ? -1 : 1);

/** The site's own mask image, or ''. */
export function siteMask({ maskImage }: CSSStyleDeclaration): string {
  return maskImage === 'none' ? '' : (maskImage.split(MASK_LAYER)[0] ?? '').replace(/, $/, '');
}

/** The opacity of a computed colour. In every syntax, the browser writes it last. */
export const alphaOf = (color: string): number => Number(/(?:^rgba\(.*,|\/) ([\d.e-]+)\)$/.exec(color)?.[1] ?? 1);

export const hasTextBackground = (style: CSSStyleDeclaration): boolean => style.backgroundClip.includes('text');

/** The element whose background fills this one's letters. A picture does not count, since a copy could not load it. */
export function gradientOwnerOf(element: Element): Element | undefined {
  return pathOf(element, GRADIENT_ANCESTORS).find((node) => {
    const style = getComputedStyle(node);
    return hasTextBackground(style) && !style.backgroundImage.includes('url(');
  });
}

export const paintsBackground = (style: CSSStyleDeclaration): boolean =>
  (style.backgroundImage !== 'none' || alphaOf(style.backgroundColor) > 0) && !hasTextBackground(style);

/** The style of a `::before` or `::after` that the site draws. */
export function drawnPseudo(element: Element, pseudo: '::before' | '::after'): CSSStyleDeclaration | undefined {
  const style = getComputedStyle(element, pseudo);
  return /^(none|normal)$/.test(style.content) || style.display === 'none' ? undefined : style;
}

/** The text that a pseudo-element draws. Counters and pictures are left out. */
export function generatedText(element: Element, { content }: CSSStyleDeclaration): string {
  let text = '';
  for (const [token, quoted, attribute] of content.matchAll(/"((?:[^"\\]|\\.)*)"|attr\(([\w-]+)\)|\w+\(.*?\)|\//gs)) {
    // What follows a slash is for screen readers.
    if (token === '/') break;
    // Firefox leaves attr() unresolved in the computed value.
    if (attribute) text += element.getAttribute(attribute) ?? '';
    text += (quoted ?? '').replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, (_, code, letter) =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : letter,
    );
  }
  return text;
}
