/** One table serves both axes. */
export const AXES = {
  x: {
    name: 'x',
    start: 'left',
    end: 'right',
    size: 'width',
    Start: 'Left',
    End: 'Right',
    overflow: 'overflowX',
    overscroll: 'overscrollBehaviorX',
    scroll: 'scrollLeft',
    scrollSize: 'scrollWidth',
    clientSize: 'clientWidth',
    offsetSize: 'offsetWidth',
  },
  y: {
    name: 'y',
    start: 'top',
    end: 'bottom',
    size: 'height',
    Start: 'Top',
    End: 'Bottom',
    overflow: 'overflowY',
    overscroll: 'overscrollBehaviorY',
    scroll: 'scrollTop',
    scrollSize: 'scrollHeight',
    clientSize: 'clientHeight',
    offsetSize: 'offsetHeight',
  },
} as const;

export type Axis = (typeof AXES)[keyof typeof AXES];

/** The vertical axis first: it is the one that counts where both would do. */
export const BOTH_AXES: readonly Axis[] = [AXES.y, AXES.x];

export const across = (axis: Axis): Axis => (axis === AXES.x ? AXES.y : AXES.x);

/** Along an axis: 1 is right or down, -1 is left or up. */
export type Sign = 1 | -1;

/** A computed length in px; 0 for keywords. */
export const px = (length: string): number => Number.parseFloat(length) || 0;

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** How much of the content lies outside the box, in whole px. */
export const excessPx = (element: Element, axis: Axis): number => element[axis.scrollSize] - element[axis.clientSize];
