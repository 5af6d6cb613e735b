/** Answers the messages from pages' scripts and from the extension's own pages. */
import browser, { type Runtime } from 'webextension-polyfill';
import type { EditResult, FromPage, FromUi } from '../../utils/extension/messages.ts';
import { setPaused } from '../../utils/extension/pause.ts';
import type { Split } from '../../utils/settings/private.ts';
import { factsOf } from '../../utils/settings/problem.ts';
import { addressOf, addressOfSender, isTopPage, noteOpener, type PageSender } from './addresses.ts';
import { jumpInTab } from './commands.ts';
import { store } from './state.ts';
import { configFor, setForSite, showIcon, tell, updateTab } from './tabs.ts';
import { answerWholeTitles } from './whole-titles.ts';

/** A page asks again unless it is answered, so whatever it waits for has an answer that is not empty. */
async function answerPage(message: FromPage, sender: PageSender): Promise<unknown> {
  const { tab, frameId = 0 } = sender;
  const { id: tabId = browser.tabs.TAB_ID_NONE } = tab;
  switch (message.type) {
    case 'get-config': {
      // The frames of a blank window may have asked before its address was known.
      if (await noteOpener(sender, message.openerUrl)) void updateTab(tab);
      const answer = await configFor(tab, await addressOfSender(sender));
      if (isTopPage(sender)) void showIcon(tabId, answer);
      return answer;
    }
    case 'page-changed':
      await noteOpener(sender, message.openerUrl);
      if (isTopPage(sender)) await updateTab(tab, await addressOfSender(sender));
      return true;
    case 'inject':
      await browser.scripting.executeScript({
        target: { tabId, frameIds: [frameId] },
        // It would otherwise wait until the page has loaded.
        injectImmediately: true,
        files: ['/content-main.js'],
      });
      return true;
    case 'stop':
    case 'unfold':
    case 'typing':
      return tell(tabId, message);
    default:
      return answerWholeTitles(message, sender);
  }
}

const resultOf = (editing: Promise<unknown>): Promise<EditResult> =>
  editing.then(
    (undo = { lasting: {}, passing: {} }) => ({ undo: undo as Split }),
    (error) => ({ problem: factsOf(error) }),
  );

/** The popup is in no tab, and belongs to the window that has the focus. */
async function isInPrivateWindow({ tab }: Runtime.MessageSender): Promise<boolean> {
  const shown = tab ?? (await browser.tabs.query({ active: true, lastFocusedWindow: true }))[0];
  return shown?.incognito === true;
}

async function answerUi(message: FromUi, sender: Runtime.MessageSender): Promise<unknown> {
  switch (message.type) {
    case 'get-address':
      return addressOf(await browser.tabs.get(message.tabId));
    case 'set-site':
      return resultOf(setForSite(await browser.tabs.get(message.tabId), message.values, message.scope));
    case 'pause':
      return resultOf(setPaused(message.isPaused));
    case 'jump':
      return jumpInTab(message.tabId, message.jump);
    default:
      return resultOf(store().edit(message, await isInPrivateWindow(sender)));
  }
}

/** A script in a web page can ask about its own tab, and change no setting. */
export function answer(message: unknown, sender: Runtime.MessageSender): Promise<unknown> | undefined {
  const { url, tab } = sender;
  if (url?.startsWith(browser.runtime.getURL('/'))) return answerUi(message as FromUi, sender);
  // In Chromium the polyfill would hand a failure to the page's script as if it were an answer.
  return tab && answerPage(message as FromPage, { ...sender, tab }).catch(() => undefined);
}
