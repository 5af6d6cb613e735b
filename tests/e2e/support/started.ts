/** Waits until Fitscroll runs in a page, with its settings. */
import { expect } from '@playwright/test';
import { tabOf } from './tabs.ts';

/**
 * Runs in one of the extension's pages. A frame asks for its settings as soon as it answers at all, and the worker
 * answers in order. So a frame has its settings once the same question, asked after it, has been answered too.
 */
async function haveSettings(tabId, allFrames) {
  const run = (func) =>
    chrome.scripting.executeScript({ target: { tabId, allFrames }, func, injectImmediately: true }).catch(() => []);
  const ping = ({ frameId }) => chrome.tabs.sendMessage(tabId, { type: 'ping' }, { frameId }).catch(() => false);
  const frames = allFrames ? await run(() => 0) : [{ frameId: 0 }];
  if (!(await Promise.all(frames.map(ping))).every(Boolean)) return false;
  const answers = await run(async () => Boolean(await chrome.runtime.sendMessage({ type: 'get-config' })));
  return answers.length > 0 && answers.every(({ result }) => result);
}

export async function untilStarted(page, { allFrames = true } = {}) {
  const { control, tabId } = await tabOf(page);
  await expect
    .poll(() => control.evaluate(haveSettings, tabId, allFrames), { intervals: [25], message: 'Fitscroll has started' })
    .toBe(true);
}
