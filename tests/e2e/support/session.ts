import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { installExtension, launchBrowser } from '../../../scripts/launch.ts';
import { untilStarted } from './started.ts';
import { setControl, tabOf } from './tabs.ts';

// The browsers inherit it.
process.env.FONTCONFIG_FILE = fileURLToPath(new URL('fonts.conf', import.meta.url));
/** Firefox's sandbox lets pages read fonts only from the system's folders, and from these. */
const FONT_FOLDERS = ['../../../node_modules/', './'].map((path) => fileURLToPath(new URL(path, import.meta.url)));

const SOON = { intervals: [25] };

/** Firefox never reports a navigation to an extension's page as done, so this waits for the page to draw. */
export async function loadExtensionPage(page, url) {
  page.goto(url, { timeout: 0 }).catch(() => {});
  const isDrawn = () => page.evaluate((href) => location.href === href && !!document.querySelector('main,pre'), url);
  await expect.poll(() => isDrawn().catch(() => false), SOON).toBe(true);
  return page;
}

/** Installs the extension in a running browser. Settings change through the messages that the options page sends. */
export async function connect(browser, kind, folder) {
  const { id, origin } = await installExtension(browser, kind, folder);
  // A page with a script of its own would be drawn anew at each change of settings.
  const control = await loadExtensionPage(await browser.newPage(), `${origin}/LICENSES.txt`);
  const send = (message) =>
    control.evaluate((json) => chrome.runtime.sendMessage(JSON.parse(json)), JSON.stringify(message));
  setControl(browser, control);
  const tabIdOf = async (page) => (await tabOf(page)).tabId;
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
    tabIdOf,
    /** The toolbar button's tooltip. It changes once the page has taken up a change of settings. */
    titleFor: (tabId) => control.evaluate((id) => chrome.action.getTitle({ tabId: id }), tabId),
    untilStarted,
    /** The whole texts that the popup would list for a page without frames. */
    async cutTextsOn(page) {
      const ask = (id) =>
        new Promise((done) =>
          chrome.tabs
            .connect(id, { name: `${Math.random()}` })
            .onMessage.addListener((found) => done(JSON.stringify(found))),
        );
      return JSON.parse(await control.evaluate(ask, await tabIdOf(page))).cutTexts.map(({ text }) => text);
    },
    /** The browser's own zoom, as with Ctrl and +. */
    async zoom(page, factor) {
      await control.evaluate((tabId, to) => chrome.tabs.setZoom(tabId, to), await tabIdOf(page), factor);
      await expect.poll(() => page.evaluate(() => devicePixelRatio), SOON).toBeCloseTo(factor, 1);
    },
    /** The stored records that are not deletions. */
    async stored() {
      const { v1 = {} } = await control.evaluate(() => chrome.storage.local.get('v1'));
      return Object.fromEntries(
        Object.entries(v1).flatMap(([key, [, value]]) => (value === null ? [] : [[key, value]])),
      );
    },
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

/** Tabs of one site share a process: starting a new one for each test would take longer than most tests. */
export function launch(kind, { args = [], firefoxPrefs, ...options } = {}) {
  return launchBrowser(kind, {
    viewport: { width: 800, height: 600 },
    args: kind === 'chromium' ? [...args, '--process-per-site'] : args,
    firefoxPrefs: {
      'dom.ipc.processCount': 1,
      'dom.ipc.processCount.webIsolated': 1,
      'dom.ipc.processPrelaunch.enabled': false,
      'security.sandbox.content.read_path_whitelist': FONT_FOLDERS.join(),
      // The emoji font also holds its glyphs as 20 MB of SVG, which takes seconds to parse.
      'gfx.font_rendering.opentype_svg.enabled': false,
      ...firefoxPrefs,
    },
    ...options,
  });
}

export async function startSession(kind, { folder, ...options } = {}) {
  const session = await connect(await launch(kind, options), kind, folder);
  await session.closeWelcome();
  return session;
}
