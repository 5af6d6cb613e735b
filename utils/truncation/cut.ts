import type { Axis, Sign } from '../page/geometry/axes.ts';
import type { Rect } from '../page/geometry/rect.ts';
import type { Space } from '../page/geometry/space.ts';

/** One move of wrapped text by a whole line. */
export interface Step {
  /** How far the text then is from its place. */
  shiftPx: number;
  /** The length of the line that comes into view. */
  linePx: number;
}

/** Which part of a text is hidden. */
export interface HiddenPart {
  /** The axis to move along, and the side of it where the hidden part lies. */
  axis: Axis;
  hiddenSide: Sign;
  hiddenPx: number;
  /** What is hidden on the other side, where a flex box centres its text. */
  hiddenLeadPx: number;
  /** The length of the whole text along the axis. */
  textPx: number;
  /** Where moving text may be drawn: clear of the padding and of a leading icon. */
  view: Rect;
  /** Where the real text is drawn. */
  drawn: Rect;
  firstLine: Rect;
  lineCount: number;
  /** Only where whole lines are hidden. */
  steps?: Step[];
  /** No one motion shows all of it. */
  cannotMove?: boolean;
  /** An edge runs along a line, through its letters. `axis` is then the one across the lines. */
  isCutThrough?: boolean;
}

/** Text that does not fit. Rectangles and lengths are in `space`. */
export interface Cut extends HiddenPart {
  element: Element;
  /** The whole text. */
  text: string;
  space: Space;
  /** The element's border box. */
  box: Rect;
  /** The page's nodes, where they hold the whole text. A field, or text shortened before it reached the page, has none. */
  run?: {
    nodes: Node[];
    /** What comes before this node, such as an icon, stays in place. */
    firstMoving?: Node;
    /** The text nodes that move, and the lines that they make. */
    texts: Text[];
    lines: Rect[];
  };
  /** The pseudo-element that styles the text. */
  pseudo?: '::placeholder';
}

export type CutOf = (element: Element) => Cut | undefined;

export type Measured = Omit<Cut, 'element' | 'space' | 'box'>;

/** An element and its box, as each way of measuring gets them. */
export interface Subject {
  element: Element;
  style: CSSStyleDeclaration;
  space: Space;
  box: Rect;
}
