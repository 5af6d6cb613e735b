import { test as base } from '@playwright/test';
import { servePages } from '../../../scripts/serve.ts';
import { startDisplay, windowOn } from './desktop.ts';
import { loadExtensionPage, startSession } from './session.ts';

export { expect } from '@playwright/test';

/** One test's use of a shared browser: its tabs close and its settings reset afterwards. */
async function lend(session, server, use) {
  const pages = [];
  /** Opens a path under tests/pages, a URL, or markup. The page's errors collect in `page.errors`. */
  async function open(source, { host, headers } = {}) {
    const page = await session.browser.newPage();
    pages.push(page);
    page.errors = [];
    page.on('pageerror', (error) => page.errors.push(error.message));
    const path = source.trimStart().startsWith('<')
      ? server.add(`<!doctype html><meta charset="utf-8">${source}`, headers)
      : source;
    await page.goto(/^https?:/.test(path) ? path : server.url(path, host));
    return page;
  }
  /** Opens one of the extension's pages. It loads behind the present tab, which is the one that a popup is about. */
  async function openOwn(name, { inFront = true } = {}) {
    const page = await session.browser.newPage({ background: true });
    pages.push(page);
    await loadExtensionPage(page, `${session.origin}/${name}`);
    if (inFront) await page.bringToFront();
    return page;
  }
  await use({ ...session, open, openOwn });
  for (const page of pages) if (!page.isClosed()) await page.close();
  await session.reset();
}

const worker = { scope: 'worker' };

export const test = base.extend({
  kind: ['chromium', { ...worker, option: true }],
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await servePages();
      await use(server);
      server.close();
    },
    worker,
  ],
  headlessSession: [
    async ({ kind }, use) => {
      const session = await startSession(kind);
      await use(session);
      await session.browser.close();
    },
    worker,
  ],
  windowSession: [
    async ({ kind }, use) => {
      const display = await startDisplay();
      const session = await startSession(kind, windowOn(kind, display.display));
      await use({ ...session, ...display });
      await session.browser.close();
      display.stop();
    },
    worker,
  ],
  /** A headless browser with the extension. */
  fitscroll: ({ headlessSession, server }, use) => lend(headlessSession, server, use),
  /** The same in a window, for a real wheel and real keys. */
  desktop: ({ windowSession, server }, use) => lend(windowSession, server, use),
});
