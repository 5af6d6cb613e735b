import { browser } from 'wxt/browser';
import { TAKEOVER_EVENT } from '../../utils/page/restyling/undo-on-disable.ts';
import { listen } from '../../utils/page/scheduling/lifetime.ts';
import { listenToKeys } from '../../utils/page/watching/key-watch.ts';

interface Lifetime {
  /** Aborts when this copy of the script has to stop. */
  signal: AbortSignal;
  /** Chromium leaves a disabled extension's scripts running, and tells them nothing. */
  stopIfDisabled(): void;
}

/** Stops a copy of the script from before an update. */
export function takeOver(): Lifetime {
  const controller = new AbortController();
  const { signal } = controller;
  const stopIfDisabled = (): void => void (browser.runtime?.id || controller.abort());
  dispatchEvent(new Event(TAKEOVER_EVENT));
  listen(window, TAKEOVER_EVENT, signal, () => controller.abort());
  if (!import.meta.env.FIREFOX) {
    listen(window, 'visibilitychange focus', signal, stopIfDisabled);
    listenToKeys(signal, stopIfDisabled);
  }
  return { signal, stopIfDisabled };
}
