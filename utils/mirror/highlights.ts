/** The site's custom highlights, which a copy has to draw for itself. */
import { cssOf } from './copy-styles.ts';

/** A page's search may mark thousands of hits, and each text node is compared with all of them. */
const MAX_RANGES = 2000;

/** Firefox's way back from the page's view of an object to the browser's. */
declare function XPCNativeWrapper<Type>(object: Type): Type;

export interface Marked {
  start: number;
  end: number;
  css: string;
}

/** Firefox lets a content script go through these collections only as the page sees them. */
function* namedRanges(): Generator<[name: string, range: AbstractRange]> {
  const { wrappedJSObject: pageView } = CSS.highlights as { wrappedJSObject?: HighlightRegistry };
  for (const [name, highlight] of pageView ?? CSS.highlights) {
    for (const range of highlight) yield [`${name}`, pageView ? XPCNativeWrapper(range) : range];
  }
}

/** The highlighted stretches of a text node, in order. */
export function highlightsOn(node: Text, parent: Element): Marked[] {
  const found: Marked[] = [];
  for (const [name, range] of CSS.highlights.size > 0 ? namedRanges().take(MAX_RANGES) : []) {
    const [starts, ends] = [range.startContainer === node, range.endContainer === node];
    if (!starts && !ends && !(range instanceof Range && range.intersectsNode(node))) continue;
    const style = getComputedStyle(parent, `::highlight(${CSS.escape(name)})`);
    const css = `${cssOf(style, ['background-color', 'color', 'text-decoration'])}-webkit-text-fill-color:currentColor`;
    found.push({ start: starts ? range.startOffset : 0, end: ends ? range.endOffset : node.length, css });
  }
  return found.sort((a, b) => a.start - b.start);
}
