import { evaluateOn } from './support/evaluate.ts';
import { findColour, rectOf, screenshot } from './support/pixels.ts';
import {
  CLOCK,
  expectEndShows,
  expectMoving,
  expectNothingPlays,
  expectStill,
  hasOverlay,
  hover,
  LONG,
  leave,
  markIn,
  measureSpeed,
  playing,
  STYLE,
  until,
} from './support/seeing.ts';
import { startSession } from './support/session.ts';
import { expect, test } from './support/test.ts';

const TEXT = `${STYLE}<p id="text" class="cut">${LONG}</p>`;
const TEXT_AREA = { x: 20, y: 20, width: 220, height: 24 };
const BELOW_TEXT = { x: 0, y: 44, width: 800, height: 120 };
const WIDE = `${STYLE}${CLOCK}<p id="text" class="cut" style="width: 700px">${'Words before it. '.repeat(3)}🟩 ${'Words after it. '.repeat(9)}</p>`;

async function openHovered(fitscroll, settings, markup = TEXT) {
  await fitscroll.set({ delayMs: 0, ...settings });
  const page = await fitscroll.open(markup);
  let nudges = 0;
  await until(async () => {
    await page.mouse.move(100 + (nudges++ % 2), 32);
    return (await playing(page)).length > 0 || hasOverlay(page);
  }).toBe(true);
  return page;
}

test('there and back shows the end and then the start again, for the number of passes', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, { style: 'bounce', rate: 300, endless: false });
  await expectEndShows(page, '#text');
  await until(() => markIn(page, '#text')).toBeUndefined();
  expect(await playing(page)).toEqual(['text']);
  await until(() => playing(page)).toEqual([]);
  await expectNothingPlays(page);
});

test('slide holds the end, clear of the faded edges', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, { style: 'slide', rate: 300, fadeText: true, easing: 'eased' });
  await until(() =>
    page.evaluate(() => document.getAnimations().every(({ playState }) => playState === 'finished')),
  ).toBe(true);
  await expectStill(page, '#text', 300);
  expect((await markIn(page, '#text')).right).toBeLessThan(220 - 12);
  const blackIn = async (x) => findColour(await screenshot(page, { x, y: 20, width: 6, height: 24 }), [0, 0, 0], 120);
  expect(await blackIn(20)).toBeUndefined();
  expect(await blackIn(60)).toBeDefined();
});

test('a fixed duration sets the speed, and the direction can be turned', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, { pace: 'duration', durationMs: 12_000, direction: 'right' }, WIDE);
  const periodPx =
    (await evaluateOn(page, '#text', (text) => {
      const range = new Range();
      range.selectNodeContents(text);
      return range.getBoundingClientRect().width;
    })) + 20;
  await expectMoving(page, '#text');
  expect(Math.abs((await measureSpeed(page, 120)) / (periodPx / 12) - 1)).toBeLessThan(0.08);
});

test('Shift runs it four times as fast', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, {}, WIDE);
  await page.keyboard.down('Shift');
  await expectMoving(page, '#text');
  expect(Math.abs((await measureSpeed(page, 140)) / -120 - 1)).toBeLessThan(0.08);
  await page.keyboard.up('Shift');
});

for (const [box, style] of [
  ['a bare box', ''],
  ['a painted box', 'background: #eee'],
  ['a translucent box', 'background: #0001'],
]) {
  test(`a press freezes ${box}, and clicks the link that was seen`, async ({ fitscroll }) => {
    const markup = `${STYLE}<p id="text" class="cut" style="${style}"><a href="#first">The first link takes up all of the box</a> <a href="#seen">🟩</a> and then there is a great deal more text</p>`;
    const page = await openHovered(fitscroll, { rate: 60, style: 'slide' }, markup);
    await until(async () => (await markIn(page, TEXT_AREA))?.right).toBeLessThan(205);
    await page.mouse.move(30, 32);
    await page.mouse.down();
    await expectStill(page, TEXT_AREA, 300);
    const { left } = await markIn(page, TEXT_AREA);
    expect(await page.evaluate((x) => document.elementFromPoint(x, 32).hash, 20 + left + 8)).toBe('#seen');
    await page.mouse.up();
    await expectMoving(page, TEXT_AREA);
  });
}

