import { onAbort } from './lifetime.ts';
import { subtreeOf } from './tree.ts';

const MAX_BOXES = 20;

/** Calls back as soon as the content or size of a region may have changed, and once at the start. */
export function watchContent(element: Element, signal: AbortSignal, onChange: () => void): void {
  let request = 0;
  // A frame callback runs before the change is painted, and outside the observers' own loop.
  const queue = (): void => {
    request ||= window.requestAnimationFrame(() => {
      request = 0;
      onChange();
    });
  };
  const mutations = new MutationObserver(queue);
  const sizes = new ResizeObserver(queue);
  mutations.observe(element, { subtree: true, childList: true, characterData: true, attributes: true });
  for (const box of subtreeOf(element, MAX_BOXES)) sizes.observe(box);
  onAbort(signal, () => {
    mutations.disconnect();
    sizes.disconnect();
    window.cancelAnimationFrame(request);
  });
}
