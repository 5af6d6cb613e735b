/** A frame's way to the rest of the extension: the background worker, and the script that does the work. */
import type { browser } from 'wxt/browser';
import type { FromPage } from './messages.ts';

/** Not imported: that would set up the extension APIs, which takes 2 ms, while each frame is still loading. */
declare const chrome: typeof browser;

/** A worker that is stopped takes its messages with it, and the next message starts a new one. */
const RETRY_DELAYS_MS = [50, 250, 1000, 4000, 15_000];

export async function send<Answer>(message: FromPage): Promise<Answer | undefined> {
  try {
    return await chrome.runtime.sendMessage(message);
  } catch {
    // The worker has stopped, or the extension is being disabled or updated.
    return undefined;
  }
}

/** Sends a message again until it is answered, or the extension is gone. */
export async function sendUntilAnswered<Answer>(message: FromPage): Promise<Answer | undefined> {
  for (const delayMs of RETRY_DELAYS_MS) {
    const answer = await send<Answer>(message);
    if (answer || !chrome.runtime?.id) return answer;
    await new Promise((done) => setTimeout(done, delayMs));
  }
  return send(message);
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
  await sendUntilAnswered({ type: 'inject' });
}
