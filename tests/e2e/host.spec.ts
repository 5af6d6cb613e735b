import { expectEndShows, expectNothingPlays, hasOverlay, hover, leave, playing, until } from './support/seeing.ts';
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
