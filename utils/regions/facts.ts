/** Reads what a decision about a region rests on. */

import { nearPathOf, pathOf, subtreeOf } from '../page/elements/tree.ts';
import { AXES, type Axis, BOTH_AXES, excessPx } from '../page/geometry/axes.ts';
import { floatsOverPage, isSurface } from '../scrolling/layers.ts';
import {
  blocksWheel,
  fillsWindow,
  isRegion,
  isRoot,
  overflowOf,
  scrollbarPx,
  scrollerOf,
  scrollsOn,
} from '../scrolling/measure.ts';
import { isRangeBlank } from './blank.ts';
import { browserHasDeadZones } from './dead-zones.ts';
import type { AxisFacts, Facts, Plan } from './decide.ts';

/** A box with more in it is not searched for scrollbars of its content's own. */
const MAX_INHERITING = 150;
/** How long a scan of a range is good for, so that a moving pointer does not repeat it. */
const BLANK_KNOWN_MS = 1000;

/** What cannot be read from the region itself. */
export interface Situation {
  wobblePx: number;
  /** What is under the pointer, innermost first. While that is not known, all the regions and frames on screen. */
  underPointer: readonly Element[];
  isHovered: boolean;
  userIsScrolling: boolean;
  /** A style that was tried on it has moved something. */
  hasShifted: boolean;
  /** The plan that is in effect hides some of the site's styles. The facts that led to it have them. */
  applied?: { plan: Plan; facts: Facts };
}

const blankRanges = new WeakMap<Element, Partial<Record<string, { isBlank: boolean; atMs: number }>>>();

function isKnownBlank(region: Element, axis: Axis): boolean {
  const known = blankRanges.get(region) ?? {};
  let last = known[axis.name];
  if (!last || performance.now() - last.atMs > BLANK_KNOWN_MS) {
    last = { isBlank: isRangeBlank(region, axis), atMs: performance.now() };
    blankRanges.set(region, { ...known, [axis.name]: last });
  }
  return last.isBlank;
}

/** Most regions neither scroll nor block the wheel, and need no more reading. */
export function onlyClips(region: Element): boolean {
  const style = getComputedStyle(region);
  return style.overflow === 'hidden' && style.overscrollBehavior === 'auto' && !isRoot(region);
}

/** Whether the element keeps the wheel from what is around it, with next to nothing to scroll itself. */
export const trapsWheel = (element: Element, wobblePx: number): boolean =>
  blocksWheel(getComputedStyle(element).overscrollBehaviorY) &&
  isRegion(element) &&
  !scrollsOn(element, AXES.y, wobblePx);

function kindOf(region: Element): Facts['kind'] {
  if (isRoot(region)) return window === top ? 'page' : 'frame';
  if (region.matches('textarea,select')) return 'field';
  return fillsWindow(region) ? 'shell' : 'box';
}

/** A frame cannot tell what the page around it does, and takes it to scroll. */
function scrollingAround(region: Element, axis: Axis, wobblePx: number): ReturnType<AxisFacts['around']> {
  const path = [...nearPathOf(region), ...pathOf(window.frameElement)];
  const scrollerAt = path.findIndex((node) => node !== region && scrollsOn(node, axis, wobblePx));
  if (scrollerAt < 0 && window === top) return 'nothing';
  const onTheWay = scrollerAt < 0 ? path : path.slice(0, scrollerAt);
  return isSurface(region) || onTheWay.some((node) => !isRoot(node) && floatsOverPage(node)) ? 'covered' : 'scrolls';
}

/** Whether one of `elements` lies inside the region, and would take a scroll before it. */
export function scrollsInside(region: Element, elements: readonly Element[], axis: Axis, wobblePx: number): boolean {
  const isInside = (node: Element): boolean => node !== region && (isRoot(region) || nearPathOf(node).includes(region));
  return elements.some((node) => (node.localName === 'iframe' || scrollsOn(node, axis, wobblePx)) && isInside(node));
}

/**
 * `overflow` on the root keeps the body's own from the window, and makes the body a scroll box. So the body may have
 * none, and has to be as tall as its content: else a dialog's scroll lock would cut the page short.
 */
function canHideOnRoot(): boolean {
  const { body } = document;
  return Boolean(body) && getComputedStyle(body).overflow === 'visible' && excessPx(body, AXES.y) < innerHeight / 2;
}

/** A scrollbar's colour is inherited, so it would clear the scrollbars inside too. */
function canClearScrollbars(box: Element): boolean {
  if (box === document.body || BOTH_AXES.every((axis) => scrollbarPx(box, axis) === 0)) return false;
  const inside = subtreeOf(box, MAX_INHERITING);
  const scrolls = (element: Element): boolean =>
    element.localName === 'select' || BOTH_AXES.some((axis) => excessPx(element, axis) > 0 && scrollsOn(element, axis));
  return inside.length < MAX_INHERITING && !inside.slice(1).some(scrolls);
}

export function factsOf(region: Element, situation: Situation): Facts {
  const { wobblePx, underPointer, isHovered, userIsScrolling, hasShifted, applied } = situation;
  const style = getComputedStyle(region);
  const scroller = scrollerOf(region);
  const factsOn = (axis: Axis): AxisFacts => ({
    overflow:
      applied?.plan[axis.name].stop === 'hide' ? applied.facts[axis.name].overflow : overflowOf(region, axis, style),
    overscroll: applied?.plan[axis.name].overscroll ? applied.facts[axis.name].overscroll : style[axis.overscroll],
    excessPx: excessPx(scroller, axis),
    offsetPx: scroller[axis.scroll],
    around: () => scrollingAround(region, axis, wobblePx),
    isPointerOnInner: () => scrollsInside(region, underPointer, axis, wobblePx),
    isBlank: () => isKnownBlank(region, axis),
    // CSS keeps no gutter for a box's horizontal scrollbar.
    canHide: () => !hasShifted && (isRoot(region) ? canHideOnRoot() : axis === AXES.y || !scrollbarPx(region, axis)),
  });
  return {
    kind: kindOf(region),
    x: factsOn(AXES.x),
    y: factsOn(AXES.y),
    isHovered,
    userIsScrolling,
    bouncesWithoutRange: !import.meta.env.FIREFOX,
    blocksWithoutRange: browserHasDeadZones,
    canClearScrollbars: () => !hasShifted && canClearScrollbars(region),
  };
}
