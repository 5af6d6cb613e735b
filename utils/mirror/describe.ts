/** What a copy of a cut text has to hold, as plain data. Reads only. */

import {
  drawnPseudo,
  generatedText,
  inlineAxis,
  isInline,
  isOutOfFlow,
  isReplaced,
  isSvg,
} from '../page/elements/computed-style.ts';
import { CONTROL } from '../page/elements/controls.ts';
import { childNodesOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { lengthOf } from '../page/geometry/rect.ts';
import { contentBoxOf } from '../page/geometry/space.ts';
import type { Cut } from '../truncation/cut.ts';
import { isField } from '../truncation/fields.ts';
import { isElement, isText } from '../truncation/run.ts';
import {
  boxCss,
  cssOf,
  decorationCss,
  gradientCss,
  isNativeButton,
  needsLoading,
  pseudoTextCss,
  textCss,
} from './copy-styles.ts';
import { highlightsOn, type Marked } from './highlights.ts';
import { canCopyPicture, pictureKey } from './pictures.ts';

/** A copy is described within one task, so a text with more nodes is copied only that far. */
const MAX_NODES = 600;
/** A line that was made tall to fill its row would set the unfolded lines far apart. */
const MAX_LEADING = 1.5;
/** A box with more letters than this is part of the text, and wraps with it. A shorter one is a badge. */
const BADGE_CHARS = 20;
/** Added to the length of wrapped lines, so that a box that was sized to its text breaks none earlier by rounding. */
export const LINE_SLACK_PX = 0.02;
const FIRST_LETTER = /^\s*\p{P}*[\p{L}\p{N}\p{S}]\p{M}*\p{P}*/u;

export interface TextPart {
  text: string;
  source?: Text;
  /** Where in its source it starts. */
  offset: number;
}

export interface BoxPart {
  css: string;
  children: Part[];
  source?: Element;
  /** Any other box is copied as a span. */
  kind?: 'picture' | 'button';
  /** Differs when the same picture looks different. */
  version?: string;
  lang?: string;
}

export type Part = TextPart | BoxPart;

export interface Description {
  root: BoxPart;
  /** False where something among the text cannot be drawn. */
  isComplete: boolean;
  /** The links and buttons that are only a part of the text. */
  controls: Element[];
}

function split(source: Text, stretches: Marked[]): Part[] {
  const parts: Part[] = [];
  let offset = 0;
  const upTo = (end: number): TextPart => {
    const part = { text: source.data.slice(offset, end), source, offset };
    offset = end;
    return part;
  };
  for (const { start, end, css } of stretches) {
    if (start < offset) continue;
    if (start > offset) parts.push(upTo(start));
    parts.push({ css, children: [upTo(end)] });
  }
  return offset < source.length ? [...parts, upTo(source.length)] : parts;
}

/** An out-of-flow box moves with the text only if the box that it is placed in does. */
export function staysInPlace(inner: Element, style: CSSStyleDeclaration, { element, lineCount }: Cut): boolean {
  if (!isOutOfFlow(style)) return style.float !== 'none' && lineCount === 1;
  const placedIn = (inner as HTMLElement).offsetParent;
  return !placedIn || placedIn === element || !element.contains(placedIn);
}

/** A field centres its one line, whose height counts only where it makes the field's own. */
function fieldCss({ firstLine }: Cut, style: CSSStyleDeclaration, wraps: boolean): string {
  const fillsField = Math.abs(px(style.lineHeight) - (firstLine.bottom - firstLine.top)) < 1;
  return `white-space-collapse:preserve;${fillsField && !wraps ? '' : 'line-height:normal;'}`;
}

function unfoldedLineCss({ lineHeight, fontSize }: CSSStyleDeclaration): string {
  const isTall = px(lineHeight) > px(fontSize) * MAX_LEADING;
  return `text-align:start;${isTall ? `line-height:${MAX_LEADING};` : ''}`;
}

function rootCss(cut: Cut, style: CSSStyleDeclaration, wraps: boolean): string {
  const { element, box, space, run, lineCount } = cut;
  const letters = cut.pseudo ? getComputedStyle(element, cut.pseudo) : style;
  const own =
    (cut.pseudo ? cssOf(letters, ['opacity']) : '') +
    (isSvg(element) ? `color:${style.fill};-webkit-text-fill-color:currentColor;` : '') +
    (lineCount === 1 && run ? pseudoTextCss(element, '::first-line') : '');
  const common =
    textCss(letters, wraps) + own + cssOf(style, ['unicode-bidi']) + decorationCss(element) + gradientCss(element);
  if (!run || lineCount === 1) {
    const field = isField(element) ? fieldCss(cut, style, wraps) : '';
    if (!wraps) return `${common}inline-size:max-content;text-wrap-mode:nowrap;${field}`;
    return common + (lineCount === 1 ? unfoldedLineCss(style) : '') + field;
  }
  const linePx = lengthOf(contentBoxOf(box, style, space.zoom), inlineAxis(style));
  return `${common}${cssOf(style, ['text-indent'])}${wraps ? '' : `inline-size:${linePx + LINE_SLACK_PX}px;`}`;
}

/** A copy that `wraps` lets its lines break anew, to show all of them at once. */
export function describeCopy(cut: Cut, wraps: boolean): Description {
  const { element, run } = cut;
  const rootStyle = getComputedStyle(element);
  const root: BoxPart = {
    css: rootCss(cut, rootStyle, wraps),
    children: [],
    source: element,
    lang: element.closest('[lang]')?.getAttribute('lang') ?? '',
  };
  const description: Description = { root, isComplete: true, controls: [] };
  if (!run) {
    root.children.push({ text: cut.text, offset: 0 });
    return description;
  }
  let hasStarted = !run.firstMoving;
  let firstLetterCss = pseudoTextCss(element, '::first-letter');
  let nodesLeft = MAX_NODES;
  let textsSeen = 0;

  function noteLoading({ backgroundImage, maskImage, content }: CSSStyleDeclaration): void {
    if ([backgroundImage, maskImage, content].some(needsLoading) || /url\(|counters?\(/.test(content))
      description.isComplete = false;
  }

  function describePseudo(owner: Element, ownerStyle: CSSStyleDeclaration, name: '::before' | '::after'): Part[] {
    const style = drawnPseudo(owner, name);
    if (!style) return [];
    const isLeftOut = isOutOfFlow(style)
      ? owner === element || ownerStyle.position === 'static'
      : owner === element && !style.display.startsWith('inline');
    if (!isOutOfFlow(style)) firstLetterCss = '';
    if (isLeftOut || !hasStarted) return [];
    noteLoading(style);
    const css = textCss(style, wraps, ownerStyle) + boxCss(style, { keepsSize: !isInline(style) });
    return [{ css, children: [{ text: generatedText(owner, style), offset: 0 }] }];
  }

  function describeText(source: Text, parent: Element): Part[] {
    if (run?.texts.includes(source)) textsSeen++;
    const [letter] = (firstLetterCss && FIRST_LETTER.exec(source.data)) || [];
    const first = letter ? [{ start: 0, end: letter.length, css: firstLetterCss }] : [];
    if (/\S/.test(source.data)) firstLetterCss = '';
    return hasStarted ? split(source, [...first, ...highlightsOn(source, parent)]) : [];
  }

  function describeElement(source: Element, parentStyle: CSSStyleDeclaration): Part[] {
    const style = getComputedStyle(source);
    if (style.display === 'none' || staysInPlace(source, style, cut)) return [];
    if (source.localName === 'br')
      return hasStarted ? [{ css: 'white-space:pre', children: [{ text: '\n', offset: 0 }] }] : [];
    if (source.localName === 'wbr') return hasStarted ? [{ text: '\u200b', offset: 0 }] : [];
    const isPicture = isReplaced(source);
    const textsBefore = textsSeen;
    if (isPicture) firstLetterCss = '';
    const children = isPicture ? [] : describeContent(source, style, childNodesOf(source));
    if (!hasStarted) return [];
    noteLoading(style);
    if (isPicture && !canCopyPicture(source)) description.isComplete = false;
    const isControl = source.matches(CONTROL) || (style.cursor === 'pointer' && parentStyle.cursor !== 'pointer');
    if (isControl && textsSeen - textsBefore < (run?.texts.length ?? 0)) description.controls.push(source);
    const isNative = isNativeButton(source, style);
    const holdsLongText = !isPicture && source.textContent.length > BADGE_CHARS;
    const keepsSize = isPicture || (!isInline(style) && !(wraps && holdsLongText));
    // In Chromium a paragraph in a clamp is only as tall as its lines that show.
    const isParagraph = textsSeen > textsBefore && !style.display.startsWith('inline') && !isOutOfFlow(style);
    const css =
      textCss(style, wraps, isNative ? undefined : parentStyle) +
      boxCss(style, { keepsSize, isNative }) +
      (isParagraph && cut.lineCount > 1 ? 'block-size:auto;' : '');
    if (isPicture)
      return [
        {
          source,
          children,
          kind: 'picture',
          version: pictureKey(source),
          css: css.replace('display:inline;', 'display:inline-block;'),
        },
      ];
    return [{ source, children, css, kind: isNative ? 'button' : undefined }];
  }

  function describeContent(parent: Element, style: CSSStyleDeclaration, nodes: Iterable<Node>): Part[] {
    const parts = describePseudo(parent, style, '::before');
    for (const node of nodes) {
      if (nodesLeft-- <= 0) break;
      hasStarted ||= node === run?.firstMoving;
      parts.push(...(isText(node) ? describeText(node, parent) : isElement(node) ? describeElement(node, style) : []));
    }
    return [...parts, ...describePseudo(parent, style, '::after')];
  }

  root.children = describeContent(element, rootStyle, run.nodes);
  return description;
}

const ids = new WeakMap<Node, number>();
let idCount = 0;

/** A string that differs whenever the data does, or a node in it is another. Numbers count in quarters. */
export function keyOf(data: unknown): string {
  return JSON.stringify(data, (_, value) => {
    if (!(value instanceof Node)) return typeof value === 'number' ? Math.round(value * 4) / 4 : value;
    if (!ids.has(value)) ids.set(value, idCount++);
    return ids.get(value);
  });
}
