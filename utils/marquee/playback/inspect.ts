/** Whether a text can show just now, and what surrounds it. Reads only. */
import { holdsSelection } from '../../mirror/selecting.ts';
import { type Surroundings, surroundingsOf } from '../../mirror/surroundings.ts';
import { elementAt, pathOf } from '../../page/elements/tree.ts';
import { centreOf } from '../../page/geometry/rect.ts';
import { pointToViewport, toViewport } from '../../page/geometry/space.ts';
import { isInView, visiblePart } from '../../page/geometry/visibility.ts';
import type { Cut, CutOf } from '../../truncation/cut.ts';
import { isShown, reasonOf, type Text } from '../machine/state.ts';
import { hasSameWords } from '../texts/words.ts';
import { changedElsewhere } from './changes.ts';
import { isAsked } from './pacing.ts';

const SUCCESSOR_DEPTH = 6;

export interface Inspection {
  cut: Cut;
  around: Surroundings;
}

/** The element that the page has drawn in the place of one that it removed. */
function successorOf({ space, view, text }: Cut, cutOf: CutOf): Cut | undefined {
  const { x, y } = pointToViewport(space, centreOf(view));
  return pathOf(elementAt(x, y), SUCCESSOR_DEPTH)
    .map(cutOf)
    .find((cut) => cut && hasSameWords(cut.text, text));
}

export function inspect(
  text: Text<Element>,
  last: Inspection | undefined,
  cutOf: CutOf,
): Inspection | 'lost' | 'hidden' {
  const cut = text.id.isConnected || !last ? cutOf(text.id) : successorOf(last.cut, cutOf);
  if (!cut || (!isShown(text) && holdsSelection(cut.element))) return 'lost';
  const lastCovers = last?.around.covers.map(({ element }) => element) ?? [];
  const around = surroundingsOf(cut, [...changedElsewhere(), ...lastCovers]);
  const view = toViewport(cut.space, cut.view);
  const showsEnough = isAsked(reasonOf(text)) ? visiblePart(cut.element, view) : isInView(cut.element, view);
  return around.isHidden || !showsEnough ? 'hidden' : { cut, around };
}
