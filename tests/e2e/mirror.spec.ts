import { drawingsAt, drawingsAtEnd, drawingsOn } from './support/drawings.ts';
import { evaluateOn } from './support/evaluate.ts';
import { expectLikeness, screenshotWithoutEllipses } from './support/likeness.ts';
import { areasOf, findColour, rectOf, screenshot } from './support/pixels.ts';
import {
  expectEndAtOnce,
  expectEndShows,
  expectMoving,
  expectNothingPlays,
  expectStill,
  hover,
  LONG,
  markIn,
  playing,
  STYLE,
  until,
  watchPixels,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const IN_VIEW = { trigger: 'visible', delayMs: 0, rate: 300, style: 'slide' };
const BLUE = [0, 0, 255];
const finish = (page, count = 1) => until(() => drawingsAtEnd(page)).toHaveLength(count);
const colourIn = async (page, selector, colour, tolerance = 10) =>
  findColour(await screenshot(page, await rectOf(page, selector)), colour, tolerance);

test('first letters, generated text, icons, highlights and fields look the same in the mirror', async ({
  fitscroll,
}) => {
  await fitscroll.set({ ...IN_VIEW, enabled: false });
  const page = await fitscroll.open(`${STYLE}<style>
      #letter::first-letter { color: #00f; font-size: 28px; text-transform: uppercase }
      #line::first-line { font-weight: bold } #made b::before { content: "\\00a7" attr(data-n) " "; color: red }
      ::highlight(hit) { background: #ff0 } a { color: #060 !important }
    </style>
    <p id="letter" class="cut">a ${LONG}</p><p id="line" class="cut">${LONG}</p><p id="made" class="cut">See <b data-n="4">rule</b> ${LONG}</p>
    <p id="veiled" class="cut" style="position: relative; text-overflow: clip">${LONG}<i style="position: absolute; inset: 0 0 0 auto; width: 70px; background: linear-gradient(90deg, #fff0, #fff)"></i></p>
    <p id="hit" class="cut">${LONG}</p><a href="#a"><p id="linked" class="cut">${LONG}</p></a>
    <svg style="display: none"><symbol id="dot" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol></svg>
    <p id="sprite" class="cut">Go <svg width="16" height="16" fill="red"><use href="#dot"/></svg> <span style="padding: 0 6px; border-radius: 8px; background: #fc0">New</span> ${LONG}</p>
    <div style="zoom: 1.25"><p id="zoomed" class="cut">${LONG}</p></div>
    <div style="opacity: 0.5"><p id="faint" class="cut" style="background: #9cf">${LONG}</p></div>
    <p><input id="hint" style="width: 220px; height: 30px; font: 15px 'Liberation Sans'" placeholder="${LONG}"></p>
    <select id="choice" style="width: 220px; font: inherit"><option>${LONG}</select>
    <script>CSS.highlights.set('hit', new Highlight(new StaticRange({ startContainer: hit.firstChild, startOffset: 2, endContainer: hit.firstChild, endOffset: 6 })))</script>`);
  const areas = await areasOf(page, '.cut,input,select');
  const real = await screenshotWithoutEllipses(page);
  await fitscroll.set({ enabled: true });
  await finish(page, areas.length);
  expect(await colourIn(page, '#hit', [255, 255, 0]), 'the highlight has left with its words').toBeUndefined();
  await expectLikeness(page, real, areas);
});

test('only the text moves: a leading icon, number or badge stays, and the padding is kept clear', async ({
  fitscroll,
}) => {
  await fitscroll.set({ ...IN_VIEW, enabled: false });
  const page = await fitscroll.open(`${STYLE}<style>#made::before { content: "» " } .cut { padding: 0 14px }</style>
    <p class="cut"><svg width="16" height="16"><circle cx="8" cy="8" r="8" fill="#00f"/></svg> <span>${LONG}</span></p>
    <p class="cut"><a href="#a"><span style="display: inline-block; width: 16px; background: #fc0">3</span> ${LONG}</a></p>
    <p class="cut"><span>12.</span> ${LONG}</p><p id="made" class="cut">${LONG}</p>
    <li class="cut" style="list-style: decimal inside">${LONG}</li>`);
  const leadChanged = await watchPixels(page, { x: 20, y: 20, width: 24, height: 160 });
  const endChanged = await watchPixels(page, { x: 255, y: 20, width: 30, height: 160 });
  await fitscroll.set({ enabled: true });
  await finish(page, 5);
  expect([await leadChanged(), await endChanged()]).toEqual([0, 0]);
});

test('it follows scrolling, is clipped and covered as the real text is, and fades with it', async ({ fitscroll }) => {
  await fitscroll.set(IN_VIEW);
  const page = await fitscroll.open(`${STYLE}<div style="height: 60px"></div>
    <div id="box" style="width: 300px; height: 120px; overflow: auto"><div id="moved" style="padding: 40px 0 300px"><p id="text" class="cut">${LONG}</p></div></div>
    <div id="cover" hidden style="position: fixed; width: 60px; height: 60px; background: #00f; pointer-events: none"></div><div style="height: 2000px"></div>`);
  await finish(page);
  const atRest = await markIn(page, '#text');
  for (const script of [
    'scrollTo(0, 30)',
    'box.scrollTop = 20',
    "moved.style.translate = '12px 9px'",
    "box.style.marginTop = '40px'",
  ]) {
    await page.evaluate(`void (${script})`);
    await until(() => markIn(page, '#text'), script).toEqual(atRest);
  }

  await page.evaluate('void (box.scrollTop = 58)');
  // In Firefox the mirror stays where it was until the next frame, and nothing would show above the box in any case.
  await until(() => playing(page)).toEqual(['text']);
  const { y: boxTop } = await rectOf(page, '#box');
  const aboveBox = { x: 0, y: boxTop - 30, width: 400, height: 30 };
  await until(async () => findColour(await screenshot(page, aboveBox), [255, 255, 255], 2).count).toBe(12_000);
  expect(await playing(page)).toEqual(['text']);

  await page.evaluate('void (box.scrollTop = 0)');
  const { x, y } = await rectOf(page, '#text');
  await evaluateOn(
    page,
    '#cover',
    (cover, left, top) => {
      Object.assign(cover.style, { left, top });
      cover.hidden = false;
    },
    `${x + 20}px`,
    `${y - 10}px`,
  );
  await until(async () => (await colourIn(page, '#cover', BLUE, 2)).count).toBe(3600);
  await expectEndShows(page, '#text');

  await page.evaluate(`cover.hidden = true; box.style.transition = 'opacity 0.2s'; box.style.opacity = 0.3`);
  await until(() => colourIn(page, '#text', [0, 0, 0], 150)).toBeUndefined();
  expect(await playing(page)).toEqual(['text']);
  await page.evaluate(`document.body.appendChild(document.createElement('dialog')).showModal()`);
  await until(() => playing(page)).toEqual([]);
});

test('rich text, cells and inputs loop like plain text', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0, rate: 100 });
  const page =
    await fitscroll.open(`${STYLE}<p class="cut">${LONG}</p><p class="cut" style="background: #0001"><i>${LONG}</i> </p>
    <table style="table-layout: fixed; width: 220px"><tr><td class="cut">${LONG}</td></tr></table><input style="font: inherit" value="${LONG}">`);
  const textPx = await evaluateOn(page, 'p', (text) => text.scrollWidth);
  await until(() => playing(page)).toHaveLength(4);
  for (const { passMs } of await drawingsOn(page)) expect(Math.abs(passMs / 10 - (textPx + 20))).toBeLessThan(3);
});

