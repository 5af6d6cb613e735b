/** One look at a text that has a turn: whether it can show, and what surrounds it. Reads only. */
import { holdsSelection } from '../../mirror/selecting.ts';
import { type Surroundings, surroundingsOf } from '../../mirror/surroundings.ts';
import { elementAt, pathOf } from '../../page/elements/tree.ts';
import { centreOf } from '../../page/geometry/rect.ts';
import { pointToViewport, toViewport } from '../../page/geometry/space.ts';
import { isInView, visiblePart } from '../../page/geometry/visibility.ts';
import type { Cut, CutOf } from '../../truncation/cut.ts';
import { sourceTextOf, withoutNumbers } from '../../truncation/text.ts';
import { isShown, reasonOf, type Text } from '../machine/state.ts';
import { isAsked } from '../pacing.ts';

const SUCCESSOR_DEPTH = 6;

export interface Sight {
  cut: Cut;
  around: Surroundings;
  sourceText: string;
}

export const isSameText = (a: string, b: string): boolean => withoutNumbers(a) === withoutNumbers(b);

/** The element that the page has drawn in the place of one that it removed. */
function successorOf({ space, view, text }: Cut, cutOf: CutOf): Cut | undefined {
  const { x, y } = pointToViewport(space, centreOf(view));
  return pathOf(elementAt(x, y), SUCCESSOR_DEPTH)
    .map(cutOf)
    .find((cut) => cut && isSameText(cut.text, text));
}

/** `changed` are elements elsewhere that may have come to cover it. */
export function lookAt(
  text: Text<Element>,
  last: Sight | undefined,
  changed: Element[],
  cutOf: CutOf,
): Sight | 'lost' | 'hidden' {
  const cut = text.id.isConnected || !last ? cutOf(text.id) : successorOf(last.cut, cutOf);
  if (!cut || (!isShown(text) && holdsSelection(cut.element))) return 'lost';
  const lastCovers = last?.around.covers.map(({ element }) => element) ?? [];
  const around = surroundingsOf(cut, [...changed, ...lastCovers]);
  const view = toViewport(cut.space, cut.view);
  const showsEnough = isAsked(reasonOf(text)) ? visiblePart(cut.element, view) : isInView(cut.element, view);
  return around.isHidden || !showsEnough ? 'hidden' : { cut, around, sourceText: sourceTextOf(cut.element) };
}
