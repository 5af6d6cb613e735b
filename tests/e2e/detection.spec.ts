import { crop, differingPixels, findColour, screenshot } from './support/pixels.ts';
import { seeded } from './support/random.ts';
import { expectEndAtOnce, GREEN, STYLE } from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const IS_LONG = Boolean(process.env.FITSCROLL_LONG);
const ZOOMS = IS_LONG ? [1, 0.9, 1.33, 1.1, 1.25, 0.67] : [1, 0.9, 1.33];
const PAGES_OF_KINDS = IS_LONG ? 8 : 3;
const CASES_A_PAGE = 120;
const FONTS = ['"Liberation Sans"', '"Liberation Serif"', '"Liberation Mono"', '"DejaVu Sans"', '"DejaVu Serif"'];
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
  // Firefox rounds scaled rectangles, so this overhang cannot be told from none there (docs/mirror.md).
  const isLostInRounding = kind === 'firefox' && generated.around && generated.offsetPx === -0.04;
  return isLostInRounding ? { ...generated, offsetPx: -0.07 } : generated;
}

function draw(cases) {
  document.body.innerHTML = cases
    .map(
      ({ text, style, around }) =>
        `<div class="cell"><div style='transform-origin: 0 0; ${around}'><div class="case" style='${style}'>${text}</div></div></div>`,
    )
    .join('');
  const boxes = [...document.querySelectorAll('.case')];
  const widths = boxes.map((box) => Number.parseFloat(getComputedStyle(box).width));
  boxes.forEach((box, index) => {
    box.style.width = `${widths[index] + cases[index].offsetPx}px`;
  });
  return [...document.querySelectorAll('.cell')].map((cell) => cell.getBoundingClientRect().toJSON());
}

test('detection agrees with the screenshot oracle on generated ellipses, at several zooms', async ({ fitscroll }) => {
  const random = seeded(20_240_601);
  await fitscroll.set({ trigger: 'hover', overscroll: false });
  const page = await fitscroll.open(`<style>
    body { display: grid; grid-template-columns: repeat(5, 170px); grid-auto-rows: 26px; margin: 0 }
    .case { width: max-content; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
    .clipped .case { text-overflow: clip }
  </style>`);
  await fitscroll.untilStarted(page);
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

    const found = await fitscroll.cutTextsOn(page);
    const drawnCut = cases.filter((_, index) => isCut[index]).map(({ text }) => text.replace(/<.*?>/g, ''));
    expect(found, `the cut texts at a zoom of ${zoom}, in their order`).toEqual(drawnCut);
    cutCount += found.length;
    // Firefox cannot resize a zoomed viewport.
    await fitscroll.zoom(page, 1);
  }
  expect(Math.abs(cutCount / (ZOOMS.length * CASES_A_PAGE) - 0.5)).toBeLessThan(0.1);
});

test('half a pixel counts, and so does text that runs only into the padding', async ({ fitscroll }) => {
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0, style: 'slide' });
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
  await expectEndAtOnce(page, '#half');
  await expectEndAtOnce(page, '#padded');
});

