import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { openOrClosedShadowRoot } from '../../utils/extension/shadow-roots.ts';
import { openShadowRootsWith } from '../../utils/page/elements/tree.ts';
import { onDemand } from './api.ts';

export default defineUnlistedScript(() => {
  openShadowRootsWith(openOrClosedShadowRoot);
  globalThis.fitscrollOnDemand = onDemand;
});
