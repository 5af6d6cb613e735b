/** The sets of styles that take a range or a scrollbar away, in the order in which they are tried. */

import { subtreeOf } from '../page/elements/tree.ts';
import { AXES, type Axis, BOTH_AXES, excessPx, px } from '../page/geometry/axes.ts';
import type { Styles } from '../page/restyling/styles.ts';
import { isRegion, isRoot, scrollbarPx, scrollerOf, viewportOverflowSource } from './measure.ts';

/** A box with more in it is not searched for scrollbars of its content's own. */
const MAX_INHERITING = 150;

export interface Way {
  holds: [Element, Styles][];
  /** The axes that no longer scroll. */
  stops: Axis[];
  /** For a way that depends on more than the region's sizes and styles. */
  stillSuits?(): boolean;
}

/** A scrollbar's colour is inherited, so it would blank the bars inside too. */
function hasNoInnerScrollbar(box: Element): boolean {
  const inside = subtreeOf(box, MAX_INHERITING).slice(1);
  const mayScroll = (element: Element): boolean =>
    element.localName === 'select' || (isRegion(element) && /auto|scroll/.test(getComputedStyle(element).overflow));
  return inside.length < MAX_INHERITING - 1 && !inside.some(mayScroll);
}

function padded(element: Element, side: 'paddingLeft' | 'paddingRight' | 'paddingBottom', byPx: number): Styles {
  return { [side]: `${px(getComputedStyle(element)[side]) + byPx}px` };
}

function boxHolds(box: Element, axis: Axis): Way['holds'][] {
  const barPx = scrollbarPx(box, axis);
  const hidden = { [axis.overflow]: 'hidden' };
  if (barPx === 0) return [[[box, hidden]]];
  if (axis === AXES.y) return [[[box, { ...hidden, scrollbarGutter: 'stable' }]]];
  // No gutter is kept for a horizontal scrollbar.
  return [[[box, hidden]], [[box, { ...hidden, ...padded(box, 'paddingBottom', barPx) }]]];
}

/** Keeps the page's horizontal scrollbar, and so the window's height, and clips the body at the window's sides. */
function clippedBody(root: Element): Way['holds'][] {
  const { body } = document;
  if (!body) return [];
  const style = getComputedStyle(body);
  const { left, right } = body.getBoundingClientRect();
  const rightPx = scrollerOf(root).clientWidth - right;
  const isWide = left <= 0 && rightPx <= 0;
  const rootStyle = getComputedStyle(root);
  const isBare = (box: CSSStyleDeclaration): boolean =>
    box.backgroundColor === 'rgba(0, 0, 0, 0)' && box.backgroundImage === 'none';
  const showsEdges = style.borderWidth !== '0px' || style.boxShadow !== 'none' || !(isBare(style) || isBare(rootStyle));
  if (style.overflow !== 'visible' || (!isWide && showsEdges)) return [];
  const marginsAsPadding = isWide
    ? {}
    : {
        marginLeft: '0px',
        marginRight: '0px',
        ...padded(body, 'paddingLeft', left),
        ...padded(body, 'paddingRight', rightPx),
      };
  return [
    [
      [root, { overflowX: 'scroll' }],
      [body, { overflowX: 'clip', ...marginsAsPadding }],
    ],
  ];
}

function pageHolds(root: Element, axis: Axis): Way['holds'][] {
  const barPx = scrollbarPx(root, axis);
  // `overflow` on the root would turn a body that has its own into a scroll box, and loosen the sticky bars.
  const hidden: Way['holds'][number] = [viewportOverflowSource(), { [axis.overflow]: 'hidden' }];
  if (barPx === 0) return [[hidden]];
  if (axis === AXES.x) return [[hidden], ...clippedBody(root)];
  // Chromium takes the root's gutter out of `100vw`, and padding does not hold back what is fixed.
  return [
    [hidden, [root, { scrollbarGutter: 'stable' }]],
    [hidden, [root, padded(root, 'paddingRight', barPx)]],
  ];
}

/** Without its horizontal scrollbar the view is taller, which would scroll a region that stands at its bottom. */
function wouldScrollBack(region: Element): boolean {
  const scroller = scrollerOf(region);
  return scroller.scrollTop > 0 && excessPx(scroller, AXES.y) - scroller.scrollTop < scrollbarPx(region, AXES.x);
}

/** `needless` are the axes whose range should go, and `dead` those whose scrollbar should. */
export function waysToStill(region: Element, needless: Axis[], dead: Axis[]): Way[] {
  const isAllDead = BOTH_AXES.every((axis) => dead.includes(axis) || excessPx(region, axis) <= 0);
  const stillSuits = (): boolean => hasNoInnerScrollbar(region);
  const blanked: Way[] =
    needless.length === 0 && isAllDead && stillSuits()
      ? [{ holds: [[region, { scrollbarColor: 'transparent transparent' }]], stops: [], stillSuits }]
      : [];
  if (region.matches('textarea,select')) return blanked;

  const [ys = [], xs = []] = BOTH_AXES.map((axis): Way[] => {
    // Content that scrolls down would show where a dead horizontal scrollbar was.
    const isDead = dead.includes(axis) && (axis === AXES.y || isAllDead || needless.length > 0);
    if (!isDead && !needless.includes(axis)) return [];
    if (axis === AXES.x && wouldScrollBack(region)) return [];
    return (isRoot(region) ? pageHolds : boxHolds)(region, axis).map((holds) => ({ holds, stops: [axis] }));
  });
  const both = ys.flatMap((y) => xs.map((x) => ({ holds: [...y.holds, ...x.holds], stops: [...y.stops, ...x.stops] })));
  return [...blanked, ...both, ...ys, ...xs];
}