const ROOM = 'width: ROOM';
const LINE = 'white-space: nowrap';
/** Each way to cut a text. `ROOM` stands for the room that is left for it, in px or in lines. */
const CUTTERS = [
  { html: `<div style="${ROOM}; ${LINE}; overflow: hidden">TEXT</div>` },
  { html: `<div style="${ROOM}; overflow: hidden"><div><p style="${LINE}">TEXT</p></div></div>` },
  {
    html: `<div style="${ROOM}; overflow: clip; display: flex"><b style="flex: none; font: inherit; ${LINE}; overflow: hidden; text-overflow: ellipsis">TEXT</b></div>`,
  },
  { html: `<div style="${ROOM}; ${LINE}; contain: paint">TEXT</div>` },
  { html: `<div style="${ROOM}; content-visibility: auto"><p style="${LINE}">TEXT</p></div>` },
  { html: `<div style="${ROOM}; overflow: hidden auto"><p style="${LINE}">TEXT</p></div>` },
  {
    html: `<div style="${ROOM}; padding-right: 30px; display: flex"><p style="${LINE}; overflow: hidden; text-overflow: ellipsis">TEXT</p><i style="flex: none; width: 30px; margin-right: -30px"></i></div>`,
  },
  {
    html: `<div style="${ROOM}; overflow: hidden"><div style="width: 175px; ${LINE}; overflow: hidden">TEXT</div></div>`,
  },
  { html: `<input style="${ROOM}; font: inherit; padding: 0" value="TEXT">` },
  { html: `<input style="${ROOM}; font: inherit; padding: 0" placeholder="TEXT">` },
  { html: `<select style="${ROOM}; font: inherit; box-sizing: content-box; appearance: none"><option>TEXT</select>` },
  { isWrapped: true, html: '<div style="height: calc(ROOM * 1lh); overflow: hidden">TEXT</div>' },
  { isWrapped: true, html: '<div style="max-height: calc(ROOM * 1lh); overflow: hidden"><p>TEXT</p></div>' },
  {
    isWrapped: true,
    html: '<div style="position: relative; height: calc(ROOM * 1lh); contain: paint"><p>TEXT</p><i style="position: absolute; inset: auto 0 0; height: 2px; background: linear-gradient(#fff0, #fff)"></i></div>',
  },
  {
    isWrapped: true,
    html: '<div style="display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: ROOM; overflow: hidden">TEXT</div>',
  },
];
const WRAPPERS = [
  '',
  '',
  'scale: 0.9',
  'zoom: 0.9',
  'overflow: hidden',
  'overflow: auto',
  'padding: 2px; contain: paint',
  'direction: rtl',
];

function generateKind(random, index) {
  const { html, isWrapped } = random.pick(CUTTERS);
  const arounds = [random.pick(WRAPPERS), random.pick(WRAPPERS)];
  // In this font each letter is 6.6 px wide, and the mark about two letters.
  const words = `Case ${String(index).padStart(3, '0')} ${random.pick(['ends', 'is over', 'is at its end'])}`;
  const text = isWrapped
    ? `${words.replaceAll(' ', '_')} ${'x'.repeat(random.pick([3, 20]))} ${'y'.repeat(random.pick([3, 20]))}_🟩`
    : `${words} 🟩`;
  const room = isWrapped ? random.pick([1, 2, 3]) : `${(words.length + 3) * 6.6 + random.pick([-50, -18, 8, 20])}px`;
  // The mark has to be at the end that is cut.
  const wrappers = arounds.map((style) => (style.includes('rtl') && !isWrapped ? '' : style));
  return {
    index,
    markup: wrappers.reduce(
      (inner, style) => `<div style="${style}">${inner}</div>`,
      html.replace('ROOM', room).replace('TEXT', text),
    ),
  };
}

test('detection agrees with screenshots on generated cases of every kind, nested and combined', async ({
  fitscroll,
}) => {
  const random = seeded(20_261_221);
  await fitscroll.set({ trigger: 'hover' });
  const page = await fitscroll.open(`<style>
    body { display: grid; grid-template-columns: repeat(4, 190px); grid-auto-rows: 58px; gap: 0 6px; margin: 0; font: 11px/16px "Liberation Mono" }
    p { margin: 0 } ::placeholder { color: #000; opacity: 1 }
  </style>`);
  await fitscroll.untilStarted(page);
  let cutCount = 0;
  for (let round = 0; round < PAGES_OF_KINDS; round++) {
    const cases = Array.from({ length: 40 }, (_, index) => generateKind(random, round * 40 + index));
    const cells = await page.evaluate(
      (markups) => {
        document.body.innerHTML = markups.map((markup) => `<div>${markup}</div>`).join('');
        return [...document.body.children].map((cell) => cell.getBoundingClientRect().toJSON());
      },
      cases.map(({ markup }) => markup),
    );
    const found = (await fitscroll.cutTextsOn(page)).map((text) => Number(/\d{3}/.exec(text)));
    // A text is cut exactly when the mark at its end is not on the screen.
    const image = await screenshot(page);
    const isCut = cells.map((cell) => (findColour(crop(image, cell), GREEN, 14)?.count ?? 0) < 30);
    expect(cases.filter(({ index }, at) => found.includes(index) !== isCut[at])).toEqual([]);
    cutCount += found.length;
  }
  expect(Math.abs(cutCount / (PAGES_OF_KINDS * 40) - 0.5)).toBeLessThan(0.15);
});
