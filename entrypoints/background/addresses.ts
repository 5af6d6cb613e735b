/** The address that decides a tab's rule. It comes from the browser, and not from what a page's script says. */
import browser, { type Runtime, type Tabs } from 'webextension-polyfill';
import type { ToPage } from '../../utils/extension/messages.ts';
import { placeOf } from '../../utils/settings/sites.ts';

/** A window that a page opened on `about:blank` has no address, and follows its opener's. */
const OPENERS_KEY = 'openerOf:';

export interface PageSender extends Runtime.MessageSender {
  tab: Tabs.Tab;
  origin?: string;
  documentId?: string;
  documentLifecycle?: string;
}

const originOf = (url: string | undefined): string | undefined => URL.parse(url ?? '')?.origin;

export const isTopPage = ({ frameId = 0 }: PageSender): boolean => frameId === 0;

export async function forgetClosedOpeners(): Promise<void> {
  const noted = Object.keys(await browser.storage.session.get(null)).filter((key) => key.startsWith(OPENERS_KEY));
  if (noted.length === 0) return;
  const open = new Set((await browser.tabs.query({})).map(({ id }) => OPENERS_KEY + id));
  await browser.storage.session.remove(noted.filter((key) => !open.has(key)));
}

/** A blank window is believed only about its own origin. One that a foreign frame opened follows that frame's tab. */
async function openerAddress({ origin, tab }: PageSender, claimed: string | undefined): Promise<string | undefined> {
  if (originOf(claimed) === origin) return claimed;
  const opener = tab.openerTabId && (await browser.tabs.get(tab.openerTabId).catch(() => undefined));
  return (opener && (await addressOf(opener))) || origin;
}

/** Remembers which page a blank window belongs to, and tells whether the sender is such a window. */
export async function noteOpener(sender: PageSender, claimed: string | undefined): Promise<boolean> {
  if (!isTopPage(sender) || placeOf(sender.tab.url) || !claimed) return false;
  const url = await openerAddress(sender, claimed);
  if (!placeOf(url)) return false;
  await browser.storage.session.set({ [OPENERS_KEY + sender.tab.id]: url });
  // Listening for closed tabs would wake the worker at each one.
  await forgetClosedOpeners();
  return true;
}

export async function addressOf({ id, url }: Tabs.Tab): Promise<string | undefined> {
  if (id === undefined || placeOf(url)) return url;
  const noted = (await browser.storage.session.get(OPENERS_KEY + id))[OPENERS_KEY + id] as string | undefined;
  // The tab may since have gone to one of the browser's own pages, where no script answers.
  const answers =
    noted && (await browser.tabs.sendMessage<ToPage>(id, { type: 'ping' }, { frameId: 0 }).catch(() => false));
  return answers ? noted : url;
}

/**
 * Frames follow their tab. So does a top page, since its own `url` can be the one that it was loaded with, before it
 * changed its path; unless the tab still shows another page, as it does while the sender is prerendered.
 */
export async function addressOfSender(sender: PageSender): Promise<string | undefined> {
  const { url, tab, documentLifecycle } = sender;
  const isAheadOfTab = documentLifecycle === 'prerender' || (isTopPage(sender) && originOf(url) !== originOf(tab.url));
  return isAheadOfTab && placeOf(url) ? url : addressOf(tab);
}
