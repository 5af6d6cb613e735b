import { crop, differingPixels, screenshot } from './support/pixels.ts';
import { seeded } from './support/random.ts';
import { expectEndShows, playing, STYLE, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const ZOOMS = [1, 0.9, 1.1, 1.25, 1, 0.9, 1.1, 1.33, 0.67];
const CASES_A_PAGE = 120;
const FONTS = ['"Liberation Sans"', '"Liberation Serif"', '"Liberation Mono"', '"DejaVu Sans"', 'system-ui'];
const TEXTS = [
  'Wavy AVATAR',
  'filling it all in',
  'Quarterly 2024',
  'שלום עולם טוב',
  'مرحبا بالعالم',
  '很长的标题文字',
  'a <b>bold</b> move',
];
const OFFSETS_PX = [-6, -2, -1, -0.5, -0.25, -0.1, -0.04, 0, 0.04, 0.1, 0.25, 0.5, 1, 2];

function generate(random, kind) {
  const generated = {
    text: random.pick(TEXTS),
    offsetPx: random.pick(OFFSETS_PX),
    style: [
      `font: ${random.pick([400, 700])} ${random.pick([11, 12.5, 13, 14.4])}px/18px ${random.pick(FONTS)}`,
      `padding: 0 ${random.pick([0, 0, 2.5, 8])}px`,
      `border: ${random.pick([0, 0, 1, 2])}px solid #ccc`,
      `direction: ${random.pick(['ltr', 'ltr', 'rtl'])}`,
      `letter-spacing: ${random.pick([0, 0, 0.3])}px`,
      `text-align: ${random.pick(['start', 'start', 'center'])}`,
    ].join(';'),
    around: random.pick(['', '', '', 'transform: scale(0.75)', 'transform: scale(1.1)', 'zoom: 0.8']),
  };
  // Firefox rounds scaled rectangles, so this overhang cannot be told from none there (docs/marquee.md).
  const isLostInRounding = kind === 'firefox' && generated.around && generated.offsetPx === -0.04;
  return isLostInRounding ? { ...generated, offsetPx: -0.07 } : generated;
}

function draw(cases) {
  document.body.innerHTML = cases
    .map(
      ({ text, style, around }, index) =>
        `<div class="cell"><div style='transform-origin: 0 0; ${around}'><div id="c${index}" class="case" style='${style}'>${text}</div></div></div>`,
    )
    .join('');
  const boxes = [...document.querySelectorAll('.case')];
  const widths = boxes.map((box) => Number.parseFloat(getComputedStyle(box).width));
  boxes.forEach((box, index) => {
    box.style.width = `${widths[index] + cases[index].offsetPx}px`;
  });
  return [...document.querySelectorAll('.cell')].map((cell) => cell.getBoundingClientRect().toJSON());
}

test('detection agrees with the screenshot oracle on 1,080 generated cases', async ({ fitscroll }) => {
  test.setTimeout(120_000);
  const random = seeded(20_240_601);
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0, style: 'slide' });
  const page = await fitscroll.open(`<style>
    body { display: grid; grid-template-columns: repeat(5, 170px); grid-auto-rows: 26px; margin: 0 }
    .case { width: max-content; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
    .clipped .case { text-overflow: clip }
  </style>`);
  let cutCount = 0;
  for (const zoom of ZOOMS) {
    await page.setViewport({ width: Math.ceil(860 * zoom), height: Math.ceil(630 * zoom) });
    await fitscroll.zoom(page, zoom);
    const cases = Array.from({ length: CASES_A_PAGE }, () => generate(random, fitscroll.kind));
    const cells = await page.evaluate(draw, cases);
    // An ellipsis is drawn exactly when forcing `clip` changes the picture.
    const withEllipsis = await screenshot(page);
    await page.evaluate(() => document.body.classList.add('clipped'));
    const clipped = await screenshot(page);
    await page.evaluate(() => document.body.classList.remove('clipped'));
    const scale = withEllipsis.width / (await page.evaluate(() => innerWidth));
    const isCut = cells.map(({ x, y, width }) => {
      const area = { x: x * scale + 2, y: y * scale + 2, width: width * scale - 4, height: 21 * scale };
      return differingPixels(crop(withEllipsis, area), crop(clipped, area), 24) > 0;
    });

    await fitscroll.set({ enabled: true });
    const disagreements = async () => {
      const ids = await playing(page);
      return cases.filter((_, index) => ids.includes(`c${index}`) !== isCut[index]);
    };
    await until(disagreements, `the cases at a zoom of ${zoom}`).toEqual([]);
    // Texts start one after another, so one that fits may be still to come.
    await page.evaluate(() => new Promise((done) => setTimeout(done, 150)));
    expect(await disagreements()).toEqual([]);
    cutCount += isCut.filter(Boolean).length;
    await fitscroll.set({ enabled: false });
    await until(() => playing(page)).toEqual([]);
    // Firefox cannot resize a zoomed viewport.
    await fitscroll.zoom(page, 1);
  }
  expect(Math.abs(cutCount / (ZOOMS.length * CASES_A_PAGE) - 0.5)).toBeLessThan(0.1);
});

test('half a pixel counts, and so does text that runs only into the padding', async ({ fitscroll }) => {
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0, rate: 300 });
  const page = await fitscroll.open(
    `${STYLE}<p id="half" class="cut">Nearly fits 🟩</p><p id="padded" class="cut" style="padding: 0 30px">Nearly fits 🟩</p>`,
  );
  const looksAsIfItFits = await page.evaluate(() => {
    for (const [box, lessPx] of [
      [window.half, 0.3],
      [window.padded, 10],
    ]) {
      box.style.width = 'max-content';
      box.style.letterSpacing = `${(Math.ceil(box.getBoundingClientRect().width) + 0.2 - box.getBoundingClientRect().width) / 13}px`;
      box.style.width = `${Number.parseFloat(getComputedStyle(box).width) - lessPx}px`;
    }
    return window.half.scrollWidth === window.half.clientWidth;
  });
  expect(looksAsIfItFits).toBe(true);
  await fitscroll.set({ enabled: true });
  await expectEndShows(page, '#half');
  await expectEndShows(page, '#padded');
});
