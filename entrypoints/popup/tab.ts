import browser from 'webextension-polyfill';
import { ask } from '../../utils/extension/client.ts';
import type { ToPage } from '../../utils/extension/messages.ts';
import { type Obstacle, obstacleOf } from '../../utils/extension/tab-access.ts';
import { type Place, placeOf } from '../../utils/settings/sites.ts';

export const ALL_SITES = { origins: ['<all_urls>'] };

export interface ActiveTab {
  id: number;
  isPrivate: boolean;
  place?: Place;
  obstacle?: Obstacle | 'ownPage';
}

/** Before this version Firefox has no setting for local files, and says that they are forbidden although they are not. */
const FIREFOX_WITH_FILE_SETTING = 153;
/** A page that is busy, or shows a dialog, does not answer. */
const ANSWER_MS = 500;

async function hasFileAccess(): Promise<boolean> {
  if (await browser.extension.isAllowedFileSchemeAccess()) return true;
  if (!import.meta.env.FIREFOX) return false;
  const { version } = await browser.runtime.getBrowserInfo();
  return Number.parseInt(version, 10) < FIREFOX_WITH_FILE_SETTING;
}

function answers(tabId: number): Promise<boolean> {
  const answer = browser.tabs.sendMessage<ToPage>(tabId, { type: 'ping' }, { frameId: 0 }).then(Boolean, () => false);
  return Promise.race([answer, new Promise<boolean>((resolve) => setTimeout(resolve, ANSWER_MS, false))]);
}

/** The welcome page sends people to the toolbar. Chromium hides even the extension's own addresses from `tabs`. */
const isOwnPage = async (tabId: number): Promise<boolean> =>
  (await browser.runtime.getContexts({ contextTypes: ['TAB'], tabIds: [tabId], frameIds: [0] })).length > 0;

export async function activeTab(): Promise<ActiveTab> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const id = tab?.id ?? browser.tabs.TAB_ID_NONE;
  const isPrivate = tab?.incognito === true;
  const isNoSite = tab && !placeOf(tab.url);
  if (isNoSite && (await isOwnPage(id))) return { id, isPrivate, obstacle: 'ownPage' };
  // Only the worker knows which page a blank window belongs to.
  const url = (isNoSite && (await ask<string | undefined>({ type: 'get-address', tabId: id }))) || tab?.url;
  const place = placeOf(url);
  const origins = url?.startsWith('http') ? [`${new URL(url).protocol}//${place?.host}/*`] : ALL_SITES.origins;
  const obstacle = obstacleOf({
    url,
    hasHostAccess: await browser.permissions.contains({ origins }),
    hasFileAccess: await hasFileAccess(),
    isFirefox: import.meta.env.FIREFOX,
  });
  // The page's own answer counts for more than what the browser says of it.
  const runsAnyway = obstacle && place && (await answers(id));
  return { id, isPrivate, place, obstacle: runsAnyway ? undefined : obstacle };
}
