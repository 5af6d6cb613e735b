/** Finds cut texts that could wrap, and the texts of a kind. */
import { childrenOf, shadowRootOf, subtreeOf } from '../page/elements/tree.ts';
import { scanViewport } from '../page/elements/viewport-scan.ts';
import { BOTH_AXES, excessPx } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import type { Root } from '../page/restyling/adopted.ts';
import { LIGHT_STEPS, type Work } from '../page/scheduling/slices.ts';
import type { Cut } from '../truncation/cut.ts';
import { measureCut } from '../truncation/measure.ts';
import type { KindName } from './kind.ts';
import type { Trees } from './sheet.ts';

/** The later rows of a long list are of the kinds of its first. */
const MAX_CHILDREN = 300;
/** How far into a box that hides something its texts are looked for. */
const MAX_INSIDE = 30;

export const treesOf = ({ hosts }: KindName): Trees => ({ hosts, openRoot: shadowRootOf });

/** Reading what `content-visibility` skips would lay it out. */
export const isDrawn = (element: Element): boolean => element.checkVisibility({ contentVisibilityAuto: true });

/** Wrapping cannot help a field, or a text that was shortened before it reached the page. */
export function wrappableCutOf(element: Element): Cut | undefined {
  const cut = measureCut(element);
  return cut?.run && getComputedStyle(element).writingMode === 'horizontal-tb' ? cut : undefined;
}

function hidesSomething(element: Element): boolean {
  const overflowing = isDrawn(element) ? BOTH_AXES.filter((axis) => excessPx(element, axis) > 0) : [];
  return overflowing.some((axis) => clipOf(element)[axis.name] === 'cuts');
}

/** Looks beyond the screen too, so that a kind is whole before the user scrolls to it. */
export function* candidatesIn(scope: Element): Work<Element[]> {
  const candidates = new Set<Element>();
  const elements = [scope];
  for (const [index, element] of elements.entries()) {
    if (index % LIGHT_STEPS === 0) yield;
    if (hidesSomething(element)) for (const inner of subtreeOf(element, MAX_INSIDE)) candidates.add(inner);
    if (element.localName !== 'svg') elements.push(...Array.prototype.slice.call(childrenOf(element), 0, MAX_CHILDREN));
  }
  return [...candidates];
}

/** For a step that cannot wait for the shared look. */
export function elementsOnScreen(scope: Element): Element[] {
  const scan = scanViewport(scope);
  let step = scan.next();
  while (!step.done) step = scan.next();
  return step.value.elements;
}

/** Some of the drawn elements that match, those on screen first. */
export function sampleOf(selector: string, roots: Root[], onScreen: Element[], limit: number): Element[] {
  const sample = new Set(onScreen.filter((element) => element.matches(selector)).slice(0, limit));
  for (const element of roots.flatMap((root) => [...root.querySelectorAll(selector)])) {
    if (sample.size >= limit) break;
    if (isDrawn(element)) sample.add(element);
  }
  return [...sample];
}
