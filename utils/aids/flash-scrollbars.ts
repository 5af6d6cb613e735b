/** Shows a scroll indicator for a moment. It is drawn over the region, so nothing shifts and no site style hides it. */

import { showBox } from '../page/drawing/overlay.ts';
import { elementAt, pathOf } from '../page/elements/tree.ts';
import { AXES, type Axis, across, clamp } from '../page/geometry/axes.ts';
import { visiblePart } from '../page/geometry/visibility.ts';
import { animate } from '../page/restyling/styles.ts';
import { childController, listen } from '../page/scheduling/lifetime.ts';
import { scrollerOf, viewOf } from '../scrolling/measure.ts';
import { rangeOf } from '../scrolling/range.ts';
import type { PageContext } from '../settings/page-context.ts';
import { forRegionsOf } from './regions.ts';

const FLASH_MS = 1200;
const THICKNESS_PX = 6;
const INSET_PX = 3;
const MIN_THUMB_PX = 24;
const THUMB_CSS = 'border-radius:3px;background:#555c;box-shadow:0 0 0 1px #fff9';

function placeThumb(thumb: HTMLElement, region: Element, axis: Axis): void {
  const view = viewOf(region);
  const seen = visiblePart(region);
  const side = across(axis);
  const { positionPx, maxPx } = rangeOf(region, axis);
  const isRightToLeft = getComputedStyle(region).direction === 'rtl';
  const share = clamp(positionPx / maxPx, 0, 1);
  const trackPx = view[axis.size] - 2 * INSET_PX;
  const lengthPx = Math.max((trackPx * view[axis.size]) / (view[axis.size] + maxPx), MIN_THUMB_PX);
  const startPx =
    view[axis.start] + INSET_PX + (trackPx - lengthPx) * (axis === AXES.x && isRightToLeft ? 1 - share : share);
  const sidePx = axis === AXES.y && isRightToLeft ? view.left + INSET_PX : view[side.end] - INSET_PX - THICKNESS_PX;
  const [fromPx, toPx] = [startPx, startPx + lengthPx].map((at) =>
    clamp(at, seen?.[axis.start] ?? 0, seen?.[axis.end] ?? 0),
  );
  thumb.hidden = !seen || sidePx < seen[side.start] || sidePx > seen[side.end];
  Object.assign(thumb.style, {
    [axis.start]: `${fromPx}px`,
    [axis.size]: `${(toPx ?? 0) - (fromPx ?? 0)}px`,
    [side.start]: `${sidePx}px`,
    [side.size]: `${THICKNESS_PX}px`,
  });
}

/** Mostly in view, and not behind a dialog. */
function isSeen(region: Element): boolean {
  const part = visiblePart(region);
  const view = viewOf(region);
  if (!part || part.height * 2 < Math.min(view.height, innerHeight)) return false;
  return pathOf(elementAt(part.x + part.width / 2, part.y + part.height / 2)).includes(region);
}

export function flashScrollbars(context: PageContext, signal: AbortSignal): void {
  forRegionsOf('flashScrollbars', context, signal, (region, axes, regionSignal) => {
    let flash: AbortController | undefined;
    let flashedContent: string | undefined;
    return () => {
      const { scrollWidth, scrollHeight } = scrollerOf(region);
      const content = isSeen(region) ? `${scrollWidth} ${scrollHeight}` : undefined;
      if (content === flashedContent) return;
      flashedContent = content;
      flash?.abort();
      if (!content) return;
      const controller = childController(regionSignal);
      flash = controller;
      for (const axis of axes) {
        const thumb = showBox(THUMB_CSS, controller.signal);
        placeThumb(thumb, region, axis);
        for (const root of new Set([document, region.getRootNode()])) {
          listen(root, 'scroll', controller.signal, () => placeThumb(thumb, region, axis));
        }
        const fading = animate(
          thumb,
          [{ opacity: 1, offset: 0.75 }, { opacity: 0 }],
          { duration: FLASH_MS },
          controller.signal,
        );
        listen(fading, 'finish', controller.signal, () => controller.abort());
      }
    };
  });
}
