/** The ways to restyle a page's element. Each is undone when its signal aborts. */
import { ifEnded } from './last-will.ts';
import { onAbort } from './lifetime.ts';

/** Tells the extension's animations from the site's. */
export const ANIMATION_ID = 'fitscroll';

/** Animation-style property names, such as `overflowX`. */
export type Styles = Record<string, string>;

export function animate(
  element: Element,
  keyframes: Keyframe[],
  options: KeyframeAnimationOptions,
  signal: AbortSignal,
): Animation {
  const animation = element.animate(keyframes, { id: ANIMATION_ID, ...options });
  onAbort(signal, () => animation.cancel());
  ifEnded(signal, animation, 'cancel');
  return animation;
}

/** Sets styles without touching the DOM. It loses to a site's `!important`, and some properties cannot be set so. */
export function holdStyles(element: Element, styles: Styles, signal: AbortSignal, pseudoElement?: string): void {
  // Without persist(), the browser drops a finished animation that a later one covers.
  animate(element, [styles, styles], { fill: 'forwards', pseudoElement }, signal).persist();
}

/** Sets the one attribute that an effect may add to its element, for a style sheet to match. */
export function mark(element: Element, name: `data-fitscroll${string}`, value: string, signal: AbortSignal): void {
  element.setAttribute(name, value);
  onAbort(signal, () => element.removeAttribute(name));
  ifEnded(signal, element, 'removeAttribute', name);
}

/**
 * Gives a function that makes `css` apply to an element, in its document or shadow root, until `signal` aborts.
 * Adopting a sheet makes the browser look at every element there, so it stays for the next effect.
 */
export function styleSheet(css: string, signal: AbortSignal): (element: Element) => void {
  let sheet: CSSStyleSheet | undefined;
  const roots = new Set<WeakRef<Document | ShadowRoot>>();
  function remove(): void {
    for (const reference of roots) {
      const sheets = reference.deref()?.adoptedStyleSheets;
      const index = sheet && sheets ? sheets.indexOf(sheet) : -1;
      if (index >= 0) sheets?.splice(index, 1);
    }
  }
  // The effects that share the signal still need the sheet while they undo themselves.
  onAbort(signal, () => queueMicrotask(remove));
  return (element) => {
    const root = element.getRootNode() as Document | ShadowRoot;
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
      ifEnded(signal, sheet, 'replaceSync', '');
    }
    if (signal.aborted || root.adoptedStyleSheets.includes(sheet)) return;
    root.adoptedStyleSheets.push(sheet);
    for (const reference of roots) if (!reference.deref()) roots.delete(reference);
    roots.add(new WeakRef(root));
  };
}
