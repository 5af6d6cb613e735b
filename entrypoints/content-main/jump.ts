/** Makes a jump in this frame, and shows where it landed. */
import { browser } from 'wxt/browser';
import { translate } from '../../utils/extension/translate.ts';
import { showReadout } from '../../utils/page/drawing/notices.ts';
import { type Claim, claimedRegion, type Jump, jumpIn, type Landing } from '../../utils/scrolling/commands.ts';

export function jump(request: { jump: Jump; claim: Claim }, signal: AbortSignal): Landing | undefined {
  const region = claimedRegion(request.claim);
  const landing = region && jumpIn(region, request.jump);
  if (!region || !landing || 'noSuchItem' in landing) return landing;
  const text =
    'percent' in landing
      ? translate(browser.i18n, 'readoutPercent', landing.percent)
      : translate(browser.i18n, 'readoutItem', landing.item, landing.count);
  showReadout(region, text, signal);
  return landing;
}
