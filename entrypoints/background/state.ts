import browser from 'webextension-polyfill';
import { createStore, type Store } from '../../utils/settings/store.ts';

let created: Store | undefined;

/** Made on first use: the build reads this module where there is no browser. */
export function store(): Store {
  created ??= createStore(browser.storage);
  return created;
}
