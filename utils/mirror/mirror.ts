/** A copy of a cut text that lies exactly over it, and can move on the compositor. */

import { blockFlow, inlineAxis, inlineFlow } from '../page/elements/computed-style.ts';
import { intersection, moved, type Point, type Rect, union } from '../page/geometry/rect.ts';
import { isPlain, type Space, toLocal } from '../page/geometry/space.ts';
import { onAbort } from '../page/scheduling/lifetime.ts';
import type { Cut } from '../truncation/cut.ts';
import { isField } from '../truncation/fields.ts';
import { linesOf } from '../truncation/hidden-part.ts';
import { rectsOfText } from '../truncation/run.ts';
import { buildCopy, type Copy, createBox, offsetBetween, placeCss } from './copy.ts';
import { keyOf } from './describe.ts';
import { defineFilters } from './filters.ts';
import type { Frame } from './frame.ts';
import { hideText, maskStyles } from './hide.ts';
import { type MirrorPlan, ownCovers } from './plan.ts';

/** How far the copy's letters may lie from the real ones. */
const MAX_ERROR_PX = 1.5;

export interface Mirror {
  /** What moves. Its coordinates start at the view's corner. */
  track: HTMLElement;
  copies: Copy[];
  /** Finds where the copy has to go. Gives false if it is laid out unlike the real text. Reads only. */
  measure(): boolean;
  /** Adds a second copy, this far along the axis. */
  repeat(distancePx: number): void;
  /** Hides the real text, and shows the copy in its place. */
  reveal(): void;
  /** Follows a plan with the same key. Gives true if it had to be moved. */
  follow(plan: MirrorPlan, isScrolling: boolean): boolean;
}

/** On whole pixels, the mask and the mirror meet without a seam. */
function snapped({ left, top, right, bottom }: Rect, { matrix, zoom }: Space): Rect {
  const grid = devicePixelRatio * zoom;
  const snap = (at: number): number => (isPlain(matrix) ? Math.round(at * grid) / grid : at);
  return { left: snap(left), top: snap(top), right: snap(right), bottom: snap(bottom) };
}

/** Where the copy's letters are, as the page's were measured. */
export function lettersOf({ texts }: Copy, cut: Cut, space: Space): Rect[] {
  const style = getComputedStyle(cut.element);
  const measured = texts.filter(({ part }) => !cut.run || (part.source && cut.run.texts.includes(part.source)));
  return linesOf(
    measured.flatMap(({ node }) => rectsOfText(node, space)),
    inlineAxis(style),
    blockFlow(style),
  );
}

const liesOn = (a: Rect, b: Rect): boolean =>
  (['left', 'top', 'right', 'bottom'] as const).every((edge) => Math.abs(a[edge] - b[edge]) <= MAX_ERROR_PX);

/** How far the copy has to move to lie on the real text, if it can. */
function offsetOf(copy: Copy, cut: Cut, found: Space): Point | undefined {
  const { element } = cut;
  const style = getComputedStyle(element);
  const lines = lettersOf(copy, cut, found);
  if (!lines[0]) return undefined;
  // A field centres its line, but Chromium centres the letters of an input's placeholder or a closed select.
  const centresLine =
    isField(element) && (import.meta.env.FIREFOX || element.matches('textarea,option,input:not(:placeholder-shown)'));
  const line = centresLine ? toLocal(found, copy.element.getBoundingClientRect()) : lines[0];
  const offset = offsetBetween(line, cut.firstLine, inlineAxis(style), inlineFlow(style));
  const real = cut.run?.lines;
  if (!real) return lines.length === 1 ? offset : undefined;
  const isAlike =
    lines.length === real.length && real.every((each, at) => liesOn(moved(lines[at] as Rect, offset), each));
  return isAlike ? offset : undefined;
}

