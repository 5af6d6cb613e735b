import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { openShadowRootsWith } from '../../utils/page/tree.ts';
import { openOrClosedShadowRoot } from '../frame/shadow-roots.ts';
import { extras } from './api.ts';

export default defineUnlistedScript(() => {
  openShadowRootsWith(openOrClosedShadowRoot);
  globalThis.fitscrollExtras = extras;
});
