import { drawingsAtEnd, drawingsOn } from './support/drawings.ts';
import { evaluateOn, evaluateOnAll } from './support/evaluate.ts';
import { findColour, rectOf, screenshot } from './support/pixels.ts';
import { click, expectEndAtOnce, expectEndShows, hasOverlay, hover, markIn, playing, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

async function openWatchful(fitscroll, settings) {
  await fitscroll.set({ rate: 300, delayMs: 0, ...settings });
  const page = await fitscroll.open('watchful.html');
  await fitscroll.untilStarted(page);
  return page;
}

const measures = (page) =>
  evaluateOnAll(page, '[id]', (all) =>
    all.map((node) =>
      [
        node.id,
        node.scrollWidth,
        node.scrollHeight,
        node.scrollLeft,
        node.offsetTop,
        getComputedStyle(node).color,
      ].join(),
    ),
  );

test('while every text plays, the page sees no animation, scroll, attribute or changed measure', async ({
  fitscroll,
}) => {
  const page = await openWatchful(fitscroll, { trigger: 'hover' });
  const before = await measures(page);
  await fitscroll.set({ trigger: 'visible' });
  for (const id of ['plain', 'rich', 'cell', 'input', 'clamp']) await expectEndShows(page, `#${id}`);
  await page.mouse.click(60, 32);
  expect(await measures(page)).toEqual(before);
  expect(await page.evaluate(() => window.noticed)).toEqual([]);
  expect(
    await page.evaluate(() => document.getAnimations().filter(({ playState }) => playState !== 'finished').length),
  ).toBe(0);
});

test('a page that acts on a text while it plays', async ({ fitscroll }) => {
  const page = await openWatchful(fitscroll, { style: 'slide' });

  await test.step('a menu that waits for its animations closes, and finishing or cancelling all of them harms neither side', async () => {
    await hover(page, '#plain');
    await until(() => drawingsOn(page)).toMatchObject([{ name: 'plain', playState: 'finished' }]);
    const darkPixels = async () =>
      findColour(await screenshot(page, await rectOf(page, '#plain')), [0, 0, 0], 100).count;
    const inkBefore = await darkPixels();
    await page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.finish();
      for (const animation of document.getAnimations()) animation.cancel();
    });
    // The real text would show through the mirror.
    await until(darkPixels).toBe(inkBefore);
    await hover(page, '#item');
    await expectEndAtOnce(page, '#item');
    await page.mouse.down();
    await page.mouse.up();
    await until(() => page.evaluate(() => document.getElementById('menu'))).toBe(null);
    expect(page.errors).toEqual([]);
  });

  await test.step("a row's button stays under the pointer, and the end of the text shows before it", async () => {
    await hover(page, '#row');
    await until(() => drawingsAtEnd(page)).toMatchObject([{ name: 'row', playState: 'finished' }]);
    expect((await markIn(page, '#row')).right).toBeLessThan(181);
    expect(findColour(await screenshot(page, await rectOf(page, '#pin')), [0, 0, 255], 4).count).toBe(800);
    await click(page, '#pin');
    expect(await page.evaluate(() => window.pinned)).toBe(true);
  });

  await test.step('a button inside a clamp stays under the pointer, and a stretched link keeps its click', async () => {
    await hover(page, '#ask');
    await until(() => drawingsOn(page)).toMatchObject([{ kind: 'card' }]);
    await page.mouse.down();
    await page.mouse.up();
    expect(await page.evaluate(() => window.asked)).toBe(true);

    await hover(page, '#described');
    await expectEndAtOnce(page, '#described');
    await page.mouse.down();
    await page.mouse.up();
    await until(() => page.evaluate(() => location.hash)).toBe('#card');
    await page.mouse.move(600, 10);
    await until(() => hasOverlay(page)).toBe(false);
  });

  await test.step('a text that is dragged shows itself, for the picture that follows the pointer', async () => {
    await hover(page, '#plain');
    await until(() => playing(page)).toEqual(['plain']);
    const heldAtStart = await evaluateOn(page, '#plain', (text) => {
      text.dispatchEvent(new DragEvent('dragstart', { bubbles: true }));
      return text.getAnimations().length;
    });
    expect(heldAtStart).toBe(0);
  });
});

test("the site's state, hover and print styles win over a playing text", async ({ fitscroll }) => {
  const page = await openWatchful(fitscroll, { trigger: 'visible', rate: 60 });
  await until(() => playing(page)).toContain('opens');
  await evaluateOn(page, '#state', (text) => text.classList.add('warning'));
  await until(
    async () => findColour(await screenshot(page, await rectOf(page, '#state')), [255, 0, 0], 30)?.count,
  ).toBeGreaterThan(100);
  await hover(page, '#opens');
  await until(() => playing(page)).not.toContain('opens');
  expect((await rectOf(page, '#opens')).height).toBeGreaterThan(48);

  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      window.inPrint = [
        document.querySelector('[data-fitscroll]'),
        document.getElementById('plain').getAnimations().length,
      ];
    }),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.inPrint)).toEqual([null, 0]);
});
