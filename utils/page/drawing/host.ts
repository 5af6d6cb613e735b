/** The one element that a page can see of the extension's drawing. It is there only while something shows. */

import { isOverlay, OVERLAY_ATTRIBUTE } from '../elements/tree.ts';

/** Important, so that no rule of the site's reaches it. */
const HOST_CSS = 'all:initial!important;display:contents!important;direction:ltr!important';

/** The styles that sites give a `:last-child`. */
function lastChildStyles(element: Element | null): string {
  if (!element) return '';
  const { display, margin, padding, border, borderRadius, flex, color, backgroundColor } = getComputedStyle(element);
  return [display, margin, padding, border, borderRadius, flex, color, backgroundColor].join();
}

/**
 * An extra child of `<html>` makes React fail to hydrate a whole document, so the host goes at the end of `parent`.
 * Where the site styles its last child, it goes before that child, and failing that to `<html>` after all.
 */
function attach(host: Element, parent: Element): void {
  const last = parent.lastElementChild;
  const styles = lastChildStyles(last);
  parent.append(host);
  if (lastChildStyles(last) === styles) return;
  last?.before(host);
  if (lastChildStyles(last) !== styles) document.documentElement.append(host);
}

/** A copy of a host has no shadow root, so it accepts one. A newer script's host does not. */
function isDead(host: Element): boolean {
  try {
    host.attachShadow({ mode: 'closed' });
    return true;
  } catch {
    return false;
  }
}

let restores: MutationObserver | undefined;

/** Routers save the body, host and all, and put it back on Back. Only the body and its children are watched for that. */
function removeDeadHosts(): void {
  for (const host of document.querySelectorAll(`body > [${OVERLAY_ATTRIBUTE}]`)) if (isDead(host)) host.remove();
  restores ??= new MutationObserver((records) => {
    const isHostOrBody = (node: Node): boolean => node === document.body || isOverlay(node);
    if (records.some(({ addedNodes }) => [...addedNodes].some(isHostOrBody))) removeDeadHosts();
  });
  for (const parent of [document.documentElement, document.body]) {
    if (parent) restores.observe(parent, { childList: true });
  }
}

/** Adds a host to `parent`, and gives its closed shadow root. */
export function createHost(parent: Element): ShadowRoot {
  if (!restores) removeDeadHosts();
  // Pages wait for custom elements that are not defined, or hide while there is one.
  const host = document.createElement('span');
  host.setAttribute(OVERLAY_ATTRIBUTE, '');
  host.style.cssText = HOST_CSS;
  // It only repeats what the page already holds.
  host.ariaHidden = 'true';
  const root = host.attachShadow({ mode: 'closed' });
  attach(host, parent);
  return root;
}
