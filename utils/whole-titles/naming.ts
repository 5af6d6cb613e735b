/**
 * Names a kind of text by where it stands, so that the name also fits the rows that are still to come. A name is
 * stored, so it holds no id, and no class of an ancestor that it can do without: those may be a page's words, and
 * generated ones change.
 */
import { CELL } from '../page/elements/controls.ts';
import { isAlike, pathOf } from '../page/elements/tree.ts';
import type { KindName } from './kind.ts';

/** A utility class, such as `truncate`, stands for other things in other places, so a name says much of the place. */
const MAX_STEPS = 6;
const MAX_CLASSES = 3;
const MAX_COMPARED = 20;

const tagOf = (element: Element): string => CSS.escape(element.localName);
const classesOf = (element: Element, limit: number): string[] =>
  [...element.classList].slice(0, limit).map((name) => `.${CSS.escape(name)}`);
const placeOf = (element: Element): string =>
  `:nth-child(${[...(element.parentNode?.children ?? [])].indexOf(element) + 1})`;
const rootOf = (element: Element): Document | ShadowRoot => element.getRootNode() as Document;

/** The element and its ancestors in its own tree, the outermost first. The body's classes belong to one page. */
function ancestryOf(element: Element): Element[] {
  const parent = element.parentElement;
  return parent && parent !== document.body ? [...ancestryOf(parent), element] : [element];
}

function join(steps: string[], [outermost]: Element[]): string {
  const host = outermost && (rootOf(outermost) as Partial<ShadowRoot>).host;
  // The same sheet also lies in shadow trees.
  const start = host ? `:host(${tagOf(host)}) ` : outermost?.parentElement === document.body ? 'body>' : ':root ';
  return start + steps.join('>');
}

/** The tag names of the components that an element is inside of. */
export function hostsOf(element: Element): string[] {
  const { host } = rootOf(element) as Partial<ShadowRoot>;
  return host ? [tagOf(host), ...hostsOf(host)] : [];
}

/** The columns of a table's or a list's rows are kinds of their own, though only their place may tell them apart. */
function isColumn(element: Element, text: Element): boolean {
  const hasLike = (node: Element | null, side: 'left' | 'top'): boolean =>
    [node?.previousElementSibling, node?.nextElementSibling].some(
      (other) =>
        node &&
        other &&
        isAlike(node, other) &&
        node.getBoundingClientRect()[side] !== other.getBoundingClientRect()[side],
    );
  return (
    element.matches(CELL) ||
    (element === text && !text.className && hasLike(text, 'left') && hasLike(text.parentElement, 'top'))
  );
}

/** A short text's box may be narrower than a cut one's, but its parent's then is not. */
function looksLike(text: Element, other: Element): boolean {
  const isAsWide = (depth: number): boolean =>
    Math.abs((pathOf(text, 2)[depth]?.clientWidth ?? 0) - (pathOf(other, 2)[depth]?.clientWidth ?? 0)) <= 2;
  const [own, its] = [getComputedStyle(text), getComputedStyle(other)];
  const isSameStyle =
    own.fontSize === its.fontSize && own.overflowX === its.overflowX && own.webkitLineClamp === its.webkitLineClamp;
  return !other.checkVisibility() || (isSameStyle && (isAsWide(0) || isAsWide(1)));
}

/** `lists` narrow the name to the texts in those boxes, by their places. */
export function nameKind(text: Element, lists: Element[] = []): KindName {
  const whole = ancestryOf(text);
  const line = whole.slice(
    Math.max(Math.min(whole.length - MAX_STEPS, ...lists.map((list) => whole.indexOf(list))), 0),
  );
  const places = line.map((node) => tagOf(node) + (lists.includes(node) || isColumn(node, text) ? placeOf(node) : ''));
  const write = (classes: string[][]): string =>
    join(
      places.map((place, index) => place + classes[index]?.join('')),
      line,
    );
  const classes = line.map((node) => classesOf(node, node === text ? MAX_CLASSES : 1));
  /** How many of the texts that a looser name would add look unlike this one, or -1 if it adds none. */
  const countUnlike = (looser: string[][]): number => {
    const others = [...rootOf(text).querySelectorAll(`${write(looser)}:not(${write(classes)})`)];
    const step = Math.ceil(others.length / MAX_COMPARED);
    return others.length === 0
      ? -1
      : others.filter((other, index) => index % step === 0 && !looksLike(text, other)).length;
  };
  for (const [index, own] of classes.entries()) {
    for (const name of own.toReversed()) {
      const looser = classes.with(index, classes[index]?.filter((other) => other !== name) ?? []);
      const unlikeCount = countUnlike(looser);
      // The text's own classes go only where that brings in its like, and its last one stays.
      const isSpare = line[index] === text ? unlikeCount === 0 && looser[index]?.length !== 0 : unlikeCount <= 0;
      if (isSpare) classes[index] = looser[index] ?? [];
    }
  }
  return { selector: write(classes), hosts: hostsOf(text) };
}

/**
 * Names for the boxes that stand to their texts as `box` does to `text`, the plainest first. The last names
 * `list` by its place.
 */
export function namesOfBox(box: Element, text: Element, list: Element | undefined, { selector }: KindName): string[] {
  const kindSteps = selector.replace(/^(:host\(.*?\) |:root |body>)/, '').split(/(?<!\\)>/);
  const inside = ancestryOf(text).includes(box) ? ancestryOf(text) : ancestryOf(box);
  const at = inside.indexOf(box);
  const steps = inside.map(
    (node, index) => (inside.at(-1) === text && kindSteps[index - inside.length + kindSteps.length]) || tagOf(node),
  );
  const holding = at < inside.length - 1 ? `:has(>${steps.slice(at + 1).join('>')})` : '';
  const write = (from: number, more: (node: Element) => string): string =>
    join(
      inside.slice(from, at + 1).map((node, index) => steps[from + index] + more(node)),
      inside.slice(from),
    ) + holding;
  const near = Math.max(Math.min(at, inside.length - kindSteps.length), 0);
  const own = (node: Element): string => (node === box ? classesOf(box, MAX_CLASSES).join('') : '');
  return [
    write(near, () => ''),
    write(near, own),
    write(0, (node) => (list && node.contains(list) ? placeOf(node) : own(node))),
  ];
}

/** Names a box by the way down to it from one that has a name. */
export const nameInside = (selector: string, outer: Element, box: Element): string =>
  [
    selector,
    ...ancestryOf(box)
      .slice(ancestryOf(outer).length)
      .map((node) => tagOf(node) + classesOf(node, 1)),
  ].join('>');

/** The outermost box that holds this text's list and leaves out another of its kind, if there is one. */
export function listOf(text: Element, { selector }: KindName): Element | undefined {
  const texts = [...rootOf(text).querySelectorAll(selector)];
  const list = ancestryOf(text).find((box) => !texts.every((other) => box.contains(other)));
  const isSection = (box: Element): boolean =>
    /^\D+$/.test(box.id) ||
    [...(box.parentNode?.children ?? [])].every((other) => other === box || !isAlike(box, other));
  return list && list !== text && (isSection(list) || texts.filter((other) => list.contains(other)).length > 2)
    ? list
    : undefined;
}