/** Builds it, still unseen. Writes only. */
export function buildMirror(first: MirrorPlan, frame: Frame, signal: AbortSignal): Mirror {
  const { cut, hiding, description } = first;
  const { element, space, axis } = cut;
  const [view, drawn] = [snapped(cut.view, space), snapped(cut.drawn, space)];
  const bounds = union([view, drawn]);

  const stage = createBox(`${placeCss(bounds)}overflow:clip;isolation:isolate;opacity:0`, frame.element);
  onAbort(signal, () => stage.remove());
  if (hiding.ground) createBox(`inset:0;${hiding.ground}`, stage);
  if (hiding.background) {
    const [own, ...placed] = hiding.background;
    const box = createBox(own + placeCss(cut.box, drawn), createBox(`${placeCss(drawn, bounds)}overflow:clip`, stage));
    for (const css of placed) createBox(css, box);
  }
  const opening = createBox(`${placeCss(view, bounds)}overflow:clip;mask:${first.fade?.mask ?? 'none'}`, stage);
  // Chromium would otherwise draw the letters anew for a pause between two pixels, and blur them ever after.
  // Under a scale it would draw them at full size instead, and shrink the picture.
  const track = createBox(`left:0;top:0;will-change:${isPlain(space.matrix) ? 'transform' : 'auto'}`, opening);
  const copy = buildCopy(description.root);
  track.append(copy.element);
  for (const veil of first.around.veils) createBox(`inset:0;${veil}`, stage);
  defineFilters(first.around.filter, element, stage);
  frame.align(space);

  let offset: Point | undefined;
  /** Where the frame was last found, and where it should be. */
  let places: [found: Space, wanted: Space] = [space, space];
  const put = ({ element: box }: Copy, distancePx: number): void => {
    box.style.left = `${(offset?.x ?? 0) + (axis.name === 'x' ? distancePx : 0)}px`;
    box.style.top = `${(offset?.y ?? 0) + (axis.name === 'y' ? distancePx : 0)}px`;
  };

  let { around } = first;
  let isRevealed = false;
  let appliedKey = '';
  /** No ancestor's clip, opacity or filter reaches the top layer, and nothing of the page's lies over it. */
  function applySurroundings(): void {
    const seen = intersection(around.opening, bounds);
    const toStage = (rect: Rect): Rect => moved(intersection(rect, bounds), { x: -bounds.left, y: -bounds.top });
    const holes = around.covers.map(({ rect }) => toStage(rect));
    const { left, top, right, bottom } = toStage(seen);
    const key = keyOf([`${around.opacity}`, around.filter, left, top, right, bottom, holes]);
    if (key === appliedKey) return;
    appliedKey = key;
    Object.assign(stage.style, { opacity: around.opacity, filter: around.filter });
    stage.style.clip = `rect(${top}px,${Math.max(left, right)}px,${Math.max(top, bottom)}px,${left}px)`;
    Object.assign(stage.style, holes.length > 0 ? maskStyles(holes, 1) : { maskImage: '' });
  }

  const copies = [copy];
  return {
    track,
    copies,
    measure() {
      places = [frame.locate(space), space];
      offset = offsetOf(copy, cut, places[0]);
      return offset !== undefined;
    },
    repeat(distancePx) {
      const second = buildCopy(description.root);
      put(second, distancePx);
      track.append(second.element);
      copies.push(second);
    },
    reveal() {
      isRevealed = true;
      put(copy, 0);
      frame.correct(...places);
      applySurroundings();
      // Last, so that a failure before it leaves no blank.
      if (hiding.usesMask) hideText(element, hiding, drawn, ownCovers(around), signal);
    },
    follow(plan, isScrolling) {
      ({ around } = plan);
      // An anchor's new place can be read only a frame after a scroll, though it is drawn there at once.
      if (!isScrolling) places = [frame.locate(plan.cut.space), plan.cut.space];
      if (!isRevealed) return false;
      applySurroundings();
      return !isScrolling && frame.correct(...places);
    },
  };
}
