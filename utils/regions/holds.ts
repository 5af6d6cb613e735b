/** Keeps the plan that is in effect on each region in step with the facts. */

import { isInEditor } from '../page/elements/tree.ts';
import type { Axis } from '../page/geometry/axes.ts';
import { after, childController } from '../page/scheduling/lifetime.ts';
import { readSoon, writeSoon } from '../page/scheduling/slices.ts';
import { isRoot, scrollerOf } from '../scrolling/measure.ts';
import { apply, rememberLayout } from './apply.ts';
import { changesSomething, decide, type Facts, type Plan, type RegionSettings } from './decide.ts';
import { factsOf, onlyClips, type Situation, scrollsInside } from './facts.ts';

/** After a try at a stray range, the region is the site's own for this long. */
const TRY_AGAIN_MS = 2000;
const MAX_HELD = 100;

interface Hold {
  facts: Facts;
  plan: Plan;
  controller: AbortController;
  hasSiteChanged(): boolean;
}

/** What was last seen of the screen and the pointer. */
export interface Seen {
  onScreen(): readonly Element[];
  underPointer(): readonly Element[];
  isHovered(region: Element): boolean;
}

export interface Holds {
  held: ReadonlyMap<Element, unknown>;
  /** Only reads. What has to change is changed in the next frame. */
  review(region: Element): void;
  /** Also lifts the hold for one read, to see the site's own styles. */
  reviewAfresh(region: Element): void;
  planFor(region: Element, supposed: Partial<Situation>): Plan;
}

export function createHolds(settings: RegionSettings, seen: Seen, signal: AbortSignal): Holds {
  const held = new Map<Element, Hold>();
  const wanted = new WeakSet<Element>();
  const shifted = new WeakSet<Element>();

  const measure = (region: Element, supposed?: Partial<Situation>): Facts =>
    factsOf(region, {
      wobblePx: settings.wobblePx,
      underPointer: seen.underPointer(),
      isHovered: seen.isHovered(region),
      isWanted: wanted.has(region),
      hasShifted: shifted.has(region),
      held: held.get(region),
      ...supposed,
    });
  const planFor = (region: Element, supposed?: Partial<Situation>): Plan => decide(measure(region, supposed), settings);

  function release(region: Element): void {
    held.get(region)?.controller.abort();
    held.delete(region);
  }

  function letGo(region: Element): void {
    wanted.add(region);
    release(region);
    reviewSoon(region);
    after(TRY_AGAIN_MS, signal, () => {
      wanted.delete(region);
      reviewSoon(region);
    });
  }

  function hold(region: Element, facts: Facts, plan: Plan): void {
    const controller = childController(signal);
    function isForStrayRange(path: Element[], axis: Axis): boolean {
      if (scrollsInside(region, path, axis, settings.wobblePx)) return false;
      const isUpToDate = planFor(region)[axis.name].stop === plan[axis.name].stop;
      if (!isUpToDate) renew(region);
      return isUpToDate;
    }
    const callbacks = { isForStrayRange, letGo: () => letGo(region), review: () => review(region) };
    held.set(region, { facts, plan, controller, hasSiteChanged: apply(region, plan, callbacks, controller.signal) });
    const oldest = held.size > MAX_HELD && [...held.keys()].find((element) => !isRoot(element));
    if (oldest) release(oldest);
  }

  /** A style that takes a scrollbar's room away is undone before it is painted, and is not tried again. */
  function renew(region: Element): void {
    release(region);
    const facts = measure(region);
    const plan = decide(facts, settings);
    if (!changesSomething(plan) || isInEditor((isRoot(region) && document.body) || region)) return;
    const mayShift = plan.clearsScrollbars || plan.x.stop === 'hide' || plan.y.stop === 'hide';
    const isLayoutKept = mayShift ? rememberLayout(region, seen.onScreen()) : undefined;
    const top = scrollerOf(region).scrollTop;
    hold(region, facts, plan);
    if (!isLayoutKept || isLayoutKept()) return;
    shifted.add(region);
    renew(region);
    scrollerOf(region).scrollTo({ top, behavior: 'instant' });
  }

  function review(region: Element): void {
    if (!region.isConnected) {
      release(region);
      return;
    }
    if (!held.has(region) && onlyClips(region)) return;
    const plan = planFor(region);
    const present = held.get(region)?.plan;
    const isDue = present ? JSON.stringify(plan) !== JSON.stringify(present) : changesSomething(plan);
    if (isDue) writeSoon(signal, () => renew(region));
  }

  function reviewSoon(region: Element): void {
    readSoon(signal, () => review(region));
  }

  function reviewAfresh(region: Element): void {
    if (held.get(region)?.hasSiteChanged()) writeSoon(signal, () => renew(region));
    else review(region);
  }

  return { held, review, reviewAfresh, planFor };
}
