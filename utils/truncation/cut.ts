import type { Axis, Sign } from '../page/axes.ts';

/** Text that does not fit its box. Lengths are in the element's own px, whatever scales it. */
export interface Cut {
  element: HTMLElement;
  /** `shortened` is text that the server cut, whose whole is in an attribute. */
  kind: 'line' | 'clamp' | 'input' | 'shortened';
  /** The whole text. */
  text: string;
  /** The axis to move along, and the side of it where the hidden part lies. */
  axis: Axis;
  hiddenSide: Sign;
  hiddenPx: number;
  /** What is hidden on the other side, where a flex box centres its text. */
  hiddenLeadPx: number;
  /** The length of the whole text along the axis. */
  textPx: number;
  /** The size of the letters' own box across a line, in viewport px. */
  fontBoxPx?: number;
  /** A clamp's lines. */
  line?: { lengthPx: number; heightPx: number };
  /** The element whose text nodes are all that shows, when the content is one run of plain text. */
  plainHolder?: HTMLElement;
}
