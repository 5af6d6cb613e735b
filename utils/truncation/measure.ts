/** Is this element's own text cut, and by how much. Reads only. */
import { spaceOf } from '../page/geometry/space.ts';
import { clippedNodesOf, measureClipped } from './clipped.ts';
import type { Cut } from './cut.ts';
import { isField, measureField } from './fields.ts';
import { dottedTextOf, measureShortened } from './shortened.ts';
import { limited } from './text.ts';

const NEVER = /^(html|body|textarea|option|marquee|script|style)$/;
/** Anything thinner is helper text for screen readers. */
const MIN_THICKNESS_PX = 4;

function isReadable(element: Element, style: CSSStyleDeclaration): boolean {
  const { width, height } = element.getBoundingClientRect();
  return (
    Math.min(width, height) >= MIN_THICKNESS_PX &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    !/^rect\([01]px,? [01]px/.test(style.clip) &&
    !/^inset\((50|100)%/.test(style.clipPath)
  );
}

export function measureCut(element: Element): Cut | undefined {
  if (NEVER.test(element.localName)) return undefined;
  const style = getComputedStyle(element);
  const field = isField(element) ? element : undefined;
  const dotted = field ? undefined : dottedTextOf(element);
  const nodes = field || !(element instanceof HTMLElement) ? [] : clippedNodesOf(element, style);
  if ((!field && !dotted && nodes.length === 0) || !isReadable(element, style)) return undefined;

  const subject = { element, style, ...spaceOf(element) };
  const measured = field
    ? measureField(field, subject)
    : ((dotted && measureShortened(subject, dotted)) ??
      (nodes.length > 0 ? measureClipped(subject, nodes) : undefined));
  return measured && { ...measured, element, space: subject.space, box: subject.box, text: limited(measured.text) };
}
