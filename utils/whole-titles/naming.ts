/** Names a kind of text by where it stands, so that the name also fits the rows that are still to come. */
import { CELL } from '../page/elements/controls.ts';
import { stepFor } from '../page/elements/selector.ts';
import { isAlike } from '../page/elements/tree.ts';
import type { KindName } from './kind.ts';

/** A utility class, such as `truncate`, stands for other things in other places, so a name says much of the place. */
const MAX_STEPS = 6;

/** The columns of a row are kinds of their own, though only their place may tell them apart. */
function isColumn(element: Element): boolean {
  if (element.matches(CELL)) return true;
  const row = element.parentElement;
  const hasLike = (node: Element, isPlaced: (a: DOMRect, b: DOMRect) => boolean): boolean =>
    [node.previousElementSibling, node.nextElementSibling].some(
      (other) => other && isAlike(node, other) && isPlaced(node.getBoundingClientRect(), other.getBoundingClientRect()),
    );
  return (
    row !== null &&
    element.classList.length === 0 &&
    hasLike(element, (a, b) => a.left !== b.left) &&
    hasLike(row, (a, b) => a.top !== b.top)
  );
}

/** An ancestor's later classes tend to be states, or to belong to one item. */
function stepOf(element: Element, isText: boolean): string {
  const { text } = stepFor(element, isText ? undefined : 1);
  const hasPlace = isText ? isColumn(element) : element.matches(CELL);
  return hasPlace ? `${text}:nth-child(${[...(element.parentNode?.children ?? [])].indexOf(element) + 1})` : text;
}

/** The element and its ancestors in its own tree, the outermost first. The body's classes belong to one page. */
function lineOf(element: Element, limit: number): Element[] {
  const line = [element];
  for (let next = element.parentElement; next && next !== document.body; next = next.parentElement) {
    if (line.length < limit) line.unshift(next);
  }
  return line;
}

function selectorOf(element: Element, isText: boolean): string {
  const line = lineOf(element, MAX_STEPS);
  const path = line.map((node) => stepOf(node, isText && node === element)).join('>');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (host) return `:host(${CSS.escape(host.localName)}) ${path}`;
  // The same sheet also lies in shadow trees.
  return line[0]?.parentElement === document.body ? `body>${path}` : `:root ${path}`;
}

/** The tag names of the components that an element is inside of. */
export function hostsOf(element: Element): string[] {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host ? [CSS.escape(host.localName), ...hostsOf(host)] : [];
}

export const nameKind = (text: Element): KindName => ({ selector: selectorOf(text, true), hosts: hostsOf(text) });

/** Names the boxes that stand to their texts as `box` does to `text`. */
export function nameBox(box: Element, text: Element): string {
  if (box === text) return selectorOf(text, true);
  const line = lineOf(text, Infinity);
  const inner = line.includes(box) ? line.slice(line.indexOf(box) + 1) : [];
  const holding = inner.map((node) => `>${stepOf(node, node === text)}`).join('');
  return selectorOf(box, false) + (holding && `:has(${holding})`);
}
