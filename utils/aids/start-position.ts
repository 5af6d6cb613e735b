/** Puts a region at its start, centre or end, once, when it appears. */

import { focusedElement, pathOf } from '../page/elements/tree.ts';
import { listen } from '../page/scheduling/lifetime.ts';
import { isRoot } from '../scrolling/measure.ts';
import { rangeOf } from '../scrolling/range.ts';
import type { PageContext } from '../settings/page-context.ts';
import { forRegionsOf } from './regions.ts';

const SHARE = { start: 0, center: 0.5, end: 1 };

/** Outlives a change of settings, so that no region is placed twice. */
const settled = new WeakSet<EventTarget>();

function isHistoryVisit(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'back_forward';
}

export function startPosition(context: PageContext, signal: AbortSignal): void {
  listen(window, 'scroll', signal, ({ target }) => target && settled.add(target));
  // After going back, even a position of 0 is a restored one, until the user does something new.
  let isRestoring = isHistoryVisit();
  listen(window, 'pointerdown keydown', signal, () => {
    isRestoring = false;
  });

  forRegionsOf('startPosition', context, signal, (region, [axis]) => {
    if (!axis || settled.has(region)) return undefined;
    settled.add(region);
    const isAimedAt = [document.querySelector(':target'), focusedElement()].some(
      (element) => element !== region && pathOf(element).includes(region),
    );
    const isScrolled = region.scrollTop !== 0 || region.scrollLeft !== 0;
    const isPage =
      isRoot(context.scope) && region.clientHeight >= innerHeight - 1 && region.clientWidth > innerWidth * 0.9;
    if (isRestoring || isAimedAt || isScrolled || isPage) return undefined;
    const range = rangeOf(region, axis);
    range.scrollTo(range.maxPx * SHARE[context.settings.startAt], 'instant');
    return undefined;
  });
}
