/** Text whose whole is laid out, and hidden by the boxes around it. */

import {
  blockFlow,
  drawnPseudo,
  generatedText,
  inlineAxis,
  inlineFlow,
  isInline,
  isOutOfFlow,
} from '../page/elements/computed-style.ts';
import { childNodesOf, textStartOf } from '../page/elements/tree.ts';
import { AXES, type Axis, across, excessPx, px } from '../page/geometry/axes.ts';
import { type Clip, clipOf, clipsAround, openingOf } from '../page/geometry/clips.ts';
import {
  beyond,
  EVERYWHERE,
  edgeAt,
  intersection,
  lengthOf,
  type Rect,
  union,
  withSpan,
} from '../page/geometry/rect.ts';
import { contentBoxOf, isPlain, isSlanted, layoutStepPx, toLocal } from '../page/geometry/space.ts';
import type { HiddenPart, Measured, Subject } from './cut.ts';
import { cutThroughPartOf, hiddenEnd, hiddenPartOf, linesOf, type TextLayout } from './hidden-part.ts';
import { alignsPastStart, isFill, isFolded, isPanned, isStrip } from './on-purpose.ts';
import { inlineNodesOf, readRun, withoutLead } from './run.ts';
import { isNameInList, sidewaysScrollerOf } from './sideways-list.ts';
import { collapse, MAX_CHARS, widthInStyle } from './text.ts';

/** A leading icon or badge stays in place if it leaves this share of the line to the text. */
const TEXT_SHARE = 0.5;
/** What is about one letter wide is an icon font's glyph. */
const GLYPH_EM = 1.5;

const isClamp = ({ webkitLineClamp, display }: CSSStyleDeclaration): boolean =>
  webkitLineClamp !== 'none' && /flow-root|box|inline-block/.test(display);

/** Past a box that scrolls, nothing on that axis is out of reach. */
function cuttersOn(clips: Clip[], axis: Axis): Clip[] {
  const scrollerAt = clips.findIndex((clip) => clip[axis.name] === 'scrolls');
  return clips.slice(0, scrollerAt < 0 ? undefined : scrollerAt).filter((clip) => clip[axis.name]);
}

/** The nodes to read, or none where the element cannot hold a cut text of its own. This costs no rectangle. */
export function clippedNodesOf(element: Element, style: CSSStyleDeclaration): Node[] {
  const { x, y } = clipOf(element);
  // An inline box that does not clip is part of its parent's line.
  if (/inline|contents|ruby/.test(style.display) && !x && !y) return [];
  const nodes = isClamp(style) ? [...childNodesOf(element)] : inlineNodesOf(element);
  if (nodes.length === 0) return [];
  const hasCutter = clipsAround(element).some((clip) => clip.x === 'cuts' || clip.y === 'cuts');
  return hasCutter || sidewaysScrollerOf(element) ? nodes : [];
}

/** In whole pixels, for text whose rectangles are too many to ask for, or slanted. */
function measureRoughly({ element, style, space, box }: Subject): Measured | undefined {
  const axis = inlineAxis(style);
  const hiddenPx = excessPx(element, axis);
  if (hiddenPx <= 0 || clipOf(element)[axis.name] !== 'cuts' || px(style.textIndent)) return undefined;
  const view = contentBoxOf(box, style, space.zoom);
  const text = collapse(textStartOf(element, 2 * MAX_CHARS));
  const [hiddenSide, textPx] = [inlineFlow(style), element[axis.scrollSize]];
  return { ...hiddenEnd({ axis, hiddenSide, hiddenPx, textPx, view, firstLine: view }), text, cannotMove: true };
}

/** What all the cutting boxes let through, with and without their padding. */
function limitsOf({ space, style }: Subject, clips: Clip[]): Pick<TextLayout, 'opening' | 'room'> {
  let [opening, room] = [EVERYWHERE, EVERYWHERE];
  for (const axis of [inlineAxis(style), across(inlineAxis(style))]) {
    for (const clip of cuttersOn(clips, axis)) {
      const own = withSpan(EVERYWHERE, axis, openingOf(clip, space));
      const content = contentBoxOf(toLocal(space, clip.element.getBoundingClientRect()), clip.style, space.zoom);
      // Lines that a height cuts still show in the padding.
      const keepsClear = axis === inlineAxis(style) || isClamp(clip.style);
      opening = intersection(opening, own);
      room = intersection(room, keepsClear ? withSpan(EVERYWHERE, axis, content) : own);
    }
  }
  return { opening, room };
}

