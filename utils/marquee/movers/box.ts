/** Rich content: the element itself moves, while a clip moves the other way to keep its place. */
import { AXES, across, px } from '../../page/axes.ts';
import { keepsLayout } from '../../page/layout-guard.ts';
import { animate, holdStyles } from '../../page/styles.ts';
import { pathOf, subtreeOf } from '../../page/tree.ts';
import { drawnPseudo, hasMask, isOutOfFlow } from '../../truncation/box.ts';
import type { Cut } from '../../truncation/cut.ts';
import { keyframesOf } from '../timeline.ts';
import { along, currentShift, type Move, type Mover, type Moving, paintsBox } from './mover.ts';
import { markForMoving } from './real-text.ts';

const MAX_ELEMENTS = 100;
/** Padding beside the line would move away with the element, and stop taking clicks. */
const MAX_SIDE_PADDING_PX = 4;

/** A moving element becomes the containing block of what is positioned in it, such as a stretched link. */
function holdsPositioned(element: Element): boolean {
  const inside = subtreeOf(element, MAX_ELEMENTS);
  const isPositioned = (style?: CSSStyleDeclaration): boolean => Boolean(style && isOutOfFlow(style));
  return (
    inside.length === MAX_ELEMENTS ||
    inside.some(
      (node) =>
        (node !== element && isPositioned(getComputedStyle(node))) ||
        isPositioned(drawnPseudo(node, '::before')) ||
        isPositioned(drawnPseudo(node, '::after')),
    )
  );
}

/** A box that moves towards the open end of a scroll range needs room there, or the range would grow. */
function hasRoomToMove({ element, axis, hiddenSide, hiddenPx, hiddenLeadPx }: Cut): boolean {
  const scroller = pathOf(element).find((node) => node !== element && getComputedStyle(node).overflow !== 'visible');
  const { direction, writingMode, overflow } = getComputedStyle(scroller ?? document.body ?? element);
  const isReversed = axis === AXES.x && (direction === 'rtl' || writingMode.endsWith('-rl'));
  const travelPx = hiddenSide === (isReversed ? 1 : -1) ? hiddenPx : hiddenLeadPx;
  if (travelPx === 0 || /^(hidden|clip)$/.test(overflow)) return true;
  const rect = element.getBoundingClientRect();
  const viewStart = scroller?.getBoundingClientRect()[axis.start] ?? 0;
  const viewEnd = viewStart + (scroller ?? document.documentElement)[axis.clientSize];
  return travelPx <= (isReversed ? rect[axis.start] - viewStart : viewEnd - rect[axis.end]);
}

function accepts(cut: Cut, fadesEdges: boolean): boolean {
  const { element, kind } = cut;
  if (fadesEdges || (kind !== 'line' && kind !== 'clamp')) return false;
  const style = getComputedStyle(element);
  const side = across(cut.axis);
  return (
    !paintsBox(style) &&
    !hasMask(style) &&
    !/^(table|list-item)/.test(style.display) &&
    [style.transform, style.clipPath].every((value) => value === 'none') &&
    Math.max(px(style[`padding${side.Start}`]), px(style[`padding${side.End}`])) <= MAX_SIDE_PADDING_PX &&
    !holdsPositioned(element) &&
    hasRoomToMove(cut)
  );
}

function start({ cut, timeline, timing }: Move, signal: AbortSignal): Moving | undefined {
  const { element, axis } = cut;
  const style = getComputedStyle(element);
  const inset = (side: 'Top' | 'Right' | 'Bottom' | 'Left'): number =>
    px(style[`border${side}Width`]) + px(style[`padding${side}`]);
  const [startPx, endPx] = [inset(axis.Start), inset(axis.End)];
  // A flex or grid item that no longer clips would grow to its content.
  const minimums = (['minWidth', 'minHeight'] as const).filter((key) => style[key] === 'auto');
  const isInPlace = keepsLayout(element, () => {
    holdStyles(element, Object.fromEntries(minimums.map((key) => [key, '0px'])), signal);
    markForMoving(cut, 'box', signal);
  });
  if (!isInPlace || style.overflow !== 'visible') return undefined;

  const keyframes = keyframesOf(timeline, (shiftPx) => {
    const [start, end] = [`${startPx - shiftPx}px`, `${endPx + shiftPx}px`];
    return {
      transform: `translate(${along(axis, shiftPx)})`,
      clipPath: axis === AXES.x ? `inset(0px ${end} 0px ${start})` : `inset(${start} 0px ${end} 0px)`,
    };
  });
  const animation = animate(element, keyframes, timing, signal);
  function restingRect(): DOMRect {
    const rect = element.getBoundingClientRect();
    rect[axis.name] -= (currentShift(timeline, animation) * rect[axis.size]) / element[axis.offsetSize];
    return rect;
  }
  return { animation, restingRect };
}

export const boxMover: Mover = { canLoop: false, accepts, start };
