import { expect } from '@playwright/test';
import { installExtension, launchBrowser } from '../../../scripts/launch.ts';

const SOON = { intervals: [25] };

/** Firefox never reports a navigation to an extension's page as done, so this waits for the page to draw. */
export async function loadExtensionPage(page, url) {
  page.goto(url, { timeout: 0 }).catch(() => {});
  const isDrawn = () => page.evaluate((href) => location.href === href && !!document.querySelector('main'), url);
  await expect.poll(() => isDrawn().catch(() => false), SOON).toBe(true);
  return page;
}

/** Installs the extension in a running browser. Settings change through the messages that the options page sends. */
export async function connect(browser, kind, folder) {
  const { id, origin } = await installExtension(browser, kind, folder);
  const control = await loadExtensionPage(await browser.newPage(), `${origin}/popup.html`);
  const send = (message) => control.evaluate((sent) => chrome.runtime.sendMessage(sent), message);
  const welcomeTabs = () =>
    control.evaluate(async () => {
      const contexts = await chrome.runtime.getContexts({});
      return contexts.filter(({ documentUrl }) => documentUrl?.endsWith('/welcome.html')).map(({ tabId }) => tabId);
    });
  return {
    kind,
    browser,
    id,
    origin,
    /** An extension page, to call extension APIs from. */
    control,
    send,
    welcomeTabs,
    set: (values) => send({ type: 'set', values }),
    async reset() {
      await send({ type: 'reset' });
      await send({ type: 'pause', isPaused: false });
    },
    /** The welcome page would take the focus from a test's page. */
    async closeWelcome() {
      await expect.poll(welcomeTabs, SOON).toHaveLength(1);
      await control.evaluate((tabIds) => chrome.tabs.remove(tabIds), await welcomeTabs());
    },
  };
}

export const launch = (kind, options) => launchBrowser(kind, { viewport: { width: 800, height: 600 }, ...options });

export async function startSession(kind, { folder, ...options } = {}) {
  const session = await connect(await launch(kind, options), kind, folder);
  await session.closeWelcome();
  return session;
}
