/** Style sheets that add no node to the page, and that no content security policy blocks. */

import { onAbort } from '../scheduling/lifetime.ts';
import { type Root, setAdopted } from './adopted.ts';
import { undoOnDisable } from './undo-on-disable.ts';

interface SharedSheet {
  sheet: CSSStyleSheet;
  userCounts: Map<Root, number>;
}

const sharedSheets = new Map<string, SharedSheet>();

function sharedSheet(css: string): SharedSheet {
  const known = sharedSheets.get(css);
  if (known) return known;
  const created = { sheet: new CSSStyleSheet(), userCounts: new Map<Root, number>() };
  created.sheet.replaceSync(css);
  sharedSheets.set(css, created);
  return created;
}

/** Applies `css` in `root` until every caller's signal has aborted. */
export function adoptSheet(root: Root, css: string, signal: AbortSignal): void {
  if (signal.aborted) return;
  const { sheet, userCounts } = sharedSheet(css);
  // Also for a later caller, since the page may have replaced the list meanwhile.
  setAdopted(root, sheet, true);
  userCounts.set(root, (userCounts.get(root) ?? 0) + 1);
  undoOnDisable(signal, sheet, 'replaceSync', '');
  onAbort(signal, () => {
    const count = (userCounts.get(root) ?? 1) - 1;
    userCounts.set(root, count);
    if (count > 0) return;
    setAdopted(root, sheet, false);
    userCounts.delete(root);
    if (userCounts.size === 0) sharedSheets.delete(css);
  });
}
