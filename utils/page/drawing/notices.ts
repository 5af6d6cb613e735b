/** Brief signs on the page: the position after a jump, and outlines around what was found. */

import { visiblePart } from '../geometry/visibility.ts';
import { after, childController, listen } from '../scheduling/lifetime.ts';
import { showBox } from './overlay.ts';

const READOUT_MS = 1400;
const READOUT_CSS =
  'translate:-50% -100%;padding:6px 14px;border-radius:16px;background:#17181cee;color:#fff;' +
  'box-shadow:0 0 0 1px #fff5;font:600 14px/20px system-ui,sans-serif;white-space:nowrap;unicode-bidi:plaintext';
const OUTLINE_MS = 2500;
const TEXT_COLOR = '#e8590c';
const REGION_COLOR = '#4c6ef5';

let readout: AbortController | undefined;

export function showReadout(region: Element, text: string, signal: AbortSignal): void {
  readout?.abort();
  const controller = childController(signal);
  readout = controller;
  const { left = 0, width = innerWidth, bottom = innerHeight } = visiblePart(region) ?? {};
  const place = `left:${left + width / 2}px;top:${Math.max(bottom - 16, 36)}px`;
  showBox(`${READOUT_CSS};${place}`, controller.signal).textContent = text;
  after(READOUT_MS, controller.signal, () => controller.abort());
}

export function showOutlines(cutTexts: Element[], regions: Element[], signal: AbortSignal): void {
  const controller = childController(signal);
  const outlines = [
    ...regions.map((region) => ({ rect: visiblePart(region), color: REGION_COLOR })),
    ...cutTexts.map((text) => ({ rect: visiblePart(text), color: TEXT_COLOR })),
  ];
  for (const { rect, color } of outlines) {
    if (!rect) continue;
    const place = `left:${rect.left}px;top:${rect.top}px;width:${rect.width}px;height:${rect.height}px`;
    showBox(`${place};border:2px solid ${color};border-radius:4px`, controller.signal);
  }
  after(OUTLINE_MS, controller.signal, () => controller.abort());
  listen(window, 'wheel resize', controller.signal, () => controller.abort());
}
