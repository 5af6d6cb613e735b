/** Where an element's `::before` and `::after` lie. They have no rectangle to ask for, so their styles have to tell. */

import { drawnPseudo, isOutOfFlow } from '../elements/computed-style.ts';
import { px } from './axes.ts';
import type { Point, Rect } from './rect.ts';
import { contentBoxOf, paddingBoxOf } from './space.ts';

interface PseudoBox {
  style: CSSStyleDeclaration;
  rect: Rect;
}

function sizeOf(style: CSSStyleDeclaration): Point {
  const around = (side: 'Left' | 'Top' | 'Right' | 'Bottom'): number =>
    style.boxSizing === 'border-box' ? 0 : px(style[`padding${side}`]) + px(style[`border${side}Width`]);
  return {
    x: px(style.width) + around('Left') + around('Right'),
    y: px(style.height) + around('Top') + around('Bottom'),
  };
}

/** The corner of its margin box, if it floats or is placed in its own element. */
function cornerOf(style: CSSStyleDeclaration, own: CSSStyleDeclaration, box: Rect): Point | undefined {
  if (isOutOfFlow(style)) {
    const { left, top } = paddingBoxOf(box, own);
    return own.position === 'static' ? undefined : { x: left + px(style.left), y: top + px(style.top) };
  }
  if (style.float === 'none') return undefined;
  const { left, top, right } = contentBoxOf(box, own, 1);
  const outerPx = sizeOf(style).x + px(style.marginLeft) + px(style.marginRight);
  return { x: style.float === 'left' ? left : right - outerPx, y: top };
}

/** Those that are out of the flow and can be seen, in the coordinates of `box`, the element's border box. */
export function pseudoBoxesOf(element: Element, box: Rect): PseudoBox[] {
  return (['::after', '::before'] as const).flatMap((name) => {
    const style = drawnPseudo(element, name);
    const corner = style && cornerOf(style, getComputedStyle(element), box);
    if (!corner || style.visibility !== 'visible' || style.opacity === '0') return [];
    const { e, f } = new DOMMatrix(style.transform.includes('%') ? undefined : style.transform);
    const [left, top] = [corner.x + px(style.marginLeft) + e, corner.y + px(style.marginTop) + f];
    const { x, y } = sizeOf(style);
    return { style, rect: { left, top, right: left + x, bottom: top + y } };
  });
}
