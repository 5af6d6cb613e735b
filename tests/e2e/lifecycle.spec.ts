import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordPage } from './support/harm.ts';
import { unpack } from './support/release.ts';
import { expectEndShows, expectMoving, hasOverlay, hover, LONG, playing, STYLE, until } from './support/seeing.ts';
import { connect, launch } from './support/session.ts';
import { expect, test } from './support/test.ts';
import { untilStyle } from './support/wheel.ts';

/** The body's margins make a stray range, for which Fitscroll holds a style on the root. */
const TITLE = `${STYLE}<style>body { margin: 8px; min-height: 100vh }</style><h2 id="title" class="cut">${LONG}</h2><p id="rich" class="cut"><b>A</b> ${LONG}</p>`;

test('the zip, unpacked elsewhere, reaches an open tab on install and on update, and cleans up when removed', async ({
  kind,
  server,
}) => {
  const { folder, remove } = unpack(kind === 'firefox' ? 'firefox' : 'chrome');
  const browser = await launch(kind);
  try {
    const page = Object.assign(await browser.newPage(), { errors: [] });
    page.on('pageerror', (error) => page.errors.push(error.message));
    await page.goto(server.url(server.add(`<!doctype html><meta charset=utf-8>${TITLE}`)));
    const record = await recordPage(page, kind);

    const installed = await connect(browser, kind, folder);
    await installed.closeWelcome();
    await installed.set({ rate: 300, trigger: 'visible' });
    await page.bringToFront();
    await expectEndShows(page, '#title');
    await untilStyle(page, 'html', 'overscrollBehaviorY').toBe('none');

    const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
    writeFileSync(join(folder, 'manifest.json'), JSON.stringify({ ...manifest, version: '99.0.0' }));
    const updated = await connect(browser, kind, folder);
    expect(await updated.stored()).toEqual({
      'setting:rate': 300,
      'setting:speedUp': true,
      'setting:trigger': 'visible',
    });
    await updated.set({ rate: 100 });
    await page.bringToFront();
    await expectMoving(page, '#title');
    await until(() => playing(page)).toEqual(['title', 'rich']);
    expect(await updated.welcomeTabs()).toEqual([]);

    await browser.uninstallExtension(updated.id);
    await until(async () => {
      await page.keyboard.press('Control');
      return hasOverlay(page);
    }).toBe(false);
    await record.expectNoTrace();
    expect(page.errors).toEqual([]);
  } finally {
    await browser.close();
    remove();
  }
});

test('the welcome page has a cut title that plays', async ({ fitscroll }) => {
  await expectMoving(await fitscroll.openOwn('welcome.html'), 'h2');
});

test('a page that comes back from the back-forward cache picks up changed settings', async ({ fitscroll, server }) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0 });
  const page = await fitscroll.open(
    `${TITLE}<script>addEventListener('pageshow', ({ persisted }) => { window.isRestored = persisted })</script>`,
  );
  await until(() => playing(page)).toEqual(['title', 'rich']);
  await untilStyle(page, 'html', 'overscrollBehaviorY').toBe('none');
  await page.goto(server.url(server.add('<p>Elsewhere')));
  await fitscroll.set({ enabled: false });
  await page.evaluate(() => history.back());
  await until(() => page.evaluate(() => window.isRestored).catch(() => false)).toBe(true);
  await until(() => page.evaluate(() => getComputedStyle(document.documentElement).overscrollBehaviorY)).toBe('auto');
  expect(await playing(page)).toEqual([]);
});

/** Runs beside the content script, and counts the timers and frame callbacks that it asks for. */
async function callCounter(fitscroll, page) {
  const tabId = await fitscroll.tabIdOf(page);
  const count = () =>
    fitscroll.control.evaluate(async (id) => {
      const func = () => {
        if (!globalThis.counter) {
          globalThis.counter = { calls: 0 };
          for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback']) {
            for (const owner of new Set([globalThis, window])) {
              const original = owner[name].bind(window);
              owner[name] = (...args) => ++globalThis.counter.calls && original(...args);
            }
          }
        }
        return globalThis.counter.calls;
      };
      return (await chrome.scripting.executeScript({ target: { tabId: id }, func }))[0].result;
    }, tabId);
  await count();
  return async (act) => {
    const before = await count();
    await act();
    return (await count()) - before;
  };
}

const pass = (page, ms) => page.evaluate((waitMs) => new Promise((done) => setTimeout(done, waitMs)), ms);

test('while nobody touches the page, no timer, frame callback or idle callback runs', async ({ fitscroll }) => {
  await fitscroll.set({ rate: 300, delayMs: 0, fadeEdges: true, keepClear: true, unclip: true, snapToItems: true });
  const page = await fitscroll.open(
    `${TITLE}<div style="height: 50px; overflow: auto"><p style="height: 51px"></p></div>`,
  );
  const callsDuring = await callCounter(fitscroll, page);
  const calls = await callsDuring(async () => {
    await hover(page, { x: 500, y: 400, width: 0, height: 0 });
    await expectEndShows(page, '#title');
    await until(() => playing(page)).toEqual([]);
  });
  expect(calls).toBeGreaterThan(0);
  // Longer than a look is ever put off.
  await until(() => callsDuring(() => pass(page, 2200))).toBe(0);
});

test("with default settings, a feed's changes, a ticking tab title and typing wake nothing", async ({ fitscroll }) => {
  const page = await fitscroll.open(`${STYLE}<title>0 new</title><textarea></textarea><main></main><script>
    let count = 0;
    setInterval(() => {
      document.title = ++count + ' new';
      document.querySelector('main').innerHTML = \`<p class="cut">\${count} ${LONG}</p>\`.repeat(40);
    }, 50);
  </script>`);
  await fitscroll.untilStarted(page);
  const callsDuring = await callCounter(fitscroll, page);
  let widthPx = 700;
  // This shows that the counter sees a look.
  const resize = () => page.setViewport({ width: widthPx--, height: 600 }).then(() => pass(page, 100));
  await until(() => callsDuring(resize)).toBeGreaterThan(0);
  await page.focus('textarea');
  await page.keyboard.press('a');
  const typeAndWait = () => page.keyboard.type('some words').then(() => pass(page, 2200));
  // A few looks follow the page's arrival.
  await expect.poll(() => callsDuring(typeAndWait), { intervals: [0], timeout: 20_000 }).toBe(0);
});
