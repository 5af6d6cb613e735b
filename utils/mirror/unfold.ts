/** The whole text at once: its copy, on the background that stands behind it, over its neighbours. */

import { inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { across } from '../page/geometry/axes.ts';
import {
  grown,
  intersection,
  lengthOf,
  moved,
  overlaps,
  type Point,
  type Rect,
  withSpan,
} from '../page/geometry/rect.ts';
import { type Space, toLocal, toViewport } from '../page/geometry/space.ts';
import type { Cut } from '../truncation/cut.ts';
import { type CardColors, cardColorsOf } from './card-colors.ts';
import { placeCard } from './card-place.ts';
import { isPressable, takePointer } from './card-pointer.ts';
import { columnOf, lineCss, PADDING_PX, roomFor } from './card-room.ts';
import { hasForcedColors } from './colors.ts';
import { buildCopy, createBox, offsetBetween, placeCss } from './copy.ts';
import { type Description, describeCopy, keyOf } from './describe.ts';
import { defineFilters } from './filters.ts';
import { showFrame } from './frame.ts';
import { lettersOf } from './mirror.ts';
import type { Surroundings } from './surroundings.ts';

/** Widening a column saves fewer lines than in proportion, so it is widened by this factor more. */
const WIDENING = 1.3;
/** How far the card's shadow reaches. */
const SHADOW_PX = 16;
const CARD_CSS = 'opacity:0;left:0;top:0;border-radius:4px;overflow:clip;isolation:isolate';
const SCROLLER_CSS =
  'left:0;top:0;inline-size:max-content;overflow:auto;scrollbar-width:thin;user-select:text;overflow-wrap:break-word;' +
  `padding-block:${PADDING_PX.across}px;padding-inline:${PADDING_PX.along}px`;

export interface CardPlan {
  cut: Cut;
  description: Description;
  colors: CardColors;
  /** The user has asked for it. An automatic card, which comes in place of motion, takes no pointer. */
  isAsked: boolean;
  key: string;
}

interface Card {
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
export function planCard(cut: Cut, around: Surroundings, isAsked: boolean): CardPlan {
  const description = describeCopy(cut, true);
  const colors = cardColorsOf(cut, around);
  const { left, top } = toViewport(cut.space, cut.firstLine);
  const key = keyOf([description, colors, isAsked, Math.round(left), Math.round(top), innerWidth, innerHeight]);
  return { cut, description, colors, isAsked, key };
}

/** A turned text is unfolded upright, at the same size. */
function uprightSpace({ origin, matrix: [a, b], zoom }: Space): Space {
  const scale = Math.hypot(a, b);
  return { origin, matrix: [scale, 0, 0, scale], zoom };
}

/** A value for `clip-path` that leaves a box and its shadow, without the part where `hole` is. */
function withHole(box: Rect, hole: Rect): string {
  const outline = (rect: Rect): string => {
    const { left, top, right, bottom } = moved(rect, { x: -box.left, y: -box.top });
    return `M${left} ${top}H${right}V${bottom}H${left}Z`;
  };
  return `path(evenodd,"${outline(grown(box, SHADOW_PX))}${outline(hole)}")`;
}

/** Builds it, still unseen. */
export function buildCard(plan: CardPlan, pointer: Point | undefined, signal: AbortSignal): Card {
  const { cut, description, colors, isAsked } = plan;
  const { element } = cut;
  const style = getComputedStyle(element);
  const [axis, flow] = [inlineAxis(style), inlineFlow(style)];
  const space = uprightSpace(cut.space);
  const upright = (rect: Rect): Rect => toLocal(space, toViewport(cut.space, rect));
  const room = roomFor(cut, space, pointer);
  const tallestPx = lengthOf(room.screen, across(axis)) - 2 * PADDING_PX.across;

  const frame = showFrame(element, isAsked, signal);
  const edge = hasForcedColors(style) ? 'CanvasText' : '#8886';
  const cardCss = [
    CARD_CSS,
    `background:${colors.background};color-scheme:${style.colorScheme};filter:${colors.filter || 'none'}`,
    `box-shadow:0 0 0 1px ${edge},0 3px 10px #0003;cursor:${isPressable(element) ? 'pointer' : 'auto'}`,
  ];
  const card = createBox(cardCss.join(';'), frame.element);
  const flowCss = `writing-mode:${style.writingMode};direction:${style.direction};max-block-size:${tallestPx}px`;
  const scroller = createBox(`${SCROLLER_CSS};${flowCss};filter:${colors.textFilter || 'none'}`, card);
  const copy = buildCopy(description.root);
  // Letters that are taller than their line must not give the card a scrollbar.
  copy.element.style.cssText += `position:static;overflow:clip;overflow-clip-margin:2px;${lineCss(cut, style, room)}`;
  for (const { node, source } of copy.boxes) {
    if (description.controls.includes(source)) (node as HTMLElement).style.cursor = 'pointer';
  }
  scroller.append(copy.element);
  for (const veil of colors.veils) createBox(`inset:0;pointer-events:none;${veil}`, card);
  defineFilters(colors.filter + colors.textFilter, element, card);
  frame.align(space);

  /** A column that is taller than the window gets longer lines. */
  function widenToFit(found: Space): void {
    const rect = toLocal(found, copy.element.getBoundingClientRect());
    const excess = lengthOf(rect, across(axis)) / tallestPx;
    if (excess > 1) copy.element.style.inlineSize = `${lengthOf(rect, axis) * excess * WIDENING}px`;
  }

  /** How far the copy has to move for its first line to lie on the real one, or its column on the real column. */
  function offsetIn(found: Space): Point {
    const real = upright(cut.firstLine);
    const [line = real] = lettersOf(copy, cut, found);
    if (cut.lineCount === 1) {
      return offsetBetween(line, withSpan(real, axis, intersection(real, grown(room.drawn, 1))), axis, flow);
    }
    const column = toLocal(found, copy.element.getBoundingClientRect());
    return offsetBetween(withSpan(line, axis, column), withSpan(real, axis, upright(columnOf(cut, style))), axis, flow);
  }

  function place(): void {
    const found = frame.locate(space);
    if (cut.lineCount > 1) widenToFit(found);
    const { lines, ground } = placeCard(moved(toLocal(found, scroller.getBoundingClientRect()), offsetIn(found)), room);
    card.style.cssText += placeCss(ground);
    if (room.control && overlaps(ground, room.control)) card.style.clipPath = withHole(ground, room.control);
    scroller.style.left = `${lines.left - ground.left}px`;
    scroller.style.top = `${lines.top - ground.top}px`;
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
      if (isAsked) keeps = takePointer(card, copy, cut, signal);
      if (pointer) keeps?.(pointer);
    },
  };
}
