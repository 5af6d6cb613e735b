/** The extension's own drawing on a page: popovers in a closed shadow root, attached only while something shows. */

import { DIALOG } from '../elements/controls.ts';
import { isOverlay, pathOf, shadowRootOf } from '../elements/tree.ts';
import { undoOnDisable } from '../restyling/undo-on-disable.ts';
import { onAbort } from '../scheduling/lifetime.ts';
import { createHost } from './host.ts';

/** A copy takes the colours that have been forced on the page's text, which must not be forced a second time. */
const BOX_CSS =
  'all:initial;display:block;position:fixed;box-sizing:border-box;pointer-events:none;forced-color-adjust:none';

/** The roots that are attached, by the element that they were made for. */
const roots = new Map<Element, ShadowRoot>();

export const isOverlayChange = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
  addedNodes.length + removedNodes.length === 1 && isOverlay(addedNodes[0] ?? removedNodes[0]);

function rootIn(parent: Element): ShadowRoot {
  const attached = roots.get(parent);
  const root = attached?.host.isConnected ? attached : createHost(parent);
  roots.set(parent, root);
  return root;
}

/** An element with a shadow root would not draw a new child, and an editable one must get none. */
const takesHost = (node: Element | null): node is Element =>
  node instanceof HTMLElement && node !== document.documentElement && !node.isContentEditable && !shadowRootOf(node);

interface Placing {
  /** The element that CSS's `anchor()` refers to. It is not written to. */
  anchor?: HTMLElement;
  /** A box that takes the pointer goes inside the anchor's dialog or fullscreen box: outside it is inert, and a press there closes it. */
  takesPointer?: boolean;
}

/** Shows a new fixed-position box in the top layer until `signal` aborts. It lets the pointer through. */
export function showBox(css: string, signal: AbortSignal, { anchor, takesPointer }: Placing = {}): HTMLElement {
  const dialogs = takesPointer ? pathOf(anchor).filter((node) => node.matches(`:modal,${DIALOG}`)) : [];
  const parent = [...dialogs, document.body].find(takesHost) ?? document.documentElement;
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
