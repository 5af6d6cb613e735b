/** The text of a form control, which has no node and no rectangle. */

import { inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { LIST_BOX } from '../page/elements/controls.ts';
import { focusedElement } from '../page/elements/tree.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { clipOf, openingOf } from '../page/geometry/clips.ts';
import { edgeAt, intersection, lengthOf, middleOf, type Rect, withSpan } from '../page/geometry/rect.ts';
import { contentBoxOf, paddingBoxOf } from '../page/geometry/space.ts';
import type { Measured, Subject } from './cut.ts';
import { hiddenEnd } from './hidden-part.ts';
import { collapse, lineHeightPx, widthInStyle } from './text.ts';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement | HTMLOptionElement;

const FIELD = `input,textarea,select,:is(${LIST_BOX}) option`;
const TEXT_INPUT = /^(text|search|url|email|tel)$/;
/** The room that a select which the browser draws keeps inside its padding, at the start and for its arrow. */
const SELECT_INSETS_PX = import.meta.env.FIREFOX ? [0, 14] : [4, 16];
/** Half the height of a line's letters. */
const HALF_LINE_EM = 0.7;

interface Shape {
  firstLine: Rect;
  view: Rect;
  /** The lines that show. */
  lineCount?: number;
}

export const isField = (element: Element): element is Field => element.matches(FIELD);

/** A field that is in use is left alone, and so is a password, shown or hidden. */
function textOf(field: Field, style: CSSStyleDeclaration): string {
  if (field instanceof HTMLOptionElement) return field.label;
  if (field instanceof HTMLSelectElement) {
    const isClosed = !field.matches(`:is(${LIST_BOX},:open)`);
    return isClosed && style.appearance !== 'base-select' ? (field.selectedOptions[0]?.label ?? '') : '';
  }
  if (field === focusedElement()) return '';
  if (!field.value) return field.matches(':placeholder-shown') ? field.placeholder : '';
  const isSecret =
    /password/.test(field.autocomplete) || /disc|circle|square/.test(style.getPropertyValue('-webkit-text-security'));
  return TEXT_INPUT.test(field.type) && !isSecret ? field.value : '';
}

/** The room that a field keeps free at the start and at the end of its line. */
function insetsOf(field: Field, style: CSSStyleDeclaration, sparePx: number): number[] {
  if (field instanceof HTMLSelectElement && style.appearance !== 'none') return SELECT_INSETS_PX;
  // A search field keeps room for its button.
  const hasValue = field instanceof HTMLInputElement && field.value !== '';
  return [0, hasValue ? Math.max(0, sparePx + excessPx(field, AXES.x) - 1) : 0];
}

/** A field of one line, which it centres. */
function measureLine(field: Field, { style, space, box }: Subject, textPx: number, emPx: number): Shape {
  const [axis, flow] = [AXES.x, inlineFlow(style)];
  const [start, end] = [edgeAt(axis, flow === 1 ? -1 : 1), edgeAt(axis, flow)];
  const firstLine = contentBoxOf(box, style, space.zoom);
  // An option's text runs on to the edge of its list.
  const list = field.localName === 'option' ? field.closest('select') : null;
  if (list) firstLine[end] = openingOf({ ...clipOf(list), x: 'scrolls' }, space)[end];
  const [startPx = 0, endPx = 0] = insetsOf(field, style, lengthOf(firstLine, axis) - textPx);
  firstLine[start] += flow * startPx;
  firstLine[end] -= flow * endPx;
  const middle = middleOf(firstLine, AXES.y);
  const letters = { ...firstLine, top: middle - emPx * HALF_LINE_EM, bottom: middle + emPx * HALF_LINE_EM };
  return { firstLine, view: withSpan(intersection(letters, paddingBoxOf(box, style)), axis, firstLine) };
}

/** A text area's placeholder wraps, and its hidden lines count in the scroll size. */
function measureArea(area: Field, { style, space, box }: Subject, linePx: number): Shape | undefined {
  if (excessPx(area, AXES.y) < linePx / 2 && excessPx(area, AXES.x) <= 1) return undefined;
  const opening = openingOf({ ...clipOf(area), x: 'scrolls', y: 'scrolls' }, space);
  const content = intersection(contentBoxOf(box, style, space.zoom), opening);
  const firstLine = { ...content, bottom: content.top + linePx };
  // The top of the next line shows in the padding.
  const view = { ...content, bottom: opening.bottom };
  return { firstLine, view, lineCount: Math.max(1, Math.floor(lengthOf(content, AXES.y) / linePx + 0.1)) };
}

export function measureField(field: Field, subject: Subject): Measured | undefined {
  const { style } = subject;
  const [axis, isArea] = [AXES.x, field.localName === 'textarea'];
  const text = isArea ? collapse(textOf(field, style)) : textOf(field, style);
  if (!text || inlineAxis(style) !== axis || Math.abs(field.scrollLeft) >= 1) return undefined;
  const pseudo = field.matches(':placeholder-shown') ? '::placeholder' : undefined;
  const textStyle = pseudo ? getComputedStyle(field, pseudo) : style;
  const isValue = field.localName === 'input' && !pseudo;
  if (textStyle.opacity === '0' || (isValue && excessPx(field, axis) <= 1)) return undefined;

  const textPx = widthInStyle(text, textStyle);
  const shape = isArea
    ? measureArea(field, subject, lineHeightPx(style))
    : measureLine(field, subject, textPx, px(textStyle.fontSize));
  if (!shape) return undefined;
  const { view, firstLine, lineCount = 1 } = shape;
  const hiddenPx = textPx - lengthOf(view, axis);
  if (hiddenPx <= 1 || lengthOf(view, axis) < px(style.fontSize)) return undefined;
  const part = hiddenEnd({ axis, hiddenSide: inlineFlow(style), hiddenPx, textPx, view, firstLine });
  return { ...part, text, pseudo, lineCount, cannotMove: lineCount > 1 };
}
