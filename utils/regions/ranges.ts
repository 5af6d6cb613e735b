/** Takes away the scroll ranges in which nothing lies, and the scrollbars that have no range. */

import { isInEditor } from '../page/elements/tree.ts';
import { type Axis, BOTH_AXES, excessPx } from '../page/geometry/axes.ts';
import { isolated } from '../page/scheduling/lifetime.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { releaseForPrint, watchContent } from '../page/watching/content-watch.ts';
import { fillsWindow, isRoot, overflowOf, scrollbarPx, scrollerOf } from './measure.ts';
import { createOverflowCache } from './overflow-cache.ts';
import {
  isDeadScrollbar,
  mayBeAwaited,
  mayBeNeedless,
  needlessLimitPx,
  type RangeFacts,
  type RangeSettings,
} from './policy.ts';
import { relayScroll } from './relay-scroll.ts';
import { type Stilling, tryWays } from './try-ways.ts';
import { waysToStill } from './ways.ts';

/** This many boxes on screen, and all that are pinned, have to keep their place when the page is stilled. */
const MAX_WITNESSES = 500;

type Ranges = Map<Axis, RangeFacts>;

interface Held extends Stilling {
  /** As they were before the hold. */
  needless: Ranges;
  /** As it was just after. */
  shape: string;
  markup?: string;
}

export interface Surroundings {
  onScreen(): readonly Element[];
  /** The fixed and sticky elements among those. */
  pinned(): Work<Element[]>;
  /** Asks for another review of a region. */
  reviewSoon(region: Element): void;
}

export interface RangeStiller {
  held: ReadonlyMap<Element, unknown>;
  review(region: Element): Work;
  release(region: Element): void;
}

function rangesOf(region: Element): Ranges {
  const scroller = scrollerOf(region);
  const boxKind = (): RangeFacts['kind'] =>
    region.matches('textarea,select') ? 'field' : fillsWindow(region) ? 'shell' : 'box';
  const kind = isRoot(region) ? 'page' : boxKind();
  const factsOn = (axis: Axis): RangeFacts => ({
    axis: axis.name,
    kind,
    overflow: overflowOf(region, axis),
    excessPx: excessPx(scroller, axis),
    viewPx: scroller[axis.clientSize],
    offsetPx: scroller[axis.scroll],
  });
  return new Map(BOTH_AXES.map((axis) => [axis, factsOn(axis)]));
}

/** The cheap test, which most boxes fail: they only clip, or they fit. */
function mayHaveBar(box: Element): boolean {
  const { overflow } = getComputedStyle(box);
  return overflow.includes('scroll') || (overflow !== 'hidden' && BOTH_AXES.some((axis) => excessPx(box, axis) > 0));
}

/** Lifting a hold from the page is costly, so it is done only when this has changed. */
const pageMarkup = (): string =>
  [document.documentElement, document.body]
    .flatMap((element) => [...(element?.attributes ?? [])].map(({ name, value }) => name + value))
    .join() + document.styleSheets.length;

