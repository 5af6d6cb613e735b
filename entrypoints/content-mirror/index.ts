/** What a frame loads when a text first plays in it. */
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { openOrClosedShadowRoot } from '../../utils/extension/shadow-roots.ts';
import { startPlayback } from '../../utils/marquee/playback.ts';
import { openShadowRootsWith } from '../../utils/page/elements/tree.ts';

declare global {
  /** An injected script can export nothing, so it leaves its function in the content scripts' own world. */
  var fitscrollMirror: typeof startPlayback | undefined;
}

export default defineUnlistedScript(() => {
  openShadowRootsWith(openOrClosedShadowRoot);
  globalThis.fitscrollMirror = startPlayback;
});
