/** A browser for later visits: it may open private windows, its worker can be stopped, and its screen can be watched. */
import { closeSync, mkdtempSync, openSync, readFileSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FIREFOX_ID } from '../../../scripts/launch.ts';
import { IS_LINUX } from '../../../scripts/test-platform.ts';
import { inBrowserWindow } from './browser-window.ts';
import { startDisplay, viewportCorner, windowOn } from './desktop.ts';
import { until } from './seeing.ts';
import { connect, launch } from './session.ts';
import { test as base } from './test.ts';

/** Installs the extension as if the user had allowed it in private windows. */
export function connectWithPrivateAccess(browser, kind) {
  const install = browser.installExtension.bind(browser);
  browser.installExtension = async (path) => {
    if (kind === 'chromium') return install(path, { enabledInIncognito: true });
    // Puppeteer has no such option for Firefox.
    const request = { extensionData: { type: 'path', path }, 'moz:allowPrivateBrowsing': true };
    return { id: (await browser.connection.send('webExtension.install', request)).result.extension };
  };
  return connect(browser, kind);
}

const isWorker = (target) => target.type() === 'service_worker';

async function stopWorker({ kind, browser }) {
  if (kind === 'firefox') {
    const stop = (id) =>
      WebExtensionPolicy.getByID(id).extension.terminateBackground({ disableResetIdleForTest: true });
    return inBrowserWindow(browser, stop, FIREFOX_ID);
  }
  const target = browser.targets().find(isWorker);
  await (await target?.worker())?.close();
  await until(() => browser.targets().includes(target), 'the worker has stopped').toBe(false);
}

/** Makes the worker leave every page's question unanswered, until it is stopped. */
async function stallWorker({ kind, browser, control }) {
  const stall = (worker = globalThis) => {
    for (const api of [worker.chrome, worker.browser]) if (api) api.storage.session.get = () => new Promise(() => {});
  };
  if (kind === 'firefox') await control.evaluate(`browser.runtime.getBackgroundPage().then(${stall})`);
  else await (await (await browser.waitForTarget(isWorker)).worker()).evaluate(stall);
}

/** Runs in Firefox's first window, and picks the extension's item from a private window's menu. */
async function chooseInPrivateFirefox() {
  const { document } = [...Services.wm.getEnumerator('navigator:browser')].find((one) =>
    PrivateBrowsingUtils.isWindowPrivate(one),
  );
  const menu = document.getElementById('contentAreaContextMenu');
  if (menu.state !== 'open') await new Promise((done) => menu.addEventListener('popupshown', done, { once: true }));
  menu.activateItem(menu.querySelector('[id*="never-scroll"]'));
}

async function chooseFromPrivateMenu(session, display) {
  if (session.kind === 'chromium') return display.chooseFromContextMenu(session);
  await display.xdotool('click', 3);
  await inBrowserWindow(session.browser, chooseInPrivateFirefox);
}

/** The brightest that a point of a dark page was on the screen while `act` ran, from 0 to 255. The file is in XWD format. */
async function brightestDuring(screenPath, page, [x, y], act) {
  const [left, top] = (await viewportCorner(page)).map(Math.round);
  const header = readFileSync(screenPath);
  const position =
    header.readUInt32BE(0) + header.readUInt32BE(76) * 12 + (top + y) * header.readUInt32BE(48) + (left + x) * 4;
  const file = openSync(screenPath);
  const pixel = Buffer.alloc(3);
  const brightness = () => readSync(file, pixel, { position }) && Math.max(...pixel);
  await until(brightness, 'the dark page has reached the screen').toBeLessThan(128);
  let brightest = 0;
  const timer = setInterval(() => {
    brightest = Math.max(brightest, brightness());
  }, 2);
  try {
    await act();
  } finally {
    clearInterval(timer);
    closeSync(file);
  }
  return brightest;
}

export const test = base.extend({
  visitorSession: [
    async ({ kind }, use) => {
      if (!IS_LINUX) return use(undefined);
      const folder = mkdtempSync(join(tmpdir(), 'fitscroll-screen-'));
      const display = await startDisplay(['-fbdir', folder]);
      const options = windowOn(kind, display.display);
      // On a busy machine Firefox itself flashes when it puts a page in its back-forward cache.
      options.firefoxPrefs['browser.sessionhistory.max_total_viewers'] = 0;
      const session = await connectWithPrivateAccess(await launch(kind, options), kind);
      await use({
        ...session,
        ...display,
        page: await session.browser.newPage(),
        stopWorker: () => stopWorker(session),
        stallWorker: () => stallWorker(session),
        chooseFromPrivateMenu: () => chooseFromPrivateMenu(session, display),
        brightestDuring: (...args) => brightestDuring(join(folder, 'Xvfb_screen0'), ...args),
      });
      await session.browser.close();
      display.stop();
      rmSync(folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],
  async visitor({ visitorSession }, use) {
    base.skip(!IS_LINUX, "a window whose pixels can be read needs Linux's Xvfb");
    await visitorSession.page.bringToFront();
    await use(visitorSession);
    await visitorSession.reset();
  },
});
