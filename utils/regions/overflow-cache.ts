/** Remembers what each overflow held, so that a large region is not read again at every scan. */

import type { Axis } from '../page/geometry/axes.ts';
import { after } from '../page/scheduling/lifetime.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { lookIntoOverflow } from './overflow-content.ts';
import type { RangeFacts } from './policy.ts';

/** A look rests this long for each element that it read, so that it takes a small share of the time. */
const REST_MS_PER_ELEMENT = 1;

interface Known {
  isEmpty: boolean;
  excessPx: number;
  viewPx: number;
  restsUntilMs: number;
  isQueued?: boolean;
}

export interface OverflowCache {
  /** Looks again, at once if the sizes have changed and otherwise after the rest. */
  refresh(region: Element, axis: Axis, facts: RangeFacts, pinned: () => Work<Element[]>): Work;
  /** A range that has grown since the last look may hold anything. */
  isEmpty(region: Element, facts: RangeFacts): boolean;
}

/** `onRested` is called for a region whose look was put off. */
export function createOverflowCache(signal: AbortSignal, onRested: (region: Element) => void): OverflowCache {
  const known = { x: new WeakMap<Element, Known>(), y: new WeakMap<Element, Known>() };
  return {
    *refresh(region, axis, { excessPx, viewPx }, pinned) {
      const last = known[axis.name].get(region);
      const restMs = last?.excessPx === excessPx && last.viewPx === viewPx ? last.restsUntilMs - performance.now() : 0;
      if (last && restMs > 0) {
        if (!last.isQueued) {
          after(restMs, signal, () => {
            last.restsUntilMs = 0;
            onRested(region);
          });
        }
        last.isQueued = true;
        return;
      }
      const { isEmpty, elementsRead } = yield* lookIntoOverflow(region, axis, yield* pinned());
      const restsUntilMs = performance.now() + elementsRead * REST_MS_PER_ELEMENT;
      known[axis.name].set(region, { isEmpty, excessPx, viewPx, restsUntilMs });
    },
    isEmpty(region, { axis, excessPx }) {
      const last = known[axis].get(region);
      return last?.isEmpty === true && excessPx <= last.excessPx;
    },
  };
}
