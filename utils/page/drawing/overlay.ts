/** The extension's own drawing on a page: popovers in a closed shadow root, attached only while something shows. */

import { isOverlay, OVERLAY_ATTRIBUTE, pathOf } from '../elements/tree.ts';
import { undoOnDisable } from '../restyling/undo-on-disable.ts';
import { onAbort } from '../scheduling/lifetime.ts';

/** Important, so that no rule of the site's reaches it. */
const HOST_CSS = 'all:initial!important;display:contents!important;direction:ltr!important';
const BOX_CSS = 'all:initial;display:block;position:fixed;box-sizing:border-box;pointer-events:none';

/** The roots that are attached, by the element that they were made for. */
const roots = new Map<Element, ShadowRoot>();

export { isOverlay };

export const isOverlayChange = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  addedNodes.length + removedNodes.length === 1 && isOverlay(addedNodes[0] ?? removedNodes[0]);

/** The styles that sites give a `:last-child`. */
function lastChildLooks(element: Element | null): string {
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
  const looks = lastChildLooks(last);
  parent.append(host);
  if (lastChildLooks(last) === looks) return;
  last?.before(host);
  if (lastChildLooks(last) !== looks) document.documentElement.append(host);
}

function rootIn(parent: Element): ShadowRoot {
  const attached = roots.get(parent);
  if (attached?.host.isConnected) return attached;
  // Pages wait for custom elements that are not defined, or hide while there is one.
  const host = document.createElement('span');
  host.setAttribute(OVERLAY_ATTRIBUTE, '');
  host.style.cssText = HOST_CSS;
  // It only repeats what the page already holds.
  host.ariaHidden = 'true';
  const root = host.attachShadow({ mode: 'closed' });
  roots.set(parent, root);
  attach(host, parent);
  return root;
}

interface Placing {
  /** The element that CSS's `anchor()` refers to. It is not written to. */
  anchor?: HTMLElement;
  /** Everything outside a modal dialog is inert, so a box that takes the pointer goes inside the anchor's. */
  takesPointer?: boolean;
}

/** Shows a new fixed-position box in the top layer until `signal` aborts. It lets the pointer through. */
export function showBox(css: string, signal: AbortSignal, { anchor, takesPointer }: Placing = {}): HTMLElement {
  const dialog = takesPointer ? pathOf(anchor).find((node) => node.matches('dialog:modal')) : undefined;
  // An editable body must get no child.
  const parent = dialog ?? (document.body?.isContentEditable === false ? document.body : document.documentElement);
  const root = rootIn(parent);
  const box = document.createElement('div');
  box.style.cssText = `${BOX_CSS};${css}`;
  box.popover = 'manual';
  // Inert text is passed over by find-in-page and by selections.
  box.inert = !takesPointer;
  root.append(box);
  box.showPopover({ source: anchor });
  onAbort(signal, () => {
    box.remove();
    if (root.firstChild) return;
    root.host.remove();
    if (roots.get(parent) === root) roots.delete(parent);
  });
  undoOnDisable(signal, root.host, 'remove');
  return box;
}
