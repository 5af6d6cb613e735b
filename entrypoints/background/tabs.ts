/** Keeps each tab's scripts and toolbar icon in step with the settings. */
import browser, { type Tabs } from 'webextension-polyfill';
import type { ConfigMessage, ToPage } from '../../utils/extension/messages.ts';
import { isPaused } from '../../utils/extension/pause.ts';
import { t } from '../../utils/extension/text.ts';
import { dependsOnPath, type Resolved, resolve } from '../../utils/settings/resolve.ts';
import type { Rule } from '../../utils/settings/schema.ts';
import { placeOf } from '../../utils/settings/sites.ts';
import { addressOf } from './addresses.ts';
import { store } from './state.ts';

/** Gives `undefined` where no script listens, as on the browser's own pages. */
export function tell<Answer>(tabId: number, message: ToPage, frameId?: number): Promise<Answer | undefined> {
  return browser.tabs
    .sendMessage<ToPage, Answer>(tabId, message, frameId === undefined ? {} : { frameId })
    .catch(() => undefined);
}

export async function configFor(tab: Tabs.Tab, url: string | undefined): Promise<ConfigMessage> {
  const [profile, paused] = await Promise.all([store().profile(tab.incognito), isPaused()]);
  const place = placeOf(url);
  const { isOn, ...inEffect } = resolve(profile, place);
  return {
    type: 'config',
    config: isOn ? { ...inEffect, paused } : null,
    dependsOnPath: place !== undefined && dependsOnPath(profile, place),
  };
}

export async function showIcon(tabId: number, { config }: ConfigMessage): Promise<void> {
  const iconState = config ? 'on' : 'off';
  await Promise.allSettled([
    browser.action.setIcon({ tabId, path: { 16: `/icons/${iconState}-16.png`, 32: `/icons/${iconState}-32.png` } }),
    browser.action.setTitle({ tabId, title: t(config?.paused ? 'actionPaused' : config ? 'actionOn' : 'actionOff') }),
  ]);
}

export async function updateTab(tab: Tabs.Tab, url?: string): Promise<void> {
  if (tab.id === undefined || tab.discarded) return;
  const message = await configFor(tab, url ?? (await addressOf(tab)));
  if (await tell(tab.id, message)) await showIcon(tab.id, message);
}

export async function updateAllTabs(): Promise<void> {
  await Promise.allSettled((await browser.tabs.query({})).map((tab) => updateTab(tab)));
}

export const stateOf = async (tab: Tabs.Tab): Promise<Resolved> =>
  resolve(await store().profile(tab.incognito), placeOf(await addressOf(tab)));

/** Changes what is in effect on a tab, in the rule for `scope` or else in the narrowest that it has. */
export async function setForSite(tab: Tabs.Tab, values: Rule, scope?: string): Promise<void> {
  const place = placeOf(await addressOf(tab));
  if (place) await store().edit({ type: 'set-here', place, scope, values }, tab.incognito);
}
