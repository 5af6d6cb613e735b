/**
 * Names a kind of element by its tag and classes, so that its like can be excluded.
 * The name is stored, so it holds no id: a page's ids are often its words.
 */

/** Classes that come and go with a state, or that number one item. */
const UNSTEADY =
  /(^|[-_:])(is|has|hover(ed)?|focus(ed)?|active|selected|current|open|odd|even|first|last)($|[-_:])|[-_]\d+$/i;
const MAX_CLASSES = 3;
const MAX_STEPS = 3;
/** Generated classes can run to hundreds of characters, and a stored selector has a limit. */
const MAX_CLASS_CHARS = 60;

function classSelector(name: string): string {
  const start = [...name].slice(0, MAX_CLASS_CHARS).join('');
  return start === name ? `.${CSS.escape(name)}` : `[class*=${CSS.escape(start)}]`;
}

function stepFor(element: Element): { text: string; isTelling: boolean } {
  const classes = [...element.classList].filter((name) => !UNSTEADY.test(name)).slice(0, MAX_CLASSES);
  const text = CSS.escape(element.localName) + classes.map(classSelector).join('');
  return { text, isTelling: classes.length > 0 || element.localName.includes('-') };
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
