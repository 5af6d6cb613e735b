/** Walks the tree as it is drawn: through slots and shadow roots, closed ones too. */

import { EDITABLE } from './controls.ts';

/** Marks the host of Fitscroll's own drawing, which is no part of the page. */
export const OVERLAY_ATTRIBUTE = 'data-fitscroll';

export const isOverlay = (target: unknown): boolean =>
  (target as Partial<Element> | null)?.hasAttribute?.(OVERLAY_ATTRIBUTE) === true;

const NEAR_ANCESTORS = 60;
const BLANK_CHARS = 200;

type ShadowOpener = (element: Element) => ShadowRoot | null | undefined;

let openClosedRoot: ShadowOpener = () => null;

/** Only an extension API opens closed shadow roots, so the entrypoint hands it in. */
export function openShadowRootsWith(opener: ShadowOpener): void {
  openClosedRoot = opener;
}

/** The start of a node's text. Firefox copies all of a text that is read, which takes 5 ms for each MB. */
export function textStartOf(node: Element | Text, maxChars: number): string {
  const first = node.firstChild ?? node;
  const isLong = first.nodeType === Node.TEXT_NODE && (first as Text).length > maxChars;
  return isLong ? (first as Text).substringData(0, maxChars) : node.textContent.slice(0, maxChars);
}

const isBlank = (element: Element): boolean =>
  !element.firstElementChild && textStartOf(element, BLANK_CHARS).trim() === '';

export function shadowRootOf(element: Element): ShadowRoot | null {
  if (element.shadowRoot) return element.shadowRoot;
  // The extension API is slow in Chromium, so it is asked only about likely hosts.
  const name = element.localName;
  const likelyHost = name.includes('-') || (/^(div|span|section|p|h\d)$/.test(name) && isBlank(element));
  return (likelyHost && !isOverlay(element) && openClosedRoot(element)) || null;
}

/** `assignedSlot` hides the slots of closed roots. */
function slotOf(node: Element): Element | null | undefined {
  if (node.assignedSlot) return node.assignedSlot;
  const root = node.parentElement && shadowRootOf(node.parentElement);
  if (root?.mode !== 'closed') return null;
  return [...root.querySelectorAll('slot')].find((slot) => slot.name === node.slot);
}

export function parentOf(element: Element): Element | null {
  return slotOf(element) ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

/** The element, then its ancestors. */
export function pathOf(element: Element | null | undefined, limit = Infinity): Element[] {
  const path: Element[] = [];
  for (let next = element; next && path.length < limit; next = parentOf(next)) path.push(next);
  return path;
}

/** For reading styles, each of which costs a walk up the tree: on an absurdly deep page, the far ancestors are left out. */
export const nearPathOf = (element: Element): Element[] => pathOf(element, NEAR_ANCESTORS);

const isSlot = (element: Element): element is HTMLSlotElement => 'assignedNodes' in element;

export function childNodesOf(element: Element): ArrayLike<Node> & Iterable<Node> {
  const assigned = isSlot(element) ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : (shadowRootOf(element) ?? element).childNodes;
}

/** A caller that has the element's shadow root already hands it in. */
export function childrenOf(element: Element, root = shadowRootOf(element)): ArrayLike<Element> & Iterable<Element> {
  const assigned = isSlot(element) ? element.assignedElements() : [];
  const parent = root ?? element;
  // Asking for `children` makes a live list, which the page then has to keep up to date.
  return assigned.length > 0 || !parent.firstElementChild ? assigned : parent.children;
}

function descend(pick: (root: Document | ShadowRoot) => Element | null, from = pick(document)): Element | null {
  let found = from;
  while (found) {
    const root = shadowRootOf(found);
    const inner = root && pick(root);
    if (!inner || inner.getRootNode() !== root) break;
    found = inner;
  }
  return found;
}

/** A hit test is slow on a large page. With the `target` of a pointer event, only shadow roots need one. */
export const elementAt = (x: number, y: number, target?: EventTarget | null): Element | null =>
  descend((root) => root.elementFromPoint(x, y), target instanceof Element && target.isConnected ? target : undefined);

export const focusedElement = (): Element | null => descend((root) => root.activeElement);

/** Editors watch their own DOM and undo what they find, so nothing is written in one. */
export function isInEditor(element: Element): boolean {
  return document.designMode === 'on' || pathOf(element).some((node) => node.matches(EDITABLE));
}

/** What the items of a list have in common. Later classes tend to be states. */
export const likenessOf = ({ localName, role, classList }: Element): string => `${localName} ${role} ${classList[0]}`;

export const isAlike = (a: Element, b: Element): boolean =>
  a.localName === b.localName && likenessOf(a) === likenessOf(b);

/** The element and those inside it, outer ones first, `limit` at the most. */
export function subtreeOf(element: Element, limit: number): Element[] {
  const found = [element];
  for (const parent of found) {
    for (const child of childrenOf(parent)) {
      if (found.length >= limit) return found;
      found.push(child);
    }
  }
  return found;
}

/** The element under the pointer, for a script that has seen no pointer event. */
export function hoveredElement(): Element | null {
  // In quirks mode a bare :hover matches only links.
  return descend((root) => [...root.querySelectorAll(':is(:hover)')].at(-1) ?? null);
}
