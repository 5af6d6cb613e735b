import { nearPathOf } from '../elements/tree.ts';

const TOLERANCE_PX = 0.05;
const NEAR_ANCESTORS = 3;

type Box = Element | Range;

export const placesOf = (boxes: readonly (Box | null)[]): number[] =>
  boxes.flatMap((box) => {
    const rect = box?.getBoundingClientRect();
    return rect ? [rect.x, rect.y, rect.width, rect.height] : [];
  });

export const isSameLayout = (before: number[], now: number[]): boolean =>
  before.every((value, index) => Math.abs(value - (now[index] ?? Number.NaN)) < TOLERANCE_PX);

/** Where the boxes in and around an element are, and how far its ancestors can scroll. */
function layoutAround(element: Element, boxesInside: Box[]): number[] {
  const [, ...ancestors] = nearPathOf(element);
  const near = [element, ...ancestors.slice(0, NEAR_ANCESTORS)];
  return [
    ...placesOf([...boxesInside, ...near.flatMap((box) => [box, box.previousElementSibling, box.nextElementSibling])]),
    ...ancestors.flatMap((ancestor) =>
      ancestor.parentNode === document || getComputedStyle(ancestor).overflow !== 'visible'
        ? [ancestor.scrollWidth, ancestor.scrollHeight]
        : [],
    ),
  ];
}

/**
 * Makes a change and tells whether everything kept its place. If not, the caller undoes it before it is painted.
 * This forces a layout, so it is only for changes whose effect depends on the page around them.
 */
export function keepsLayout(element: Element, change: () => void, boxesInside: Element[] = []): boolean {
  const before = layoutAround(element, boxesInside);
  change();
  return isSameLayout(before, layoutAround(element, boxesInside));
}

/** A flex or grid item that stops clipping would grow to its content, unless it gets these styles. */
export const keptMinimums = (style: CSSStyleDeclaration): Record<string, string> =>
  Object.fromEntries(
    (['minWidth', 'minHeight'] as const).filter((key) => style[key] === 'auto').map((key) => [key, '0px']),
  );
