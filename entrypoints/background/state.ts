import browser from 'webextension-polyfill';
import { createStore, type Store } from '../../utils/settings/store.ts';

export const PAUSED_KEY = 'isPaused';

let created: Store | undefined;

/** Made on first use: the build reads this module where there is no browser. */
export function store(): Store {
  created ??= createStore(browser.storage);
  return created;
}

/** The pause lasts until the browser closes. */
export const isPaused = async (): Promise<boolean> =>
  (await browser.storage.session.get(PAUSED_KEY))[PAUSED_KEY] === true;

export const setPaused = (paused: boolean): Promise<void> => browser.storage.session.set({ [PAUSED_KEY]: paused });
