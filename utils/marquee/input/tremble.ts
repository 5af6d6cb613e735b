import type { Point } from '../../page/geometry/rect.ts';

/** A hand on the mouse, or typing on the same desk, moves the pointer this far. */
const TREMBLE_PX = 3;

/** A pointer that was not on the page has moved to come there. Pure. */
export const hasReallyMoved = (from: Point | undefined, to: Point): boolean =>
  !from || Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) > TREMBLE_PX;
