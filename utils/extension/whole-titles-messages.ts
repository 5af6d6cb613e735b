/** What a frame asks of the background worker for whole titles. */
import type { Kind } from '../whole-titles/kind.ts';

/** `url` is the top page's address. Only that page and the frames of its origin have a memory. */
export type WholeTitlesRequest =
  | { type: 'recall-kinds'; url: string }
  | { type: 'remember-kinds'; url: string; kept: Kind[]; dropped: string[] }
  | { type: 'swap-user-css'; from: string; to: string };

export interface Recalled {
  kinds: Kind[];
  /** Only where whole titles are on at this address. The kinds' user style sheet is then in force. */
  exclusions?: string[];
}

/** What the early script leaves for the main one. */
export interface Handover {
  recalled: Promise<Recalled | undefined>;
  /** Takes the early script's rules out of force. */
  release(): void;
}

declare global {
  var fitscrollEarly: Handover | undefined;
}

/** `undefined` in a frame of another origin. */
export function topUrl(): string | undefined {
  try {
    return top?.location.href;
  } catch {
    return undefined;
  }
}
