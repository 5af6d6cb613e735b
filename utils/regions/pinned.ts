import { LIGHT_STEPS, type Work } from '../page/scheduling/slices.ts';

/** The fixed and sticky elements that show. */
export function* pinnedAmong(elements: readonly Element[]): Work<Element[]> {
  const pinned: Element[] = [];
  for (const [index, element] of elements.entries()) {
    const style = getComputedStyle(element);
    if (/fixed|sticky/.test(style.position) && style.visibility === 'visible' && style.opacity !== '0')
      pinned.push(element);
    if (index % LIGHT_STEPS === 0) yield;
  }
  return pinned;
}
