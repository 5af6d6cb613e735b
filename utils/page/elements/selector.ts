/** Names a kind of element by its tag and classes, so that its like can be excluded or restyled. */

/** Classes that come and go with a state, or that number one item. */
const UNSTEADY =
  /(^|[-_:])(is|has|hover(ed)?|focus(ed)?|active|selected|current|open|odd|even|first|last)($|[-_:])|[-_]\d+$/i;
const MAX_CLASSES = 3;
const MAX_STEPS = 3;

export function stepFor(element: Element, maxClasses = MAX_CLASSES): { text: string; isTelling: boolean } {
  const classes = [...element.classList].filter((name) => !UNSTEADY.test(name)).slice(0, maxClasses);
  const id = classes.length === 0 && /^\D+$/.test(element.id) ? `#${CSS.escape(element.id)}` : '';
  const text = CSS.escape(element.localName) + id + classes.map((name) => `.${CSS.escape(name)}`).join('');
  return { text, isTelling: classes.length > 0 || id !== '' || element.localName.includes('-') };
}

/** A bare tag says too little, so the parents are added until one is telling. */
export function selectorFor(element: Element): string {
  const steps: string[] = [];
  for (let node: Element | null = element; node && steps.length < MAX_STEPS; node = node.parentElement) {
    const { text, isTelling } = stepFor(node);
    steps.unshift(text);
    if (isTelling) break;
  }
  return steps.join(' > ');
}