test('a drag over moving plain text selects the words that were seen', async ({ fitscroll }) => {
  const page = await openHovered(
    fitscroll,
    { rate: 60, style: 'slide' },
    `${STYLE}<p id="text" class="cut">These words take up all of the box, and 🟩 is followed by a great deal more text</p>`,
  );
  await until(async () => (await markIn(page, '#text'))?.right).toBeLessThan(190);
  await page.mouse.move(24, 32);
  await page.mouse.down();
  await expectStill(page, '#text', 200);
  const { right } = await markIn(page, '#text');
  await page.mouse.move(20 + right + 1, 32, { steps: 4 });
  await page.mouse.up();
  const selected = await page.evaluate(() => getSelection().toString());
  expect(selected.trim()).toMatch(/ and 🟩$/);
  expect(selected).not.toContain('These');
  await expectStill(page, '#text', 300);
});

test('the card shows the whole text, can be hovered and selected, and goes with Escape', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, { style: 'card' });
  await expectEndShows(page, BELOW_TEXT);
  await page.mouse.move(34, 60, { steps: 3 });
  await expectStill(page, BELOW_TEXT, 400);
  await page.mouse.down();
  await page.mouse.move(300, 60, { steps: 3 });
  await page.mouse.up();
  // The page cannot read a selection in a closed root, but the highlight shows.
  await until(
    async () =>
      findColour(await screenshot(page, { x: 40, y: 52, width: 200, height: 16 }), [255, 255, 255], 6)?.count ?? 0,
  ).toBeLessThan(900);
  await page.keyboard.press('Escape');
  await until(() => hasOverlay(page)).toBe(false);
});

test('the card can be reached inside a modal dialog', async ({ fitscroll }) => {
  await fitscroll.set({ style: 'card', delayMs: 0 });
  const page = await fitscroll.open(
    `${STYLE}<dialog id="modal"><p class="cut">${LONG}</p></dialog>${CLOCK}<script>modal.showModal()</script>`,
  );
  const { x, bottom } = await rectOf(page, 'p');
  let nudges = 0;
  await until(async () => {
    await page.mouse.move(x + 40 + (nudges++ % 2), bottom - 12);
    return hasOverlay(page);
  }).toBe(true);
  expect(await page.evaluate((left, top) => document.elementFromPoint(left, top).localName, x + 20, bottom + 15)).toBe(
    'fitscroll-overlay',
  );
});

test('text that would take over a minute gets the card, and so does a line of 1 MB', async ({ fitscroll }) => {
  const page = await openHovered(
    fitscroll,
    { rate: 5 },
    `${TEXT}<p id="huge" class="cut" style="margin-top: 150px">${'megabyte '.repeat(111_112)}</p>`,
  );
  await expectEndShows(page, BELOW_TEXT);
  expect(await playing(page)).toEqual([]);
  await leave(page);
  await until(() => hasOverlay(page)).toBe(false);
  await hover(page, '#huge');
  await until(() => hasOverlay(page)).toBe(true);
});

test('under reduced motion nothing moves unasked, and hover gives the card unless motion is chosen', async ({
  kind,
  server,
}) => {
  const session = await startSession(kind, {
    args: kind === 'chromium' ? ['--force-prefers-reduced-motion'] : [],
    firefoxPrefs: { 'ui.prefersReducedMotion': 1 },
  });
  try {
    await session.set({ trigger: 'visible', delayMs: 0, rate: 300 });
    const page = await session.browser.newPage();
    await page.goto(server.url(server.add(`<!doctype html><meta charset=utf-8>${TEXT}`)));
    await expectNothingPlays(page, 700);
    await hover(page, '#text');
    await expectEndShows(page, BELOW_TEXT);
    expect(await playing(page)).toEqual([]);
    await session.set({ reducedMotion: 'motion' });
    await until(() => hasOverlay(page)).toBe(false);
    await page.mouse.move(90, 32);
    await expectEndShows(page, '#text');
  } finally {
    await session.browser.close();
  }
});
