/** Style sheets that add no node to the page, and that no content security policy blocks. */
import { onAbort } from '../scheduling/lifetime.ts';
import { undoOnDisable } from './undo-on-disable.ts';

export type Root = Document | ShadowRoot;

export interface Sheet {
  replace(css: string): void;
  /** Adopts it again, since a page may replace a root's whole list of sheets. */
  renew(roots?: Root[]): void;
}

/**
 * Before version 153, Firefox lets a content script use `adoptedStyleSheets` only on the page's own view of a root
 * (Mozilla's bugs 1751346 and 1817675). Every version takes that way here, so that the tested way is the only one.
 * No other module may touch `adoptedStyleSheets`.
 */
const sheetsOf = (root: Root): CSSStyleSheet[] =>
  ((root as { wrappedJSObject?: Root }).wrappedJSObject ?? root).adoptedStyleSheets;

const ours = new Set<CSSStyleSheet>();

/** Ours come first in a list, in their own order, so that a page that pushes a sheet and pops it gets its own back. */
export function adoptSheet(css: string, rootsNow: () => Root[], signal: AbortSignal): Sheet {
  const sheet = new CSSStyleSheet();
  function renew(roots = rootsNow()): void {
    for (const sheets of signal.aborted ? [] : roots.map(sheetsOf)) {
      if (sheets.includes(sheet)) continue;
      sheets.splice(Math.max(...[...ours].map((own) => sheets.indexOf(own))) + 1, 0, sheet);
    }
  }
  sheet.replaceSync(css);
  ours.add(sheet);
  renew();
  undoOnDisable(signal, sheet, 'replaceSync', '');
  onAbort(signal, () => {
    ours.delete(sheet);
    for (const sheets of rootsNow().map(sheetsOf)) if (sheets.includes(sheet)) sheets.splice(sheets.indexOf(sheet), 1);
    // For the components that are out of the document just now.
    sheet.replaceSync('');
  });
  return { renew, replace: (next) => sheet.replaceSync(next) };
}
