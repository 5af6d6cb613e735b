/** The page as it is drawn: through slots, open shadow roots and frames of its own origin. */

export const isOverlay = (node) => node?.matches?.('[data-fitscroll]') === true;
export const isElement = (node) => node?.nodeType === Node.ELEMENT_NODE;

/** The frame that a node lies in, unless that is the top page. */
export const frameOf = (node) => node.ownerDocument.defaultView?.frameElement;

export const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode?.host ?? frameOf(node);

export const ancestorsOf = (element) => (element ? [element, ...ancestorsOf(parentOf(element))] : []);

export const holds = (outer, inner) => ancestorsOf(inner).includes(outer);
export const areRelated = (a, b) => holds(a, b) || holds(b, a);

function childrenOf(node) {
  if (node.localName === 'iframe') return node.contentDocument?.body ? [node.contentDocument.body] : [];
  if (node.localName === 'slot' && node.assignedNodes().length > 0) return node.assignedNodes();
  return (node.shadowRoot ?? node).childNodes;
}

/** A node and all that is drawn in it, less the extension's own host. */
export function nodesIn(node, found = []) {
  if (isOverlay(node)) return found;
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}

export const elementsIn = (root = document.documentElement) => nodesIn(root).filter(isElement);

/** The page's document, and those of its frames, and its shadow roots. */
export const findRoots = () => [
  document,
  ...elementsIn().flatMap((one) => one.shadowRoot ?? one.contentDocument ?? []),
];

/** Where the viewport of a node's frame starts in the window. */
export function originOf(node) {
  const frame = frameOf(node);
  if (!frame) return { x: 0, y: 0 };
  const { left, top } = rectOf(frame);
  return { x: left + frame.clientLeft, y: top + frame.clientTop };
}

/** A rectangle of a node's frame, in the window's coordinates. */
export function inWindow({ left, top, right, bottom }, node) {
  const { x, y } = originOf(node);
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y };
}

export const rectOf = (element) => inWindow(element.getBoundingClientRect(), element);

export function elementAt({ x, y }, root = document) {
  const origin = originOf(root.host ?? root.documentElement);
  const element = root.elementFromPoint(x - origin.x, y - origin.y);
  const inner = element?.shadowRoot ?? element?.contentDocument;
  return (inner && inner !== root && elementAt({ x, y }, inner)) || element;
}
