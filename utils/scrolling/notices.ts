/** Brief signs on the page: the position after a jump, and outlines around what was found. */
import type { PageContext } from '../page/context.ts';
import { after, childController, listen } from '../page/lifetime.ts';
import { visiblePart } from '../page/visibility.ts';
import { isRoot } from '../regions/measure.ts';
import { viewOf } from './range.ts';

type ShowBox = PageContext['showBox'];

const READOUT_MS = 1400;
const OUTLINE_MS = 2500;
const READOUT_CSS =
  'translate:-50% -100%;padding:6px 14px;border-radius:16px;background:#17181cee;color:#fff;' +
  'box-shadow:0 0 0 1px #fff5;font:600 14px/20px system-ui,sans-serif;white-space:nowrap';

let readout: AbortController | undefined;

export const seenPartOf = (region: Element): DOMRect | undefined =>
  isRoot(region) ? viewOf(region) : visiblePart(region);

export function showReadout(showBox: ShowBox, region: Element, text: string, signal: AbortSignal): void {
  readout?.abort();
  const controller = childController(signal);
  readout = controller;
  const { left, width, bottom } = seenPartOf(region) ?? viewOf(document.documentElement);
  const place = `left:${left + width / 2}px;top:${Math.max(bottom - 16, 36)}px`;
  showBox(`${READOUT_CSS};${place}`, controller.signal).textContent = text;
  after(READOUT_MS, controller.signal, () => controller.abort());
}

export function showOutlines(showBox: ShowBox, groups: [Element[], color: string][], signal: AbortSignal): void {
  const controller = childController(signal);
  const outlines = groups.flatMap(([elements, color]) =>
    elements.map((element) => ({ rect: seenPartOf(element), color })),
  );
  for (const { rect, color } of outlines) {
    if (!rect) continue;
    const place = `left:${rect.left}px;top:${rect.top}px;width:${rect.width}px;height:${rect.height}px`;
    showBox(`${place};border:2px solid ${color};border-radius:4px`, controller.signal);
  }
  after(OUTLINE_MS, controller.signal, () => controller.abort());
  listen(window, 'wheel resize', controller.signal, () => controller.abort());
}
