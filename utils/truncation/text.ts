/** Facts about a text that need no layout. */

import { textStartOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';

/** The most characters that are ever read from one element. */
export const MAX_CHARS = 5000;

/** Unicode's right-to-left blocks. Those beyond the basic plane are known by their first surrogate. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ud802\ud803\ud83a\ud83b\ufb1d-\ufdff\ufe70-\ufefc]/;
export const ELLIPSIS = / ?(?:\[(?:…|\.{3})\]|…|\.{3}) ?/;

/** White space as the browser collapses it. A no-break space is not white space here. */
export const collapse = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, '');

export const limited = (text: string): string => (text.length > MAX_CHARS ? `${text.slice(0, MAX_CHARS)}…` : text);

/** Digits count too. Compiling the pattern for all scripts takes a millisecond, so Latin letters are tried first. */
export const hasLetters = (text: string): boolean => /[a-z\d]/i.test(text) || /[\p{L}\p{N}]/u.test(text);

/** A box's direction holds unless none of its letters agree, as in a file path set `rtl` to cut its start. */
export function readsRightToLeft(text: string, isBoxRightToLeft: boolean): boolean {
  // Compiling the pattern for letters takes a millisecond.
  if (!isBoxRightToLeft && !RIGHT_TO_LEFT.test(text)) return false;
  const letters = text.match(/\p{L}/gu) ?? [];
  const isRightToLeft = (letter: string): boolean => RIGHT_TO_LEFT.test(letter);
  if (letters.length === 0) return isBoxRightToLeft;
  return isBoxRightToLeft ? letters.some(isRightToLeft) : letters.every(isRightToLeft);
}

/** Whether `shown` is `whole` with its end, start or middle replaced by an ellipsis. */
export function isShortenedFrom(shown: string, whole: string): boolean {
  const [head, tail, ...more] = shown.split(ELLIPSIS);
  if (head === undefined || tail === undefined) return false;
  // Both ends are gone from a snippet.
  if (more.length > 0)
    return head + more.join('-') === '' && tail.length >= 3 && whole.includes(tail, 1) && !whole.includes(shown);
  const keptLength = head.length + tail.length;
  const removed = whole.slice(head.length, whole.length - tail.length);
  // Dots that the whole has in the same place are the author's.
  const hasSameDots = head ? removed.search(ELLIPSIS) === 0 : /(…|\.{3}) ?$/.test(removed);
  return keptLength >= 3 && /[^\s.]/.test(removed) && !hasSameDots && whole.startsWith(head) && whole.endsWith(tail);
}

/** Whether the dots stand where nobody would type them: within a word or an address, or anywhere but at the end. */
export function endsInMidWord(shown: string, whole: string): boolean {
  const [head = '', tail] = shown.split(ELLIPSIS);
  return tail !== '' || /\S/.test(whole.charAt(head.length));
}

/** The start of what an element holds, which is enough to tell that it has changed. */
export const sourceTextOf = (element: Element): string => textStartOf(element, MAX_CHARS);

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

function measureInStyle(text: string, style: CSSStyleDeclaration): TextMetrics | undefined {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return undefined;
  canvas.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  canvas.letterSpacing = `${px(style.letterSpacing)}px`;
  canvas.wordSpacing = `${px(style.wordSpacing)}px`;
  return canvas.measureText(style.textTransform === 'uppercase' ? text.toUpperCase() : text);
}

/** The width that a text would have in a style, for text that is not on the page. */
export const widthInStyle = (text: string, style: CSSStyleDeclaration): number =>
  measureInStyle(text, style)?.width ?? 0;

/** A line height of `normal` is the font's own. */
export function lineHeightPx(style: CSSStyleDeclaration): number {
  const { fontBoundingBoxAscent = 0, fontBoundingBoxDescent = 0 } = measureInStyle('x', style) ?? {};
  return px(style.lineHeight) || fontBoundingBoxAscent + fontBoundingBoxDescent;
}
