import { evaluateOn } from './support/evaluate.ts';
import { probe } from './support/harm.ts';
import { until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import {
  countedRegions,
  expectWheelBlocked,
  expectWheelScrolls,
  offsetOf,
  pointAt,
  restingOffset,
  styleOf,
  untilStyle,
} from './support/wheel.ts';

const LONG_PAGE = `<style>
  body { height: 3000px; margin: 10px; font: 16px/20px sans-serif }
  .box { display: inline-block; box-sizing: border-box; width: 180px; height: 100px; overflow: auto; vertical-align: top; background: #eee }
</style>`;

test('dead zones are released while it is on, and the popup counts only those', async ({ desktop }) => {
  await desktop.set({ enabled: false });
  const page = await desktop.open(`${LONG_PAGE}
    <div id="contain" class="box" style="overscroll-behavior: contain">Fits</div>
    <div id="important" class="box">Fits</div><style>#important { overscroll-behavior: none !important }</style>
    <div id="sideways" class="box" style="overscroll-behavior: contain"><p style="width: 900px">A table that only scrolls sideways</p></div>
    <div id="plain" class="box">Fits</div>`);
  await expectWheelBlocked(desktop, page, '#contain');
  await desktop.set({ enabled: true });
  await untilStyle(page, '#sideways', 'overscrollBehavior').toBe('contain auto');
  for (const id of ['contain', 'important', 'sideways']) await expectWheelScrolls(desktop, page, `#${id}`);
  expect(await evaluateOn(page, '#plain', (box) => box.getAnimations().length)).toBe(0);
  expect(await countedRegions(desktop, page)).toBe(3);
  await desktop.set({ enabled: false });
  await untilStyle(page, '#contain', 'overscrollBehaviorY').toBe('contain');
  await expectWheelBlocked(desktop, page, '#contain');
});

test('under * { overscroll-behavior: none }, the wheel scrolls the list or page around a box that fits, however low', async ({
  desktop,
}) => {
  const page = await desktop.open(`${LONG_PAGE}<style>* { overscroll-behavior: none }</style>
    <div id="hidden" class="box" style="overflow: hidden; height: 24px">Clipped</div>
    <div style="position: fixed; inset: 0 0 0 300px"><div id="list" style="height: 300px; overflow: auto">
      <div id="inner" class="box">Fits</div><div style="height: 900px"></div></div></div>`);
  await expectWheelScrolls(desktop, page, '#hidden');
  await expectWheelScrolls(desktop, page, '#inner', '#list');
  expect(await styleOf(page, '#list', 'overscrollBehaviorY')).toBe('none');
});

test('the wheel over a frame that fits scrolls the page', async ({ desktop, server }) => {
  const blocking = server.add('<!doctype html><style>html { overscroll-behavior: none }</style><p>Fits');
  const page = await desktop.open(`${LONG_PAGE}<iframe id="stray" srcdoc="<main style='height: 100vh'>Fits"></iframe>
    <iframe id="same" src="${blocking}"></iframe><iframe id="cross" src="${server.url(blocking, 'localhost')}"></iframe>`);
  for (const id of ['stray', 'same', 'cross']) await expectWheelScrolls(desktop, page, `#${id}`);
});

test('a drawer, a dialog and a canvas keep blocking the wheel, also a box that becomes a drawer', async ({
  desktop,
}) => {
  const page = await desktop.open(`${LONG_PAGE}<style>
      .box { overscroll-behavior: contain }
      #panel[data-open] { position: fixed; inset: 0 20px 0 auto; height: auto }
      :checked ~ #other { overscroll-behavior: auto }
    </style><input type="checkbox">
    <div id="panel" class="box" onclick="this.toggleAttribute('data-open')">Fits</div><div id="other" class="box">Fits</div>
    <div id="map" class="box" style="overflow: hidden"><canvas width="180" height="100"></canvas></div>
    <div role="dialog" style="display: inline"><div id="dialog" class="box">Fits</div></div>`);
  await untilStyle(page, '#other', 'overscrollBehaviorY').toBe('auto');
  await page.click('input');
  await page.click('#panel');
  await untilStyle(page, '#panel', 'overscrollBehaviorY').not.toBe('auto');
  for (const id of ['dialog', 'panel']) await expectWheelBlocked(desktop, page, `#${id}`);
  expect(await styleOf(page, '#map', 'overscrollBehaviorY')).toBe('contain');
  await until(() => evaluateOn(page, '#other', (box) => box.getAnimations().length), "the site's word wins").toBe(0);
});

test('a box that wobbles passes the wheel on with no shift, and has its own overflow whenever the page may read it', async ({
  desktop,
}) => {
  const page = await desktop.open(`${LONG_PAGE}
    <div id="wobbly" class="box" style="overscroll-behavior: contain; height: 400px" onclick="this.title = getComputedStyle(this).overflowY">
      <div id="content" style="height: 402px">Text that fills the line and wraps at the scrollbar</div></div><p id="below">Below</p>`);
  const untilOverflow = () => untilStyle(page, '#wobbly', 'overflowY');
  const { shape } = await probe(page);
  const { boxes } = await shape();
  await pointAt(desktop, page, '#wobbly');
  await untilOverflow().toBe('hidden');
  expect((await shape()).boxes).toEqual(boxes);
  await page.evaluate(() => document.styleSheets[0].insertRule('#content { padding-bottom: 400px }'));
  await untilOverflow().toBe('auto');
  expect(await styleOf(page, '#wobbly', 'overscrollBehaviorY')).toBe('contain');
  await page.evaluate(() => document.styleSheets[0].deleteRule(0));
  await pointAt(desktop, page, '#wobbly');
  await untilOverflow().toBe('hidden');
  await pointAt(desktop, page, '#below');
  await untilOverflow().toBe('auto');

  await pointAt(desktop, page, '#wobbly');
  await untilOverflow().toBe('hidden');
  await desktop.xdotool('click', 1);
  await until(() => evaluateOn(page, '#wobbly', (box) => box.title)).toBe('auto');

  await untilOverflow().toBe('hidden');
  await desktop.wheel('down');
  await until(() => offsetOf(page)).toBeGreaterThan(0);
  expect(await offsetOf(page, '#wobbly')).toBe(0);
  await untilOverflow().toBe('auto');
  // Chromium keeps the notches of half a second on what it last scrolled.
  await restingOffset(page, 'html', 'scrollTop', 500);
  await page.evaluate(() => scrollTo(0, 0));
  await expectWheelScrolls(desktop, page, '#wobbly', '#wobbly');
});

test('a box that comes to fit under a resting pointer is released at the next turn of the wheel', async ({
  desktop,
}) => {
  const page = await desktop.open(
    `${LONG_PAGE}<div id="box" class="box" style="overscroll-behavior: contain"><p id="text" style="height: 300px">Text</p></div>
    <div id="witness" class="box" style="overscroll-behavior: contain"></div>`,
  );
  await pointAt(desktop, page, '#box');
  await untilStyle(page, '#witness', 'overscrollBehaviorY').toBe('auto');
  await restingOffset(page, 'html', 'scrollTop', 150);
  // No observer sees a change of a style sheet.
  await page.evaluate(() => document.styleSheets[0].insertRule('#text { max-height: 50px }'));
  await desktop.wheel('down');
  await untilStyle(page, '#box', 'overscrollBehaviorY').toBe('auto');
});

test('a dead zone that a reader scrolls under the pointer, notch by notch, takes no notch', async ({ desktop }) => {
  const page = await desktop.open(`${LONG_PAGE}<div id="witness" class="box" style="overscroll-behavior: contain"></div>
    <div id="zone" class="box" style="position: absolute; top: calc(100vh + 150px); left: 0; height: 900px; overscroll-behavior: contain"></div>`);
  await untilStyle(page, '#witness', 'overscrollBehaviorY').toBe('auto');
  await desktop.moveTo(page, 100, (await page.evaluate(() => innerHeight)) - 40);
  for (let last = 0; last < 300; ) {
    await desktop.wheel('down');
    await until(() => offsetOf(page), `the notch at ${last} px scrolls`).toBeGreaterThan(last);
    last = await restingOffset(page, 'html', 'scrollTop', 400);
  }
  expect(await styleOf(page, '#zone', 'overscrollBehaviorY')).toBe('auto');
});

test("Bootstrap's responsive table scrolls sideways, and passes the wheel to the page", async ({ desktop }) => {
  const page = await desktop.open('built/bootstrap.html');
  await page.addStyleTag({ content: 'body { height: 3000px } html { scroll-behavior: auto !important }' });
  await expectWheelScrolls(desktop, page, '#table');
  await expectWheelScrolls(desktop, page, '[data-region]', '[data-region]');
});
