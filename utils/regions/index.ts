/** Stops needless scrolling. It finds regions in the shared scans of the screen, under the pointer, and at a gesture. */

import { parentOf, pathOf } from '../page/elements/tree.ts';
import { childController, listen } from '../page/scheduling/lifetime.ts';
import { LIGHT_STEPS, readSoon, type Work } from '../page/scheduling/slices.ts';
import { isRegion, viewOf } from '../scrolling/measure.ts';
import type { PageContext } from '../settings/page-context.ts';
import { changesSomething } from './decide.ts';
import { trapsWheel } from './facts.ts';
import { keepPlans } from './plans.ts';

/** Most elements on screen are lower, and their styles are read only under the pointer. */
const MIN_HEIGHT_PX = 32;
const MAX_UNDER_POINTER = 40;

/** Gives a function that lists the regions in which the user can feel a change. */
export function startRegions({ settings, scope, screen, pointer }: PageContext, signal: AbortSignal): () => Element[] {
  /** The next scan may be far off, and the page may drop these before it. */
  let lastSeen: WeakRef<Element>[] = [];
  const onScreen = (): Element[] => lastSeen.flatMap((seen) => seen.deref() ?? []);
  let regionsOnScreen: Element[] = [];
  /** Undefined until the pointer has rested on the page, and after it has left, be it into a frame. */
  let pointedAt: Element[] | undefined;
  let nextWheel: AbortController | undefined;
  const harmless = new WeakSet<Element>();
  const underPointer = (): Element[] => pointedAt ?? regionsOnScreen;
  const plans = keepPlans(settings, { onScreen, underPointer, isHovered }, signal);

  /** Not on its scrollbar, which the user may be about to drag. */
  function isHovered(region: Element): boolean {
    const point = pointer.position();
    if (!point || !pointedAt?.includes(region)) return false;
    const { left, right, top, bottom } = viewOf(region);
    return point.x >= left && point.x < right && point.y >= top && point.y < bottom;
  }

  function pointAt(path: Element[]): void {
    const before = pointedAt ?? [];
    const inScope = path.slice(0, Math.min(path.indexOf(scope) + 1, MAX_UNDER_POINTER));
    pointedAt = path.length > 0 ? inScope.filter(isRegion) : undefined;
    for (const region of new Set([...(pointedAt ?? []), ...before, scope])) {
      if (before.includes(region) || region === scope) plans.review(region);
      else plans.reviewAfresh(region);
    }
  }

  function pointAtTarget(event: Event): void {
    const target = event.composedPath()[0];
    if (target instanceof Element) readSoon(signal, () => pointAt(pathOf(target)));
  }

  /** The page may have changed under a pointer that has not moved. The pointer rests again after each gesture. */
  function awaitWheel(): void {
    if (nextWheel) return;
    nextWheel = childController(signal);
    listen(window, 'wheel', nextWheel.signal, (event) => {
      nextWheel?.abort();
      nextWheel = undefined;
      pointAtTarget(event);
    });
  }

  /** A dead zone that scrolls under the pointer has to be released before the next notch. */
  function checkPassing(target: Element): void {
    const unknown: Element[] = [];
    for (let node: Element | null = target; node && !harmless.has(node); node = parentOf(node)) unknown.push(node);
    if (unknown.some((node) => trapsWheel(node, settings.wobblePx))) readSoon(signal, () => pointAt(pathOf(target)));
    else for (const node of unknown) harmless.add(node);
  }

  screen.subscribe(function* (elements): Work {
    const found: Element[] = [];
    for (const [index, element] of elements.entries()) {
      const isLarge = (element as HTMLElement).offsetHeight >= MIN_HEIGHT_PX;
      if (isLarge && (isRegion(element) || element.localName === 'iframe')) found.push(element);
      if (index % LIGHT_STEPS === 0) yield;
    }
    lastSeen = elements.map((element) => new WeakRef(element));
    regionsOnScreen = found;
    for (const region of new Set([scope, ...found, ...plans.regions()])) {
      plans.reviewAfresh(region);
      yield;
    }
  }, signal);
  pointer.subscribe(({ path }) => {
    pointAt(path);
    awaitWheel();
  }, signal);
  pointer.onPassing(checkPassing, signal);
  listen<PointerEvent>(window, 'pointerdown', signal, (event) => event.pointerType === 'touch' && pointAtTarget(event));
  awaitWheel();

  return () => {
    // Chromium draws a bounce without a range only on macOS, unless it is started with a flag that no script can see.
    const countsBounce = navigator.platform.startsWith('Mac');
    const pointedAtDirectly = { underPointer: [], isHovered: true, userIsScrolling: false };
    return [...new Set([scope, ...regionsOnScreen, ...plans.regions()])].filter(
      (region) => region.isConnected && changesSomething(plans.planFor(region, pointedAtDirectly), countsBounce),
    );
  };
}
