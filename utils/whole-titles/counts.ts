/** How many texts in view are let out, and how many are left cut. */

import { scanViewport } from '../page/elements/viewport-scan.ts';
import { isInView } from '../page/geometry/visibility.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { cutsInView } from '../truncation/in-view.ts';
import { measureCut } from '../truncation/measure.ts';
import type { ShownKinds } from './shown.ts';
import { lineCountOf } from './trial.ts';

export interface Counts {
  expandedCount: number;
  cutCount: number;
}

export function* countTexts(scope: Element, shown: ShownKinds): Work<Counts> {
  const { elements } = yield* scanViewport(scope);
  const left = new Set((yield* cutsInView(elements, measureCut)).map(({ element }) => element));
  let expandedCount = 0;
  for (const element of elements) {
    const kind = left.has(element) ? undefined : shown.kindOf(element);
    if (kind && lineCountOf(element) > kind.siteLines && isInView(element)) expandedCount++;
    yield;
  }
  return { expandedCount, cutCount: left.size };
}
