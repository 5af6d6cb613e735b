/** The context menu's "Never scroll this". */
import browser, { type Menus, type Tabs } from 'webextension-polyfill';
import type { ExclusionOutcome } from '../../utils/extension/messages.ts';
import { t } from '../../utils/extension/text.ts';
import { placeOf, siteOf } from '../../utils/settings/sites.ts';
import { addressOf } from './addresses.ts';
import { store } from './state.ts';
import { tell } from './tabs.ts';

export async function createMenu(): Promise<void> {
  if (!browser.contextMenus) return;
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({
    id: 'never-scroll',
    title: t('menuNeverScroll'),
    contexts: ['page', 'frame', 'link', 'selection', 'editable'],
  });
}

/** Undo comes as the answer to the notice, so that a page's script still cannot ask for a change of settings. */
export async function excludeMenuTarget({ frameId = 0 }: Menus.OnClickData, tab?: Tabs.Tab): Promise<void> {
  const place = placeOf(tab && (await addressOf(tab)));
  if (tab?.id === undefined || !place) return;
  const { id: tabId, incognito } = tab;
  // The top page has room for the notice, where a frame may not.
  const showOutcome = (outcome: ExclusionOutcome): Promise<unknown> =>
    tell(tabId, { type: 'show-outcome', outcome }, 0);
  const selector = await tell<string>(tabId, { type: 'describe-menu-target' }, frameId);
  if (!selector) {
    await showOutcome('nothing');
    return;
  }
  try {
    const changes = await store().edit(
      { type: 'set-exclusion', site: siteOf(place), selector, isExcluded: true },
      incognito,
    );
    const isUndone = await showOutcome('done');
    if (isUndone) await store().edit({ type: 'restore', changes }, incognito);
  } catch {
    await showOutcome('failed');
  }
}
