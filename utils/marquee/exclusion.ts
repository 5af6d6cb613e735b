/** The selector that "Never scroll this" stores for a cut text. */
import { selectorFor } from '../page/elements/selector.ts';
import { pathOf } from '../page/elements/tree.ts';

/** An exclusion covers all that is inside what it matches, so it must not match a box around the text too. */
export function exclusionFor(text: Element): string {
  const selector = selectorFor(text);
  const isAround = pathOf(text)
    .slice(1)
    .some((box) => box.matches(selector));
  return isAround && !text.querySelector(text.localName)
    ? `${selector}:not(:has(${CSS.escape(text.localName)}))`
    : selector;
}