test('a ticking text, one that is drawn anew and one that gets an idle class or a late tooltip all go on', async ({
  fitscroll,
}) => {
  await fitscroll.set({ rate: 40, speedUp: false, delayMs: 0 });
  const page = await fitscroll.open(
    `${STYLE}<main><p class="cut"><span id="count">9</span> s ago: ${LONG}</p></main><div id="tip" role="tooltip" hidden></div>`,
  );
  await hover(page, 'p');
  let lastPx = 0;
  for (const script of [
    '0',
    'count.textContent = 10',
    'count.firstChild.data = 11',
    "document.querySelector('p').className += ' seen'",
    "document.querySelector('main').innerHTML += ''",
    "tip.textContent = document.querySelector('p').textContent, tip.hidden = false",
  ]) {
    await page.evaluate(
      `(async () => { ${script}; for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame) })()`,
    );
    if (lastPx < 0) expect((await drawingsOn(page))[0].shiftPx, script).toBeLessThanOrEqual(lastPx);
    const fromPx = lastPx;
    await until(async () => (await drawingsOn(page))[0]?.shiftPx).toBeLessThan(fromPx - 5);
    [{ shiftPx: lastPx }] = await drawingsOn(page);
  }
  expect((await drawingsOn(page))[0].text).toMatch(/^11 s ago/);
});

