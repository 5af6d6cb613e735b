/**
 * Glides to an item or a page when the user's own scroll ends. CSS snapping would also move a region
 * at once, and pull at every scroll that the site makes.
 */

import { listen } from '../page/scheduling/lifetime.ts';
import { itemsOf } from '../scrolling/items.ts';
import { rangeOf } from '../scrolling/range.ts';
import { SLACK_PX, snapToItem, snapToPage } from '../scrolling/steps.ts';
import type { PageContext } from '../settings/page-context.ts';
import { forRegionsOf } from './regions.ts';

/** A scroll that starts this soon after an input is the user's. */
const INPUT_MS = 500;
const SCROLL_KEY = /^(Arrow|Page|Home|End| )/;

export function snapToItems(context: PageContext, signal: AbortSignal): void {
  let keyAtMs = Number.NEGATIVE_INFINITY;
  listen<KeyboardEvent>(window, 'keydown', signal, ({ key, timeStamp }) => {
    if (SCROLL_KEY.test(key)) keyAtMs = timeStamp;
  });

  forRegionsOf('snapToItems', context, signal, (region, axes, regionSignal) => {
    const positions = (): number[] => axes.map((axis) => rangeOf(region, axis).positionPx);
    let restingPx = positions();
    let inputAtMs = Number.NEGATIVE_INFINITY;
    let isByUser = false;

    listen<PointerEvent>(region, 'wheel touchmove pointerdown pointermove', regionSignal, (event) => {
      // A press on the region itself is on its scrollbar; one on a link or a button may make the site scroll.
      const isScrollbar = event.target === region && event.buttons === 1;
      if (!event.type.startsWith('pointer') || isScrollbar) inputAtMs = event.timeStamp;
    });
    listen(region, 'scroll', regionSignal, ({ target, timeStamp }) => {
      isByUser ||= target === region && timeStamp - Math.max(inputAtMs, keyAtMs) < INPUT_MS;
    });
    listen(region, 'scrollend', regionSignal, ({ target }) => {
      if (target !== region) return;
      const fromPx = restingPx;
      restingPx = positions();
      const shouldSnap = isByUser && getComputedStyle(region).scrollSnapType === 'none';
      isByUser = false;
      if (!shouldSnap) return;
      axes.forEach((axis, index) => {
        const range = rangeOf(region, axis);
        const movedPx = range.positionPx - (fromPx[index] ?? 0);
        if (Math.abs(movedPx) < SLACK_PX) return;
        const direction = movedPx > 0 ? 1 : -1;
        const items = context.settings.snapBy === 'item' ? itemsOf(range) : undefined;
        const pagePx = context.settings.snapBy === 'page' ? snapToPage(range, direction) : range.positionPx;
        const targetPx = items ? snapToItem(range, direction, items) : pagePx;
        if (Math.abs(targetPx - range.positionPx) >= SLACK_PX) range.scrollTo(targetPx);
      });
    });
    return undefined;
  });
}
