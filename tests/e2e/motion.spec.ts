import { drawingsOn } from './support/drawings.ts';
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
  unfolded,
  until,
  watchPixels,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const TEXT = `${STYLE}<p id="text" class="cut">${LONG}</p>`;
const TEXT_AREA = { x: 20, y: 20, width: 220, height: 24 };
const BESIDE_TEXT = { x: 240, y: 0, width: 560, height: 120 };
const WIDE = `${STYLE}${CLOCK}<p id="text" class="cut" style="width: 700px">${'Words before it. '.repeat(3)}🟩 ${'Words after it. '.repeat(9)}</p>`;

async function openHovered(fitscroll, settings, markup = TEXT) {
  await fitscroll.set({ delayMs: 0, speedUp: false, ...settings });
  const page = await fitscroll.open(markup);
  await fitscroll.untilStarted(page);
  await page.mouse.move(100, 32);
  await until(() => drawingsOn(page)).toHaveLength(1);
  return page;
}

test('there and back shows the end and then the start again, for the number of passes', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, { style: 'bounce', rate: 300, endless: false });
  await expectEndShows(page, '#text');
  await until(() => markIn(page, '#text')).toBeUndefined();
  expect(await playing(page)).toEqual(['text']);
  await until(() => playing(page)).toEqual([]);
  await expectNothingPlays(page, 200);
});

test('slide holds the end, clear of the faded edges', async ({ fitscroll }) => {
  const page = await openHovered(fitscroll, { style: 'slide', rate: 300, fadeText: true, easing: 'eased' });
  await until(() => drawingsOn(page)).toMatchObject([{ playState: 'finished' }]);
  await expectStill(page, '#text', 300);
  expect((await markIn(page, '#text')).right).toBeLessThan(220 - 12);
  const blackIn = async (x) => findColour(await screenshot(page, { x, y: 20, width: 6, height: 24 }), [0, 0, 0], 120);
  expect(await blackIn(20)).toBeUndefined();
  expect(await blackIn(60)).toBeDefined();
});

test('a fixed duration sets the speed, the direction can be turned, and Shift runs it four times as fast', async ({
  fitscroll,
}) => {
  const page = await openHovered(fitscroll, { pace: 'duration', durationMs: 40_000, direction: 'right' }, WIDE);
  const periodPx =
    (await evaluateOn(page, '#text', (text) => {
      const range = new Range();
      range.selectNodeContents(text);
      return range.getBoundingClientRect().width;
    })) + 20;
  await page.keyboard.down('Shift');
  await until(() => drawingsOn(page)).toMatchObject([{ speed: 4 }]);
  await expectMoving(page, '#text');
  expect(Math.abs((await measureSpeed(page, 140)) / ((4 * periodPx) / 40) - 1)).toBeLessThan(0.08);
  await page.keyboard.up('Shift');
  await until(() => drawingsOn(page)).toMatchObject([{ kind: 'mirror', speed: 1 }]);
});

test('a text with ticking dots or a spinner goes on from where it is, until its end shows', async ({ fitscroll }) => {
  const page = await openHovered(
    fitscroll,
    { rate: 300, style: 'slide' },
    `${TEXT}<script>
    let count = 0;
    setInterval(() => (text.textContent = '⠋⠙⠹|/'[++count % 5] + ' Sending' + '.'.repeat(count % 4) + ' ${LONG}'), 150);
  </script>`,
  );
  await expectEndShows(page, '#text');
});

test('a press freezes the text, and a click acts on the link that is seen, or on none', async ({ fitscroll }) => {
  const markup = `${STYLE}<p id="text" class="cut">Some plain words, <a href="#first">a first link</a> and words <a href="#seen">🟩</a> and then some more</p>`;
  const page = await openHovered(fitscroll, { rate: 300, style: 'slide' }, markup);
  await until(() => drawingsOn(page)).toMatchObject([{ playState: 'finished' }]);
  const link = await rectOf(page, '[href="#first"]');
  await page.mouse.click(link.x + 30, 32);
  expect(await page.evaluate(() => location.hash)).toBe('');
  await page.mouse.click(20 + (await markIn(page, TEXT_AREA)).left + 8, 32);
  await until(() => page.evaluate(() => location.hash)).toBe('#seen');

  await fitscroll.set({ style: 'loop' });
  await page.mouse.move(24, 32);
  await until(() => drawingsOn(page)).toMatchObject([{ playState: 'running' }]);
  await page.mouse.down();
  await until(() => drawingsOn(page)).toMatchObject([{ playState: 'paused' }]);
  await expectStill(page, TEXT_AREA, 200);
  await page.mouse.up();
  await expectMoving(page, TEXT_AREA);
});

test('a drag over moving plain text selects the words that were seen', async ({ fitscroll }) => {
  const page = await openHovered(
    fitscroll,
    { rate: 100, style: 'slide' },
    `${STYLE}<p id="text" class="cut" style="margin-top: -8px; line-height: 40px">These words take up all of the box, and 🟩 is followed by a great deal more text</p>`,
  );
  await until(async () => (await markIn(page, '#text'))?.right).toBeLessThan(190);
  const changedAbove = await watchPixels(page, { x: 20, y: 13, width: 220, height: 4 });
  await page.mouse.move(24, 32);
  await page.mouse.down();
  await expectStill(page, '#text', 200);
  const { right } = await markIn(page, '#text');
  await page.mouse.move(20 + right + 1, 32, { steps: 4 });
  await page.mouse.up();
  const selected = await page.evaluate(() => getSelection().toString());
  expect(selected.trim()).toMatch(/ and 🟩$/);
  expect(selected).not.toContain('These');
  expect(await changedAbove(), 'no selection shows where the real words stand').toBe(0);
  await expectStill(page, '#text', 300);
});

test('a long text moves however long it takes, and a line of 1 MB unfolds after a long rest', async ({ fitscroll }) => {
  const page = await openHovered(
    fitscroll,
    { rate: 5 },
    `${TEXT.replace('A line', 'A much longer and also very slowly passing line')}<p id="huge" class="cut" style="margin-top: 150px">${'megabyte '.repeat(111_112)}</p>`,
  );
  expect((await drawingsOn(page))[0].passMs).toBeGreaterThan(100_000);
  await leave(page);
  await until(() => hasOverlay(page)).toBe(false);
  await hover(page, '#huge');
  await until(() => unfolded(page)).toEqual(['huge']);
});

test('under reduced motion nothing moves unasked, and hover unfolds unless motion is chosen', async ({
  fitscroll,
  kind,
}) => {
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0, rate: 300 });
  const page = await fitscroll.open(TEXT);
  if (kind === 'chromium') await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  else await fitscroll.setFirefoxPref('ui.prefersReducedMotion', 1);
  await until(() => page.evaluate(() => matchMedia('(prefers-reduced-motion)').matches)).toBe(true);
  await fitscroll.untilStarted(page);
  await fitscroll.set({ enabled: true });
  await until(() => fitscroll.cutTextsOn(page)).toEqual([LONG]);
  await expectNothingPlays(page);
  await hover(page, '#text');
  await expectEndShows(page, BESIDE_TEXT);
  expect(await playing(page)).toEqual([]);
  await fitscroll.set({ reducedMotion: 'motion' });
  await until(() => playing(page)).toEqual(['text']);
});
