import browser from 'webextension-polyfill';
import { defineBackground } from 'wxt/utils/define-background';
import { STORAGE_KEY } from '../../utils/settings/records.ts';
import { PRIVATE_KEY } from '../../utils/settings/store.ts';
import { answer } from './answers.ts';
import { createMenu, excludeMenuTarget, runCommand } from './commands.ts';
import { injectIntoOpenTabs, reachOpenTabsOnce } from './inject.ts';
import { PAUSED_KEY, store } from './state.ts';
import { updateAllTabs } from './tabs.ts';

export default defineBackground(() => {
  browser.runtime.onMessage.addListener(answer as Parameters<typeof browser.runtime.onMessage.addListener>[0]);
  browser.commands.onCommand.addListener(runCommand);
  browser.contextMenus.onClicked.addListener(excludeMenuTarget);
  browser.permissions.onAdded.addListener(injectIntoOpenTabs);

  browser.storage.onChanged.addListener((changes, area) => {
    if (area === 'sync') void store().sync();
    else if ([STORAGE_KEY, PRIVATE_KEY, PAUSED_KEY].some((key) => key in changes)) {
      store().forgetCache();
      void updateAllTabs();
    }
  });
  browser.windows.onRemoved.addListener(async () => {
    if (!(await browser.windows.getAll()).some((window) => window.incognito)) await store().forgetPrivate();
  });

  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    if (reason === 'install') await browser.tabs.create({ url: '/welcome.html' });
    await Promise.all([createMenu(), store().sync()]);
  });
  browser.runtime.onStartup.addListener(() => Promise.all([createMenu(), store().sync()]));

  // Firefox puts a new content script into open tabs by itself.
  if (!import.meta.env.FIREFOX) void reachOpenTabsOnce();
  void store().resume();
});
