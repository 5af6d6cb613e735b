import { drawingsOn } from './support/drawings.ts';
import { evaluateOn } from './support/evaluate.ts';
import { screenshotAt } from './support/likeness.ts';
import { differingPixels, screenshot } from './support/pixels.ts';
import {
  CLOCK,
  expectEndShows,
  expectMoving,
  expectNothingPlays,
  expectStill,
  hover,
  LONG,
  leave,
  measureSpeed,
  playing,
  STYLE,
  until,
  watchPixels,
} from './support/seeing.ts';
import { expect, test } from './support/test.ts';

const FAST = { rate: 300, delayMs: 0 };
/** The mark shows at rest, so that its speed can be followed from the start. */
const MARKED =
  'Some words come before the mark, 🟩 and a great many more words come after it, which never fit in the box';

/** Records when the mirror comes and goes, on the page's own clock. */
const RECORDER = `<script>
  window.log = [];
  addEventListener('pointerover', ({ target }) => log.push({ what: 'over ' + target.id, atMs: performance.now() }));
  new MutationObserver((records) => records.forEach(({ addedNodes: [added], removedNodes: [removed] }) =>
    (added ?? removed)?.matches?.('[data-fitscroll]') && log.push({ what: added ? 'start' : 'stop', atMs: performance.now() }),
  )).observe(document, { subtree: true, childList: true });
</script>`;
const logOf = (page) => page.evaluate(() => window.log);

const MARKED_RTL = 'هذا عنوان طويل جدا لا يتسع له هذا الصندوق 🟩 الصغير أبدا مهما حاولنا ذلك مرة بعد مرة بعد مرة أخرى';

for (const [what, speed, trigger, dir, markup] of [
  ['plain text in view', -60, 'visible', 'ltr', MARKED],
  ['a rich right-to-left title', 100, 'titles', 'rtl', `<b>هنا</b> ${MARKED_RTL}`],
]) {
  test(`${what} moves the reading way at the rate that is set, within 5 %`, async ({ fitscroll }) => {
    const rate = Math.abs(speed);
    await fitscroll.set({ rate, trigger, delayMs: 0, speedUp: false });
    const page = await fitscroll.open(
      `${STYLE}${CLOCK}<h2 dir="${dir}" class="cut" style="width: 400px">${markup}</h2>`,
    );
    await expectMoving(page, 'h2');
    expect(Math.abs((await measureSpeed(page, rate * 1.2)) / speed - 1)).toBeLessThan(0.05);
  });
}

test('a title plays once, for (text + gap) / rate, and ends exactly where it began', async ({ fitscroll }) => {
  await fitscroll.set({ enabled: false, rate: 300, delayMs: 0, speedUp: false });
  const page = await fitscroll.open(`${STYLE}${RECORDER}<h2 id="title" class="cut">${LONG}</h2>`);
  const textPx = await evaluateOn(page, 'h2', (title) => title.scrollWidth);
  const changed = await watchPixels(page);
  await fitscroll.set({ enabled: true });
  await expectEndShows(page, 'h2');
  const [{ passMs: duration }] = await drawingsOn(page);
  expect(Math.abs(duration - ((textPx + 20) / 300) * 1000)).toBeLessThan(5);
  await until(async () => (await logOf(page)).map(({ what }) => what)).toEqual(['start', 'stop']);
  expect(await changed()).toBe(0);
  await expectNothingPlays(page, 200);
  await hover(page, 'h2');
  await until(() => playing(page)).toEqual(['title']);
});

test('the first and last frames of a loop are the text in its own place and style', async ({ fitscroll }) => {
  await fitscroll.set({ enabled: false, trigger: 'visible', delayMs: 0 });
  const page = await fitscroll.open(`${STYLE}<style>.cut { text-overflow: clip }</style>
    <p class="cut" style="font: italic 700 19px/31px serif; color: teal; letter-spacing: 1px; text-transform: uppercase">
      ${LONG}</p>
    <p class="cut" style="padding: 3px 0; font-size: 13px"><a href="#a" style="font-size: 17px; text-decoration: none">${LONG}</a></p>
    <p class="cut" dir="rtl">هذا عنوان طويل جدا لا يتسع له هذا الصندوق الصغير أبدا</p>`);
  const atRest = await screenshot(page);
  await fitscroll.set({ enabled: true });
  await until(() => playing(page)).toHaveLength(3);
  for (const seekMs of [0, -0.01]) {
    // A layer of its own smooths letters in grey rather than in colour; a px of shift would differ by far more.
    await until(async () => differingPixels(atRest, await screenshotAt(page, seekMs), 130)).toBeLessThan(25);
  }
});

test('hover waits for the delay, and leaving puts the text back within 400 ms', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'hover', delayMs: 500 });
  const page = await fitscroll.open(`${STYLE}${RECORDER}<html id="page"><h2 id="title" class="cut">${LONG}</h2>`);
  await fitscroll.untilStarted(page);
  await leave(page);
  await expectNothingPlays(page, 600);
  const changed = await watchPixels(page);
  await hover(page, 'h2');
  await expectMoving(page, 'h2');
  await leave(page);
  await until(() => playing(page)).toEqual([]);
  expect(await changed()).toBe(0);
  // The mirror is built a moment before it starts.
  const at = Object.fromEntries((await logOf(page)).map(({ what, atMs }) => [what, atMs]));
  expect(at.start - at['over title']).toBeGreaterThan(300);
  expect(at.stop - at['over page']).toBeLessThan(400);
});

