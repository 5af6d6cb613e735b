/** Text that a server or a script has shortened, and whose whole stands close by. */

import {
  blockFlow,
  drawnPseudo,
  generatedText,
  inlineAxis,
  inlineFlow,
  isClippedAway,
  isOutOfFlow,
} from '../page/elements/computed-style.ts';
import { pathOf, subtreeOf, textStartOf } from '../page/elements/tree.ts';
import { across, px } from '../page/geometry/axes.ts';
import { clipsAround, openingOfAll } from '../page/geometry/clips.ts';
import { edgeAt, grown, intersection, lengthOf, type Rect, union, withSpan } from '../page/geometry/rect.ts';
import { isSlanted } from '../page/geometry/space.ts';
import type { Measured, Subject } from './cut.ts';
import { hiddenEnd, INK_EM, linesOf } from './hidden-part.ts';
import { isElement, isText, rectsOfText } from './run.ts';
import { collapse, ELLIPSIS, endsInMidWord, isShortenedFrom, MAX_CHARS, widthInStyle } from './text.ts';

const MAX_CHILDREN = 6;
const NEAR_ANCESTORS = 4;
const MAX_NEARBY = 30;
const LABEL = /^(title|alt|aria-label|aria-description|download|data-.*)$/;
/** "Save as…" and "Loading…" are whole. Dots after a word count as a cut only after this many letters. */
const MIN_WORDS_CHARS = { command: 20, other: 14 };
const COMMAND = 'button,[role=button],[role^=menuitem],[role=status]';

const isSeen = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
  element.getBoundingClientRect().width > 1 &&
  !isClippedAway(getComputedStyle(element));

interface Shown {
  text: string;
  nodes: Text[];
  hasGeneratedDots: boolean;
}

/** What the element draws, if that has dots in it. They may be in a child of their own, or generated. */
export function dottedTextOf(element: Element): Shown | undefined {
  if (element.childElementCount > MAX_CHILDREN) return undefined;
  const children = [...element.children];
  if (children.some((child) => child.childElementCount > 0)) return undefined;
  const source = textStartOf(element, MAX_CHARS + 1);
  // A link may hide both ends of its address, and draw the dots after the middle.
  const mayGenerate = element.localName === 'a' && children.length > 1;
  if (source.length > MAX_CHARS || !(mayGenerate || ELLIPSIS.test(source))) return undefined;
  const shown: Shown = { text: '', nodes: [], hasGeneratedDots: false };
  for (const node of element.childNodes) {
    if (isElement(node) && !isSeen(node)) continue;
    const texts = (isElement(node) ? [...node.childNodes] : [node]).filter(isText);
    const style = isElement(node) ? getComputedStyle(node) : undefined;
    if (style && texts.length > 0 && !(node instanceof SVGElement) && !style.display.startsWith('inline'))
      return undefined;
    const after = mayGenerate && isElement(node) && drawnPseudo(node, '::after');
    const generated = after && !isOutOfFlow(after) ? generatedText(node, after) : '';
    shown.nodes.push(...texts);
    shown.text += texts.map(({ data }) => data).join('') + generated;
    shown.hasGeneratedDots ||= generated !== '';
  }
  shown.text = collapse(shown.text);
  // Text that is all in one child has that child's style, and is measured there.
  const [holder, ...others] = new Set(shown.nodes.filter(({ data }) => /\S/.test(data)).map((node) => node.parentNode));
  const isOwn = holder === element || others.length > 0 || shown.hasGeneratedDots;
  return isOwn && ELLIPSIS.test(shown.text) ? shown : undefined;
}

function addressesOf(element: Element): string[] {
  const href = element.getAttribute('href');
  if (!href) return [];
  const full = element instanceof HTMLAnchorElement ? element.href : href;
  const readable = (address: string): string => {
    try {
      return decodeURI(address);
    } catch {
      return address;
    }
  };
  return [readable(full), full, href].flatMap((address) => {
    const bare = address.replace(/^(\w+:\/\/|mailto:)/, '');
    return [address, bare, bare.replace(/^www\./, ''), address.slice(address.lastIndexOf('/') + 1)];
  });
}

/** The texts that may be the whole, nearest first. */
function* wholesNear(element: Element): Generator<string> {
  const asked = new Set<Element>();
  for (const ancestor of pathOf(element, NEAR_ANCESTORS)) {
    const nearby = subtreeOf(ancestor, MAX_NEARBY);
    // In a list, the neighbours' texts may begin alike.
    const holdsOthers = nearby.some(
      (node) =>
        !asked.has(node) &&
        node !== ancestor &&
        !element.contains(node) &&
        node.childElementCount === 0 &&
        ELLIPSIS.test(node.textContent) &&
        isSeen(node),
    );
    for (const node of holdsOthers || nearby.length === MAX_NEARBY ? [ancestor] : nearby) {
      if (asked.has(node)) continue;
      asked.add(node);
      for (const { name, value } of node.attributes) if (LABEL.test(name)) yield value;
      for (const label of [...(node.ariaLabelledByElements ?? []), ...(node.ariaDescribedByElements ?? [])])
        yield label.textContent;
      if (node === ancestor) yield* addressesOf(node);
      else if (!/^(script|style)$/.test(node.localName) && !isSeen(node)) yield node.textContent;
    }
    if (holdsOthers) return;
  }
}

function wholeOf(element: Element, shown: string): string | undefined {
  const minChars = MIN_WORDS_CHARS[element.closest(COMMAND) ? 'command' : 'other'];
  for (const candidate of wholesNear(element)) {
    const whole = candidate.length > MAX_CHARS ? '' : collapse(candidate);
    if (isShortenedFrom(shown, whole) && (shown.length > minChars || endsInMidWord(shown, whole))) return whole;
  }
  return undefined;
}

export function measureShortened({ element, style, space, box }: Subject, shown: Shown): Measured | undefined {
  const text = wholeOf(element, shown.text);
  if (!text) return undefined;
  const [axis, flow] = [inlineAxis(style), inlineFlow(style)];
  const rects = shown.nodes.flatMap((node) => rectsOfText(node, space));
  const lines = linesOf(rects, axis, blockFlow(style));
  const [firstLine] = lines;
  if (!firstLine) return undefined;
  const end = edgeAt(axis, flow);
  const letters: Rect = shown.hasGeneratedDots ? { ...union(lines), [end]: box[end] } : union(lines);
  const inked = withSpan(grown(letters, px(style.fontSize) * INK_EM), axis, letters);
  const cutters = clipsAround(element).filter((clip) => clip.x !== 'scrolls' && clip.y !== 'scrolls');
  const view = intersection(inked, openingOfAll(cutters, space));
  if (lengthOf(view, axis) <= 0 || lengthOf(view, across(axis)) <= 0) return undefined;
  const textPx = widthInStyle(text, style);
  // The canvas and the page measure a little differently, so the end gets some room.
  const hiddenPx = Math.max(textPx - lengthOf(view, axis), 0) + 2;
  const cannotMove = lines.length > 1 || !(element instanceof HTMLElement) || isSlanted(space.matrix);
  const part = hiddenEnd({ axis, hiddenSide: flow, hiddenPx, textPx, view, firstLine });
  return { ...part, text, lineCount: lines.length, cannotMove };
}
