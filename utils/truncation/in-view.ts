/** Which cut texts are on screen. */

import { toViewport } from '../page/geometry/space.ts';
import { isInView } from '../page/geometry/visibility.ts';
import type { Work } from '../page/scheduling/slices.ts';
import type { Cut, CutOf } from './cut.ts';

/** Text inside another cut text moves with it. */
export function* cutsInView(candidates: readonly Element[], cutOf: CutOf): Work<Cut[]> {
  const found: Cut[] = [];
  for (const element of candidates) {
    const isPartOfLast = found.at(-1)?.run?.nodes.some((node) => node.contains(element));
    const cut = isPartOfLast ? undefined : cutOf(element);
    if (cut && isInView(element, toViewport(cut.space, cut.view))) found.push(cut);
    yield;
  }
  return found;
}