test('once a tooltip has come late, the next text of that kind is left to its own', async ({ fitscroll }) => {
  const page =
    await fitscroll.open(`${STYLE}<p id="first" class="cut">1 ${LONG}</p><p id="second" class="cut">2 ${LONG}</p><script>
    const tip = Object.assign(document.createElement('div'), { className: 'tip', style: 'position: fixed; top: 200px' });
    const showTip = (text) => document.body.prepend(Object.assign(tip, { textContent: text.textContent }));
    first.onmouseleave = () => tip.remove();
    second.onmouseenter = () => setTimeout(showTip, 700, second);
  </script>`);
  await hover(page, '#first');
  await until(() => playing(page)).toEqual(['first']);
  await page.evaluate('showTip(first)');
  await expectMoving(page, '#first');
  await hover(page, '#second');
  await until(() => playing(page)).toEqual([]);
  await expectNothingPlays(page, 1300);
});

test('text that fits without its ellipsis shows whole, and stays still', async ({ fitscroll }) => {
  await fitscroll.set({ delayMs: 0 });
  const page =
    await fitscroll.open(`${STYLE}<p id="text" class="cut" style="width: max-content">All but a hair fits 🟩</p>
    <script>text.style.width = text.getBoundingClientRect().width - 0.6 + 'px'</script>`);
  expect(await markIn(page, '#text')).toBeUndefined();
  await hover(page, '#text');
  await expectEndShows(page, '#text');
  await expectStill(page, '#text', 300);
});

test('a wide clamp steps by a whole line, soon, and rests there', async ({ fitscroll }) => {
  const page =
    await fitscroll.open(`${STYLE}<h1 id="text" style="font: inherit; margin: 0; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; width: 700px">
    ${'Folding stool of ash and canvas, with a strap. '.repeat(5)}🟩</h1>`);
  await until(() => playing(page)).toEqual(['text']);
  const [{ passMs }] = await drawingsOn(page);
  expect(passMs).toBeLessThan(5000);
  const steppedAtMs = [];
  for (let seekMs = 0; seekMs < passMs; seekMs += 200) {
    if ((await drawingsOn(page, { seekMs }))[0].shiftPx === -24) steppedAtMs.push(seekMs);
  }
  expect(steppedAtMs.length).toBeGreaterThan(2);
  await until(async () => (await drawingsAt(page, steppedAtMs[0])) && markIn(page, '#text')).toBeDefined();
});

test('a picture among the text is not loaded again, and a custom element is not made again', async ({ fitscroll }) => {
  await fitscroll.set({ ...IN_VIEW, enabled: false });
  const page = await fitscroll.open(`${STYLE}<script>
      window.made = 0;
      customElements.define('a-word', class extends HTMLElement { constructor() { super(); made++ } });
    </script><p id="text" class="cut">${LONG} <a-word>word</a-word> <img width="16" height="16" src="blue.svg"></p>`);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await fitscroll.set({ enabled: true });
  await expectEndAtOnce(page, '#text');
  await until(async () => (await colourIn(page, '#text', BLUE))?.count).toBeGreaterThan(200);
  expect(requests.filter((url) => url.includes('blue'))).toEqual([]);
  expect(await page.evaluate(() => window.made)).toBe(1);
});
