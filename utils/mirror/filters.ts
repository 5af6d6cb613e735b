/** The filters that a text is seen through. They do not reach the top layer, so a drawing has to repeat them. */

import { isInTopLayer, isOutOfFlow, paintsBackground } from '../page/elements/computed-style.ts';
import { createBox } from './copy.ts';
import { needsLoading } from './copy-styles.ts';
import { copyDefinition } from './pictures.ts';

/** The elements of a path whose opacity and filter act on its first one. */
export function paintingPath(path: Element[]): Element[] {
  const topAt = path.findIndex((node) => isOutOfFlow(getComputedStyle(node)) && isInTopLayer(node));
  return topAt < 0 ? path : path.slice(0, topAt + 1);
}

/** A value for `filter`. Firefox applies the root's to the top layer by itself. */
export function filterOf(nodes: Element[]): string {
  return nodes
    .filter((node) => !(import.meta.env.FIREFOX && node === document.documentElement))
    .map((node) => getComputedStyle(node).filter)
    .filter((filter) => filter !== 'none' && !needsLoading(filter))
    .join(' ');
}

/** Whether a filter on `node` acts on the background of `owner`. The body's background may be the root's. */
export function filtersBackground(node: Element, ownerPath: Element[]): boolean {
  const isRoots = ownerPath[0] === document.body && !paintsBackground(getComputedStyle(document.documentElement));
  return ownerPath.includes(node) && !(isRoots && node === document.body);
}

/** `url(#id)` finds nothing outside its own shadow root, so the SVG filters that it names are copied into `parent`. */
export function defineFilters(filter: string, near: Element, parent: Element): void {
  for (const [, id = ''] of filter.matchAll(/url\("#(.+?)"\)/g)) {
    const source = (near.getRootNode() as Document).getElementById(id) ?? document.getElementById(id);
    if (source) createBox('width:0;height:0;overflow:clip', parent).append(copyDefinition(source));
  }
}
