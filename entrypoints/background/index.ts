import browser from 'webextension-polyfill';
import { defineBackground } from 'wxt/utils/define-background';
import { PAUSED_KEY } from '../../utils/extension/pause.ts';
import { STORAGE_KEY } from '../../utils/settings/records.ts';
import { PRIVATE_KEY } from '../../utils/settings/store.ts';
import { forgetClosedOpeners } from './addresses.ts';
import { answer } from './answers.ts';
import { runCommand } from './commands.ts';
import { injectIntoOpenTabs, reachOpenTabsOnce } from './inject.ts';
import { forgetKinds, updateMemory } from './kind-memory.ts';
import { createMenu, excludeMenuTarget } from './menu.ts';
import { store } from './state.ts';
import { updateAllTabs } from './tabs.ts';

async function forgetPrivateUnlessIn(stillOpen: { incognito: boolean }[]): Promise<void> {
  if (!stillOpen.some(({ incognito }) => incognito))
    await Promise.all([store().forgetPrivate(), forgetClosedOpeners()]);
}

export default defineBackground(() => {
  browser.runtime.onMessage.addListener(answer as Parameters<typeof browser.runtime.onMessage.addListener>[0]);
  // Firefox for Android has no keyboard commands and no context menu.
  browser.commands?.onCommand.addListener(runCommand);
  browser.contextMenus?.onClicked.addListener(excludeMenuTarget);
  browser.permissions.onAdded.addListener(injectIntoOpenTabs);

  browser.storage.onChanged.addListener((changes, area) => {
    if (area === 'sync') void store().sync();
    else if ([STORAGE_KEY, PRIVATE_KEY, PAUSED_KEY].some((key) => key in changes)) {
      store().forgetCache();
      void updateAllTabs();
      if (STORAGE_KEY in changes) void updateMemory();
    }
  });
  // Firefox for Android has no windows API. Elsewhere tabs are not watched, since each closing one would wake the worker.
  if (browser.windows) {
    browser.windows.onRemoved.addListener(async () => forgetPrivateUnlessIn(await browser.windows.getAll()));
  } else {
    browser.tabs.onRemoved.addListener(async (closedId) =>
      // Firefox still lists the tab that is closing.
      forgetPrivateUnlessIn((await browser.tabs.query({})).filter(({ id }) => id !== closedId)),
    );
  }

  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    if (reason === 'install') await browser.tabs.create({ url: '/welcome.html' });
    await Promise.all([createMenu(), store().sync(), reason === 'update' && forgetKinds()]);
  });
  browser.runtime.onStartup.addListener(() => Promise.all([createMenu(), store().sync()]));

  // Firefox puts a new content script into open tabs by itself.
  if (!import.meta.env.FIREFOX) void reachOpenTabsOnce();
  void store().resume();
  // The last worker may have been stopped halfway, and a browser may have lost the early script.
  void updateMemory();
});
