/** Sets scroll padding, so that jumps, snapping and paging stop short of fixed and sticky bars. */

import { pathOf } from '../page/elements/tree.ts';
import type { Axis } from '../page/geometry/axes.ts';
import { restyler } from '../page/restyling/restyler.ts';
import { coveredPx, watchPinned } from '../scrolling/bars.ts';
import { viewOf } from '../scrolling/measure.ts';
import { scrollPaddingPx } from '../scrolling/range.ts';
import type { PageContext } from '../settings/page-context.ts';
import { forRegionsOf } from './regions.ts';

/** The browser jumps to a fragment before any script runs; if that is where the region still is, it jumps again. */
function repeatFragmentJump(region: Element): void {
  const target = document.querySelector(':target');
  if (!target || !pathOf(target).includes(region)) return;
  if (Math.abs(target.getBoundingClientRect().top - viewOf(region).top) < 1)
    target.scrollIntoView({ behavior: 'instant' });
}

export function keepClear(context: PageContext, signal: AbortSignal): void {
  const { clearance, clearStartPx, clearEndPx } = context.settings;
  const pinned = clearance === 'measured' ? watchPinned(context.screen, signal) : undefined;

  forRegionsOf('keepClear', context, signal, (region, axes, regionSignal) => {
    const restyle = restyler(region, regionSignal);
    const sidesOf = (axis: Axis): Axis['Start' | 'End'][] => [axis.Start, axis.End];
    let isFirst = true;
    return () => {
      const clearancesPx = axes.map((axis) =>
        pinned ? coveredPx(region, axis, pinned()) : [clearStartPx, clearEndPx],
      );
      // The site's own padding can be read only while none is held.
      restyle();
      const paddings = axes.flatMap((axis, axisIndex) =>
        sidesOf(axis).flatMap((side, edge) => {
          const paddingPx = clearancesPx[axisIndex]?.[edge] ?? 0;
          return paddingPx > scrollPaddingPx(region, axis, side) ? [[`scrollPadding${side}`, `${paddingPx}px`]] : [];
        }),
      );
      restyle(paddings.length > 0 ? Object.fromEntries(paddings) : undefined);
      if (isFirst && paddings.length > 0) repeatFragmentJump(region);
      isFirst = false;
    };
  });
}
