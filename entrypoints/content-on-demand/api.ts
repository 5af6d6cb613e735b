/** What a frame loads only when it is needed: the aids and the one-off requests. */
import { browser } from 'wxt/browser';
import { startAids } from '../../utils/aids/index.ts';
import { showOutlines, showReadout } from '../../utils/page/drawing/notices.ts';
import { selectorFor } from '../../utils/page/elements/selector.ts';
import { type Claim, claimedRegion, type Jump, jumpIn, type Landing } from '../../utils/scrolling/commands.ts';

function jump(request: { jump: Jump; claim: Claim }, signal: AbortSignal): Landing | undefined {
  const region = claimedRegion(request.claim);
  const landing = region && jumpIn(region, request.jump);
  if (!region || !landing || 'noSuchItem' in landing) return landing;
  const text =
    'percent' in landing
      ? browser.i18n.getMessage('readoutPercent', [`${landing.percent}`])
      : browser.i18n.getMessage('readoutItem', [`${landing.item}`, `${landing.count}`]);
  showReadout(region, text, signal);
  return landing;
}

declare global {
  /** An injected script can export nothing, so it leaves its functions in the content scripts' own world. */
  var fitscrollOnDemand: typeof onDemand | undefined;
}

export const onDemand = { startAids, jump, showOutlines, selectorFor };
