/** Runs an aid in the regions that it suits. */

import { isInEditor } from '../page/elements/tree.ts';
import type { Axis } from '../page/geometry/axes.ts';
import { childController, isolated } from '../page/scheduling/lifetime.ts';
import { LIGHT_STEPS, type Work } from '../page/scheduling/slices.ts';
import { releaseForPrint } from '../page/watching/content-watch.ts';
import { isRegion, isRoot } from '../scrolling/measure.ts';
import { scrollingAxes } from '../scrolling/range.ts';
import type { PageContext } from '../settings/page-context.ts';
import { SUITS, type Traits } from './suits.ts';
import { traitsOf } from './traits.ts';

/** Starts on one region. What it gives back is called after each scan of the screen, the first one too. */
type RegionAid = (region: Element, axes: Axis[], signal: AbortSignal) => (() => void) | undefined;

interface Overflowing {
  region: Element;
  axes: [Axis, ...Axis[]];
  traits?: Traits;
}

/** The aids that serve the page itself, too. */
const FOR_PAGE = ['flashScrollbars', 'keepClear'];

/** What each scan found, so that the aids share the reading. */
const foundIn = new WeakMap<readonly Element[], Overflowing[]>();

function* overflowingAmong(onScreen: readonly Element[], { scope, settings }: PageContext): Work<Overflowing[]> {
  const found: Overflowing[] = [];
  for (const [index, region] of [...new Set([scope, ...onScreen])].entries()) {
    const [axis, ...others] = isRegion(region) ? scrollingAxes(region, settings.wobblePx) : [];
    if (axis && !region.matches('textarea,select') && !isInEditor(region))
      found.push({ region, axes: [axis, ...others] });
    if (index % LIGHT_STEPS === 0) yield;
  }
  foundIn.set(onScreen, found);
  return found;
}

/** Runs an aid on each region for as long as it is on screen, overflows on the same axes, and suits the aid. */
export function forRegionsOf(key: keyof typeof SUITS, context: PageContext, signal: AbortSignal, aid: RegionAid): void {
  const { screen, settings } = context;
  const isEverywhere = key !== 'keepInside' && settings[`${key}In`] === 'every';
  const running = new Map<Element, { axes: Axis[]; controller: AbortController; update?: () => void }>();
  const namesOf = (axes: Axis[] = []): string => axes.map((axis) => axis.name).join();

  function suits(found: Overflowing): boolean {
    if (isRoot(found.region) && !FOR_PAGE.includes(key)) return false;
    if (isEverywhere) return true;
    found.traits ??= traitsOf(found.region, found.axes[0]);
    return SUITS[key](found.traits);
  }

  function stop(region: Element): void {
    running.get(region)?.controller.abort();
    running.delete(region);
  }

  screen.subscribe(function* (onScreen): Work {
    const suited = new Map<Element, Axis[]>();
    for (const found of foundIn.get(onScreen) ?? (yield* overflowingAmong(onScreen, context))) {
      if (isolated(() => suits(found))) suited.set(found.region, found.axes);
      yield;
    }
    for (const [region, { axes }] of running) if (namesOf(suited.get(region)) !== namesOf(axes)) stop(region);
    for (const [region, axes] of suited) {
      if (!running.has(region)) {
        const controller = childController(signal);
        releaseForPrint(controller.signal, () => stop(region), screen.refresh);
        running.set(region, { axes, controller, update: isolated(() => aid(region, axes, controller.signal)) });
      }
      isolated(() => running.get(region)?.update?.());
      yield;
    }
  }, signal);
}
