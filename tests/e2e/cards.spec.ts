import { drawingsOn } from './support/drawings.ts';
import { evaluateOn } from './support/evaluate.ts';
import { findColour, rectOf, screenshot } from './support/pixels.ts';
import {
  click,
  expectEndAtOnce,
  expectEndShows,
  hover,
  playing,
  unfolded,
  until,
  watchPixels,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

async function openCards(fitscroll, settings) {
  await fitscroll.set({ trigger: 'hover', ...settings });
  const page = await fitscroll.open('cards.html');
  await fitscroll.untilStarted(page);
  return page;
}

/** Points at an element, and gives the area of the card that then covers a text. */
async function cardOver(page, text, pointedAt = text) {
  const own = await rectOf(page, text);
  await hover(page, pointedAt);
  const covers = ({ kind, area }) =>
    kind === 'card' && area.left <= own.left + 3 && area.top <= own.top + 5 && area.bottom >= own.bottom - 5;
  await until(async () => (await drawingsOn(page)).map(covers), `a card covers ${text}`).toEqual([true]);
  return (await drawingsOn(page))[0].area;
}

async function travelAndClick(page, selector) {
  const { x, y, width, height } = await rectOf(page, selector);
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.down();
  await page.mouse.up();
  return page.evaluate(() => window.pressed.at(-1));
}

test('cards among their neighbours, with the default settings', async ({ fitscroll }) => {
  const page = await openCards(fitscroll);

  await test.step('a card that nobody asked for takes no press, and hides no option that is pointed at', async () => {
    expect((await cardOver(page, '#file')).right).toBeGreaterThan((await rectOf(page, '#splitter')).right);
    expect(await travelAndClick(page, '#splitter')).toBe('splitter');
    await until(() => drawingsOn(page)).toEqual([]);

    await click(page, '#search');
    await page.keyboard.press('ArrowDown');
    await until(() => unfolded(page)).toEqual(['chosen']);
    await hover(page, '#next-option');
    await until(() => drawingsOn(page)).toMatchObject([{ kind: 'mirror', name: 'next-option' }]);
    await evaluateOn(page, '#search', (field) => field.blur());
  });

  await test.step('a long teaser steps in place, and covers the next headline only after Shift', async () => {
    const headlineChanged = await watchPixels(page, '#headline');
    await hover(page, '#summary');
    await until(() => playing(page)).toEqual(['summary']);
    expect(await headlineChanged()).toBe(0);
    await page.keyboard.press('Shift');
    const area = await cardOver(page, '#summary');
    expect(area.width).toBeLessThan(312);
    await expectEndShows(page, area);
  });
});

test('a card covers its real text, keeps to a column, and leaves the control under the pointer free', async ({
  fitscroll,
}) => {
  const page = await openCards(fitscroll, { style: 'card', delayMs: 0 });
  const product = await cardOver(page, '#product');
  expect(product.right).toBeLessThan((await rectOf(page, '#neighbour')).left);
  await expectEndShows(page, product);

  await cardOver(page, '#first-box');
  expect(await travelAndClick(page, '#second-box')).toBe('second-box');

  const entry = await cardOver(page, '#entry', '#print');
  expect(entry.right).toBeLessThanOrEqual((await rectOf(page, '#print')).left + 1);
  expect(await travelAndClick(page, '#print')).toBe('print');

  await expectEndShows(page, await cardOver(page, '#narrow', '#send'));
  expect(await travelAndClick(page, '#send')).toBe('send');
});

test('in fullscreen a text plays, and its card keeps a press from the button that it hides', async ({ fitscroll }) => {
  const page = await openCards(fitscroll, { delayMs: 0, rate: 300, style: 'slide' });
  await click(page, '#enlarge');
  await until(async () => (await rectOf(page, '#stage')).x).toBe(0);
  await hover(page, '#track');
  await expectEndAtOnce(page, '#track');
  await page.keyboard.press('Shift');
  await until(() => unfolded(page)).toEqual(['track']);
  expect(await travelAndClick(page, '#delete')).toBe('track');
  await page.evaluate(() => document.exitFullscreen());
});

test("in a library's modal dialog the words of a card can be selected, and the dialog stays open", async ({
  fitscroll,
}) => {
  for (const [dialog, text] of [
    ['#library', '#terms'],
    ['#roleless', '#notes'],
  ]) {
    const page = await openCards(fitscroll, { style: 'card', delayMs: 0 });
    await evaluateOn(page, dialog, (node) => window.openAsLibrary(node));
    const { x, y, width, height } = await cardOver(page, text);
    const words = { x: x + 190, y: y + height / 2 - 5, width: 50, height: 10 };
    const white = async () => findColour(await screenshot(page, words), [255, 255, 255], 6)?.count ?? 0;
    expect(await white()).toBeGreaterThan(150);
    await page.mouse.move(x + 170, y + height / 2, { steps: 2 });
    await page.mouse.down();
    await page.mouse.move(x + width - 10, y + height / 2, { steps: 3 });
    await page.mouse.up();
    // The page cannot read a selection in a closed root, but the highlight shows.
    await until(white, dialog).toBeLessThan(100);
    expect(await evaluateOn(page, dialog, (node) => node !== null)).toBe(true);
  }
});
