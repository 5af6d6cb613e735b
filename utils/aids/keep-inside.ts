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
    let held: { controller: AbortController; hasSiteChanged(): boolean } | undefined;
    const overflows = (): boolean => scrollsOn(region, AXES.y, context.settings.wobblePx);

    function release(): void {
      held?.controller.abort();
      held = undefined;
    }

    // On a box that fits, `contain` is a dead zone.
    watchContent(region, regionSignal, () => overflows() || release());
    return () => {
      if (held?.hasSiteChanged()) release();
      if (held || !overflows() || blocksWheel(getComputedStyle(region).overscrollBehaviorY)) return;
      const controller = childController(regionSignal);
      // Only vertically: `contain` on the other axis would turn off swipe-back.
      held = { controller, hasSiteChanged: setOverscroll(region, [[AXES.y, 'contain']], controller.signal) };
    };
  });
}
