import { AXES, type Axis } from '../../page/axes.ts';
import type { Cut } from '../../truncation/cut.ts';
import { shiftAt, type Timeline } from '../timeline.ts';

export interface Move {
  cut: Cut;
  timeline: Timeline;
  timing: KeyframeAnimationOptions;
  fadesEdges: boolean;
}

export interface Moving {
  /** The clock: pausing or speeding it does the same to the text. */
  animation: Animation;
  /** Has to be kept in step with the clock. */
  companion?: Animation;
  /**
   * Called while paused, by a mover whose text is a picture of the real one: puts the real text where it is seen.
   * Gives false where it cannot.
   */
  alignRealText?(signal: AbortSignal): boolean;
  /** Called after a pause, by a mover that follows the clock by script. */
  resume?(): void;
  /** Where the element stands, for a mover that shifts its box. */
  restingRect?(): DOMRect;
}

/** One way to move text. */
export interface Mover {
  canLoop: boolean;
  /** Reads only. */
  accepts(cut: Cut, fadesEdges: boolean): boolean;
  /** Gives `undefined` when the page turns out not to allow it; the caller then aborts and tries the next mover. */
  start(move: Move, signal: AbortSignal): Moving | undefined;
}

/** A translation along an axis, as the arguments of `translate()`. */
export const along = (axis: Axis, shiftPx: number, separator = ','): string =>
  (axis === AXES.x ? [`${shiftPx}px`, '0px'] : ['0px', `${shiftPx}px`]).join(separator);

export const currentShift = (timeline: Timeline, animation: Animation): number =>
  shiftAt(timeline, animation.effect?.getComputedTiming().progress ?? 0);

export const hasTextBackground = (style: CSSStyleDeclaration): boolean => style.backgroundClip.includes('text');

export const isClear = (color: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(color);

/** Whether the element draws anything besides its content. */
export function paintsBox(style: CSSStyleDeclaration): boolean {
  const hasBorder = (['Top', 'Right', 'Bottom', 'Left'] as const).some(
    (side) => style[`border${side}Width`] !== '0px' && !isClear(style[`border${side}Color`]),
  );
  const hasOthers = [style.backgroundImage, style.boxShadow, style.outlineStyle].some((value) => value !== 'none');
  return hasBorder || hasOthers || !isClear(style.backgroundColor);
}
