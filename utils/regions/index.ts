/** Stops needless scrolling. It looks at the screen with the other features, under a resting pointer, and at a gesture. */

import { pathOf } from '../page/elements/tree.ts';
import { listen } from '../page/scheduling/lifetime.ts';
import { LIGHT_STEPS, readSoon, type Work } from '../page/scheduling/slices.ts';
import { isRegion, viewOf } from '../scrolling/measure.ts';
import type { PageContext } from '../settings/page-context.ts';
import { changesSomething } from './decide.ts';
import { createHolds } from './holds.ts';

/** Most elements on screen are lower, and their styles are read only under the pointer. */
const MIN_HEIGHT_PX = 32;
const MAX_UNDER_POINTER = 40;

/** Gives a function that lists the regions in which the user can feel a change. */
export function startRegions({ settings, scope, screen, pointer }: PageContext, signal: AbortSignal): () => Element[] {
  /** The next look may be far off, and the page may drop these before it. */
  let lastSeen: WeakRef<Element>[] = [];
  const onScreen = (): Element[] => lastSeen.flatMap((seen) => seen.deref() ?? []);
  let regionsOnScreen: Element[] = [];
  /** Undefined until the pointer has rested on the page, and after it has left, be it into a frame. */
  let pointedAt: Element[] | undefined;
  const underPointer = (): Element[] => pointedAt ?? regionsOnScreen;
  const holds = createHolds(settings, { onScreen, underPointer, isHovered }, signal);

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
      if (before.includes(region) || region === scope) holds.review(region);
      else holds.reviewAfresh(region);
    }
  }

  function pointAtTarget(event: Event): void {
    const target = event.composedPath()[0];
    if (target instanceof Element) readSoon(signal, () => pointAt(pathOf(target)));
  }

  /** The page may have changed under a pointer that has not moved. The pointer rests again after each gesture. */
  function awaitWheel(): void {
    window.addEventListener('wheel', pointAtTarget, { capture: true, passive: true, once: true, signal });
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
    for (const region of new Set([scope, ...found, ...holds.held.keys()])) {
      holds.reviewAfresh(region);
      yield;
    }
  }, signal);
  pointer.subscribe(({ path }) => {
    pointAt(path);
    awaitWheel();
  }, signal);
  listen<PointerEvent>(window, 'pointerdown', signal, (event) => event.pointerType === 'touch' && pointAtTarget(event));
  awaitWheel();

  return () => {
    // Chromium draws a bounce without a range only on macOS, unless it is started with a flag that no script can see.
    const countsBounce = navigator.platform.startsWith('Mac');
    const pointedAtDirectly = { underPointer: [], isHovered: true, isWanted: false };
    return [...new Set([scope, ...regionsOnScreen, ...holds.held.keys()])].filter(
      (region) => region.isConnected && changesSomething(holds.planFor(region, pointedAtDirectly), countsBounce),
    );
  };
}
