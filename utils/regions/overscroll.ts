/** Puts an `overscroll-behavior` into effect. */

import type { Axis } from '../page/geometry/axes.ts';
import { holdOverSite } from '../page/restyling/restyler.ts';
import { holdStyles, type Styles } from '../page/restyling/styles.ts';
import { after, onAbort } from '../page/scheduling/lifetime.ts';
import { releaseImportant } from './important.ts';
import { blocksWheel } from './policy.ts';

const REPAINT_MS = 60;

/** Chromium applies overscroll-behavior only on repaint. A clear outline causes one, and shows nothing. */
function repaint(element: Element): void {
  if (import.meta.env.FIREFOX || !element.isConnected) return;
  const hasOutline = getComputedStyle(element).outlineStyle !== 'none';
  const styles: Styles = hasOutline ? { opacity: '0.999' } : { outline: '1px solid #0000' };
  const controller = new AbortController();
  holdStyles(element, styles, controller.signal);
  after(REPAINT_MS, controller.signal, () => controller.abort());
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
  return stillBlocked.length > 0 ? releaseImportant(element, stillBlocked, signal) : hasSiteChanged;
}
