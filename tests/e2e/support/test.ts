import { test as base } from '@playwright/test';
import { servePages } from '../../../scripts/serve.ts';
import { IS_LINUX } from '../../../scripts/test-platform.ts';
import { inBrowserWindow } from './browser-window.ts';
import { startDisplay, windowOn } from './desktop.ts';
import { loadExtensionPage, startSession } from './session.ts';

export { expect } from '@playwright/test';

/** Pixels are judged against Linux's fonts, emoji and scrollbars. Elsewhere a test ends at its first screenshot. */
function skipAtScreenshot(page) {
  page.screenshot = async () => base.skip(true, "judging pixels needs Linux's fonts and scrollbars");
}

/** One test's use of a shared browser: its tabs close and its settings reset afterwards. */
async function lend(session, server, use) {
  const pages = [];
  async function newPage(options) {
    const page = await session.browser.newPage(options);
    pages.push(page);
    if (!IS_LINUX) skipAtScreenshot(page);
    return page;
  }
  /** Opens a path under tests/pages, a URL, or markup. The page's errors collect in `page.errors`. */
  async function open(source, { host, headers } = {}) {
    const page = await newPage();
    page.errors = [];
    page.on('pageerror', (error) => page.errors.push(error.message));
    const path = source.trimStart().startsWith('<')
      ? server.add(`<!doctype html><meta charset="utf-8">${source}`, headers)
      : source;
    await page.goto(/^https?:/.test(path) ? path : server.url(path, host));
    return page;
  }
  /** Opens one of the extension's pages. The popup loads behind the present tab, which is the one that it is about. */
  async function openOwn(name, { inFront = true } = {}) {
    const page = await newPage({ background: name === 'popup.html' });
    await loadExtensionPage(page, `${session.origin}/${name}`);
    if (inFront) await page.bringToFront();
    return page;
  }
  const changedPrefs = [];
  /** Sets one of Firefox's whole-number preferences until the test ends, which is quicker than a browser of its own. */
  async function setFirefoxPref(name, value) {
    changedPrefs.push(name);
    await inBrowserWindow(session.browser, (key, to) => Services.prefs.setIntPref(key, to), name, value);
  }
  await use({ ...session, open, openOwn, setFirefoxPref });
  for (const page of pages) if (!page.isClosed()) await page.close();
  for (const name of changedPrefs)
    await inBrowserWindow(session.browser, (key) => Services.prefs.clearUserPref(key), name);
  await session.reset();
}

const SHARED_PREFS = {
  // A popup under test stands in a tab behind its page, where Firefox would draw once a second.
  'layout.throttled_frame_rate': 30,
  'dom.min_background_timeout_value': 10,
  // Firefox draws in software here, and keeps a history, a cache and closed tabs that no test looks at.
  'layout.frame_rate': 40,
  'places.history.enabled': false,
  'browser.cache.disk.enable': false,
  'browser.sessionstore.max_tabs_undo': 0,
  'browser.chrome.site_icons': false,
  'browser.translations.enable': false,
  'reader.parse-on-load.enabled': false,
  // It would collect garbage for half a second after each few tabs.
  'javascript.options.gc_delay': 60_000,
  'javascript.options.gc_delay.first': 60_000,
  'javascript.options.mem.gc_allocation_threshold_mb': 300,
  'javascript.options.mem.gc_malloc_threshold_base_mb': 300,
};

/** On two cores, each process that Chromium does without saves it more than the work that it would have taken over. */
const SHARED_ARGS = [
  '--disable-gpu',
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
  '--disable-features=SpareRendererForSitePerProcess',
];

/**
 * The browser's first tab stays on the test site, which keeps that site's process alive between tests.
 * It shows a picture, in which Fitscroll does not start.
 */
async function startShared(kind, server, { args = [], firefoxPrefs, ...options } = {}) {
  const session = await startSession(kind, {
    ...options,
    args: kind === 'chromium' ? [...SHARED_ARGS, ...args] : args,
    firefoxPrefs: { ...SHARED_PREFS, ...firefoxPrefs },
  });
  const [first] = await session.browser.pages();
  await first.goto(server.url('blue.svg'));
  return session;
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
    async ({ kind, server }, use) => {
      const session = await startShared(kind, server);
      // Even without a window, Firefox would draw its tabs and toolbars.
      if (kind === 'firefox')
        await inBrowserWindow(session.browser, () => gNavToolbox.style.setProperty('display', 'none'));
      await use(session);
      await session.browser.close();
    },
    worker,
  ],
  windowSession: [
    async ({ kind, server }, use) => {
      if (!IS_LINUX) return use(undefined);
      const display = await startDisplay();
      const options = windowOn(kind, display.display);
      // Firefox pans with a finger only where it believes that there is a touch screen.
      options.firefoxPrefs['dom.w3c_touch_events.enabled'] = 1;
      const session = await startShared(kind, server, options);
      await use({ ...session, ...display });
      await session.browser.close();
      display.stop();
    },
    worker,
  ],
  /** A headless browser with the extension. */
  fitscroll: ({ headlessSession, server }, use) => lend(headlessSession, server, use),
  /** The same in a window, for a real wheel and real keys. */
  desktop({ windowSession, server }, use) {
    base.skip(!IS_LINUX, "a real wheel and real keys need Linux's Xvfb and xdotool");
    return lend(windowSession, server, use);
  },
});
