/** Keeps the wheel from running on into the page at the end of a menu, side panel or chat. */

import { AXES } from '../page/geometry/axes.ts';
import { childController } from '../page/scheduling/lifetime.ts';
import { watchContent } from '../page/watching/content-watch.ts';
import { blocksWheel, scrollsOn } from '../scrolling/measure.ts';
import { setOverscroll } from '../scrolling/overscroll.ts';
import type { PageContext } from '../settings/page-context.ts';
import { forRegionsOf } from './regions.ts';

export function keepInside(context: PageContext, signal: AbortSignal): void {
  forRegionsOf('keepInside', context, signal, (region, _, regionSignal) => {
    let applied: { controller: AbortController; hasSiteChanged(): boolean } | undefined;
    const overflows = (): boolean => scrollsOn(region, AXES.y, context.settings.wobblePx);

    function release(): void {
      applied?.controller.abort();
      applied = undefined;
    }

    // On a box that fits, `contain` is a dead zone.
    watchContent(region, regionSignal, () => overflows() || release());
    return () => {
      if (applied?.hasSiteChanged()) release();
      if (applied || !overflows() || blocksWheel(getComputedStyle(region).overscrollBehaviorY)) return;
      const controller = childController(regionSignal);
      // Only vertically: `contain` on the other axis would turn off swipe-back.
      applied = { controller, hasSiteChanged: setOverscroll(region, [[AXES.y, 'contain']], controller.signal) };
    };
  });
}
