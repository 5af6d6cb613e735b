/** A press on a moving text acts on the link or button that is drawn under the pointer. */

import { elementAt, pathOf } from '../page/elements/tree.ts';
import { grown, holdsPoint, type Point } from '../page/geometry/rect.ts';
import { pointToLocal, spaceOf } from '../page/geometry/space.ts';
import { interceptPresses, pointOf, repeatOn } from './clicks.ts';
import { sourcesAt } from './copy.ts';
import type { Mirror } from './mirror.ts';
import type { MirrorPlan } from './plan.ts';

export function isOnView({ cut }: MirrorPlan, point: Point, strayPx = 0): boolean {
  return holdsPoint(grown(cut.view, strayPx), pointToLocal(spaceOf(cut.element).space, point));
}

/** The link or button, among several things in the text, that is drawn at a point of the viewport. */
export function controlAt(mirror: Mirror, plan: MirrorPlan, point: Point): Element | undefined {
  const { controls } = plan.description;
  if (controls.length === 0 || !isOnView(plan, point)) return undefined;
  return sourcesAt(mirror.copies, point).find((source) => controls.includes(source));
}

export function redirectClicks(mirror: Mirror, plan: MirrorPlan, signal: AbortSignal): void {
  const { cut, description, around } = plan;
  if (description.controls.length === 0) return;
  interceptPresses(signal, (event) => {
    const point = pointOf(event);
    const hitPath = isOnView(plan, point) ? pathOf(elementAt(point.x, point.y)) : [];
    const isOnCover = around.covers.some(({ element }) => element !== cut.element && hitPath.includes(element));
    if (!hitPath.includes(cut.element) || isOnCover) return;
    const seen = controlAt(mirror, plan, point);
    if (seen === hitPath.find((node) => description.controls.includes(node))) return;
    event.stopImmediatePropagation();
    // Preventing a pointerdown would also keep the mouse events from coming.
    if (event.type !== 'pointerdown') event.preventDefault();
    repeatOn(seen ?? cut.element, event);
  });
}