test('nothing starts while the page scrolls under the pointer, and a text does once it rests', async ({
  fitscroll,
}) => {
  await fitscroll.set({ trigger: 'hover', delayMs: 0 });
  const page = await fitscroll.open(`${STYLE}<p id="text" class="cut" style="line-height: 900px">${LONG}</p><script>
    let isScrolling = true;
    (function step() { scrollTo(0, scrollY === 200 ? 201 : 200); if (isScrolling) requestAnimationFrame(step) })();
  </script>`);
  await fitscroll.untilStarted(page);
  await page.mouse.move(100, 270);
  await expectNothingPlays(page);
  await page.evaluate('isScrolling = false');
  await until(() => playing(page)).toEqual(['text']);
});

test('Escape stops all motion, in frames too, until it is asked for again', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0 });
  const page = await fitscroll.open(
    `${STYLE}<p id="text" class="cut">${LONG}</p><iframe srcdoc='${STYLE}<p class=cut>${LONG}</p>'></iframe>`,
  );
  await hover(page, '#text');
  await expectMoving(page, '#text');
  await expectMoving(page, 'iframe');
  await page.keyboard.press('Escape');
  await until(() => playing(page.frames()[1])).toEqual([]);
  await expectStill(page, 'body', 250);
  await leave(page);
  await expectNothingPlays(page, 250);
  await hover(page, '#text');
  await expectMoving(page, '#text');
});

test('nothing runs off screen or in a hidden tab', async ({ desktop }) => {
  await desktop.set({ trigger: 'visible', delayMs: 0 });
  const page = await desktop.open(
    `${STYLE}<p id="text" class="cut">${LONG}</p><iframe srcdoc='${STYLE}<p class=cut>${LONG}</p>'></iframe><div style="height: 3000px"></div>`,
  );
  const counts = () => Promise.all(page.frames().map(async (frame) => (await playing(frame)).length));
  await until(counts).toEqual([1, 1]);
  await page.evaluate(() => scrollTo(0, 2000));
  await until(counts).toEqual([0, 0]);
  await page.evaluate(() => scrollTo(0, 0));
  await until(counts).toEqual([1, 1]);
  await desktop.open('<p>Another tab');
  await until(counts).toEqual([0, 0]);
  await page.bringToFront();
  await until(counts).toEqual([1, 1]);
});

test('it follows new content, new text, a new size, a larger font and a late font', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0 });
  const page = await fitscroll.open(`${STYLE}<main></main>`);
  const change = async (script, isCut) => {
    await page.evaluate(script);
    await until(() => playing(page), script).toEqual(isCut ? ['text'] : []);
  };
  await change(
    `history.pushState({}, '', '/next'); document.querySelector('main').innerHTML = '<p id="text" class="cut">${LONG}</p>'`,
    true,
  );
  await change(`text.textContent = 'illicit little lilies fill it all in'`, false);
  await change(`text.style.width = '100px'`, true);
  await change(`text.style.width = ''`, false);
  await change(`document.styleSheets[0].insertRule('#text { font: 28px/40px sans-serif }')`, true);
  await change(`document.styleSheets[0].deleteRule(0); text.style.fontFamily = 'Late, "Liberation Sans"'`, false);
  await change(
    `{ const font = new FontFace('Late', 'local("Cousine Regular"), local("Cousine"), local("Courier New")'); document.fonts.add(font); font.load() }`,
    true,
  );
});

test('it works under a strict CSP with Trusted Types, and shows markup as it was typed', async ({ fitscroll }) => {
  await fitscroll.set({ ...FAST, flashScrollbars: true });
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const typed = `"quotes" \\A back\\slash </style><img src=x onerror=alert(1)> 🟩`;
  const page = await fitscroll.open(
    `<script src="/violations.js"></script><link rel="stylesheet" href="/cut.css"><h2 class="cut">${typed.replaceAll('<', '&lt;')}</h2>`,
    { headers },
  );
  await expectEndShows(page, 'h2');
  expect(await drawingsOn(page)).toMatchObject([{ text: typed }]);
  await fitscroll.set({ style: 'card' });
  await hover(page, 'h2');
  await expectEndShows(page, { x: 240, y: 0, width: 560, height: 100 });
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test('a page that keeps removing the mirror is left alone, with its text showing', async ({ fitscroll }) => {
  await fitscroll.set({ ...FAST, enabled: false, trigger: 'visible' });
  const page = await fitscroll.open(`${STYLE}<p id="text" class="cut">${LONG}</p><script>
    window.undone = 0;
    new MutationObserver(() => { const stranger = document.querySelector('script + *'); if (stranger) { undone++; stranger.remove() } })
      .observe(document.body, { childList: true });
  </script>`);
  const changed = await watchPixels(page);
  await fitscroll.set({ enabled: true });
  await until(() => page.evaluate(() => window.undone)).toBe(3);
  await hover(page, '#text');
  await until(changed).toBe(0);
  await expectStill(page, '#text', 250);
  expect(await page.evaluate(() => window.undone)).toBe(3);
});

test('one bad exclusion stops nothing else', async ({ fitscroll }) => {
  await fitscroll.set({ ...FAST, trigger: 'visible' });
  await fitscroll.send({ type: 'set-rule', site: '127.0.0.1', values: { exclusions: ['p[[', '#excluded'] } });
  const page = await fitscroll.open(
    `${STYLE}<p id="excluded" class="cut">${LONG}</p><p id="other" class="cut">${LONG}</p>`,
  );
  await until(() => playing(page)).toEqual(['other']);
});
