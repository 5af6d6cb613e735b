/** The text of an input or a closed select, which has no node and no rectangle. */

import { inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { focusedElement } from '../page/elements/tree.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { edgeAt, lengthOf } from '../page/geometry/rect.ts';
import { contentBoxOf, paddingBoxOf } from '../page/geometry/space.ts';
import type { Measured, Subject } from './cut.ts';
import { hiddenEnd } from './hidden-part.ts';
import { widthInStyle } from './text.ts';

export type Field = HTMLInputElement | HTMLSelectElement;

const TEXT_INPUT = /^(text|search|url|email|tel)$/;
/** The room that a select which the browser draws keeps inside its padding, at the start and for its arrow. */
const SELECT_INSETS_PX = import.meta.env.FIREFOX ? [0, 14] : [4, 16];

export const isField = (element: Element): element is Field =>
  element instanceof HTMLElement && (element.localName === 'input' || element.localName === 'select');

/** A field that is in use is left alone, and so is a password, shown or hidden. */
function textOf(field: Field, style: CSSStyleDeclaration): string {
  if (field instanceof HTMLSelectElement) {
    const isClosed = !field.multiple && field.size <= 1 && !field.matches(':is(:open)');
    return isClosed && style.appearance !== 'base-select' ? (field.selectedOptions[0]?.label ?? '') : '';
  }
  if (field === focusedElement()) return '';
  if (!field.value) return field.matches(':placeholder-shown') ? field.placeholder : '';
  const isSecret =
    /password/.test(field.autocomplete) || /disc|circle|square/.test(style.getPropertyValue('-webkit-text-security'));
  return TEXT_INPUT.test(field.type) && !isSecret ? field.value : '';
}

export function measureField(field: Field, { style, space, box }: Subject): Measured | undefined {
  const text = textOf(field, style);
  const axis = AXES.x;
  if (!text || inlineAxis(style) !== axis || Math.abs(field.scrollLeft) >= 1) return undefined;
  const isValue = field instanceof HTMLInputElement && field.value !== '';
  const pseudo = field instanceof HTMLInputElement && !isValue ? '::placeholder' : undefined;
  const textStyle = pseudo ? getComputedStyle(field, pseudo) : style;
  if (textStyle.opacity === '0' || (isValue && excessPx(field, axis) <= 1)) return undefined;

  const flow = inlineFlow(style);
  const firstLine = contentBoxOf(box, style, space.zoom);
  const textPx = widthInStyle(text, textStyle);
  const [startPx = 0, endPx = 0] =
    field instanceof HTMLSelectElement && style.appearance !== 'none'
      ? SELECT_INSETS_PX
      : // A search field keeps room for its button.
        [0, isValue ? Math.max(0, lengthOf(firstLine, axis) - textPx + excessPx(field, axis) - 1) : 0];
  firstLine[edgeAt(axis, flow === 1 ? -1 : 1)] += flow * startPx;
  firstLine[edgeAt(axis, flow)] -= flow * endPx;
  const hiddenPx = textPx - lengthOf(firstLine, axis);
  if (hiddenPx <= 1 || lengthOf(firstLine, axis) < px(style.fontSize)) return undefined;

  const padding = paddingBoxOf(box, style);
  const [middle, halfPx] = [(firstLine.top + firstLine.bottom) / 2, px(textStyle.fontSize) * 0.7];
  const view = {
    ...firstLine,
    top: Math.max(padding.top, middle - halfPx),
    bottom: Math.min(padding.bottom, middle + halfPx),
  };
  return { ...hiddenEnd({ axis, hiddenSide: flow, hiddenPx, textPx, view, firstLine }), text, pseudo };
}
