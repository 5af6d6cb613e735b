/** What to do about a scroll region. Pure. */

import { blocksWheel, isScrollable } from '../scrolling/measure.ts';
import type { Settings } from '../settings/schema.ts';

/** A scrollbar and a body's default margins. Any longer range is the page's own business. */
const STRAY_PX = 32;

type AxisName = 'x' | 'y';

export type RegionSettings = Pick<Settings, 'wobblePx' | 'stillSideways' | 'stillPage' | 'hideDeadScrollbars'>;

/** The facts that are functions have to look around the page, so they are asked only when they matter. */
export interface AxisFacts {
  /** The site's own `overflow` and `overscroll-behavior`. */
  overflow: string;
  overscroll: string;
  excessPx: number;
  offsetPx: number;
  /** Whether something around the region scrolls this way. It is `covered` if the region is a map, or floats over it. */
  around(): 'scrolls' | 'covered' | 'nothing';
  /** The pointer is, or may be, on something inside the region that scrolls this way. */
  isPointerOnInner(): boolean;
  isBlank(): boolean;
  /** `overflow: hidden` would move nothing. */
  canHide(): boolean;
}

export interface Facts extends Record<AxisName, AxisFacts> {
  /** A `shell` is a box that fills the window and scrolls in the page's stead. A `field` has a caret or options. */
  kind: 'page' | 'frame' | 'shell' | 'box' | 'field';
  isHovered: boolean;
  /** The user has just tried to scroll it. */
  userIsScrolling: boolean;
  /** Whether this browser can bounce a region that has no range. */
  bouncesWithoutRange: boolean;
  /** Whether in this browser a box that has no range can block the wheel. */
  blocksWithoutRange(): boolean;
  /** It has a scrollbar that takes room, and a clear colour would change nothing else. */
  canClearScrollbars(): boolean;
}

interface AxisPlan {
  overscroll?: 'auto' | 'none';
  /** How the first gesture is kept from a stray range: its events are cancelled, or `overflow` is hidden. */
  stop?: 'cancel' | 'hide';
}

export interface Plan extends Record<AxisName, AxisPlan> {
  clearsScrollbars: boolean;
}

const otherAxis = (facts: Facts, axis: AxisName): AxisFacts => facts[axis === 'x' ? 'y' : 'x'];

function strayLimitPx({ kind }: Facts, axis: AxisName, settings: RegionSettings): number {
  const pagePx = (axis === 'x' ? settings.stillSideways : settings.stillPage) ? STRAY_PX : 0;
  const boxPx = settings.wobblePx;
  return { page: pagePx, frame: pagePx, shell: Math.max(pagePx, boxPx), box: boxPx, field: 0 }[kind];
}

/** A range that has been scrolled is in use. */
function isStray(facts: Facts, axis: AxisName, settings: RegionSettings): boolean {
  const { overflow, excessPx, offsetPx, isBlank } = facts[axis];
  const isShort = excessPx > 0 && excessPx <= strayLimitPx(facts, axis, settings);
  return isScrollable(overflow) && isShort && offsetPx === 0 && !facts.userIsScrolling && isBlank();
}

/**
 * A cancelled gesture cannot go on to what is around, and a listener that may cancel delays the start of every scroll.
 * Where the user would feel either, `overflow` stops the gesture instead.
 */
function planForStray(facts: Facts, axis: AxisName, { wobblePx }: RegionSettings): AxisPlan {
  const { overscroll, excessPx, isPointerOnInner, canHide } = facts[axis];
  const around = facts[axis].around();
  const isBlocking = blocksWheel(overscroll);
  const passesOn = around === 'scrolls' || (around === 'covered' && !isBlocking);
  const other = otherAxis(facts, axis);
  const scrollsAcross = isScrollable(other.overflow) && other.excessPx > STRAY_PX;
  const isRoot = facts.kind === 'page' || facts.kind === 'frame';
  // The only two cases in which a page reads an `overflow` that is not its own.
  const mayHide = isRoot ? axis === 'x' : excessPx <= wobblePx;

  if ((passesOn || scrollsAcross) && mayHide && canHide()) {
    if (!isRoot && !facts.isHovered) return {};
    return passesOn && isBlocking ? { stop: 'hide', overscroll: 'auto' } : { stop: 'hide' };
  }
  if (passesOn || isPointerOnInner()) return {};
  // `none` on the sideways axis would turn off swipe-back.
  return axis === 'y' ? { stop: 'cancel', overscroll: 'none' } : { stop: 'cancel' };
}

/** Browsers apply the page's `none` to every box in it, so it has to go while the pointer is on one that scrolls. */
function planForPage(facts: Facts, axis: AxisName): AxisPlan {
  const { overscroll, excessPx, isPointerOnInner } = facts[axis];
  const bounces = facts.bouncesWithoutRange && axis === 'y' && excessPx <= 0 && overscroll !== 'none';
  return bounces && !isPointerOnInner() ? { overscroll: 'none' } : {};
}

/** A box that fits neither bounces nor traps the wheel, unless the site has set its `overscroll-behavior`. */
function planForBox(facts: Facts, axis: AxisName): AxisPlan {
  const { overflow, overscroll, excessPx, around } = facts[axis];
  const cannotScroll = isScrollable(overflow) ? excessPx <= 0 : overflow === 'hidden';
  if (!cannotScroll || !blocksWheel(overscroll)) return {};
  const other = otherAxis(facts, axis);
  if (!facts.blocksWithoutRange() && !(isScrollable(other.overflow) && other.excessPx > 0)) return {};
  if (around() === 'scrolls') return { overscroll: 'auto' };
  const fits = isScrollable(overflow) && other.excessPx <= 0;
  return facts.bouncesWithoutRange && fits && overscroll === 'contain' ? { overscroll: 'none' } : {};
}

/** One colour serves both scrollbars, so both have to be dead. */
function hasDeadScrollbars({ kind, x, y, canClearScrollbars }: Facts): boolean {
  const isForced = x.overflow === 'scroll' || y.overflow === 'scroll';
  const fits = [x, y].every(({ overflow, excessPx }) => excessPx <= 0 || !isScrollable(overflow));
  return kind !== 'page' && kind !== 'frame' && isForced && fits && canClearScrollbars();
}

export function decide(facts: Facts, settings: RegionSettings): Plan {
  function planFor(axis: AxisName): AxisPlan {
    if (isStray(facts, axis, settings)) return planForStray(facts, axis, settings);
    return facts.kind === 'page' ? planForPage(facts, axis) : planForBox(facts, axis);
  }
  return {
    x: planFor('x'),
    y: planFor('y'),
    clearsScrollbars: settings.hideDeadScrollbars && hasDeadScrollbars(facts),
  };
}

/** Whether a plan changes anything. Where `countsBounce` is false, taking a bounce away is no change. */
export function changesSomething({ x, y, clearsScrollbars }: Plan, countsBounce = true): boolean {
  const changes = ({ stop, overscroll }: AxisPlan): boolean =>
    stop !== undefined || overscroll === 'auto' || (overscroll === 'none' && countsBounce);
  return clearsScrollbars || changes(x) || changes(y);
}
