/** A frame's way to the rest of the extension: the background worker, and the script that does the work. */
import type { browser } from 'wxt/browser';
import type { FromPage } from './messages.ts';

/** Not imported: that would set up the extension APIs, which takes 2 ms, while each frame is still loading. */
declare const chrome: typeof browser;

export async function send<Answer>(message: FromPage): Promise<Answer | undefined> {
  try {
    return await chrome.runtime.sendMessage(message);
  } catch {
    // The extension is being disabled or updated.
    return undefined;
  }
}

/**
 * Chromium compiles an imported script in the background, and an injected one on the page's main thread.
 * An import fails if the page stops its loading just then. Firefox would need the file to be open to pages.
 */
export async function loadMainScript(): Promise<void> {
  if (!import.meta.env.FIREFOX) {
    try {
      return void (await import(/* @vite-ignore */ chrome.runtime.getURL('/content-main.js')));
    } catch {}
  }
  await send({ type: 'inject' });
}
