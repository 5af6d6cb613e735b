import { evaluateOn } from './support/evaluate.ts';
import { probe } from './support/harm.ts';
import { differingPixels, rectOf, screenshot } from './support/pixels.ts';
import { until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { expectSecondTryScrolls, offsetOf, restingOffset, styleOf, untilStyle } from './support/wheel.ts';

const STYLE = '<style>body { font: 16px/20px "Liberation Sans", sans-serif } p { margin: 0 }</style>';
const TALL = '<div style="height: 2000px"></div>';
const BANNER = '<div style="width: 100vw; height: 80px; background: teal">Sale</div>';
const TABLE = '<table style="width: 1600px"><tr><td>First<td align="right">Last</table>';
const SCREENFUL = '<main style="height: 100vh">Welcome</main>';
/** A dead zone. Once it is released, the page has been judged. */
const WITNESS =
  '<div id="witness" style="position: absolute; top: 0; width: 9px; height: 40px; overflow: hidden; overscroll-behavior: contain"></div>';

const untilHeld = (page) => untilStyle(page, 'html', 'overscrollBehaviorY').toBe('none');
const untilSideways = (page) => untilStyle(page, 'html', 'overflowX');

/** In Chromium, a listener for `wheel` silences those for the old name on the same target. */
const OLD_NAMES = { chromium: 'mousewheel', firefox: 'DOMMouseScroll' };

/** Adds listeners after the extension's. Gives a function that checks how many uncancelled notches each has heard. */
async function listenLate(page, types) {
  await page.evaluate((all) => {
    window.heard = {};
    for (const [name, type] of Object.entries(all)) {
      heard[name] = 0;
      window[name].addEventListener(type, (event) => event.defaultPrevented || heard[name]++);
    }
  }, types);
  return (count) =>
    until(() => page.evaluate(() => heard)).toEqual(
      Object.fromEntries(Object.keys(types).map((name) => [name, count])),
    );
}

test('a page of 100vh plus margins hears the first try and stays, and scrolls at the second, by a key and by its scrollbar', async ({
  desktop,
  kind,
}) => {
  const page = await desktop.open(STYLE + SCREENFUL);
  await desktop.moveTo(page, 300, 300);
  await untilHeld(page);
  expect([await styleOf(page, 'html', 'overflow'), await styleOf(page, 'body', 'overflow')]).toEqual([
    'visible',
    'visible',
  ]);
  await desktop.xdotool('click', 1, 'key', 'Down');
  await until(() => offsetOf(page)).toBe(16);
  await restingOffset(page, 'html', 'scrollTop', 100);
  await page.evaluate(() => scrollTo(0, 0));
  await desktop.moveTo(page, (await page.evaluate(() => innerWidth)) - 6, 300);
  await untilHeld(page);
  await desktop.xdotool(
    'mousedown',
    1,
    'sleep',
    0.1,
    'mousemove_relative',
    0,
    30,
    'sleep',
    0.1,
    'mousemove_relative',
    0,
    30,
    'mouseup',
    1,
  );
  await until(() => offsetOf(page)).toBe(16);
  await page.evaluate(() => scrollTo(0, 0));
  await desktop.moveTo(page, 300, 300);
  await untilHeld(page);
  const expectHeard = await listenLate(page, { document: OLD_NAMES[kind], window: 'wheel' });
  await expectSecondTryScrolls(desktop, page, 'down');
  await expectHeard(2);
  expect(page.errors).toEqual([]);
});

test('a page whose range has grown unseen scrolls at the first try', async ({ desktop }) => {
  const page = await desktop.open(STYLE + SCREENFUL);
  await desktop.moveTo(page, 300, 300);
  await untilHeld(page);
  // The pointer's coming to rest has the page measured once more.
  await restingOffset(page, 'html', 'scrollTop', 150);
  await page.evaluate(async () => {
    // No box changes its size, and nothing in the DOM changes.
    document.styleSheets[0].insertRule('main::after { content: ""; position: absolute; top: 2000px; padding: 1px }');
    // Firefox's compositor scrolls within the range that was last painted, also without the extension.
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
  await desktop.wheel('down');
  await until(() => offsetOf(page)).toBeGreaterThan(32);
});

test('a feed that is 1 px too tall on purpose hears the first notch, and loads at a second try after a wait', async ({
  desktop,
  kind,
}) => {
  const page =
    await desktop.open(`${STYLE}<div id="feed" style="height: 400px; overflow: auto" onscroll="this.append('Row '.repeat(99))">
    <div style="height: 401px">Row</div></div>`);
  await desktop.moveTo(page, 300, 300);
  await untilStyle(page, '#feed', 'overscrollBehaviorY').toBe('none');
  expect(await styleOf(page, '#feed', 'overflowY')).toBe('auto');
  const expectHeard = await listenLate(page, { document: 'wheel', feed: OLD_NAMES[kind], window: OLD_NAMES[kind] });
  await desktop.wheel('down');
  expect(await restingOffset(page, '#feed', 'scrollTop', 2400), 'the first try moves nothing').toBe(0);
  await expectHeard(1);
  await desktop.wheel('down');
  await until(() => offsetOf(page, '#feed', 'scrollHeight')).toBeGreaterThan(401);
  expect(page.errors).toEqual([]);
});

test('a longer range scrolls at the first try and by no more than is asked, however empty it is', async ({
  fitscroll,
}) => {
  const page =
    await fitscroll.open(`<body style="margin: 0; height: calc(100vh + 33px)" onscroll="requestAnimationFrame(() => {})">
    <div id="grid" style="position: fixed; inset: 0; overflow: auto hidden"><div style="width: 3000px; height: 9px"></div></div>
    <div style="height: 32px; overflow: auto; position: relative">${WITNESS}</div>`);
  await untilStyle(page, '#witness', 'overscrollBehaviorY').toBe('auto');
  await page.mouse.move(300, 300);
  await page.mouse.wheel({ deltaX: 200 });
  await until(() => offsetOf(page, '#grid', 'scrollLeft')).toBe(200);
  await evaluateOn(page, '#grid', (grid) => grid.remove());
  await page.mouse.move(200, 200);
  await page.mouse.wheel({ deltaY: 3 });
  await until(() => offsetOf(page)).toBeGreaterThan(0);
  expect(await restingOffset(page, 'html', 'scrollTop', 100)).toBe(3);
});

test('a 100vw banner does not wobble a long page, which keeps its sticky bar, its scroll lock and a wide table', async ({
  desktop,
}) => {
  const page = await desktop.open(`${STYLE}<nav style="position: sticky; top: 0">Menu</nav>${BANNER}${TALL}`);
  await desktop.moveTo(page, 300, 300);
  await untilSideways(page).toBe('clip');
  await desktop.wheel('down', 2);
  await until(() => offsetOf(page)).toBeGreaterThan(50);
  await desktop.xdotool('click', 1, 'key', 'Right');
  await until(() => offsetOf(page, 'html', 'scrollLeft')).toBeGreaterThan(0);
  await restingOffset(page, 'html', 'scrollLeft');
  await page.evaluate(() => scrollTo(0, 200));
  await untilSideways(page).toBe('clip');

  // A site's lock on the body has to reach the window, or the body becomes a scroll box and the bar comes loose.
  await page.evaluate(() => document.body.style.setProperty('overflow', 'hidden'));
  await untilSideways(page).toBe('visible');
  expect([(await rectOf(page, 'nav')).top, await offsetOf(page)]).toEqual([0, 200]);
  await page.evaluate(() => document.body.removeAttribute('style'));
  await desktop.moveTo(page, 200, 200);
  await untilSideways(page).toBe('clip');

  await page.evaluate((table) => document.body.insertAdjacentHTML('beforeend', table), TABLE);
  await untilSideways(page).toBe('visible');
  await evaluateOn(page, 'table', (table) => table.remove());
  await desktop.moveTo(page, 300, 300);
  await untilSideways(page).toBe('clip');
  await expectSecondTryScrolls(desktop, page, 'right');
  expect(page.errors).toEqual([]);
});

test('a page keeps its sideways scrollbar where a fixed footer would move without it', async ({ desktop }) => {
  await desktop.set({ enabled: false });
  const page = await desktop.open(
    `${STYLE}${BANNER}${TALL}<footer style="position: fixed; inset: auto 0 0">Cookies</footer>${WITNESS}`,
  );
  const footer = await rectOf(page, 'footer');
  await desktop.moveTo(page, 300, 300);
  await desktop.set({ enabled: true });
  await untilStyle(page, '#witness', 'overscrollBehaviorY').toBe('auto');
  expect(await rectOf(page, 'footer')).toEqual(footer);
  await expectSecondTryScrolls(desktop, page, 'right');
});

test('a short range is needless only if it is blank', async ({ fitscroll }) => {
  const atEnd = (content, style = '') => `<div style="position: absolute; bottom: -20px; ${style}">${content}</div>`;
  const cases = [
    ['a margin', true, ''],
    ['an empty box', true, atEnd('', 'width: 30px; height: 9px; background: red')],
    ['hidden text', true, atEnd('Menu', 'visibility: hidden')],
    ['a box that clips its own text', true, `<div style="height: 9px; overflow: hidden">${TALL}Text</div>`],
    ['text', false, `<div><div>${atEnd('Note')}</div></div>`],
    ['text that fades in', false, atEnd('Note', 'opacity: 0')],
    ['a picture', false, atEnd('<svg width="9" height="9" display="block"></svg>')],
    ['a control', false, atEnd('<a href="#" style="display: block; width: 9px; height: 9px"></a>')],
    ['generated text', false, `<style>b::after { content: "End" }</style>${atEnd('<b></b>')}`],
    ['text in a shadow root', false, atEnd('<x-y><template shadowrootmode="closed">Note</template></x-y>')],
    ['a margin, last of all', true, ''],
  ];
  await fitscroll.set({ wobblePx: 8 });
  const page = await fitscroll.open(`${STYLE}<style>
      .box { position: relative; float: left; width: 100px; height: 60px; overflow: auto }
      .box > div { position: relative; height: 48px; margin-bottom: 20px }
    </style>${cases.map(([, , html]) => `<div class="box"><div>${html}</div></div>`).join('')}`);
  const held = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('.box')].map((box) => [
        box.scrollHeight - box.clientHeight,
        getComputedStyle(box).overscrollBehaviorY === 'none',
      ]),
    );
  await until(async () => (await held()).map((found, index) => [cases[index][0], ...found])).toEqual(
    cases.map(([name, isBlank]) => [name, 8, isBlank]),
  );
});

test('a page is judged again on resize and zoom, also right to left, and links and focus still scroll it', async ({
  fitscroll,
}) => {
  const page = await fitscroll.open(
    `<html dir="rtl">${STYLE}${BANNER}<p style="width: 700px; text-align: end">Edge</p>${TALL}<p id="end">End</p>${TALL}<input>`,
  );
  await untilSideways(page).toBe('clip');
  for (const go of [() => location.assign('#end'), () => document.querySelector('input').focus()]) {
    const before = await offsetOf(page);
    await page.evaluate(`void (${go})()`);
    await until(() => offsetOf(page)).toBeGreaterThan(before + 1000);
  }
  await page.evaluate(() => scrollTo(0, 0));
  await page.setViewport({ width: 600, height: 600 });
  await untilSideways(page).toBe('visible');
  await page.setViewport({ width: 800, height: 600 });
  await untilSideways(page).toBe('clip');
  await fitscroll.zoom(page, 1.5);
  try {
    await untilSideways(page).toBe('visible');
  } finally {
    await fitscroll.zoom(page, 1);
  }
});

test('a dead scrollbar is not drawn, keeps its gutter, and is back as soon as there is something to scroll', async ({
  fitscroll,
  kind,
}) => {
  await fitscroll.set({ hideDeadScrollbars: false });
  const page = await fitscroll.open(`${STYLE}<style>
      .box { float: left; width: 150px; height: 100px; margin: 10px; overflow: scroll; background: #808080 }
      #styled::-webkit-scrollbar { width: 6px; height: 6px; background: red }
    </style><div id="plain" class="box"><p>Fits</p></div><div id="styled" class="box" style="overflow-x: auto"><p>Fits</p></div>
    <div id="outer" class="box" style="overflow-x: auto"><div id="inner" style="width: 90px; height: 60px; overflow: auto">${TALL}</div></div>
    <div id="wide" class="box"><p style="width: 400px">Scrolls sideways</p></div>`);
  /** Whether anything is drawn in the last px at a box's right side. */
  async function showsBar(selector) {
    const { right, top } = await rectOf(page, selector);
    const strip = await screenshot(page, { x: right - 6, y: top, width: 6, height: 55 });
    return differingPixels(strip, { data: Buffer.alloc(strip.data.length, 128) }, 1) > 0;
  }
  const bars = async () => {
    const shown = [];
    for (const id of ['plain', 'styled', 'outer', 'inner', 'wide']) if (await showsBar(`#${id}`)) shown.push(id);
    return shown.join(' ');
  };
  const widths = () => page.evaluate(() => [...document.querySelectorAll('.box')].map((box) => box.clientWidth));
  const { shape } = await probe(page);
  const before = { shape: await shape(), widths: await widths() };
  expect(await bars()).toBe('plain styled outer inner wide');
  await fitscroll.set({ hideDeadScrollbars: true });
  // Only Chromium knows ::-webkit-scrollbar. A colour would take that style away, and change the scrollbar's width.
  const stays = `${kind === 'chromium' ? 'styled ' : ''}outer inner wide`;
  await until(bars).toBe(stays);
  expect([(await shape()).boxes, await widths()]).toEqual([before.shape.boxes, before.widths]);
  expect(await styleOf(page, '#plain', 'overflow')).toBe('scroll');
  await evaluateOn(page, '#plain', (box) => box.append('More '.repeat(99)));
  await until(bars).toBe(`plain ${stays}`);
});
