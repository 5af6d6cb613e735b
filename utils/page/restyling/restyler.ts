import { childController } from '../scheduling/lifetime.ts';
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

/**
 * Holds styles, and gives a function that tells whether the site's own values under them have changed since.
 * A held style hides those, so the function lifts it for the length of one read.
 */
export function holdOverSite(element: Element, styles: Styles, signal: AbortSignal): () => boolean {
  const restyle = restyler(element, signal);
  function readSiteValues(): string {
    restyle();
    const style = getComputedStyle(element) as unknown as Styles;
    const values = Object.keys(styles).map((name) => style[name]);
    restyle(styles);
    return values.join();
  }
  const first = readSiteValues();
  return () => readSiteValues() !== first;
}
