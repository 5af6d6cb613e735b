/** Answers the messages from pages' scripts and from the extension's own pages. */
import browser, { type Runtime, type Tabs } from 'webextension-polyfill';
import type { EditResult, FromPage, FromUi } from '../../utils/extension/messages.ts';
import { factsOf } from '../../utils/settings/problem.ts';
import type { Changes } from '../../utils/settings/records.ts';
import { addressOf, noteAddress } from './addresses.ts';
import { jumpInTab } from './commands.ts';
import { setPaused, store } from './state.ts';
import { configFor, setForSite, showIcon, tell, updateTab } from './tabs.ts';
import { answerWholeTitles } from './whole-titles.ts';

async function answerPage(message: FromPage, tab: Tabs.Tab, sender: Runtime.MessageSender): Promise<unknown> {
  const { frameId = 0 } = sender;
  const { id: tabId = browser.tabs.TAB_ID_NONE } = tab;
  switch (message.type) {
    case 'get-config': {
      // The frames of a blank window may have asked before its address was known.
      if (await noteAddress(tab, message.url)) void updateTab(tab, message.url);
      const answer = await configFor(tab, message.url);
      if (frameId === 0) void showIcon(tabId, answer);
      return answer;
    }
    case 'page-changed':
      await noteAddress(tab, message.url);
      return updateTab(tab, message.url);
    case 'inject':
      return void (await browser.scripting.executeScript({
        target: { tabId, frameIds: [frameId] },
        // It would otherwise wait until the page has loaded.
        injectImmediately: true,
        files: ['/content-main.js'],
      }));
    case 'stop':
    case 'unfold':
      return tell(tabId, message);
    default:
      return answerWholeTitles(message, sender);
  }
}

const resultOf = (editing: Promise<unknown>): Promise<EditResult> =>
  editing.then(
    (undo = {}) => ({ undo: undo as Changes }),
    (error) => ({ problem: factsOf(error) }),
  );

async function answerUi(message: FromUi, isPrivate: boolean): Promise<unknown> {
  switch (message.type) {
    case 'get-address':
      return addressOf(await browser.tabs.get(message.tabId));
    case 'set-site':
      return resultOf(setForSite(await browser.tabs.get(message.tabId), message.values, message.scope));
    case 'keep':
      return resultOf(store().keep(message.sites));
    case 'pause':
      return resultOf(setPaused(message.isPaused));
    case 'jump':
      return jumpInTab(message.tabId, message.jump);
    default:
      return resultOf(store().edit(message, isPrivate));
  }
}

/** A script in a web page can ask about its own tab, and change no setting. */
export function answer(message: unknown, sender: Runtime.MessageSender): Promise<unknown> | undefined {
  const { url, tab } = sender;
  if (url?.startsWith(browser.runtime.getURL('/'))) return answerUi(message as FromUi, tab?.incognito === true);
  return tab && answerPage(message as FromPage, tab, sender);
}
