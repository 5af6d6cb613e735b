import { childController } from './lifetime.ts';
import { holdStyles, type Styles } from './styles.ts';

/** Gives a function that replaces the styles held on an element, and does nothing when they are the same. */
export function restyler(element: Element, signal: AbortSignal): (styles?: Styles) => void {
  let held: { key?: string; controller?: AbortController } = {};
  return (styles) => {
    const key = JSON.stringify(styles);
    if (key === held.key) return;
    held.controller?.abort();
    held = { key, controller: styles && childController(signal) };
    if (styles && held.controller) holdStyles(element, styles, held.controller.signal);
  };
}
