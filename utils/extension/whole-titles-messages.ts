/** What a frame asks of the background worker for whole titles. Kinds travel as plain data, which the receiver checks. */

/** How far each box of a page is scrolled down, by a selector for the box. */
export type Offsets = [selector: string, topPx: number][];

/** `page` tells a site's pages apart. The site itself is the sender's. */
export type WholeTitlesRequest =
  | { type: 'recall'; page: string }
  | { type: 'remember-kinds'; kept: unknown[]; dropped: string[] }
  | { type: 'remember-offsets'; page: string; offsets: Offsets }
  | { type: 'swap-user-kinds'; from: unknown[]; to: unknown[] };

export interface Recalled {
  /** What is known of a site that is not on the disk. */
  entry?: unknown;
  /** Where the reader was when this tab last left this page. */
  offsets?: Offsets;
}

export const thisPage = (): string => location.pathname + location.search;
