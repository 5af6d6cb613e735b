/** The styles that make room for a kind's texts. */
import { isOutOfFlow, paintsBackground } from '../page/elements/computed-style.ts';
import { childrenOf } from '../page/elements/tree.ts';
import { px } from '../page/geometry/axes.ts';
import { pseudoBoxesOf } from '../page/geometry/pseudo-boxes.ts';
import type { PageBox } from './boxes.ts';
import type { Styles } from './kind.ts';
import { cardOf } from './rows.ts';
import { heightOf, outwardFrom, SLACK_PX } from './stretch.ts';

/** A single line this tall, in its font size, is a row's way to centre its text. */
const ROW_LINE_EM = 1.9;
const LINE_EM = 1.35;
const MAX_GAP_PX = { around: 8, below: 48 };

export const inPx = (length: number): string => `${Math.round(length * 100) / 100}px`;

const edgesPx = (style: CSSStyleDeclaration, side: 'Top' | 'Bottom'): number =>
  px(style[`padding${side}`]) + px(style[`border${side}Width`]);

/** A least height for the border box. It outranks the site's `height` and `max-height`, and never shows less. */
export function atLeast({ element }: PageBox, heightPx: number, addedPx = 0): string {
  const style = getComputedStyle(element);
  return inPx(
    heightPx - (style.boxSizing === 'border-box' ? 0 : edgesPx(style, 'Top') + edgesPx(style, 'Bottom') + addedPx),
  );
}

/** Lets each box grow by its own content. The room that was left below that stays. */
export function growingStyles(box: PageBox, belowPx: number): Styles {
  const style = getComputedStyle(box.element);
  const outer = getComputedStyle(box.parent?.element ?? box.element);
  const isInColumn = outer.display.includes('flex') && outer.flexDirection.startsWith('column');
  return {
    height: 'auto',
    'min-height': atLeast(box, heightOf(box.before), belowPx),
    'max-height': 'none',
    ...(belowPx > 0 && { 'padding-bottom': inPx(px(style.paddingBottom) + belowPx) }),
    ...(isInColumn && { 'flex-basis': 'auto', 'flex-shrink': '0' }),
  };
}

/** How much of a box the site left blank below its content, other than as padding or a margin. */
export function blankBelowPx(box: PageBox, boxes: PageBox[]): number {
  const inFlow = boxes.filter(({ parent, element }) => parent === box && !isOutOfFlow(getComputedStyle(element)));
  const endPx = Math.max(
    ...inFlow.map(({ element, before }) => before.bottom + px(getComputedStyle(element).marginBottom)),
  );
  const blankPx = box.before.bottom - edgesPx(getComputedStyle(box.element), 'Bottom') - endPx;
  return inFlow.length > 0 && blankPx > SLACK_PX ? Math.min(blankPx, MAX_GAP_PX.below) : 0;
}

/** A grid's rows of a fixed height would not grow with what is in them. */
export function growingRows({ element, textCount }: PageBox): Styles | undefined {
  const { display, gridAutoRows, gridTemplateRows } = getComputedStyle(element);
  const [name, rows] = /px$/.test(gridAutoRows)
    ? ['grid-auto-rows', gridAutoRows]
    : ['grid-template-rows', textCount === 1 ? gridTemplateRows : ''];
  return display.includes('grid') && /^([\d.]+px ?){1,6}$/.test(rows)
    ? { [name]: rows.replace(/\S+/g, 'minmax($&,auto)') }
    : undefined;
}

/** A second line would use up the gap above and below a text that is centred in its row, so that becomes a margin. */
export function marginForCentred(text: PageBox): [PageBox, Styles] | undefined {
  for (const box of outwardFrom(text)
    .filter(({ textCount }) => textCount === 1)
    .slice(0, 4)) {
    const { parent, before } = box;
    if (parent?.textCount !== 1) break;
    const [style, outer] = [getComputedStyle(box.element), getComputedStyle(parent.element)];
    const abovePx = before.top - parent.before.top - edgesPx(outer, 'Top');
    const belowPx = parent.before.bottom - before.bottom - edgesPx(outer, 'Bottom');
    const isStacked = outer.flexDirection.startsWith('column') && parent.element.childElementCount > 1;
    const isCentred =
      /flex|grid|table-cell/.test(outer.display) && Math.abs(abovePx - belowPx) < SLACK_PX && !isStacked;
    const gapPx = Math.min(abovePx, belowPx, MAX_GAP_PX.around);
    if (isCentred && !isOutOfFlow(style) && gapPx > px(style.marginTop) + SLACK_PX)
      return [box, { 'margin-block': inPx(gapPx) }];
  }
  return undefined;
}

/** How much of the end of a text's lines lies under the site's fade or button. */
function coveredPx(text: PageBox): number {
  const { element, before } = text;
  const near = outwardFrom(text).slice(0, Math.min(outwardFrom(text).indexOf(cardOf(text)) + 1, 3));
  const placed = near.flatMap((box) => [
    ...pseudoBoxesOf(box.element, box.before),
    ...[...childrenOf(box.element)].flatMap((child) =>
      child.checkVisibility({ opacityProperty: true, visibilityProperty: true })
        ? { style: getComputedStyle(child), rect: child.getBoundingClientRect() }
        : [],
    ),
  ]);
  const isRightToLeft = getComputedStyle(element).direction === 'rtl';
  const widthsPx = placed
    .filter(
      ({ style, rect }) =>
        isOutOfFlow(style) &&
        paintsBackground(style) &&
        rect.top < before.bottom - SLACK_PX &&
        rect.bottom > before.top + SLACK_PX,
    )
    .map(({ rect }) => (isRightToLeft ? rect.right - before.left : before.right - rect.left));
  return Math.max(0, ...widthsPx.filter((widthPx) => widthPx < (before.right - before.left) / 3));
}

/** What a cut text needs besides wrapping: to come out from under a fade, and lines that are spaced as lines. */
export function wrappingStyles(text: PageBox): Styles {
  const style = getComputedStyle(text.element);
  const styles: Styles = style.maskImage === 'none' ? {} : { 'mask-image': 'none' };
  const endPx = coveredPx(text);
  if (endPx > px(style.paddingInlineEnd) + SLACK_PX) Object.assign(styles, { 'padding-inline-end': inPx(endPx) });
  const [linePx, emPx] = [px(style.lineHeight), px(style.fontSize)];
  const contentPx = heightOf(text.before) - edgesPx(style, 'Top') - edgesPx(style, 'Bottom');
  const isOneLine = contentPx < linePx * 1.5;
  const isCell = style.display === 'table-cell' && style.verticalAlign === 'middle';
  const newLinePx = isOneLine && linePx >= ROW_LINE_EM * emPx ? Math.round(LINE_EM * emPx) : linePx;
  const gapPx =
    isCell && isOneLine
      ? Math.min((contentPx - (newLinePx || contentPx)) / 2, MAX_GAP_PX.around)
      : (linePx - newLinePx) / 2;
  if (gapPx < SLACK_PX) return styles;
  const padding = [style.paddingTop, style.paddingBottom].map((side) => inPx(px(side) + gapPx)).join(' ');
  return {
    ...styles,
    ...growingStyles(text, 0),
    'min-height': atLeast(text, heightOf(text.before), 2 * gapPx),
    'line-height': inPx(newLinePx),
    'padding-block': padding,
  };
}
