/** Keeps the plan that is in effect on each region in step with the facts. */

import { isInEditor } from '../page/elements/tree.ts';
import type { Axis } from '../page/geometry/axes.ts';
import { after, childController } from '../page/scheduling/lifetime.ts';
import { readSoon, writeSoon } from '../page/scheduling/slices.ts';
import { isRoot, scrollerOf } from '../scrolling/measure.ts';
import { applyPlan, type Callbacks, rememberLayout } from './apply.ts';
import { changesSomething, decide, type Facts, type Plan, type RegionSettings } from './decide.ts';
import { factsOf, onlyClips, type Situation, scrollsInside } from './facts.ts';

const MAX_APPLIED = 100;

interface Applied {
  facts: Facts;
  plan: Plan;
  controller: AbortController;
  hasSiteChanged(): boolean;
}

/** What was last seen of the screen and the pointer. */
interface Seen {
  onScreen(): readonly Element[];
  underPointer(): readonly Element[];
  isHovered(region: Element): boolean;
}

interface Plans {
  /** The regions on which a plan is in effect. */
  regions(): Iterable<Element>;
  /** Only reads. What has to change is changed in the next frame. */
  review(region: Element): void;
  /** Also lifts the plan's styles for one read, to see the site's own. */
  reviewAfresh(region: Element): void;
  planFor(region: Element, supposed: Partial<Situation>): Plan;
}

export function keepPlans(settings: RegionSettings, seen: Seen, signal: AbortSignal): Plans {
  const applied = new Map<Element, Applied>();
  const scrollingAllowed = new WeakSet<Element>();
  const shifted = new WeakSet<Element>();

  const measure = (region: Element, supposed?: Partial<Situation>): Facts =>
    factsOf(region, {
      wobblePx: settings.wobblePx,
      underPointer: seen.underPointer(),
      isHovered: seen.isHovered(region),
      userIsScrolling: scrollingAllowed.has(region),
      hasShifted: shifted.has(region),
      applied: applied.get(region),
      ...supposed,
    });
  const planFor = (region: Element, supposed?: Partial<Situation>): Plan => decide(measure(region, supposed), settings);

  function undo(region: Element): void {
    applied.get(region)?.controller.abort();
    applied.delete(region);
  }

  function allowScrolling(region: Element, forMs: number): void {
    scrollingAllowed.add(region);
    undo(region);
    reviewSoon(region);
    after(forMs, signal, () => {
      scrollingAllowed.delete(region);
      reviewSoon(region);
    });
  }

  function apply(region: Element, facts: Facts, plan: Plan): void {
    const controller = childController(signal);
    function isForStrayRange(path: Element[], axis: Axis): boolean {
      if (scrollsInside(region, path, axis, settings.wobblePx)) return false;
      const isUpToDate = planFor(region)[axis.name].stop === plan[axis.name].stop;
      if (!isUpToDate) renew(region);
      return isUpToDate;
    }
    const callbacks: Callbacks = {
      isForStrayRange,
      allowScrolling: (forMs) => allowScrolling(region, forMs),
      review: () => review(region),
    };
    const hasSiteChanged = applyPlan(region, plan, callbacks, controller.signal);
    applied.set(region, { facts, plan, controller, hasSiteChanged });
    const oldest = applied.size > MAX_APPLIED && [...applied.keys()].find((element) => !isRoot(element));
    if (oldest) undo(oldest);
  }

  /**
   * A style that changes a scrollbar's room is undone before it is painted, and is not tried again. Even a colour can:
   * in Chromium it switches the site's `::-webkit-scrollbar` styles off.
   */
  function renew(region: Element): void {
    undo(region);
    const facts = measure(region);
    const plan = decide(facts, settings);
    if (!changesSomething(plan) || isInEditor((isRoot(region) && document.body) || region)) return;
    const mayShift = plan.clearsScrollbars || plan.x.stop === 'hide' || plan.y.stop === 'hide';
    const isLayoutKept = mayShift ? rememberLayout(region, seen.onScreen()) : undefined;
    const top = scrollerOf(region).scrollTop;
    apply(region, facts, plan);
    if (!isLayoutKept || isLayoutKept()) return;
    shifted.add(region);
    renew(region);
    scrollerOf(region).scrollTo({ top, behavior: 'instant' });
  }

  function review(region: Element): void {
    if (!region.isConnected) {
      undo(region);
      return;
    }
    if (!applied.has(region) && onlyClips(region)) return;
    const plan = planFor(region);
    const present = applied.get(region)?.plan;
    const isDue = present ? JSON.stringify(plan) !== JSON.stringify(present) : changesSomething(plan);
    if (isDue) writeSoon(signal, () => renew(region));
  }

  function reviewSoon(region: Element): void {
    readSoon(signal, () => review(region));
  }

  function reviewAfresh(region: Element): void {
    if (applied.get(region)?.hasSiteChanged()) writeSoon(signal, () => renew(region));
    else review(region);
  }

  return { regions: () => applied.keys(), review, reviewAfresh, planFor };
}
