import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import { evaluateOn } from './support/evaluate.ts';
import { recordPage } from './support/harm.ts';
import { crop, findColour, rectOf, screenshot } from './support/pixels.ts';
import { click, hasOverlay, until, watchPixels } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import {
  expectWheelBlocked,
  expectWheelScrolls,
  offsetOf,
  pointAt,
  restingOffset,
  styleOf,
  untilStyle,
} from './support/wheel.ts';

const BLUE = [0, 0, 255];
const items = (count, style = '') =>
  Array.from({ length: count }, (_, index) => `<li id="i${index + 1}" style="${style}">${index + 1}</li>`).join('');
const STYLE = `<style>
  body { margin: 20px } ul { margin: 0; padding: 0; list-style: none } li { flex: none; width: 70px; min-height: 70px; background: blue }
  .region { float: left; width: 200px; height: 200px; margin-right: 40px; overflow: auto; scrollbar-width: none }
  #across { height: 70px } #across ul { display: flex }
</style>`;
const LISTS = `${STYLE}<div id="down" class="region"><ul>${items(20, 'width: auto')}</ul></div><div id="across" class="region"><ul>${items(20)}</ul></div>`;
const isBlue = (square) => findColour(square, BLUE, 12)?.count === 4;
const isSolid = async (page, x, y) => isBlue(await screenshot(page, { x, y, width: 2, height: 2 }));
const scroll = (page, selector, to) => evaluateOn(page, selector, (region, options) => region.scrollTo(options), to);

test('Flash scrollbars shows a hidden indicator when a region appears and when its content changes', async ({
  fitscroll,
  kind,
}) => {
  await fitscroll.set({ enabled: false, flashScrollbars: true, overscroll: false });
  const page = await fitscroll.open(LISTS);
  const record = await recordPage(page, kind);
  const right = await watchPixels(page, { x: 208, y: 20, width: 12, height: 200 });
  const bottom = await watchPixels(page, { x: 260, y: 78, width: 200, height: 12 });
  await fitscroll.set({ enabled: true });
  await until(async () => Math.min(await right(), await bottom())).toBeGreaterThan(100);
  await record.expectUnharmed();
  await record.expectNoTrace();
  await evaluateOn(page, '#down ul', (list) => list.append(list.lastChild.cloneNode()));
  await until(right).toBeGreaterThan(100);
  expect(await bottom()).toBe(0);
});

test('Fade edges fades an edge only while more lies beyond it, and then the items too', async ({ fitscroll, kind }) => {
  await fitscroll.set({ enabled: false, fadeEdges: true });
  const page = await fitscroll.open(LISTS);
  const record = await recordPage(page, kind);
  const edges = [
    { x: 120, y: 22 },
    { x: 120, y: 216 },
    { x: 262, y: 70 },
    { x: 456, y: 70 },
  ];
  async function solidEdges() {
    const image = await screenshot(page, { x: 0, y: 0, width: 460, height: 220 });
    return edges.map((point) => isBlue(crop(image, { ...point, width: 2, height: 2 })));
  }
  await fitscroll.set({ enabled: true });
  await until(solidEdges).toEqual([true, false, true, false]);
  await scroll(page, '#down', { top: 9999 });
  await scroll(page, '#across', { left: 300 });
  await until(solidEdges).toEqual([false, true, false, false]);

  await scroll(page, '#down', { top: 20 });
  await until(() => isSolid(page, 21, 60)).toBe(true);
  await fitscroll.set({ fadeStrength: 'items' });
  await until(() => isSolid(page, 21, 60)).toBe(false);
  expect(await isSolid(page, 21, 120)).toBe(true);
  await scroll(page, '#down', { top: 0 });
  await until(() => isSolid(page, 21, 60)).toBe(true);
  await scroll(page, '#across', { left: 0 });
  await fitscroll.set({ enabled: false });
  await record.expectNoTrace();
});

test("Snap to items rests on an item or a page, leaves tall items readable, and yields to the site's snapping", async ({
  desktop,
}) => {
  await desktop.set({ snapToItems: true, fadeEdges: true, unclip: true, unclipIn: 'every' });
  const page = await desktop.open(`${LISTS}<div id="tall" class="region"><ul>${items(4, 'height: 900px')}</ul></div>
    <div id="own" class="region" style="clear: left; scroll-snap-type: y mandatory"><ul>${items(20, 'scroll-snap-align: end')}</ul></div>
    <div id="fits" class="region"><ul>${items(1)}</ul></div>`);
  // Snapping shows nothing until it acts. Aids start in turn, and Unclip comes after it.
  const untilAidsRun = () => untilStyle(page, '#fits', 'overflowY').toBe('visible');
  async function afterNotch(selector, direction = 'down', side = 'scrollTop') {
    await evaluateOn(page, selector, (region) => {
      window.scrollEnd = new Promise((ended) => region.addEventListener('scrollend', () => ended()));
    });
    await pointAt(desktop, page, selector);
    await desktop.wheel(direction);
    await page.evaluate(() => window.scrollEnd);
    return Math.round(await restingOffset(page, selector, side));
  }
  await untilAidsRun();
  expect((await afterNotch('#down')) % 70).toBe(0);
  expect((await afterNotch('#across', 'right', 'scrollLeft')) % 70).toBe(0);
  expect(await afterNotch('#tall')).toBeLessThan(300);
  expect(((await afterNotch('#own')) + 200) % 70).toBe(0);
  await scroll(page, '#down', { top: 13 });
  expect(await restingOffset(page, '#down')).toBe(13);
  await desktop.set({ snapBy: 'page', fadeStrength: 'items' });
  await untilStyle(page, '#down li', 'scale').not.toBe('none');
  await untilAidsRun();
  expect(await afterNotch('#down')).toBe(200);
});

