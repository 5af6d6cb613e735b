import { rectOf } from './support/pixels.ts';
import { expectMoving, expectStill, hover, until, watchPixels } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { press, untilText } from './support/ui.ts';
import { expectWheelBlocked, offsetOf, pointAt, restingOffset } from './support/wheel.ts';

const [WITHOUT, WITH] = ['Without', 'With'].map((word) => `.small-page[aria-label="${word} Fitscroll"]`);

test('on the welcome page text scrolls, the chosen key unfolds it and titles show whole, until the site switch is off', async ({
  fitscroll,
}) => {
  await fitscroll.set({ unfoldKey: 'ctrl' });
  const page = await fitscroll.openOwn('welcome.html');
  await untilText(page, '#privacy + p').toMatch(/reads the text.*no network request/);
  expect((await rectOf(page, '#privacy + p')).y).toBeLessThan(300);
  await page.setViewport({ width: 1000, height: 900 });
  await untilText(page).toContain('Point at this text and tap Ctrl');
  const { x, y, width, height } = await rectOf(page, 'p.cut');
  const changedAround = await watchPixels(page, { x: x + width + 2, y, width: 60, height });
  await hover(page, 'p.cut');
  await expectMoving(page, 'p.cut');
  await page.keyboard.press('Control');
  await until(changedAround).toBeGreaterThan(50);
  await page.keyboard.press('Escape');

  const cutTitles = () =>
    page.evaluate(
      () => [...document.querySelectorAll('.video h3')].filter((title) => title.scrollWidth > title.clientWidth).length,
    );
  expect(await cutTitles()).toBe(2);
  await press(page, 'Show whole titles');
  await until(cutTitles).toBe(0);

  // A browser in which a box that fits traps no wheel is not promised that. The switch draws the page again.
  await untilText(page).toContain('swallow the wheel');
  await page.evaluate(() => Object.defineProperty(navigator, 'userAgent', { value: 'Chrome/143.0' }));
  await press(page, 'On this site');
  await untilText(page).not.toContain('swallow the wheel');
  await until(cutTitles).toBe(2);
  await hover(page, 'h2');
  await expectStill(page, 'h2');
});

test('on the welcome page the wheel is trapped without Fitscroll, and passes with it', async ({ desktop }) => {
  const page = await desktop.openOwn('welcome.html');
  await page.evaluate((selector) => document.querySelector(selector).scrollIntoView({ block: 'center' }), WITH);
  // A wheel that comes before the first paint meets no trap yet.
  await restingOffset(page);
  await expectWheelBlocked(desktop, page, `${WITHOUT} .box`, WITHOUT);
  await pointAt(desktop, page, `${WITH} .box`);
  await until(async () => {
    await desktop.xdotool('click', 5);
    return offsetOf(page, WITH);
  }).toBeGreaterThan(0);
  expect(await offsetOf(page, WITHOUT)).toBe(0);
});
