/** The whole text at once: its copy, on the background that stands behind it, over its neighbours. */

import { blockFlow, inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { CONTROL } from '../page/elements/controls.ts';
import { AXES, type Axis, across, clamp, px, type Sign } from '../page/geometry/axes.ts';
import {
  edgeAt,
  grown,
  holdsPoint,
  intersection,
  lengthOf,
  moved,
  type Point,
  type Rect,
  withSpan,
} from '../page/geometry/rect.ts';
import { contentBoxOf, type Space, toLocal, toViewport } from '../page/geometry/space.ts';
import type { Cut } from '../truncation/cut.ts';
import { backdropOf } from './backdrop.ts';
import { isPressable, takePointer } from './card-pointer.ts';
import { buildCopy, createBox, offsetBetween } from './copy.ts';
import { type Description, describeCopy, keyOf } from './describe.ts';
import { showFrame } from './frame.ts';
import { lettersOf } from './mirror.ts';
import type { Surroundings } from './surroundings.ts';

const PADDING_PX = { along: 4, across: 2 };
const WINDOW_MARGIN_PX = 2;
/** With less room than this before the window's end, it starts further back. Longer lines are hard to read. */
const LINE_EM = { min: 12, max: 70 };
/** Longer lines save fewer lines than their length says. */
const WIDENING = 1.3;
const CARD_CSS =
  'opacity:0;left:0;top:0;box-sizing:content-box;border-radius:4px;box-shadow:0 0 0 1px #8886,0 3px 10px #0003;' +
  'overflow:auto;overscroll-behavior:auto;scrollbar-width:thin;user-select:text;overflow-wrap:break-word';

export interface CardPlan {
  cut: Cut;
  description: Description;
  background: string;
  /** The user has asked for it, rather than getting it in place of motion. */
  isAsked: boolean;
  key: string;
}

export interface Card {
  /** Puts it in its place, once it has been laid out. */
  place(): void;
  /** Where it lies in the viewport, once placed. */
  area(): Rect;
  reveal(): void;
  isAttached(): boolean;
  /** Whether a pointer at this point of the viewport is still with the card. */
  keeps(point: Point): boolean;
}

/** Reads only. */
export function planCard(cut: Cut, { beneath }: Surroundings, isAsked: boolean): CardPlan {
  const description = describeCopy(cut, true);
  const background = backdropOf(cut.element, beneath).css;
  const { left, top } = toViewport(cut.space, cut.firstLine);
  return {
    cut,
    description,
    background,
    isAsked,
    key: keyOf([description, background, isAsked, Math.round(left), Math.round(top), innerWidth, innerHeight]),
  };
}

/** A turned text is unfolded upright, at the same size. */
function uprightSpace({ origin, matrix: [a, b], zoom }: Space): Space {
  const scale = Math.hypot(a, b);
  return { origin, matrix: [scale, 0, 0, scale], zoom };
}

/** The room that a card has, in its own coordinates. */
interface Room {
  axis: Axis;
  flow: Sign;
  stacking: Sign;
  screen: Rect;
  /** Where the real text is drawn, and the part of its first line that is seen there. */
  drawn: Rect;
  firstLine: Rect;
}

function roomFor(cut: Cut, space: Space, style: CSSStyleDeclaration): Room {
  const [axis, flow] = [inlineAxis(style), inlineFlow(style)];
  const upright = (rect: Rect): Rect => toLocal(space, toViewport(cut.space, rect));
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  const screen = grown(toLocal(space, new DOMRect(0, 0, clientWidth, clientHeight)), -WINDOW_MARGIN_PX);
  const [drawn, line] = [upright(cut.drawn), upright(cut.firstLine)];
  const firstLine = withSpan(line, axis, intersection(line, grown(drawn, 1)));
  return { axis, flow, stacking: blockFlow(style), screen, drawn, firstLine };
}

/** Wrapped text keeps its lines as they are, as long as they fit in the window. Other text wraps where that ends. */
function breakLines(lines: HTMLElement, cut: Cut, style: CSSStyleDeclaration, room: Room): void {
  const { axis, flow, screen, drawn } = room;
  const emPx = px(style.fontSize);
  const roomPx = flow * (screen[edgeAt(axis, flow)] - drawn[edgeAt(axis, -flow as Sign)]) - PADDING_PX.along;
  const maxPx = Math.min(
    clamp(roomPx, emPx * LINE_EM.min, emPx * LINE_EM.max),
    lengthOf(screen, axis) - 2 * PADDING_PX.along,
  );
  lines.style.maxInlineSize = `${maxPx}px`;
  if (cut.lineCount === 1 || !cut.run) return;

  const ownPx = lengthOf(contentBoxOf(cut.box, style, cut.space.zoom), axis) + 0.02;
  const longestPx = lengthOf(cut.run.letters, axis);
  lines.style.maxInlineSize = `${Math.max(maxPx, ownPx)}px`;
  lines.style.inlineSize = `${longestPx > ownPx ? Math.ceil(longestPx) : ownPx}px`;
}

/** Wrapped text that would run out of the window gets longer lines. */
function widenToFit(lines: HTMLElement, { axis, stacking, screen, drawn }: Room, found: Space): void {
  const cross = across(axis);
  const belowPx = stacking * (screen[edgeAt(cross, stacking)] - drawn[edgeAt(cross, -stacking as Sign)]);
  const rect = toLocal(found, lines.getBoundingClientRect());
  const excess = lengthOf(rect, cross) / belowPx;
  if (excess > 1) lines.style.inlineSize = `${lengthOf(rect, axis) * excess * WIDENING}px`;
}

/** Below a control of the page's that the pointer is on, rather than over it. */
function clearOfPointer(rect: Rect, { element }: Cut, space: Space, pointer?: Point): Rect {
  const control =
    pointer &&
    holdsPoint(toViewport(space, rect), pointer) &&
    document.elementFromPoint(pointer.x, pointer.y)?.closest(CONTROL);
  if (!control || control.contains(element) || element.contains(control)) return rect;
  return moved(rect, { x: 0, y: toLocal(space, control.getBoundingClientRect()).bottom + 1 - rect.top });
}

/** Its padding may hang out of the window, where the real text starts at the very edge. */
function inWindow(rect: Rect, { screen, drawn }: Room): Rect {
  const shift = ({ start, end }: Axis): number =>
    Math.max(
      Math.min(0, screen[end] - rect[end]),
      Math.min(screen[start], drawn[start] - PADDING_PX.along) - rect[start],
    );
  return moved(rect, { x: shift(AXES.x), y: shift(AXES.y) });
}

/** Builds it, still unseen. */
export function buildCard(plan: CardPlan, pointer: Point | undefined, signal: AbortSignal): Card {
  const { cut, description } = plan;
  const style = getComputedStyle(cut.element);
  const space = uprightSpace(cut.space);
  const room = roomFor(cut, space, style);
  const { axis } = room;
  const frame = showFrame(cut.element, true, signal);
  const css = [
    CARD_CSS,
    `background:${plan.background};color-scheme:${style.colorScheme};writing-mode:${style.writingMode}`,
    `padding-block:${PADDING_PX.across}px;padding-inline:${PADDING_PX.along}px;inline-size:max-content`,
    `max-block-size:${lengthOf(room.screen, across(axis)) - 2 * PADDING_PX.across}px`,
    `cursor:${isPressable(cut.element) ? 'pointer' : 'auto'};direction:${style.direction}`,
  ];
  const card = createBox(css.join(';'), frame.element);
  const copy = buildCopy(description.root);
  // Letters that are taller than their line must not give the card a scrollbar.
  copy.element.style.cssText += 'position:static;overflow:clip;overflow-clip-margin:2px';
  for (const { node, source } of copy.boxes) {
    if (description.controls.includes(source)) (node as HTMLElement).style.cursor = 'pointer';
  }
  card.append(copy.element);
  // It covers all of the real text, whose ellipsis would otherwise show beside a shorter line.
  card.style.minInlineSize = `${lengthOf(room.drawn, axis)}px`;
  breakLines(copy.element, cut, style, room);
  frame.align(space);

  function place(): void {
    const found = frame.locate(space);
    if (cut.run && cut.lineCount > 1) widenToFit(copy.element, room, found);
    const [line = room.firstLine] = lettersOf(copy, cut, found);
    const unplaced = toLocal(found, card.getBoundingClientRect());
    const inPlace = moved(unplaced, offsetBetween(line, room.firstLine, axis, room.flow));
    const { left, top } = inWindow(clearOfPointer(inPlace, cut, space, pointer), room);
    card.style.left = `${left - unplaced.left}px`;
    card.style.top = `${top - unplaced.top}px`;
    frame.correct(found, space);
  }

  let keeps: Card['keeps'] | undefined;
  return {
    place,
    area: () => card.getBoundingClientRect(),
    isAttached: frame.isAttached,
    keeps: (point) => keeps?.(point) ?? false,
    reveal() {
      card.style.opacity = '1';
      keeps = takePointer(card, copy, cut, plan.isAsked, signal);
      if (pointer) keeps(pointer);
    },
  };
}
