/** Takes the bounce out of regions that fit, and lets the wheel through those that block it for nothing. */

import { isInEditor } from '../page/elements/tree.ts';
import { type Axis, BOTH_AXES, excessPx } from '../page/geometry/axes.ts';
import { childController } from '../page/scheduling/lifetime.ts';
import { isRoot, overflowOf, scrollerOf } from './measure.ts';
import { setOverscroll } from './overscroll.ts';
import { blocksWheel, type PassOn, wantedOverscroll, wantedTopOverscroll } from './policy.ts';
import { blocksOnPurpose } from './purpose.ts';

/** For one axis: the site's value, and the one to hold instead. */
interface Change {
  axis: Axis;
  site: string;
  wanted: string;
}

interface Held {
  changes: Change[];
  controller: AbortController;
  hasSiteChanged(): boolean;
}

export interface Wheel {
  held: ReadonlyMap<Element, unknown>;
  /** Reads only. Gives the write that is due, if one is. */
  judge(region: Element): (() => void) | undefined;
  /** Lets go of a region if the site's own value has changed under the held one. */
  yieldToSite(region: Element): void;
  release(region: Element): void;
}

const isTopPage = (region: Element): boolean => isRoot(region) && window === top;

const keyOf = (changes: Change[]): string => changes.map(({ axis, wanted }) => axis.name + wanted).join();

export function startWheel(wobblePx: number, signal: AbortSignal): Wheel {
  const held = new Map<Element, Held>();
  let passOn: PassOn | undefined;

  function wantedOn(region: Element, axis: Axis, overscroll: string, style: CSSStyleDeclaration): string {
    if (isTopPage(region)) return wantedTopOverscroll(axis.name, excessPx(scrollerOf(region), axis), overscroll);
    // Most regions only clip.
    if (!isRoot(region) && style[axis.overflow] === 'hidden' && !blocksWheel(overscroll)) return overscroll;
    const facts = {
      overflow: overflowOf(region, axis, style),
      overscroll,
      excessPx: excessPx(scrollerOf(region), axis),
      blocksOnPurpose: () => blocksOnPurpose(region, axis, wobblePx),
    };
    passOn ??= CSS.supports('overscroll-behavior', 'chain') ? 'chain' : 'auto';
    return wantedOverscroll(facts, passOn);
  }

  function release(region: Element): void {
    held.get(region)?.controller.abort();
    held.delete(region);
  }

  function hold(region: Element, changes: Change[]): void {
    release(region);
    if (changes.length === 0) return;
    const controller = childController(signal);
    const values = changes.map(({ axis, wanted }): [Axis, string] => [axis, wanted]);
    held.set(region, { changes, controller, hasSiteChanged: setOverscroll(region, values, controller.signal) });
  }

  return {
    held,
    release,
    judge(region) {
      const now = held.get(region)?.changes ?? [];
      const style = getComputedStyle(region);
      const changes = BOTH_AXES.flatMap((axis) => {
        const site = now.find((change) => change.axis === axis)?.site ?? style[axis.overscroll];
        const wanted = wantedOn(region, axis, site, style);
        return wanted === site ? [] : [{ axis, site, wanted }];
      });
      return keyOf(changes) === keyOf(now) || isInEditor(region) ? undefined : () => hold(region, changes);
    },
    yieldToSite(region) {
      // The top page's value does not depend on the site's.
      if (!isTopPage(region) && held.get(region)?.hasSiteChanged()) release(region);
    },
  };
}
