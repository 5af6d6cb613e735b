/**
 * The content script. It is listed in wxt.config.ts as a plain script,
 * because WXT's content-script wrapper would add 3 kB to every frame.
 */
import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { TAKEOVER_EVENT } from '../../utils/page/last-will.ts';
import { listen } from '../../utils/page/lifetime.ts';
import { openShadowRootsWith } from '../../utils/page/tree.ts';
import { runInFrame } from './frame.ts';
import { openOrClosedShadowRoot } from './shadow-roots.ts';

/** A page that is never idle still gets its turn. */
const IDLE_TIMEOUT_MS = 3000;

export default defineUnlistedScript(() => {
  if (!(document.documentElement instanceof HTMLElement)) return;
  const controller = new AbortController();
  const { signal } = controller;
  openShadowRootsWith(openOrClosedShadowRoot);

  // A copy that is running already, from before an update, stops first.
  dispatchEvent(new Event(TAKEOVER_EVENT));
  listen(window, TAKEOVER_EVENT, signal, () => controller.abort());
  // Chromium leaves a disabled extension's scripts running, and tells them nothing.
  if (!import.meta.env.FIREFOX) {
    listen(
      window,
      'visibilitychange focus pointerover keydown',
      signal,
      () => browser.runtime?.id || controller.abort(),
    );
  }

  const startWhenIdle = (): unknown =>
    window.requestIdleCallback(() => signal.aborted || runInFrame(signal), { timeout: IDLE_TIMEOUT_MS });
  if (document.readyState === 'complete') startWhenIdle();
  else addEventListener('load', startWhenIdle, { once: true, signal });
});
