/** Where an unfolded text goes. Pure. */

import { AXES, type Axis } from '../page/geometry/axes.ts';
import { grown, intersection, moved, overlaps, type Rect, union } from '../page/geometry/rect.ts';

export interface Room {
  screen: Rect;
  /** Where the real text is drawn. */
  drawn: Rect;
  /** A control of the page's that the pointer is on. */
  control?: Rect;
}

/** A card may hang out of the window this far, where the real text starts at the very edge. */
const OVERHANG_PX = 4;

/** Above a control that lies below the text, and below any other. */
function clearOfControl(card: Rect, { drawn, control }: Room): Rect {
  if (!control || !overlaps(card, control)) return card;
  return moved(card, { x: 0, y: control.top >= drawn.bottom ? control.top - card.bottom : control.bottom - card.top });
}

function inWindow(card: Rect, { screen, drawn }: Room): Rect {
  const shift = ({ start, end }: Axis): number =>
    Math.max(Math.min(0, screen[end] - card[end]), Math.min(screen[start], drawn[start] - OVERHANG_PX) - card[start]);
  return moved(card, { x: shift(AXES.x), y: shift(AXES.y) });
}

/** Takes the place at which the copy lies on the real text. Gives where it goes, and a ground that covers it and the real text. */
export function placeCard(inPlace: Rect, room: Room): { lines: Rect; ground: Rect } {
  const lines = inWindow(clearOfControl(inPlace, room), room);
  return { lines, ground: union([lines, intersection(room.drawn, grown(room.screen, OVERHANG_PX))]) };
}