test("Start position places a region once, and never over a fragment or the user's scrolling", async ({
  fitscroll,
  server,
}) => {
  await fitscroll.set({ startPosition: true, startPositionIn: 'every' });
  const path =
    server.add(`<!doctype html>${LISTS}<div id="linked" class="region"><p id="target">Target</p><ul>${items(20)}</ul></div>
    <div id="scrolled" class="region"><ul>${items(20)}</ul></div><script>scrolled.scrollTop = 40</script>`);
  const page = await fitscroll.open(`${path}#target`);
  await until(() => offsetOf(page, '#down')).toBe(1200);
  await until(() => offsetOf(page, '#across', 'scrollLeft')).toBe(1200);
  await scroll(page, '#down', { top: 0 });
  await fitscroll.set({ startAt: 'center', fadeEdges: true });
  await untilStyle(page, '#down', 'maskImage').not.toBe('none');
  await page.evaluate(
    (list) => document.body.insertAdjacentHTML('beforeend', `<div id="late" class="region">${list}</div>`),
    items(20),
  );
  await until(() => offsetOf(page, '#late')).toBe(600);
  expect([await offsetOf(page, '#down'), await offsetOf(page, '#scrolled')]).toEqual([0, 40]);
  expect(await offsetOf(page, '#linked')).toBeLessThan(20);
});

test('Keep clear of sticky bars lands a jump below a fixed header, and beside a sticky column', async ({
  fitscroll,
}) => {
  await fitscroll.set({ keepClear: true });
  const page =
    await fitscroll.open(`${STYLE}<header style="position: fixed; inset: 0 0 auto; height: 64px; background: red"><a href="#i10">Jump</a></header>
    <div id="across" class="region" style="float: none; margin-top: 80px"><ul style="width: max-content"><li style="position: sticky; left: 0; width: 40px"></li>${items(20).replaceAll('id="i', 'id="x')}</ul></div><ul>${items(40)}</ul>`);
  await untilStyle(page, 'html', 'scrollPaddingTop').toBe('64px');
  await untilStyle(page, '#across', 'scrollPaddingLeft').toBe('40px');
  await evaluateOn(page, '#x5', (item) => item.scrollIntoView({ inline: 'start', block: 'nearest' }));
  expect((await rectOf(page, '#x5')).left).toBe(60);
  await click(page, 'header a');
  await until(async () => (await rectOf(page, '#i10')).top).toBe(64);

  await fitscroll.set({ clearance: 'manual', clearStartPx: 100 });
  await untilStyle(page, 'html', 'scrollPaddingTop').toBe('100px');
  await fitscroll.set({ keepClear: false });
  await untilStyle(page, 'html', 'scrollPaddingTop').toBe('auto');
});

test('Unclip shows a shadow past a region that fits, unless a child is sticky or it comes to overflow', async ({
  fitscroll,
  kind,
}) => {
  await fitscroll.set({ enabled: false, unclip: true });
  const shadowed = 'box-shadow: 0 0 0 10px blue';
  const page = await fitscroll.open(`${STYLE}<div id="fits" class="region"><ul>${items(2, shadowed)}</ul></div>
    <div id="sticky" class="region"><ul>${items(2, `${shadowed}; position: sticky; top: 0`)}</ul></div>
    <div id="moves" style="clear: both; overflow: auto"><p>A margin that would collapse through</p></div>`);
  const record = await recordPage(page, kind);
  expect(await isSolid(page, 14, 50)).toBe(false);
  await fitscroll.set({ enabled: true });
  await until(() => isSolid(page, 14, 50)).toBe(true);
  expect(await isSolid(page, 254, 50)).toBe(false);
  expect(await styleOf(page, '#moves', 'overflow')).toBe('auto');
  await record.expectUnharmed();
  await fitscroll.set({ enabled: false });
  await record.expectNoTrace();
  await fitscroll.set({ enabled: true });
  await until(() => isSolid(page, 14, 50)).toBe(true);
  await evaluateOn(page, '#fits ul', (list) => list.append(list.lastChild.cloneNode()));
  await until(() => isSolid(page, 14, 50)).toBe(false);
});

