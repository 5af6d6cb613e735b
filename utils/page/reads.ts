/** The two reads that everything is measured from. A minifier can shorten these names, and not the browser's. */

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

export const rectOf = (box: Element | Range): DOMRect => box.getBoundingClientRect();
