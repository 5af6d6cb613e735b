import {
  click,
  expectEndAtOnce,
  expectMoving,
  expectNothingPlays,
  hasOverlay,
  hover,
  LONG,
  leave,
  playing,
  STYLE,
  until,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

test('a page with a router', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'hover', delayMs: 0, rate: 300, style: 'slide' });
  const page = await fitscroll.open('routed.html');

  await test.step('a page neither hides for the host nor waits for it, and gets no dead one back with a saved body', async () => {
    await hover(page, '#route');
    await expectEndAtOnce(page, '#route');
    await page.evaluate(() => {
      window.saved = { markup: document.body.innerHTML, body: document.body.cloneNode(true) };
    });
    await click(page, '#route');
    await until(() => page.evaluate(() => location.hash)).toBe('#opened');
    await leave(page);
    expect(await page.evaluate(() => window.saved.markup)).toContain('data-fitscroll');
    for (const restore of ['document.body.replaceWith(saved.body)', 'document.body.innerHTML = saved.markup']) {
      await page.evaluate(`void (${restore})`);
      await until(() => hasOverlay(page), restore).toBe(false);
    }
    await hover(page, '#route');
    await expectEndAtOnce(page, '#route');
  });

  await test.step('a view transition takes its picture of the real text, and nothing stays behind', async () => {
    await hover(page, '#caption');
    await until(() => playing(page)).toEqual(['caption']);
    await page.mouse.down();
    await page.mouse.up();
    await until(() => page.evaluate(() => window.pictured)).toEqual({ isDrawnOver: false, masks: 0 });
    await expectNothingPlays(page, 200);
  });
});

test('a text that was hidden while it played still shows when it plays again', async ({ fitscroll, kind }) => {
  await fitscroll.set({ delayMs: 0 });
  const page = await fitscroll.open(`${STYLE}<div id="menu"><div><p id="text" class="cut">${LONG}</p></div></div>`);
  const setVisibility = (value) => page.evaluate((to) => window.menu.style.setProperty('visibility', to), value);
  await hover(page, '#text');
  await until(() => playing(page)).toEqual(['text']);
  await setVisibility('hidden');
  await until(() => hasOverlay(page)).toBe(false);
  await leave(page);
  // Chromium keeps the old visibility only once it has collected the ended animation.
  if (kind === 'chromium') await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  await setVisibility('inherit');
  await hover(page, '#text');
  await expectMoving(page, '#text');
  await leave(page);
  await until(() => hasOverlay(page)).toBe(false);
  expect(await page.evaluate(() => getComputedStyle(window.text).visibility)).toBe('visible');
});
