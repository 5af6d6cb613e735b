/** Releases a dead zone that the site has marked `!important`, which a held style cannot beat. */

import type { Axis } from '../page/geometry/axes.ts';
import { adoptSheet } from '../page/restyling/sheets.ts';

const placeAmongSiblings = (element: Element): number => [...(element.parentNode?.children ?? [])].indexOf(element) + 1;

/** Names an element by its place in its document or shadow root, so that it needs no attribute. */
function pathSelector(element: Element): string {
  const { parentElement } = element;
  if (element === document.documentElement) return ':root';
  return `${parentElement ? pathSelector(parentElement) : ':host'}>:nth-child(${placeAmongSiblings(element)})`;
}

/**
 * Adopting a sheet makes Chromium visit every element, so this is only for a box that nothing else releases.
 * Gives a function that tells whether the rule has lost its element.
 */
export function releaseImportant(element: Element, axes: Axis[], signal: AbortSignal): () => boolean {
  const selector = pathSelector(element);
  const declarations = axes.map(({ name }) => `overscroll-behavior-${name}:auto!important`);
  // Important declarations in a layer beat those outside one, whatever their selectors.
  adoptSheet(element.getRootNode() as Document | ShadowRoot, `@layer{${selector}{${declarations.join(';')}}}`, signal);
  return () => pathSelector(element) !== selector;
}
