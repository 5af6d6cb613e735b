/** Looks at what lies in a region's overflow. Whatever it cannot tell counts as content. */

import { childNodesOf, childrenOf } from '../page/elements/tree.ts';
import { AXES, type Axis, across, BOTH_AXES, excessPx, px } from '../page/geometry/axes.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { flowOf, overflowOf, scrollsOn } from './measure.ts';
import { overlap, type Reach, reachOf, type Span } from './reach.ts';

/** A larger region is left alone. */
const MAX_ELEMENTS = 20_000;
const ELEMENTS_PER_STEP = 16;

/** How much of a text's rectangle is room around the letters, for each axis. */
const SLACK_EM = { x: 0.06, y: 0.15 };
/** The outermost px of a picture or a control show nothing new. */
const RIM_PX = 2;
/** A picture or link of the window's own size may lose this share to scrollbars and margins. */
const BANNER_SHARE = 0.05;
/** A feed watches an empty box of this height at the most, and loads more when that comes into view. */
const SENTINEL_PX = 10;

const FIELD =
  'input,select,textarea,canvas,iframe,embed,object,audio,video[controls],[contenteditable]:not([contenteditable=false i])';
const PICTURE_OR_CONTROL =
  'img,svg,video,math,meter,progress,a[href],button,summary,label,[onclick],[draggable=true],[tabindex]:not([tabindex^="-"]),' +
  '[role=img],[role=button],[role=link],[role=checkbox],[role=radio],[role=switch],[role=slider],[role=tab],[role=option],[role^=menuitem]';

export interface Look {
  isEmpty: boolean;
  elementsRead: number;
}

const isBeyond = ({ from, to }: Span, edgePx: number): boolean => to > edgePx && to - from > 1;

/** Whether its content runs out of an element, unclipped. The body's clip may be the one that is held. */
const spills = (element: Element, axis: Axis): boolean =>
  excessPx(element, axis) > 0 && (element === document.body || overflowOf(element, axis) === 'visible');

function hidesText(element: Element, axis: Axis, reach: Reach, style: CSSStyleDeclaration): boolean {
  const range = document.createRange();
  const slackPx = px(style.fontSize) * SLACK_EM[axis.name];
  return [...childNodesOf(element)].some((node) => {
    if (node.nodeType !== Node.TEXT_NODE || !node.nodeValue?.trim()) return false;
    range.selectNodeContents(node);
    return [...range.getClientRects()].some((line) =>
      isBeyond(overlap(reach.spanOf(line), reach.clipInside(element)), reach.edgeFor(element, line) + slackPx),
    );
  });
}

/** Generated content has no rectangle to read, so it may be anywhere in the element's overflow. */
function hasGeneratedContent(element: Element): boolean {
  return ['::before', '::after'].some((pseudo) => {
    const { content, display, backgroundImage, maskImage } = getComputedStyle(element, pseudo);
    if (content === 'none' || content === 'normal' || display === 'none') return false;
    return !/^"\s*"$/.test(content) || /url\(/.test(backgroundImage + maskImage);
  });
}

function hidesOwnBox(element: Element, rect: DOMRect, axis: Axis, reach: Reach, style: CSSStyleDeclaration): boolean {
  const span = overlap(reach.spanOf(rect), reach.clipAround(element));
  const isSentinel = axis === AXES.y && !element.firstChild && rect.width > 0 && rect.height <= SENTINEL_PX;
  if (isSentinel && span.from >= 0 && span.to >= span.from) return true;
  const rimPx = Math.min(RIM_PX, rect[axis.size] / 8);
  if (rect[across(axis).size] <= 1 || !isBeyond(span, reach.edgeFor(element, rect) + rimPx)) return false;
  // A box that scrolls has its scrollbar and the last of its content at its own end.
  if (element.matches(FIELD) || BOTH_AXES.some((own) => scrollsOn(element, own))) return true;
  const windowPx = axis === AXES.x ? innerWidth : innerHeight;
  if (Math.abs(rect[axis.size] - windowPx) <= 1 && span.to <= windowPx * BANNER_SHARE) return false;
  // The body's background is drawn on the whole window.
  const isPicture = element !== document.body && /url\(/.test(style.backgroundImage + style.maskImage);
  return isPicture || style.cursor === 'pointer' || element.matches(PICTURE_OR_CONTROL);
}

function hidesContent(element: Element, rect: DOMRect, axis: Axis, reach: Reach): boolean {
  const style = getComputedStyle(element);
  // What waits unseen at the side slides in when it shows. What waits below may show only once it is scrolled to.
  if (axis === AXES.x && style.display !== 'contents') {
    const opacityProperty = !element.matches('input,select');
    if (!element.checkVisibility({ visibilityProperty: true, opacityProperty })) return false;
  }
  return (
    hidesOwnBox(element, rect, axis, reach, style) ||
    hidesText(element, axis, reach, style) ||
    (isBeyond(reach.clipInside(element), 0) && hasGeneratedContent(element))
  );
}

/** Whether scrolling would bring no text, picture or control into view. */
export function* lookIntoOverflow(region: Element, axis: Axis, pinned: readonly Element[]): Work<Look> {
  const reach = reachOf(region, axis, pinned);
  const look = { isEmpty: false, elementsRead: 0 };
  if (!flowOf(region, axis).isPlain || (axis === AXES.y && region.matches('[role=feed],:has([role=feed])')))
    return look;
  if (hidesText(region, axis, reach, getComputedStyle(region)) || hasGeneratedContent(region)) return look;

  // A positioned box can stick out of parents that do not, so all are read; but those that do stick out come first.
  const likely = [childrenOf(region)];
  const others: typeof likely = [];
  for (let siblings = likely.pop(); siblings; siblings = likely.pop() ?? others.pop()) {
    for (const element of siblings) {
      if (++look.elementsRead > MAX_ELEMENTS) return look;
      if (look.elementsRead % ELEMENTS_PER_STEP === 0) {
        yield;
        reach.measureAgain();
      }
      // Asking a skipped element for its rectangle would lay it out.
      const hasBox = element.checkVisibility({ contentVisibilityAuto: true });
      if (!hasBox && getComputedStyle(element).display !== 'contents') continue;
      const rect = element.getBoundingClientRect();
      const mayStickOut = !hasBox || reach.spanOf(rect).to > reach.edgeFor(element, rect) || spills(element, axis);
      if (mayStickOut && hidesContent(element, rect, axis, reach)) return look;
      const name = element.localName;
      if (name === 'svg') continue;
      // Opening a closed shadow root is slow, and is done only where it is likely to matter.
      const mayHost = mayStickOut || name.includes('-') || !element.firstChild;
      const children = mayHost ? childrenOf(element) : childrenOf(element, element.shadowRoot);
      if (children.length > 0) (mayStickOut ? likely : others).push(children);
    }
  }
  return { ...look, isEmpty: true };
}
