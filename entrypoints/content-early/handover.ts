import type { Kind } from '../../utils/whole-titles/kind.ts';

export interface Recollection {
  /** The site's kinds. One that needs the user style sheet joins once that is there, or it would fail its trial. */
  kinds: Kind[];
  /** The kinds that the worker has been asked to put in the user style sheet. */
  userKinds: Kind[];
  userSheet?: Promise<unknown>;
}

/** What the early script leaves for the main one. */
interface Handover {
  /** Resolves once the kinds are in force, so that the main script's own rules then shift nothing. */
  recalled: Promise<Recollection>;
  /** Takes the early script's rules out of force. */
  release(): void;
}

declare global {
  var fitscrollEarly: Handover | undefined;
}
