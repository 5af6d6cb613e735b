/** What has played unasked. A text does so once, until its words change. */
import { sourceTextOf } from '../../truncation/text.ts';
import { lettersIn } from './words.ts';

const MAX_TITLES = 100;

export interface Played {
  add(element: Element, isTitle: boolean): void;
  has(element: Element, isTitle: boolean): boolean;
}

const textOf = (element: Element): string => lettersIn(sourceTextOf(element));

export function createPlayed(): Played {
  const texts = new WeakMap<Element, string>();
  /** By text, since pages draw a title anew with the same words. */
  const titles = new Set<string>();
  return {
    add(element, isTitle) {
      texts.set(element, textOf(element));
      if (titles.size >= MAX_TITLES) titles.clear();
      if (isTitle) titles.add(textOf(element));
    },
    has: (element, isTitle) => texts.get(element) === textOf(element) || (isTitle && titles.has(textOf(element))),
  };
}
