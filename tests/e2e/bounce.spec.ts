import { IS_LINUX } from '../../scripts/test-platform.ts';
import { startBouncingBrowser } from './support/bounce.ts';
import { until } from './support/seeing.ts';
import { connect } from './support/session.ts';
import { test as base, expect } from './support/test.ts';
import { offsetOf, restingOffset, untilStyle } from './support/wheel.ts';

const POINT = [200, 150];
const MARK = '<div id="mark" style="height: 40px; background: red"></div>';
const TALL = '<div style="height: 2000px"></div>';
const STRAY = `<main style="height: calc(100vh + 1px)">${MARK}</main>`;
const box = (content) =>
  `<div id="box" style="width: 400px; height: 300px; overflow: auto; overscroll-behavior: contain">${content}</div>`;

/** For each page: the browsers in which it bounces bare, and the element on which Fitscroll ends that, if it does. */
const PAGES = {
  'a page that fits': { html: MARK, bare: ['chromium'], endedOn: 'html' },
  'a page that overflows': { html: MARK + TALL, bare: ['chromium', 'firefox'] },
  'a box that fits': { html: box(MARK), bare: ['chromium'], endedOn: '#box' },
  '1 px of range': { html: STRAY, bare: ['chromium', 'firefox'], endedOn: 'html' },
  'a list in an app shell': { html: box(MARK + TALL), bare: ['chromium', 'firefox'] },
};

const untilHeld = (page, selector = 'html') => untilStyle(page, selector, 'overscrollBehaviorY').toBe('none');

const test = base.extend({
  async bouncing({ kind, server }, use) {
    base.skip(!IS_LINUX, "seeing the bounce needs Linux's Xvfb");
    const desktop = await startBouncingBrowser(kind);
    const [page] = await desktop.browser.pages();
    const load = () => page.goto(server.url(server.add('<!doctype html><body style="margin: 0">')));
    async function show(html) {
      await page.evaluate((markup) => document.body.setHTMLUnsafe(markup), html);
      await desktop.moveTo(page, ...POINT);
    }
    async function install() {
      await (await connect(desktop.browser, kind)).closeWelcome();
      await page.bringToFront();
      await load();
      await show(STRAY);
      await untilHeld(page);
    }
    await load();
    await use({ ...desktop, page, load, show, install });
    await desktop.stop();
  },
});

test('beside the bare browser, only what fits loses its bounce, a second swipe scrolls, and swipe-back stays', async ({
  bouncing,
  kind,
}) => {
  const { page, load, show, install, bounces, pan, swipe } = bouncing;
  async function expectBounces(isInstalled) {
    for (const [name, { html, bare, endedOn }] of Object.entries(PAGES)) {
      const losesBounce = endedOn && bare.includes(kind);
      // The bare browser has to show only that there is a bounce to lose.
      if (!isInstalled && !losesBounce) continue;
      await show(html);
      const isEnded = isInstalled && losesBounce;
      if (isEnded) await untilHeld(page, endedOn);
      // The pointer has to rest, and a style has to reach the compositor.
      await restingOffset(page, 'html', 'scrollTop', 150);
      const isExpected = bare.includes(kind) && !isEnded;
      // Firefox may give the first gesture over a new box to the page, and a busy machine may draw no frame of one.
      const hasBounced = await bounces(page, POINT, isExpected ? 5 : 1);
      expect.soft(hasBounced, `${name} bounces ${isInstalled ? 'with' : 'without'} Fitscroll`).toBe(isExpected);
    }
  }

  await expectBounces(false);
  await install();
  await expectBounces(true);

  await show('<main style="width: 100vw; height: calc(100vh + 9px)"></main>');
  await untilHeld(page);
  await swipe(page, POINT, [0, -100]);
  expect.soft(await restingOffset(page), 'the first swipe').toBe(0);
  await swipe(page, POINT, [0, -100]);
  await until(() => offsetOf(page), 'the second swipe').toBeGreaterThanOrEqual(9);

  const lastUrl = page.url();
  await load();
  await show('<main style="width: 100vw; height: calc(100vh + 1px)"></main>');
  await untilHeld(page);
  // On Linux, Firefox goes back by the touchpad and Chromium by the touch screen.
  await (kind === 'firefox' ? pan : swipe)(page, POINT, [700, 0]);
  await until(() => page.evaluate(() => location.href).catch(() => ''), 'swipe-back').toBe(lastUrl);
});
