/** Which elements hold a cut text that may play. */

import { isolated } from '../../page/scheduling/lifetime.ts';
import type { CutOf } from '../../truncation/cut.ts';
import { isLeftAlone } from '../../truncation/left-alone.ts';
import { measureCut } from '../../truncation/measure.ts';

/** A page that has removed the mirror of an element this often is left to have its way. */
const MAX_REMOVALS = 3;

export interface Playable {
  cutOf: CutOf;
  noteRemoval(element: Element): void;
}

export function createPlayable(exclusions: readonly string[]): Playable {
  const removals = new WeakMap<Element, number>();
  return {
    noteRemoval: (element) => removals.set(element, (removals.get(element) ?? 0) + 1),
    cutOf: (element) =>
      isolated(() => {
        const cut = (removals.get(element) ?? 0) < MAX_REMOVALS ? measureCut(element) : undefined;
        return cut && !isLeftAlone(cut, exclusions) ? cut : undefined;
      }),
  };
}
