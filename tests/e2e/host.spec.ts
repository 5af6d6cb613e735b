import {
  expectEndShows,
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

async function openRouted(fitscroll) {
  await fitscroll.set({ trigger: 'hover', delayMs: 0, rate: 300, style: 'slide' });
  return fitscroll.open('routed.html');
}

test('a page neither hides for the host nor waits for it, and gets no dead one back with a saved body', async ({
  fitscroll,
}) => {
  const page = await openRouted(fitscroll);
  await hover(page, '#route');
  await expectEndShows(page, '#route');
  await page.evaluate(() => {
    window.saved = { markup: document.body.innerHTML, body: document.body.cloneNode(true) };
  });
  await page.click('#route');
  await until(() => page.evaluate(() => location.hash)).toBe('#opened');
  await leave(page);
  expect(await page.evaluate(() => window.saved.markup)).toContain('data-fitscroll');
  for (const restore of ['document.body.replaceWith(saved.body)', 'document.body.innerHTML = saved.markup']) {
    await page.evaluate(`void (${restore})`);
    await until(() => hasOverlay(page), restore).toBe(false);
  }
  await hover(page, '#route');
  await expectEndShows(page, '#route');
});

test('a view transition takes its picture of the real text, and nothing stays behind', async ({ fitscroll }) => {
  const page = await openRouted(fitscroll);
  await hover(page, '#caption');
  await until(() => playing(page)).toEqual(['caption']);
  await page.mouse.down();
  await page.mouse.up();
  await until(() => page.evaluate(() => window.pictured)).toEqual({ isDrawnOver: false, masks: 0 });
  await expectNothingPlays(page, 200);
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
