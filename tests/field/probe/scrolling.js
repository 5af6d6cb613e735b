/** How far things are scrolled. */
import { kindOf } from './kinds.js';
import { ancestorsOf, elementAt, elementsIn } from './tree.js';

export const scrollPositions = () =>
  elementsIn()
    .filter(({ scrollLeft, scrollTop }) => scrollLeft || scrollTop)
    .map((box) => [kindOf(box), `${Math.round(box.scrollLeft)}, ${Math.round(box.scrollTop)}`]);

/** The page, and the boxes whose range a user can scroll sideways. */
export const sidewaysBoxes = () =>
  elementsIn().filter(
    (box) =>
      box.scrollWidth > box.clientWidth + 1 &&
      box.clientWidth > 0 &&
      (box === box.ownerDocument.scrollingElement || /auto|scroll/.test(getComputedStyle(box).overflowX)),
  );

export const countSidewaysBoxes = () => sidewaysBoxes().length;

/** Takes every such box to its end, or back. */
export function scrollSideways(isToEnd) {
  for (const box of sidewaysBoxes()) box.scrollTo({ left: isToEnd ? box.scrollWidth : 0, behavior: 'instant' });
}

let wheelTargets = [];

/** Chooses what a wheel at this point can scroll. A virtual list may later remove the row that is there. */
export function aimWheel(point) {
  wheelTargets = ancestorsOf(elementAt(point));
}

/** How far the wheel's targets have scrolled in all. */
export const wheelOffset = () =>
  wheelTargets.reduce(({ x, y }, box) => ({ x: x + box.scrollLeft, y: y + box.scrollTop }), { x: 0, y: 0 });

export const hasRangeLeft = (axis) =>
  wheelTargets.some((box) => {
    const { overflowX, overflowY } = getComputedStyle(box);
    const leftPx =
      axis === 'x'
        ? box.scrollWidth - box.clientWidth - box.scrollLeft
        : box.scrollHeight - box.clientHeight - box.scrollTop;
    return leftPx > 1 && (box === document.scrollingElement || (axis === 'x' ? overflowX : overflowY) !== 'visible');
  });
