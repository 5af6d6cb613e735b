/** Finds cut texts that could wrap, and the texts of a kind. */
import { childrenOf, shadowRootOf, subtreeOf } from '../page/elements/tree.ts';
import { BOTH_AXES, excessPx } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import { rootsOf, type Trees } from '../page/restyling/components.ts';
import { isLeftAlone } from '../truncation/left-alone.ts';
import { measureCut } from '../truncation/measure.ts';
import type { KindName } from './kind.ts';

/** The later rows of a long list are of the kinds of its first. */
const MAX_CHILDREN = 300;
/** How far into a box that hides something its texts are looked for. */
const MAX_INSIDE = 30;

export const treesOf = ({ hosts }: KindName): Trees => ({ hosts, openRoot: shadowRootOf });

/** Reading what `content-visibility` skips would lay it out. */
const isDrawn = (element: Element): boolean => element.checkVisibility({ contentVisibilityAuto: true });

/** Unlike `display: contents`, which has no box either, this hides all inside. */
export const isHidden = (element: Element): boolean =>
  !isDrawn(element) && getComputedStyle(element).display !== 'contents';

export const drawnMatches = (selector: string, name: KindName): Element[] =>
  rootsOf(treesOf(name)).flatMap((root) => [...root.querySelectorAll(selector)].filter(isDrawn));

/** The first match in each of the kind's trees, drawn or not. */
export const firstMatches = (selector: string, name: KindName): Element[] =>
  rootsOf(treesOf(name)).flatMap((root) => root.querySelector(selector) ?? []);

/** Wrapping cannot help a field, or a text that was shortened before it reached the page. */
export function canWrap(element: Element, exclusions: readonly string[]): boolean {
  const cut = measureCut(element);
  return (
    cut?.run !== undefined && getComputedStyle(element).writingMode === 'horizontal-tb' && !isLeftAlone(cut, exclusions)
  );
}

/** The elements that may be cut by this one. Most hide nothing, which their sizes tell. */
export function candidatesAt(element: Element): Element[] {
  const overflowing = isDrawn(element) ? BOTH_AXES.filter((axis) => excessPx(element, axis) > 0) : [];
  return overflowing.some((axis) => clipOf(element)[axis.name] === 'cuts') ? subtreeOf(element, MAX_INSIDE) : [];
}

/** Also those beyond the screen, so that a kind is whole before the user scrolls to it. */
export function* elementsIn(scope: Element): Generator<Element> {
  const elements = [scope];
  for (const element of elements) {
    yield element;
    if (element.localName !== 'svg' && !isHidden(element))
      elements.push(...Array.prototype.slice.call(childrenOf(element), 0, MAX_CHILDREN));
  }
}
