/** Lets shadows and focus rings show past the edge of a scroll region that has nothing to scroll. */

import { isInEditor, subtreeOf } from '../page/elements/tree.ts';
import { AXES, BOTH_AXES, excessPx, px } from '../page/geometry/axes.ts';
import { keepsLayout, keptMinimums } from '../page/geometry/layout-guard.ts';
import { holdOverSite } from '../page/restyling/restyler.ts';
import { childController, isolated } from '../page/scheduling/lifetime.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { releaseForPrint, watchContent } from '../page/watching/content-watch.ts';
import { blocksWheel, isRoot, isScrollable, overflowOf, viewOf } from '../scrolling/measure.ts';
import type { PageContext } from '../settings/page-context.ts';
import { suitsUnclip } from './suits.ts';
import { contentOf } from './traits.ts';

/** A larger region is not searched for sticky children, and so stays clipped. */
const MAX_ELEMENTS = 300;
const RING_PX = 3;
const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]';

const fits = (region: Element): boolean => BOTH_AXES.every((axis) => excessPx(region, axis) <= 0);

/** A sticky child would stick to another region once this one stops being one. */
function hasNoStickyChild(region: Element): boolean {
  const inside = subtreeOf(region, MAX_ELEMENTS);
  return (
    inside.length < MAX_ELEMENTS && inside.slice(1).every((child) => getComputedStyle(child).position !== 'sticky')
  );
}

/** Rounded corners trim the children's backgrounds, and only a scroll region can hold the page still or be resized. */
function needsClip(style: CSSStyleDeclaration): boolean {
  const trimsCorners = px(style.borderTopLeftRadius) > 2 * Math.min(px(style.paddingTop), px(style.paddingLeft)) + 1;
  return trimsCorners || blocksWheel(style.overscrollBehaviorY) || style.resize !== 'none';
}

const staysUnclipped = (region: Element): boolean =>
  !needsClip(getComputedStyle(region)) && fits(region) && hasNoStickyChild(region);

function isCandidate(region: Element): boolean {
  if (isRoot(region) || !isScrollable(overflowOf(region, AXES.y)) || region.childElementCount === 0) return false;
  return region.localName !== 'select' && staysUnclipped(region) && !isInEditor(region);
}

/** How far a box's outer shadows reach past it. */
function shadowReachPx({ boxShadow }: CSSStyleDeclaration): number {
  const shadows = boxShadow.matchAll(/(\S+)px (\S+)px (\S+)px (\S+)px( inset)?/g);
  return Math.max(
    0,
    ...[...shadows].map(([, x = '', y = '', blur = '', spread = '', inset]) =>
      inset ? 0 : Math.max(Math.abs(px(x)), Math.abs(px(y))) + px(blur) + px(spread),
    ),
  );
}

function cutsDecoration(region: Element): boolean {
  const view = viewOf(region);
  return subtreeOf(region, MAX_ELEMENTS)
    .slice(1)
    .some((element) => {
      const reachPx = Math.max(shadowReachPx(getComputedStyle(element)), element.matches(FOCUSABLE) ? RING_PX : 0);
      if (reachPx === 0) return false;
      const { left, top, right, bottom, width } = element.getBoundingClientRect();
      return (
        width > 0 && Math.min(left - view.left, top - view.top, view.right - right, view.bottom - bottom) < reachPx
      );
    });
}

export function unclip({ screen, settings }: PageContext, signal: AbortSignal): void {
  const unclipped = new Map<Element, { controller: AbortController; hasSiteChanged(): boolean }>();
  /** The size at which unclipping moved something, so that it is not tried at every scan. */
  const refused = new WeakMap<Element, string>();
  const sizeOf = (region: Element): string =>
    [region.clientWidth, region.clientHeight, region.childElementCount].join();
  const shouldUnclip = (region: Element): boolean =>
    isCandidate(region) &&
    refused.get(region) !== sizeOf(region) &&
    (settings.unclipIn === 'every' || suitsUnclip(contentOf(region), () => cutsDecoration(region)));

  function clip(region: Element): void {
    unclipped.get(region)?.controller.abort();
    unclipped.delete(region);
  }

  function start(region: Element): void {
    const controller = childController(signal);
    const styles = { overflowX: 'visible', overflowY: 'visible', ...keptMinimums(getComputedStyle(region)) };
    const hold = (): unknown =>
      unclipped.set(region, { controller, hasSiteChanged: holdOverSite(region, styles, controller.signal) });
    if (keepsLayout(region, hold, subtreeOf(region, MAX_ELEMENTS))) {
      watchContent(region, controller.signal, () => staysUnclipped(region) || clip(region));
      releaseForPrint(controller.signal, () => clip(region), screen.refresh);
    } else {
      clip(region);
      refused.set(region, sizeOf(region));
    }
  }

  screen.subscribe(function* (onScreen): Work {
    for (const [region, { hasSiteChanged }] of unclipped) {
      if (!onScreen.includes(region) || !staysUnclipped(region) || hasSiteChanged()) clip(region);
      yield;
    }
    const candidates: Element[] = [];
    for (const element of onScreen) {
      if (isolated(() => shouldUnclip(element))) candidates.push(element);
      yield;
    }
    for (const region of candidates) {
      isolated(() => start(region));
      yield;
    }
  }, signal);
}
