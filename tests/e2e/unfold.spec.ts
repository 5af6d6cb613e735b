import { drawingsOn } from './support/drawings.ts';
import { probe } from './support/harm.ts';
import { differingPixels, findColour, rectOf, screenshot } from './support/pixels.ts';
import {
  expectEndShows,
  expectStill,
  hasOverlay,
  hover,
  LONG,
  markIn,
  playing,
  STYLE,
  unfolded,
  until,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const BESIDE = { x: 240, y: 0, width: 560, height: 140 };
const CARD = { style: 'card', delayMs: 0 };

test('it unfolds in place, in its own looks and on its own background, and nothing shifts', async ({ fitscroll }) => {
  await fitscroll.set(CARD);
  const page =
    await fitscroll.open(`${STYLE}<main style="width: 220px; background: #204; color: #fc8; font-style: italic">
    <p id="text" class="cut"><b>Bold</b> ${LONG}</p><p>Next</p></main>`);
  const { shape } = await probe(page);
  const start = { x: 20, y: 22, width: 180, height: 20 };
  const [before, layout] = [await screenshot(page, start), await shape()];
  await hover(page, '#text');
  await expectEndShows(page, BESIDE);
  expect(differingPixels(before, await screenshot(page, start), 100)).toBeLessThan(72);
  expect(findColour(await screenshot(page, BESIDE), [34, 0, 68], 2).count).toBeGreaterThan(2000);
  expect(await shape()).toEqual(layout);
});

test('it wraps where the window ends, in either direction, and a clamp keeps its lines', async ({ fitscroll }) => {
  await fitscroll.set(CARD);
  const page = await fitscroll.open(`${STYLE}<p id="near-end" class="cut" style="margin-left: 500px">${LONG}</p>
    <p id="rtl" dir="rtl" class="cut" style="margin-top: 60px">هذا عنوان طويل جدا لا يتسع له هذا الصندوق الصغير أبدا مهما حاولنا 🟩</p>
    <p id="clamp" style="margin-top: 60px; width: 150px; height: 48px; overflow: hidden">${LONG} ${LONG}</p>`);
  for (const id of ['near-end', 'rtl', 'clamp']) {
    await hover(page, `#${id}`);
    await until(() => unfolded(page)).toEqual([id]);
    const [[{ area }], own] = [await drawingsOn(page), await rectOf(page, `#${id}`)];
    expect(area.left >= 0 && area.right <= 800 && area.height > own.height + 10, id).toBe(true);
    expect(Math.abs(id === 'rtl' ? area.right - own.right : area.left - own.left), id).toBeLessThan(6);
    if (id === 'clamp') expect(area.width).toBeLessThan(162);
    await expectEndShows(page, area);
  }
});

test('it can be hovered and selected, its link can be followed, and Escape closes it', async ({ fitscroll }) => {
  await fitscroll.set(CARD);
  const page = await fitscroll.open(`${STYLE}<dialog id="modal" style="margin: 0; padding: 20px; border: 0">
    <p id="text" class="cut">${LONG.replace('🟩', '<a href="#followed">🟩</a>')}</p></dialog><script>modal.showModal(); document.activeElement.blur(); text.scrollLeft = 0</script>`);
  await hover(page, '#text');
  await expectEndShows(page, BESIDE);
  await page.mouse.move(300, 32, { steps: 3 });
  await expectStill(page, BESIDE, 300);
  await page.mouse.click(240 + (await markIn(page, BESIDE)).left + 8, 32);
  await until(() => page.evaluate(() => location.hash)).toBe('#followed');
  await page.evaluate('document.activeElement.blur(); void (text.scrollLeft = 0)');
  await hover(page, '#text');
  await until(() => unfolded(page)).toEqual(['text']);
  await page.mouse.move(30, 32);
  await page.mouse.down();
  await page.mouse.move(340, 32, { steps: 3 });
  await page.mouse.up();
  // The page cannot read a selection in a closed root, but the highlight shows.
  const whiteIn = async () =>
    findColour(await screenshot(page, { x: 60, y: 26, width: 260, height: 12 }), [255, 255, 255], 6)?.count ?? 0;
  await until(whiteIn).toBeLessThan(900);
  await page.keyboard.press('Escape');
  await until(() => hasOverlay(page)).toBe(false);
});

test('a tap of Shift unfolds and folds, in a frame too, and typing or Shift-clicking does neither', async ({
  fitscroll,
}) => {
  await fitscroll.set({ delayMs: 0 });
  const page = await fitscroll.open(`${STYLE}<p id="text" class="cut" style="user-select: none">${LONG}</p>
    <iframe style="width: 600px" srcdoc='${STYLE}<p id=inner class=cut>${LONG}</p>'></iframe>`);
  await hover(page, '#text');
  await until(() => playing(page)).toEqual(['text']);
  await page.keyboard.press('Shift');
  await until(() => unfolded(page)).toEqual(['text']);
  await page.keyboard.press('Shift');
  await until(() => playing(page)).toEqual(['text']);

  const frame = await rectOf(page, 'iframe');
  let nudges = 0;
  await until(async () => {
    await page.mouse.move(frame.x + 60 + (nudges++ % 2), frame.y + 34);
    return playing(page.frames()[1]);
  }).toEqual(['inner']);
  await page.keyboard.press('Shift');
  await until(() => unfolded(page.frames()[1])).toEqual(['inner']);

  await hover(page, '#text');
  await until(() => playing(page)).toEqual(['text']);
  for (const act of [() => page.mouse.click(130, 32), () => page.keyboard.press('A')]) {
    await page.keyboard.down('Shift');
    await act();
    await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
    await page.keyboard.up('Shift');
    await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
    expect(await drawingsOn(page)).toMatchObject([{ kind: 'mirror', speed: 1 }]);
  }
});
