/** The aids and the one-off requests: what a page loads only when it is needed. */
import { browser } from 'wxt/browser';
import { startAids } from '../../utils/aids/index.ts';
import type { PageContext } from '../../utils/page/context.ts';
import { selectorFor } from '../../utils/page/selector.ts';
import { type Claim, claimedRegion, type Jump, jumpIn, type Landing } from '../../utils/scrolling/commands.ts';
import { showOutlines, showReadout } from '../../utils/scrolling/notices.ts';

type ShowBox = PageContext['showBox'];

const OUTLINE_COLORS = { text: '#e8590c', region: '#4c6ef5' };

function jump(request: { jump: Jump; claim: Claim }, showBox: ShowBox, signal: AbortSignal): Landing | undefined {
  const region = claimedRegion(request.claim);
  const landing = region && jumpIn(region, request.jump);
  if (!region || !landing || 'noSuchItem' in landing) return landing;
  const text =
    'percent' in landing
      ? browser.i18n.getMessage('readoutPercent', [`${landing.percent}`])
      : browser.i18n.getMessage('readoutItem', [`${landing.item}`, `${landing.count}`]);
  showReadout(showBox, region, text, signal);
  return landing;
}

function outline(cutTexts: Element[], regions: Element[], showBox: ShowBox, signal: AbortSignal): void {
  const groups: [Element[], string][] = [
    [regions, OUTLINE_COLORS.region],
    [cutTexts, OUTLINE_COLORS.text],
  ];
  showOutlines(showBox, groups, signal);
}

export const aidsApi = { startAids, jump, outline, selectorFor };

declare global {
  /** Content scripts cannot import, so the aids script leaves this where only the extension's scripts see it. */
  var fitscrollAids: typeof aidsApi | undefined;
}
