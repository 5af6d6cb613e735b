import { subtreeOf } from '../elements/tree.ts';
import { listen, onAbort } from '../scheduling/lifetime.ts';
import { watchMutations } from './mutations.ts';

const MAX_BOXES = 20;

/** Calls back as soon as the content or size of a region may have changed, and once at the start. */
export function watchContent(element: Element, signal: AbortSignal, onChange: () => void): void {
  let request = 0;
  // A frame callback runs before the change is painted, and outside the observers' own loop.
  const queue = (): void => {
    // The rest of a flood of changes is not even recorded.
    mutations.clear();
    request ||= window.requestAnimationFrame(() => {
      request = 0;
      mutations.add(element);
      onChange();
    });
  };
  const mutations = watchMutations(queue, signal);
  const sizes = new ResizeObserver(queue);
  mutations.add(element);
  for (const box of subtreeOf(element, MAX_BOXES)) sizes.observe(box);
  listen(element, 'input load', signal, queue);
  listen(window, 'resize', signal, queue);
  onAbort(signal, () => {
    sizes.disconnect();
    window.cancelAnimationFrame(request);
  });
}

/** A held style would beat the site's print styles. `release` may abort `signal`; `resume` is called all the same. */
export function releaseForPrint(signal: AbortSignal, release: () => void, resume: () => void): void {
  listen(window, 'beforeprint', signal, () => {
    window.addEventListener('afterprint', resume, { once: true });
    release();
  });
}
