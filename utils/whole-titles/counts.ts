/** How many texts in view are shown whole, and how many are left cut. */
import { scanViewport } from '../page/elements/viewport-scan.ts';
import { isInView } from '../page/geometry/visibility.ts';
import type { Work } from '../page/scheduling/slices.ts';
import { cutsInView } from '../truncation/in-view.ts';
import { measureCut } from '../truncation/measure.ts';
import type { ShownKinds } from './shown.ts';

export interface Counts {
  expandedCount: number;
  cutCount: number;
}

/** Only the site's own layout tells for certain which of a kind's texts it cuts. */
export function* countTexts(scope: Element, shown: ShownKinds): Work<Counts> {
  const { elements } = yield* scanViewport(scope);
  const cut = new Set((yield* cutsInView(elements, measureCut)).map(({ element }) => element));
  const whole = elements.filter((element) => !cut.has(element) && shown.kindOf(element) && isInView(element));
  return { expandedCount: whole.length && shown.asSite(() => whole.filter(measureCut).length), cutCount: cut.size };
}
