/** The room that a card has, and how long its lines may be. Reads only. */

import { inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { CONTROL } from '../page/elements/controls.ts';
import { elementAt, nearPathOf } from '../page/elements/tree.ts';
import { clamp, px, type Sign } from '../page/geometry/axes.ts';
import { edgeAt, grown, lengthOf, type Point, type Rect } from '../page/geometry/rect.ts';
import { contentBoxOf, type Space, toLocal, toViewport } from '../page/geometry/space.ts';
import { windowIn } from '../page/geometry/visibility.ts';
import type { Cut } from '../truncation/cut.ts';
import type { Room } from './card-place.ts';
import { LINE_SLACK_PX } from './describe.ts';

export const PADDING_PX = { along: 4, across: 2 };
const WINDOW_MARGIN_PX = 2;
/** With less room than this before the window's end, it starts further back. Longer lines are hard to read. */
const LINE_EM = { min: 12, max: 70, beforeControl: 8 };

/** A control that the pointer is on, and that is neither around the text nor in it. */
function otherControlAt({ x, y }: Point, element: Element): Element | undefined {
  const hit = elementAt(x, y);
  const path = hit ? nearPathOf(hit) : [];
  const control = path.includes(element) ? undefined : path.find((node) => node.matches(CONTROL));
  return control && !nearPathOf(element).includes(control) ? control : undefined;
}

/** In `space`, the card's own coordinates. */
export function roomFor(cut: Cut, space: Space, pointer?: Point): Room {
  const control = pointer && otherControlAt(pointer, cut.element);
  return {
    screen: grown(windowIn(space), -WINDOW_MARGIN_PX),
    drawn: toLocal(space, toViewport(cut.space, cut.drawn)),
    control: control && toLocal(space, control.getBoundingClientRect()),
  };
}

/** The column of a wrapped text. In a flex box the text has neighbours, so only its own lines count. */
export function columnOf({ box, run, drawn, space }: Cut, style: CSSStyleDeclaration): Rect {
  return run && /flex|grid/.test(style.display) ? drawn : contentBoxOf(box, style, space.zoom);
}

/** The length of a card's lines. Wrapped text keeps its column, and one line runs on to the end of the window. */
export function lineCss(cut: Cut, style: CSSStyleDeclaration, { screen, drawn, control }: Room): string {
  const [axis, flow, emPx] = [inlineAxis(style), inlineFlow(style), px(style.fontSize)];
  const screenPx = lengthOf(screen, axis) - 2 * PADDING_PX.along;
  const columnPx = lengthOf(columnOf(cut, style), axis) + LINE_SLACK_PX;
  if (cut.lineCount > 1) return `inline-size:${columnPx}px;max-inline-size:${screenPx}px`;
  const [start, end] = [edgeAt(axis, -flow as Sign), edgeAt(axis, flow)];
  const roomBefore = (edge: number): number => flow * (edge - drawn[start]) - PADDING_PX.along;
  const freePx = clamp(roomBefore(screen[end]), emPx * LINE_EM.min, emPx * LINE_EM.max);
  // It wraps before a control that the pointer is on.
  const isBeside = control && roomBefore(control[start]) >= emPx * LINE_EM.beforeControl;
  return `max-inline-size:${Math.min(freePx, screenPx, isBeside ? roomBefore(control[start]) : Infinity)}px`;
}