/** An element's own `::after` has no rectangle to ask for. It counts in the scroll size, but so do placed boxes. */
function withGeneratedEnd({ element, style }: Subject, extent: Rect, content: Rect): Rect {
  const [axis, flow] = [inlineAxis(style), inlineFlow(style)];
  const after = excessPx(element, axis) > 0 && drawnPseudo(element, '::after');
  if (!after || isOutOfFlow(after) || !after.display.startsWith('inline')) return extent;
  const sides = [after.marginInlineStart, after.paddingInlineStart, after.paddingInlineEnd];
  const innerPx = isInline(after) ? widthInStyle(generatedText(element, after), after) : px(after.inlineSize);
  const ownPx = sides.reduce((sum, length) => sum + px(length), innerPx);
  const scrolledPx = excessPx(element, axis) - beyond(extent, content, axis, flow);
  const end = edgeAt(axis, flow);
  return { ...extent, [end]: extent[end] + flow * Math.max(0, Math.min(ownPx, scrolledPx)) };
}

function hasIconInPadding({ element, style }: Subject): boolean {
  if (px(style.paddingInlineEnd) === 0) return false;
  const placed = [drawnPseudo(element, '::before'), drawnPseudo(element, '::after')];
  return style.backgroundImage.includes('url(') || placed.some((pseudo) => pseudo && isOutOfFlow(pseudo));
}

function isHiddenOnPurpose(subject: Subject, part: HiddenPart, extent: Rect, text: string): boolean {
  const { element, style, space } = subject;
  const { axis, hiddenSide } = part;
  const cutters = cuttersOn(clipsAround(element), axis).filter(
    (clip) => beyond(extent, openingOf(clip, space), axis, hiddenSide) > 1,
  );
  const [clip = clipOf(element)] = cutters;
  // A script scrolls these, as a grid does its header. That is no reason where the text's own box cuts it.
  const isScrolled = (clip.element === element ? [clip] : cutters).some(
    (each) => Math.abs(each.element[axis.scroll]) >= 1,
  );
  if (isScrolled) return true;
  const isPannedIn = (outer: Clip): boolean =>
    outer.element !== element && isPanned(subject, outer, openingOf(outer, space), part);
  // A clamp further out answers for all the blocks in it.
  if (part.steps) return (clip.element !== element && isClamp(clip.style)) || isFolded(clip, part) || isPannedIn(clip);
  const hidesStart = part.hiddenLeadPx > 0 || hiddenSide !== inlineFlow(style);
  if (hidesStart && !alignsPastStart(subject, clip)) return true;
  if (clip.element === element && style.textOverflow !== 'clip') return false;
  return lengthOf(part.drawn, axis) < px(style.fontSize) * GLYPH_EM || isFill(text, clip.element) || isPannedIn(clip);
}

/** A row at the edge of a list that a script scrolls, a folded article, a rolling counter or an icon. */
function isCutThroughOnPurpose(subject: Subject, part: HiddenPart, layout: TextLayout, text: string): boolean {
  const { element, space } = subject;
  const { axis } = part;
  const cutters = cuttersOn(clipsAround(element), axis);
  // The box that leaves the least of the text answers for it: one further in may take only the tails of its letters.
  const shownPx = (each: Clip): number => lengthOf(intersection(layout.extent, openingOf(each, space)), axis);
  const [clip] = cutters.toSorted((a, b) => shownPx(a) - shownPx(b));
  if (!clip || cutters.some((each) => Math.abs(each.element[axis.scroll]) >= 1)) return true;
  const isGlyph = lengthOf(layout.extent, layout.axis) < layout.emPx * GLYPH_EM;
  if (isGlyph || isFill(text, clip.element) || isFolded(clip, part)) return true;
  return clip.element !== element && isPanned(subject, clip, openingOf(clip, space), part);
}

