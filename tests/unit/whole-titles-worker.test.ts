import { beforeEach, expect, test, vi } from 'vitest';

const { browser, scripts } = vi.hoisted(() => {
  function area() {
    const items = {};
    return {
      items,
      get: async () => structuredClone(items),
      set: async (values) => void Object.assign(items, structuredClone(values)),
      remove: async (key) => void delete items[key],
    };
  }
  const scripts = [];
  const scripting = {
    getRegisteredContentScripts: async () => scripts,
    registerContentScripts: async (added) => void scripts.push(...added),
    unregisterContentScripts: async () => void scripts.splice(0),
  };
  return { scripts, browser: { scripting, storage: { local: area(), sync: area(), session: area() } } };
});

vi.mock('webextension-polyfill', () => ({ default: browser }));
const { runCommand } = await import('../../entrypoints/background/commands.ts');
const { store } = await import('../../entrypoints/background/state.ts');
const { answerWholeTitles, updateMemory } = await import('../../entrypoints/background/whole-titles.ts');

const url = 'https://shop.example/search';
const tab = { id: 1, url, incognito: false };
const kinds = [{ selector: '.learnt', hosts: [], freed: [], siteLines: 1 }];
const remember = (sender) => answerWholeTitles({ type: 'remember-kinds', url, kept: kinds, dropped: [] }, sender);
const recall = (sender) => answerWholeTitles({ type: 'recall-kinds', url }, sender);
const areasWithKinds = () =>
  Object.keys(browser.storage).filter((name) => JSON.stringify(browser.storage[name].items).includes('.learnt'));

beforeEach(async () => {
  await store().edit({ type: 'reset' }, false);
  await updateMemory();
  await runCommand('toggle-whole-titles', tab);
});

test('the command switches whole titles on for the site, and off again, which forgets its kinds', async () => {
  await remember({ tab, url });
  await store().sync();
  expect(await recall({ tab, url })).toEqual({ kinds, exclusions: [] });
  expect([areasWithKinds(), scripts.length]).toEqual([['local'], 1]);
  await runCommand('toggle-whole-titles', tab);
  await updateMemory();
  expect([areasWithKinds(), scripts.length]).toEqual([[], 0]);
});

test.each([
  ['a private window', { tab: { ...tab, incognito: true }, url }],
  ["another site's frame", { tab, url: 'https://ads.example/' }],
])('%s neither writes nor reads the kinds of a site', async (_, sender) => {
  await remember(sender);
  expect([areasWithKinds(), scripts.length]).toEqual([[], 0]);
  await remember({ tab, url });
  expect(await recall(sender)).toBeUndefined();
});

test('an update of the extension, which drops registered scripts, gets the early script back', async () => {
  await remember({ tab, url });
  scripts.splice(0);
  await updateMemory();
  expect(scripts).toMatchObject([{ matches: ['*://shop.example/*'], runAt: 'document_start' }]);
});
