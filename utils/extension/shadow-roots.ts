import type { browser } from 'wxt/browser';

/** Not imported, for the reason that link.ts gives. */
declare const chrome: typeof browser;

/** Opens closed shadow roots too. */
export function openOrClosedShadowRoot(element: Element): ShadowRoot | null | undefined {
  if (import.meta.env.FIREFOX)
    return (element as Element & { openOrClosedShadowRoot?: ShadowRoot }).openOrClosedShadowRoot;
  try {
    return chrome.dom.openOrClosedShadowRoot(element as HTMLElement);
  } catch {
    // It takes only HTML elements, and is gone once the extension is disabled or updated.
    return null;
  }
}
