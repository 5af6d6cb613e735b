import { randomLayout, reachableCorners, scriptedLayout, scriptsFor } from './support/layouts.ts';
import { seeded } from './support/random.ts';
import { until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { untilStyle } from './support/wheel.ts';

const IS_LONG = Boolean(process.env.FITSCROLL_LONG);
const FRAMES = IS_LONG ? 30 : 12;
const ROUNDS = Number(process.env.LAYOUT_ROUNDS ?? (IS_LONG ? 20 : 1));
/** A dead zone. Once it is released, the page has been judged. */
const WITNESS =
  '<div id="witness" style="position: fixed; top: 0; left: 0; width: 2px; height: 40px; overflow: hidden; overscroll-behavior: contain"></div>';
const WITNESS_IN_LIST = `<div style="position: fixed; top: 0; height: 32px; overflow: auto">${WITNESS.replace('fixed', 'static')}</div>`;

for (let round = 1; round <= ROUNDS; round++) {
  test(`on generated layouts, all that could be scrolled into view still can be, and nothing shifts (${round})`, async ({
    fitscroll,
    server,
  }) => {
    const random = seeded(round * 7919);
    const layouts = Array.from(
      { length: FRAMES },
      (_, index) => (index % 3 === 2 ? scriptedLayout : randomLayout)(random) + WITNESS + scriptsFor(random),
    );
    await fitscroll.set({ enabled: false, marquee: false });
    const page = await fitscroll.open(
      `<body style="margin: 0; font-size: 0">${layouts.map((html) => `<iframe src="${server.add(html)}" width="400" height="300" style="border: 0"></iframe>`).join('')}`,
    );
    await page.setViewport({ width: 2400, height: (FRAMES / 6) * 300 });
    const inFrames = async (read) =>
      JSON.parse(
        await page.evaluate(
          `Promise.all(Array.from({ length }, (_, index) => (${read})(frames[index]))).then(JSON.stringify)`,
        ),
      );
    // Beside the view, nobody sees a box move.
    const places = () =>
      inFrames(({ document }) =>
        [...document.querySelectorAll('body *')]
          .map((box) => box.getBoundingClientRect())
          .filter(({ left, right }) => left < 385 && right > 15)
          .map(({ x, y, width, height }) => [x, y, width, height].map(Math.round).join()),
      );
    async function survey() {
      const found = { places: await places(), reachable: await inFrames(reachableCorners) };
      await inFrames((frame) => frame.grow());
      return { ...found, grown: await inFrames(reachableCorners) };
    }
    await inFrames((frame) => frame.copyStyles(false));
    const before = await survey();
    await inFrames((frame) => frame.undo());

    await fitscroll.set({ enabled: true });
    await fitscroll.untilStarted(page);
    await inFrames((frame) => frame.copyStyles(true));
    const isJudged = (frame) => frame.getComputedStyle(frame.witness).overscrollBehaviorY !== 'contain';
    await until(async () => (await inFrames(isJudged)).every(Boolean)).toBe(true);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const isHeld = await inFrames(({ document }) =>
      document.getAnimations().some(({ effect }) => effect.target.id !== 'witness'),
    );
    const now = await survey();
    layouts.forEach((html, index) => {
      expect.soft(now.places[index], html).toEqual(before.places[index]);
      expect.soft(now.reachable[index], html).toEqual(expect.arrayContaining(before.reachable[index]));
      expect.soft(now.grown[index], html).toEqual(expect.arrayContaining(before.grown[index]));
    });
    expect(isHeld.filter(Boolean).length, 'layouts in which a style was held').toBeGreaterThan(FRAMES / 12);
  });
}

test('on scripted layouts, a real wheel reaches the end of the page, also after it has kept its styles and grown', async ({
  desktop,
}) => {
  const random = seeded(17);
  for (const rangePx of [16, 150]) {
    const page = await desktop.open(scriptedLayout(random, rangePx) + WITNESS_IN_LIST + scriptsFor(random));
    await desktop.moveTo(page, 500, 300);
    await untilStyle(page, '#witness', 'overscrollBehaviorY').toBe('auto');
    await page.evaluate(() => copyStyles(false));
    const turn = async () => {
      await desktop.wheel('down', 6);
      return page.evaluate(
        () => document.scrollingElement.scrollHeight - document.scrollingElement.clientHeight - scrollY,
      );
    };
    await expect.poll(turn, { intervals: [300] }).toBeLessThan(1);
    await page.evaluate(() => grow());
    await expect.poll(turn, { intervals: [100] }).toBeLessThan(1);
  }
});
