/** Takes bounce, needless scrolling, dead scrollbars and dead wheel zones out of the regions that fit. */

import { isolated, listen } from '../page/scheduling/lifetime.ts';
import { LIGHT_STEPS, runInSlices, type Work } from '../page/scheduling/slices.ts';
import type { PageContext } from '../settings/page-context.ts';
import { isRegion } from './measure.ts';
import { pinnedAmong } from './pinned.ts';
import { stillRanges } from './ranges.ts';
import { startWheel } from './wheel.ts';

/** Above this many, regions that have left the screen are let go. */
const MAX_KEPT = 100;
const MAX_UNDER_POINTER = 40;
/** A region that the pointer stays in is not reviewed more often than this for its sake. */
const STAYING_MS = 1000;

/** Gives a function that lists the regions that are stilled. */
export function startRegions({ settings, scope, screen, pointer }: PageContext, signal: AbortSignal): () => Element[] {
  let onScreen: readonly Element[] = [];
  let pinnedOnScreen: Element[] | undefined;
  const wheel = startWheel(settings.wobblePx, signal);
  const ranges = stillRanges(settings, { onScreen: () => onScreen, pinned, reviewSoon }, signal);
  const stilled = (): Element[] => [...new Set([...wheel.held.keys(), ...ranges.held.keys()])];
  const isOfInterest = (element: Element): boolean =>
    isRegion(element) || wheel.held.has(element) || ranges.held.has(element);

  function* pinned(): Work<Element[]> {
    pinnedOnScreen ??= yield* pinnedAmong(onScreen);
    return pinnedOnScreen;
  }

  /** Ranges come first: a box whose range has gone may have become a dead zone. */
  function* review(regions: Element[]): Work {
    for (const region of regions) {
      yield* ranges.review(region);
      yield;
    }
    for (const region of regions.filter((region) => wheel.held.has(region))) {
      wheel.yieldToSite(region);
      yield;
    }
    const writes: (() => void)[] = [];
    for (const region of regions) {
      const write = isolated(() => wheel.judge(region));
      if (write) writes.push(write);
      yield;
    }
    for (const write of writes) {
      isolated(write);
      yield;
    }
  }

  function reviewSoon(...regions: Element[]): void {
    if (regions.length > 0) void runInSlices(review(regions), signal);
  }

  screen.subscribe(function* (elements): Work {
    [onScreen, pinnedOnScreen] = [elements, undefined];
    const regions = new Set([scope]);
    for (const [index, element] of elements.entries()) {
      if (isOfInterest(element)) regions.add(element);
      if (index % LIGHT_STEPS === 0) yield;
    }
    yield* review([...regions]);
    const kept = stilled();
    for (const region of kept) {
      if (region.isConnected && (kept.length <= MAX_KEPT || regions.has(region))) continue;
      ranges.release(region);
      wheel.release(region);
    }
  }, signal);
  // Scans wait on a busy page, and miss hover styles. What is under the pointer, or may have been opened, does not wait.
  let pointedAt = new Map<Element, number>();
  pointer.subscribe(({ path }) => {
    const [nowMs, before] = [performance.now(), pointedAt];
    const under = path.slice(0, Math.min(path.indexOf(scope) + 1, MAX_UNDER_POINTER));
    const due = under.filter((node) => nowMs - (before.get(node) ?? -Infinity) > STAYING_MS);
    pointedAt = new Map(under.map((node) => [node, due.includes(node) ? nowMs : (before.get(node) ?? nowMs)]));
    reviewSoon(...due.filter(isOfInterest));
  }, signal);
  listen(window, 'click', signal, () => reviewSoon(...stilled()));

  return stilled;
}