/** The end of a name that runs past the edge of its list. Once its start is scrolled away, the user reads it by hand. */
function partPastListEdge(subject: Subject, layout: TextLayout): HiddenPart | undefined {
  const { element } = subject;
  const [line, ...others] = layout.lines;
  const list = sidewaysScrollerOf(element);
  if (!list || !line || others.length > 0 || layout.axis !== AXES.x) return undefined;
  const clips = clipsAround(element).map((clip): Clip => (clip === list ? { ...clip, x: 'cuts' } : clip));
  const part = hiddenPartOf({ ...layout, ...limitsOf(subject, clips) });
  const hidesEnd = part?.hiddenSide === layout.flow && part.hiddenLeadPx === 0;
  return hidesEnd && isNameInList(element, lengthOf(line, AXES.y), list) ? part : undefined;
}

/** The part of the text that is hidden for want of room. */
function partOutOfRoom(subject: Subject, layout: TextLayout, text: string): HiddenPart | undefined {
  const part = hiddenPartOf(layout);
  const through = part?.steps ? undefined : cutThroughPartOf(layout);
  if (through && !isCutThroughOnPurpose(subject, through, layout, text)) return through;
  if (!part) return partPastListEdge(subject, layout);
  return isHiddenOnPurpose(subject, part, layout.extent, text) ? undefined : part;
}

export function measureClipped(subject: Subject, nodes: Node[]): Measured | undefined {
  const { element, style, space, box } = subject;
  const [axis, flow, stacking] = [inlineAxis(style), inlineFlow(style), blockFlow(style)];
  const hasEllipsis =
    /hidden|clip/.test(style[axis.overflow]) && style.textOverflow !== 'clip' && !/flex|grid/.test(style.display);
  const reading = { space, axis, takesBlocks: isClamp(style), countsMargins: hasEllipsis };
  const whole = isSlanted(space.matrix) ? 'long' : readRun(nodes, reading);
  if (whole === 'long') return measureRoughly(subject);
  if (!whole || (!hasEllipsis && !isClamp(style) && isStrip(whole))) return undefined;

  const limits = limitsOf(subject, clipsAround(element));
  const content = contentBoxOf(box, style, space.zoom);
  const line = intersection(content, limits.room);
  const leavesRoom = (rect: Rect): boolean => -beyond(rect, line, axis, flow) > lengthOf(line, axis) * TEXT_SHARE;
  const linesIn = ({ pieces }: typeof whole): Rect[] =>
    linesOf(
      pieces.flatMap(({ rects }) => rects),
      axis,
      stacking,
    );
  const isWrapped = linesIn(whole).length > 1;
  const run = isWrapped ? { ...whole, firstMoving: undefined } : withoutLead(whole, leavesRoom);
  const lines = linesIn(run);
  const boxes = union([...lines, ...run.boxes.map(({ rect }) => rect)]);
  // Wrapped lines take their `::before` and their floats along. In a flex box they have neighbours, which stay.
  const fillsBox = isWrapped && !/flex|grid/.test(style.display);
  const extent = fillsBox ? union([boxes, withSpan(boxes, axis, line)]) : withGeneratedEnd(subject, boxes, content);
  // Chromium lets one step of its layout pass, and scaled rectangles are rounded once more.
  const isExact = import.meta.env.FIREFOX && isPlain(space.matrix) && space.zoom === 1;
  const slackPx = layoutStepPx(space.zoom) * (isExact ? 0.5 : 1.5);
  const ellipsis = hasEllipsis ? { edge: content, slackPx, isPaddingTaken: hasIconInPadding(subject) } : undefined;
  const layout = { axis, flow, stacking, emPx: px(style.fontSize), lines, extent, ellipsis, ...limits };
  const text = collapse(run.text);
  const part = partOutOfRoom(subject, layout, text);
  if (!part) return undefined;
  return {
    ...part,
    text,
    run: { nodes, firstMoving: run.firstMoving, texts: run.pieces.map(({ node }) => node), lines },
  };
}
