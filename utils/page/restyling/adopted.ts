export type Root = Document | ShadowRoot;

/**
 * Before version 153, Firefox lets a content script use `adoptedStyleSheets` only on the page's own view of a root
 * (Mozilla's bugs 1751346 and 1817675). Every version takes that way here, so that the tested way is the only one.
 * No other module may touch `adoptedStyleSheets`.
 */
const sheetsOf = (root: Root): CSSStyleSheet[] =>
  ((root as { wrappedJSObject?: Root }).wrappedJSObject ?? root).adoptedStyleSheets;

const ours = new Set<CSSStyleSheet>();

/** Ours come first in the list, in their own order, so that a page that pushes a sheet and pops it gets its own back. */
export function setAdopted(root: Root, sheet: CSSStyleSheet, isAdopted: boolean): void {
  const sheets = sheetsOf(root);
  const index = sheets.indexOf(sheet);
  if (isAdopted && index < 0) sheets.splice(Math.max(-1, ...[...ours].map((own) => sheets.indexOf(own))) + 1, 0, sheet);
  if (!isAdopted && index >= 0) sheets.splice(index, 1);
  if (isAdopted) ours.add(sheet);
  else ours.delete(sheet);
}
