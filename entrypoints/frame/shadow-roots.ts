import { browser } from 'wxt/browser';

/** Opens closed shadow roots too. */
export function openOrClosedShadowRoot(element: Element): ShadowRoot | null | undefined {
  if (import.meta.env.FIREFOX)
    return (element as Element & { openOrClosedShadowRoot?: ShadowRoot }).openOrClosedShadowRoot;
  // The API is gone once the extension is disabled or updated.
  return element instanceof HTMLElement && browser.runtime?.id ? browser.dom.openOrClosedShadowRoot(element) : null;
}
