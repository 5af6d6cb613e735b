/** The boxes that clip what an element holds. */

import { isInline, isInTopLayer, isOutOfFlow, siteMask } from '../elements/computed-style.ts';
import { readOnce } from '../elements/read-once.ts';
import { nearPathOf } from '../elements/tree.ts';
import { BOTH_AXES } from './axes.ts';
import { EVERYWHERE, intersection, type Rect, withSpan } from './rect.ts';
import { paddingBoxOf, type Space, toLocal } from './space.ts';

/** What a box does with content past its edge: hides it for good, or lets the user scroll to it. */
type Clipping = 'cuts' | 'scrolls' | undefined;

export interface Clip {
  element: Element;
  style: CSSStyleDeclaration;
  x: Clipping;
  y: Clipping;
}

const containsPaint = (style: CSSStyleDeclaration): boolean =>
  /paint|content|strict/.test(style.contain) || style.contentVisibility === 'auto';

export const clipOf = readOnce((element): Clip => {
  const style = getComputedStyle(element);
  // The root's overflow, and mostly the body's, belong to the viewport.
  const isViewport =
    element === document.documentElement ||
    (element === document.body && getComputedStyle(document.documentElement).overflow === 'visible');
  if (isViewport || isInline(style)) return { element, style, x: undefined, y: undefined };
  const cutsAnyway = containsPaint(style) || siteMask(style) !== '' || style.clipPath.startsWith('inset(0px');
  const clipping = (overflow: string): Clipping =>
    /auto|scroll/.test(overflow) ? 'scrolls' : overflow !== 'visible' || cutsAnyway ? 'cuts' : undefined;
  return { element, style, x: clipping(style.overflowX), y: clipping(style.overflowY) };
});

const holdsFixed = (style: CSSStyleDeclaration): boolean =>
  containsPaint(style) ||
  style.contain.includes('layout') ||
  style.willChange.includes('transform') ||
  [style.transform, style.translate, style.scale, style.filter].some((value) => value !== 'none');

/** From the element itself outward. A positioned box escapes those between it and its containing block. */
export const clipsAround = readOnce((element): Clip[] => {
  const clips: Clip[] = [];
  let position = 'static';
  for (const node of nearPathOf(element)) {
    const clip = clipOf(node);
    const { style } = clip;
    const isPassed = position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (isPassed && !holdsFixed(style)) continue;
    ({ position } = style);
    if (clip.x || clip.y) clips.push(clip);
    if (isOutOfFlow(style) && isInTopLayer(node)) break;
  }
  return clips;
});

/** What one clip lets through, in `space`. */
export function openingOf(clip: Clip, space: Space): Rect {
  const { element, style } = clip;
  const box = toLocal(space, element.getBoundingClientRect());
  const padding = paddingBoxOf(box, style);
  if (clip.x === 'scrolls' || clip.y === 'scrolls') {
    // Without its scrollbars.
    const scale = (box.right - box.left) / (element as HTMLElement).offsetWidth || 1;
    padding.left = Math.max(padding.left, box.left + element.clientLeft * scale);
    padding.right = Math.min(padding.right, padding.left + (element.clientWidth + 0.5) * scale);
    padding.bottom = Math.min(padding.bottom, padding.top + (element.clientHeight + 0.5) * scale);
  }
  return BOTH_AXES.reduce((rect, axis) => (clip[axis.name] ? withSpan(rect, axis, padding) : rect), EVERYWHERE);
}

export const openingOfAll = (clips: readonly Clip[], space: Space): Rect =>
  clips.reduce((rect, clip) => intersection(rect, openingOf(clip, space)), EVERYWHERE);
