import { drawingsOn } from './support/drawings.ts';
import { expectLikeness, screenshotWithoutEllipses } from './support/likeness.ts';
import { areasOf, findColour, rectOf, screenshot } from './support/pixels.ts';
import { hover, playing, unfolded, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const colorAt = ({ data, width }, x, y) => [
  ...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3),
];

/** The part of the card beside the real text has the ground that is seen behind that text, and letters that stand out from it. */
async function expectCardInSeenColors(page, real, id, message = id) {
  await until(() => unfolded(page), message).toEqual([id]);
  const [[{ area }], own] = [await drawingsOn(page), await rectOf(page, `#${id}`)];
  const ground = colorAt(real, own.x - 8, own.y + 12);
  const beside = await screenshot(page, {
    x: own.right - 60,
    y: own.y + 2,
    width: area.right - own.right + 30,
    height: 20,
  });
  const pixels = beside.width * beside.height;
  expect(findColour(beside, ground, 16)?.count, `${message}: the ground`).toBeGreaterThan(pixels / 2);
  expect(findColour(beside, ground, 90).count, `${message}: the letters`).toBeLessThan(pixels - 60);
}

test('a card has the colours that are seen at its text, however they are written or painted', async ({ fitscroll }) => {
  await fitscroll.set({ style: 'card', delayMs: 0 });
  const page = await fitscroll.open('colors.html');
  const real = await screenshot(page);
  for (const area of await areasOf(page, '[data-case]')) {
    await hover(page, area);
    await expectCardInSeenColors(page, real, area.id);
  }
});

test('under a dark mode, a dimmer, a grain or a watermark, text plays and unfolds in the colours that are seen', async ({
  fitscroll,
}) => {
  await fitscroll.set({ delayMs: 0, trigger: 'hover' });
  const page = await fitscroll.open('colors.html');
  const area = await rectOf(page, '#plain');
  const layers = 'root-filter svg-filter svg-root-filter blend generated-blend backdrop-filter dimmed grain watermark';
  for (const layer of layers.split(' ')) {
    await page.mouse.move(700, 10);
    await until(() => drawingsOn(page)).toEqual([]);
    await page.evaluate((name) => document.documentElement.setAttribute('class', name), layer);
    const real = await screenshotWithoutEllipses(page);
    await hover(page, area);
    await until(() => playing(page), layer).toEqual(['plain']);
    await expectLikeness(page, real, [{ ...area, id: layer }]);
    await page.keyboard.press('Shift');
    await expectCardInSeenColors(page, real, 'plain', layer);
  }
});

test('under forced colours a text keeps them as it starts to play, and a card has an edge', async ({
  fitscroll,
  kind,
}) => {
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0 });
  // Firefox has only a preference for it.
  if (kind === 'firefox') await fitscroll.setFirefoxPref('browser.display.document_color_use', 2);
  const page = await fitscroll.open('colors.html');
  const features = [{ name: 'forced-colors', value: 'active' }];
  if (kind === 'chromium') await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
  expect(await page.evaluate(() => matchMedia('(forced-colors: active)').matches)).toBe(true);
  const areas = await areasOf(page, '#plain,#p3,#link,#exempt');
  const real = await screenshotWithoutEllipses(page);
  await fitscroll.set({ enabled: true });
  await until(() => playing(page)).toEqual(expect.arrayContaining(areas.map(({ id }) => id)));
  await expectLikeness(page, real, areas);

  await fitscroll.set({ style: 'card', trigger: 'hover' });
  await hover(page, '#plain');
  await until(() => unfolded(page)).toEqual(['plain']);
  const [{ area }] = await drawingsOn(page);
  const edge = await screenshot(page, { x: area.x + 10, y: area.top - 2, width: 200, height: 3 });
  expect(findColour(edge, [0, 0, 0], 130)?.count).toBeGreaterThanOrEqual(200);
});
