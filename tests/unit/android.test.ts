import { beforeEach, expect, test, vi } from 'vitest';
import { browser, pageIn, tabs } from './fake-browser.ts';

vi.mock('webextension-polyfill', async () => ({ default: (await import('./fake-browser.ts')).browser }));
vi.stubEnv('FIREFOX', 'true');
(await import('../../entrypoints/background/index.ts')).default.main();

const send = async (message, sender) => (await browser.runtime.onMessage.fire(message, sender))[0];
const isOnIn = async (tab) => (await send({ type: 'get-config' }, pageIn(tab))).config !== null;

beforeEach(() => void tabs.splice(0));

test('on Android it installs, starts, and gives a page its settings', async () => {
  await browser.runtime.onInstalled.fire({ reason: 'install' });
  await browser.runtime.onStartup.fire();
  expect(tabs).toEqual([{ url: '/welcome.html' }]);
  expect(await isOnIn({ id: 1, url: 'https://example.com/', incognito: false })).toBe(true);
});

test('on Android a change made in private tabs is forgotten when the last of them closes', async () => {
  const [first, second] = [1, 2].map((id) => ({ id, url: 'https://example.com/', incognito: true }));
  tabs.push(first, second, { id: 3, url: 'https://example.org/', incognito: false });
  await send(
    { type: 'set-site', tabId: 1, values: { enabled: false } },
    { url: browser.runtime.getURL('/popup.html') },
  );

  await browser.tabs.onRemoved.fire(first.id);
  tabs.shift();
  expect(await isOnIn(second)).toBe(false);

  await browser.tabs.onRemoved.fire(second.id);
  expect(await isOnIn(second)).toBe(true);
});
