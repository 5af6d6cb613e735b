import { onAbort } from '../scheduling/lifetime.ts';

export interface MutationWatch {
  /** Also watches all that is inside this node. */
  add(root: Node): void;
  /** Forgets every node, and the changes that have not been told. */
  clear(): void;
}

/** Tells of every change to nodes, attributes and text. */
export function watchMutations(onRecords: (records: MutationRecord[]) => void, signal: AbortSignal): MutationWatch {
  const observer = new MutationObserver(onRecords);
  const clear = (): void => observer.disconnect();
  onAbort(signal, clear);
  return {
    clear,
    add(root) {
      if (!signal.aborted)
        observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    },
  };
}
