/** Puts an `overscroll-behavior` into effect. */

import type { Axis } from '../page/geometry/axes.ts';
import { adoptSheet, type Root } from '../page/restyling/adopted.ts';
import { holdOverSite } from '../page/restyling/restyler.ts';
import { holdStyles, type Styles } from '../page/restyling/styles.ts';
import { after, onAbort } from '../page/scheduling/lifetime.ts';
import { blocksWheel } from './measure.ts';

const REPAINT_MS = 60;

/** Chromium applies overscroll-behavior only on repaint. A clear outline causes one, and shows nothing. */
function repaint(element: Element): void {
  if (import.meta.env.FIREFOX || !element.isConnected || (element === document.documentElement && window === top))
    return;
  const hasOutline = getComputedStyle(element).outlineStyle !== 'none';
  const styles: Styles = hasOutline ? { opacity: '0.999' } : { outline: '1px solid #0000' };
  const controller = new AbortController();
  holdStyles(element, styles, controller.signal);
  after(REPAINT_MS, controller.signal, () => controller.abort());
}

/** Names an element by its place in its document or shadow root, so that it needs no attribute. */
function pathSelector(element: Element): string {
  const { parentElement, parentNode } = element;
  if (element === document.documentElement) return ':root';
  const place = [...(parentNode?.children ?? [])].indexOf(element) + 1;
  return `${parentElement ? pathSelector(parentElement) : ':host'}>:nth-child(${place})`;
}

/**
 * A held style loses to `!important`, and a rule in a layer does not. Adopting a sheet makes Chromium visit every
 * element, so this comes second. Gives a function that tells whether the rule has lost its element.
 */
function unblockByRule(element: Element, axes: Axis[], signal: AbortSignal): () => boolean {
  const selector = pathSelector(element);
  const declarations = axes.map(({ name }) => `overscroll-behavior-${name}:auto!important`);
  const root = element.getRootNode() as Root;
  adoptSheet(`@layer{${selector}{${declarations.join(';')}}}`, () => [root], signal);
  return () => pathSelector(element) !== selector;
}

/** Gives a function that tells whether the site has changed its mind since. */
export function setOverscroll(element: Element, values: [Axis, string][], signal: AbortSignal): () => boolean {
  const styles = Object.fromEntries(values.map(([axis, value]) => [axis.overscroll, value]));
  const hasSiteChanged = holdOverSite(element, styles, signal);
  const style = getComputedStyle(element);
  const stillBlocked = values.flatMap(([axis, value]) =>
    !blocksWheel(value) && blocksWheel(style[axis.overscroll]) ? [axis] : [],
  );
  repaint(element);
  onAbort(signal, () => repaint(element));
  return stillBlocked.length > 0 ? unblockByRule(element, stillBlocked, signal) : hasSiteChanged;
}
