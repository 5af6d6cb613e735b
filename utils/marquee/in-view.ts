/** Which cut texts are on screen, for the triggers that need no pointer. */
import type { Work } from '../page/slices.ts';
import { subtreeOf } from '../page/tree.ts';
import { isInView } from '../page/visibility.ts';
import type { IsCut } from './targets.ts';

const MAX_IN_HEADING = 30;

const isHeading = (element: Element): boolean => /^h[1-6]$/.test(element.localName) || element.role === 'heading';

/** The headings, what is inside them, and a wrapper that holds nothing else. */
export function* titlesAmong(onScreen: readonly Element[]): Work<Element[]> {
  const titles = new Set<Element>();
  for (const heading of onScreen.filter(isHeading)) {
    if (heading.parentElement?.childElementCount === 1) titles.add(heading.parentElement);
    for (const element of subtreeOf(heading, MAX_IN_HEADING)) titles.add(element);
    yield;
  }
  return [...titles];
}

/** Text inside another cut text moves with it. */
export function* cutsInView(candidates: readonly Element[], isCut: IsCut): Work<Element[]> {
  const found: Element[] = [];
  for (const element of candidates) {
    if (!found.at(-1)?.contains(element) && isCut(element) && isInView(element)) found.push(element);
    yield;
  }
  return found;
}
