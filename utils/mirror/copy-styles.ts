/** The computed styles that a copy needs in order to look like the page's node. */
import { alphaOf, gradientOwnerOf, isInline, isOutOfFlow } from '../page/elements/computed-style.ts';
import { nearPathOf } from '../page/elements/tree.ts';
import { hasForcedColors } from './colors.ts';

const list = (names: string): string[] => names.trim().split(/\s+/);

/** What a `::first-letter` or `::first-line` may change, too. */
const LETTERS = list(`color -webkit-text-fill-color font-family font-size font-style font-weight font-variant
  letter-spacing word-spacing line-height text-shadow text-transform`);
const WRAPPING = list('text-wrap-mode text-wrap-style overflow-wrap');
const INHERITED = [
  ...LETTERS,
  ...list(`font-stretch font-feature-settings font-variation-settings font-kerning font-optical-sizing font-size-adjust
    font-synthesis text-rendering -webkit-font-smoothing -moz-osx-font-smoothing -webkit-text-stroke-width
    -webkit-text-stroke-color paint-order white-space-collapse word-break line-break hyphens tab-size direction
    writing-mode text-orientation text-combine-upright text-emphasis text-underline-offset text-underline-position
    text-align text-align-last visibility color-scheme -webkit-text-security`),
];
const DECORATION = list('text-decoration-line text-decoration-style text-decoration-color text-decoration-thickness');
const BACKGROUND = list('background-color background-image background-position background-size background-repeat');
const MASK = list('mask-image mask-position mask-size mask-repeat');
const BORDER = list('border-width border-style border-color');
const INLINE_BOX = list('display margin padding border-radius box-shadow opacity filter vertical-align unicode-bidi');
const SIZE = list('box-sizing width height overflow text-overflow');
const OWN_LAYOUT = list(`float flex flex-flow align-items align-self justify-content gap grid-template-columns
  transform transform-origin rotate scale translate object-fit clip-path clip list-style-type`);
const PLACE = list('position left top');
/** Under forced colours Chromium paints these in the text's colour, but reports the site's. */
const FOLLOWS_COLOR = /text-(fill|stroke|decoration)-color/;

/** A copy must not fetch anything, so only pictures that are written out in the style can be shown. */
export const needsLoading = (value: string): boolean => /(url|image-set)\((?!"?(data:|#))/.test(value);

export function cssOf(style: CSSStyleDeclaration, names: readonly string[], base?: CSSStyleDeclaration): string {
  const isForced = hasForcedColors(style);
  let css = '';
  for (const name of names) {
    const value = isForced && FOLLOWS_COLOR.test(name) ? 'currentColor' : style.getPropertyValue(name);
    if (value && value !== base?.getPropertyValue(name) && !needsLoading(value)) css += `${name}:${value};`;
  }
  return css;
}

/** Without a `parent`, all of them. A copy that `wraps` takes its wrapping from the box around it. */
export const textCss = (style: CSSStyleDeclaration, wraps: boolean, parent?: CSSStyleDeclaration): string =>
  cssOf(style, wraps ? INHERITED : [...INHERITED, ...WRAPPING], parent);

/** What `::first-line` or `::first-letter` changes in an element's text. */
export function pseudoTextCss(element: Element, pseudo: '::first-line' | '::first-letter'): string {
  const style = getComputedStyle(element, pseudo);
  const css = cssOf(style, LETTERS, getComputedStyle(element));
  const hasBox = pseudo === '::first-letter' && (css !== '' || alphaOf(style.backgroundColor) > 0);
  return hasBox ? css + cssOf(style, list('float margin padding background-color initial-letter')) : css;
}

/** A button that the browser draws loses its looks once its background or border is set. */
export const isNativeButton = (element: Element, style: CSSStyleDeclaration): boolean =>
  element.localName === 'button' && style.appearance !== 'none' && style.borderTopStyle === 'outset';

export function boxCss(
  style: CSSStyleDeclaration,
  { keepsSize, isNative }: { keepsSize: boolean; isNative?: boolean },
): string {
  return cssOf(style, [
    ...INLINE_BOX,
    ...DECORATION,
    ...(isNative ? [] : [...BORDER, ...BACKGROUND, 'background-clip']),
    ...(style.position === 'static' || style.position === 'sticky' ? [] : PLACE),
    ...(style.maskImage === 'none' ? [] : MASK),
    ...(isInline(style) && !keepsSize ? [] : OWN_LAYOUT),
    ...(keepsSize ? SIZE : []),
  ]);
}

export const backgroundCss = (style: CSSStyleDeclaration): string =>
  cssOf(style, [
    ...BACKGROUND,
    ...list('background-origin border-width border-radius box-shadow outline outline-offset'),
  ]);

export const placedBoxCss = (style: CSSStyleDeclaration): string => boxCss(style, { keepsSize: true });

/** An underline is not inherited, but runs through the boxes in the flow of the element that has it. */
export function decorationCss(element: Element): string {
  for (const node of nearPathOf(element)) {
    const style = getComputedStyle(node);
    if (style.textDecorationLine !== 'none') return cssOf(style, DECORATION);
    if (isOutOfFlow(style) || style.float !== 'none' || style.display.startsWith('inline-')) break;
  }
  return '';
}

/** Gradient text: the background repeats, so that the hidden part has one too. */
export function gradientCss(element: Element): string {
  const owner = gradientOwnerOf(element);
  if (!(owner instanceof HTMLElement)) return '';
  const style = getComputedStyle(owner);
  const size = /^auto/.test(style.backgroundSize) ? `background-size:${owner.offsetWidth}px 100%;` : '';
  return `${cssOf(style, BACKGROUND)}${size}background-repeat:repeat;background-clip:text;`;
}