test('with all aids on, each touches only the regions that it helps', async ({ fitscroll }) => {
  await fitscroll.set(Object.fromEntries(AID_KEYS.map((aid) => [aid, true])));
  const page = await fitscroll.open('aids.html');
  const touched = () =>
    page.evaluate(() =>
      Object.fromEntries(
        [...document.querySelectorAll('.region')].map((region) => {
          const style = getComputedStyle(region);
          const signs = {
            fade: style.maskImage !== 'none',
            start: region.scrollTop > 0,
            inside: style.overscrollBehaviorY === 'contain',
            unclip: style.overflowY === 'visible',
          };
          return [
            region.id,
            Object.keys(signs)
              .filter((name) => signs[name])
              .join(' '),
          ];
        }),
      ),
    );
  await until(touched).toEqual({
    a: 'fade inside',
    b: 'fade start inside',
    list: 'fade',
    strip: 'fade',
    c: 'fade start',
    code: '',
    prose: '',
    map: '',
    cards: 'unclip',
    plain: '',
    menu: 'inside',
  });

  // The site's later word wins over each held style.
  await page.addStyleTag({
    content: '#list { mask: url(#own) } #cards { overflow: hidden } #menu { overscroll-behavior: none }',
  });
  await untilStyle(page, '#list', 'maskImage').toContain('#own');
  await untilStyle(page, '#cards', 'overflowY').toBe('hidden');
  await untilStyle(page, '#menu', 'overscrollBehaviorY').toBe('none');
  await fitscroll.set({ fadeEdgesIn: 'every' });
  await untilStyle(page, '#code', 'maskImage').not.toBe('none');
});

test('Keep scrolling inside stops the wheel at the end of a menu or side panel, but not in an article or once it fits', async ({
  desktop,
}) => {
  await desktop.set({ keepInside: true });
  const page = await desktop.open('aids.html');
  await untilStyle(page, '#menu', 'overscrollBehaviorY').toBe('contain');
  for (const id of ['#menu', '#a', '#list']) await scroll(page, id, { top: 9999 });
  for (const id of ['#menu', '#a']) await expectWheelBlocked(desktop, page, id);
  await expectWheelScrolls(desktop, page, '#list');
  await evaluateOn(page, '#a', (panel) => panel.replaceChildren('Fits'));
  await expectWheelScrolls(desktop, page, '#a');
});

test('jumps go to the region under the pointer, else the focused one, else the main scroller', async ({
  fitscroll,
}) => {
  const page = await fitscroll.open(
    `${LISTS}<iframe srcdoc='${LISTS}' width="240" height="240"></iframe><p style="clear: both; height: 3000px">Text</p>`,
  );
  const jump = async (to) => fitscroll.send({ type: 'jump', tabId: await fitscroll.tabIdOf(page), jump: to });
  await page.mouse.move(100, 100);
  await until(() => jump('next')).toEqual({ item: 2, count: 20 });
  expect(await jump('next')).toEqual({ item: 3, count: 20 });
  expect(await hasOverlay(page)).toBe(true);
  await until(() => offsetOf(page, '#down')).toBe(140);
  expect(await jump('previous')).toEqual({ item: 2, count: 20 });
  expect(await jump({ item: 21 })).toEqual({ noSuchItem: 20 });

  await fitscroll.untilStarted(page);
  await page.mouse.move(560, 100);
  await until(() => page.frames()[1].evaluate(() => document.querySelector('#down:hover') !== null)).toBe(true);
  expect(await jump('bottom')).toEqual({ item: 20, count: 20 });
  await until(() => offsetOf(page.frames()[1], '#down')).toBe(1200);

  await page.mouse.move(100, 500);
  await evaluateOn(page, '#across', (region) => Object.assign(region, { tabIndex: 0 }).focus());
  await until(() => page.evaluate(() => document.querySelector('p:hover') !== null)).toBe(true);
  expect(await jump({ item: 7 })).toEqual({ item: 7, count: 20 });
  await until(() => offsetOf(page, '#across', 'scrollLeft')).toBe(420);

  await evaluateOn(page, '#across', (region) => region.blur());
  expect(await jump('bottom')).toEqual({ percent: 100 });
  await until(() => offsetOf(page)).toBeGreaterThan(2500);
  await until(() => hasOverlay(page)).toBe(false);
});

test('a jump in a list of 10,000 items finds its item, also where the site is switched off', async ({ fitscroll }) => {
  await fitscroll.set({ mode: 'off' });
  const page = await fitscroll.open(`${STYLE}<div id="down" class="region">${items(10_000)}</div>`);
  const tabId = await fitscroll.tabIdOf(page);
  await until(() => fitscroll.send({ type: 'jump', tabId, jump: { item: 9000 } })).toEqual({
    item: 9000,
    count: 10_000,
  });
  await until(() => offsetOf(page, '#down')).toBe(8999 * 70);
});