export function stillRanges(settings: RangeSettings, around: Surroundings, signal: AbortSignal): RangeStiller {
  const held = new Map<Element, Held>();
  const overflows = createOverflowCache(signal, around.reviewSoon);
  /** The regions whose page has answered a scroll. */
  const listenedTo = { x: new WeakSet<Element>(), y: new WeakSet<Element>() };
  /** The state in which every way moved something, so that they are not tried at each scan. */
  const refused = new WeakMap<Element, string>();

  const suspectsIn = (region: Element, ranges: Ranges): [Axis, RangeFacts][] =>
    [...ranges].filter(([axis, facts]) => mayBeNeedless(facts, settings) && !listenedTo[axis.name].has(region));

  const deadBarsIn = (region: Element, ranges: Ranges): Axis[] =>
    [...ranges].flatMap(([axis, facts]) =>
      isDeadScrollbar(facts, settings) && scrollbarPx(region, axis) ? [axis] : [],
    );

  /** All that a verdict rests on and that can be read under a hold. The length of a long range does not matter. */
  function shapeOf(region: Element): string {
    const sizes = [...rangesOf(region).values()].map((facts) => [
      facts.overflow,
      facts.viewPx,
      Math.min(facts.excessPx, needlessLimitPx(facts, settings) + 1),
    ]);
    const body = isRoot(region) ? document.body : null;
    return [sizes, body && [body.scrollWidth, getComputedStyle(body).overflow]].join();
  }

  function release(region: Element): void {
    held.get(region)?.controller.abort();
    held.delete(region);
  }

  function guard(region: Element, { needless, shape, way, controller }: Held, pinned: Element[]): void {
    watchContent(region, controller.signal, () => {
      if (shapeOf(region) === shape) return;
      settle(region, pinned);
      around.reviewSoon(region);
    });
    releaseForPrint(
      controller.signal,
      () => release(region),
      () => around.reviewSoon(region),
    );
    for (const [axis, facts] of needless) {
      if (!way.stops.includes(axis) || !mayBeAwaited(facts)) continue;
      relayScroll(region, axis, controller.signal, () => {
        listenedTo[axis.name].add(region);
        around.reviewSoon(region);
      });
    }
  }

  /** Judges a region afresh by the last look into it, within one frame, so that no scrollbar blinks. */
  function settle(region: Element, pinned: Element[]): void {
    release(region);
    if (signal.aborted || isInEditor((isRoot(region) && document.body) || region)) return;
    const ranges = rangesOf(region);
    const needless = new Map(suspectsIn(region, ranges).filter(([, facts]) => overflows.isEmpty(region, facts)));
    const dead = deadBarsIn(region, ranges);
    const ways = needless.size + dead.length > 0 ? waysToStill(region, [...needless.keys()], dead) : [];
    const attempt = [shapeOf(region), pinned.length, ways.length].join();
    if (ways.length === 0 || refused.get(region) === attempt) return;
    const stilling = tryWays(region, ways, [...pinned, ...around.onScreen().slice(0, MAX_WITNESSES)], signal);
    if (!stilling) return void refused.set(region, attempt);
    const now = { ...stilling, needless, shape: shapeOf(region), markup: isRoot(region) ? pageMarkup() : undefined };
    held.set(region, now);
    guard(region, now, pinned);
  }

  function isOutdated(region: Element, now: Held): boolean {
    const isWanted = (axis: Axis): boolean =>
      scrollerOf(region)[axis.scroll] !== 0 || listenedTo[axis.name].has(region);
    if (shapeOf(region) !== now.shape || now.way.stops.some(isWanted) || now.way.stillSuits?.() === false) return true;
    if (isRoot(region)) {
      if (now.markup === pageMarkup()) return false;
      now.markup = pageMarkup();
    }
    return now.hasSiteChanged();
  }

  function* review(region: Element): Work {
    const now = held.get(region);
    if (!now && !isRoot(region) && !mayHaveBar(region)) return;
    const ranges = rangesOf(region);
    const suspects = new Map([...suspectsIn(region, ranges), ...(now?.needless ?? [])]);
    for (const [axis, facts] of suspects) yield* overflows.refresh(region, axis, facts, around.pinned);
    const isDue =
      [...suspects].some(([axis, facts]) => overflows.isEmpty(region, facts) !== (now?.needless.has(axis) ?? false)) ||
      (now ? held.get(region) === now && isOutdated(region, now) : deadBarsIn(region, ranges).length > 0);
    if (!isDue) return;
    if (!isRoot(region)) return settle(region, []);
    const pinned = yield* around.pinned();
    // This work runs in a resize observer. If the root's size changed there, the page would get an error event.
    window.requestAnimationFrame(() =>
      isolated(() => {
        settle(region, pinned);
        if (held.has(region) !== Boolean(now)) around.reviewSoon(region);
      }),
    );
  }

  return { held, review, release };
}
