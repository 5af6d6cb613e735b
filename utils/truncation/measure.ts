/** Is this element's own text cut, and by how much. Reads only. */
import { alphaOf, gradientOwnerOf, isClippedAway, isSvg } from '../page/elements/computed-style.ts';
import { px } from '../page/geometry/axes.ts';
import { spaceOf } from '../page/geometry/space.ts';
import { clippedNodesOf, measureClipped } from './clipped.ts';
import type { Cut, Measured, Subject } from './cut.ts';
import { isField, measureField } from './fields.ts';
import { dottedTextOf, measureShortened } from './shortened.ts';
import { measureSvgText } from './svg.ts';
import { limited } from './text.ts';

const NEVER = /^(html|body|marquee|script|style)$/;
/** Anything thinner is helper text for screen readers. */
const MIN_THICKNESS_PX = 4;

type Measurer = (subject: Subject) => Measured | undefined;

function isReadable(element: Element, style: CSSStyleDeclaration): boolean {
  const { width, height } = element.getBoundingClientRect();
  return (
    Math.min(width, height) >= MIN_THICKNESS_PX &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    !isClippedAway(style)
  );
}

/** Clear letters lie over a picture of themselves, as in a PDF viewer, or are there only to be selected. */
function hasInk(element: Element, pseudo?: string): boolean {
  const style = getComputedStyle(element, pseudo);
  if (isSvg(element)) return style.fill !== 'none' && style.fillOpacity !== '0' && alphaOf(style.fill) > 0;
  if (alphaOf(style.webkitTextFillColor) > 0 || style.textShadow !== 'none') return true;
  return px(style.webkitTextStrokeWidth) > 0 || gradientOwnerOf(element) !== undefined;
}

const isSeen = (element: Element, { run, pseudo }: Measured): boolean =>
  run ? run.texts.some((node) => hasInk(node.assignedSlot ?? node.parentElement ?? element)) : hasInk(element, pseudo);

/** The ways in which the element's text may be cut. Finding them costs no rectangle. */
function measurersFor(element: Element, style: CSSStyleDeclaration): Measurer[] {
  if (isField(element)) return [(subject) => measureField(element, subject)];
  const measurers: Measurer[] = [];
  const dotted = dottedTextOf(element);
  if (dotted) measurers.push((subject) => measureShortened(subject, dotted));
  if (element.localName === 'text' && isSvg(element)) measurers.push(measureSvgText);
  const nodes = element instanceof HTMLElement ? clippedNodesOf(element, style) : [];
  if (nodes.length > 0) measurers.push((subject) => measureClipped(subject, nodes));
  return measurers;
}

export function measureCut(element: Element): Cut | undefined {
  if (NEVER.test(element.localName)) return undefined;
  const style = getComputedStyle(element);
  const measurers = measurersFor(element, style);
  if (measurers.length === 0 || !isReadable(element, style)) return undefined;

  const { space, box } = spaceOf(element);
  let measured: Measured | undefined;
  for (const measure of measurers) measured ??= measure({ element, style, space, box });
  if (!measured || !isSeen(element, measured)) return undefined;
  return { ...measured, element, space, box, text: limited(measured.text) };
}
