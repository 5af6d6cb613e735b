import { until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { judgeAfter, titleLayouts } from './support/title-layouts.ts';
import { press } from './support/ui.ts';

const SITE = '127.0.0.1';
const TITLE = 'A title that is a good deal too long for its box, and for a second line too';
const STYLE = `body { margin: 0; font: 16px/20px "Liberation Sans", sans-serif }
  .title { width: 200px; margin: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }`;
const rows = (count) => `<div class="row"><p class="title">${TITLE}</p></div>`.repeat(count);
const listPage = (count, more = '') => `<style>${STYLE}</style>${more}<div class="list">${rows(count)}</div>`;

const setHere = async (fitscroll, page, values) =>
  fitscroll.send({ type: 'set-site', tabId: await fitscroll.tabIdOf(page), values });

const cutCount = (frame) =>
  frame.evaluate(
    () => [...document.querySelectorAll('.title')].filter((one) => one.scrollWidth > one.clientWidth).length,
  );

/** Also waits for the trials that are under way. Before the extension has started on the page, it gives no counts. */
async function countsOn(fitscroll, page) {
  const ask = (id) =>
    new Promise((done) => {
      const port = chrome.tabs.connect(id, { name: `${Math.random()}` });
      port.onMessage.addListener((found) => done(JSON.stringify(found)));
      port.onDisconnect.addListener(() => done(JSON.stringify({ wholeTitles: chrome.runtime.lastError?.message })));
    });
  return JSON.parse(await fitscroll.control.evaluate(ask, await fitscroll.tabIdOf(page))).wholeTitles;
}

test.beforeEach(({ fitscroll }) => fitscroll.set({ marquee: false }));

test('generated layouts only stretch, also while a script changes them, and come back exactly', async ({
  fitscroll,
}) => {
  const isLong = Boolean(process.env.FITSCROLL_LONG);
  test.setTimeout(isLong ? 600_000 : 60_000);
  const seed = Number(process.env.FITSCROLL_SEED ?? 24);
  const {
    page: html,
    cases,
    nextStep,
  } = titleLayouts(seed, isLong ? 40 : 10, [61, 2, 9, 30, 5, isLong ? 500 : 120, 1]);
  await fitscroll.send({ type: 'set-exclusion', site: SITE, selector: '.twin', isExcluded: true });
  const page = await fitscroll.open(html);
  const judge = async (step) => JSON.parse(await page.evaluate(judgeAfter, step));
  const heights = () =>
    page.evaluate(() => [...document.querySelectorAll('main, .twin')].map((one) => one.offsetHeight));
  expect(await judge()).toEqual({ faults: [], whole: [] });

  await fitscroll.set({ wholeTitles: true });
  await expect.poll(() => countsOn(fitscroll, page), { timeout: 50_000 }).toHaveProperty('cutCount');
  const { faults, whole } = await judge();
  expect(faults).toEqual([]);
  // Among many cases, one may draw a title that is so much longer than the rest that it stays cut.
  const unexpected = cases.filter(({ name, hasRoom }) => hasRoom !== whole.includes(name));
  expect(unexpected.filter(({ hasRoom }) => !hasRoom)).toEqual([]);
  expect(unexpected.length, JSON.stringify(unexpected.map(({ name }) => name))).toBeLessThanOrEqual(isLong ? 1 : 0);
  for (let count = 0; count < (isLong ? 400 : 30); count++) {
    const step = nextStep();
    expect((await judge(step)).faults, `step ${count}: ${step.action}`).toEqual([]);
  }
  await fitscroll.set({ wholeTitles: false });
  await until(async () => new Set(await heights()).size).toBe(1);
  expect(page.errors).toEqual([]);
});

test('a page that changes is judged again before the next paint', async ({ fitscroll }) => {
  await fitscroll.set({ wholeTitles: true });
  const page = await fitscroll.open('changing-titles.html');
  const painted = (change, read) => page.evaluate(`painted(() => { ${change} }, () => ${read})`);
  await until(() => countsOn(fitscroll, page)).toHaveProperty('cutCount');
  expect(await page.evaluate('wholeSections().join(" ")')).toBe(
    'accordion rail air prices log gantt chosen fade restless',
  );

  await test.step('prices stay level, and one very long title stays cut', async () => {
    expect(await page.evaluate('new Set(all("#prices b").map((price) => price.offsetTop)).size')).toBe(1);
    expect(await page.evaluate('all(".product").map(isWhole)')).toEqual([true, true, true, false]);
  });
  await test.step('a row keeps its air, a short one its height, and no line lies under a fade', async () => {
    expect(
      await page.evaluate('all(".row").map((row) => row.offsetHeight - row.firstChild.offsetHeight >= 16)'),
    ).toEqual([true, true]);
    expect(await page.evaluate('all(".row")[1].offsetHeight')).toBe(40);
    expect(await page.evaluate('getComputedStyle(one(".chat")).paddingRight')).toBe('40px');
  });
  await test.step('a log follows its end', async () => {
    expect(await page.evaluate('log.scrollHeight - log.scrollTop - log.clientHeight')).toBeLessThan(2);
  });
  await test.step('each panel of an accordion shuts and opens alone', async () => {
    const toggle = (index) =>
      painted(
        `all('#accordion > *')[${index}].classList.toggle('shut')`,
        'all(".panel").map((panel) => panel.offsetHeight > 0)',
      );
    expect(await toggle(1)).toEqual([true, false, true]);
    expect(await toggle(0)).toEqual([false, false, true]);
    expect(await toggle(1)).toEqual([false, true, true]);
  });
  await test.step('"Show more" shows all', async () => {
    expect(await painted('reviews.className = "open"', 'isWhole(one(".review"))')).toBe(true);
  });
  await test.step('a collapsed side bar is cut again', async () => {
    expect(await painted('rail.style.width = "30px"', 'rail.offsetHeight')).toBe(32);
  });
  await test.step('a card and a title whose classes change stay whole', async () => {
    expect(await painted('one(".css-a").className = "css-b"', 'all(".name").every(isWhole)')).toBe(true);
    expect(await painted('one(".name").className = "other"', 'isWhole(one(".other"))')).toBe(true);
  });
  await test.step("the page's own adopted sheets come and go, and the titles stay whole", async () => {
    const push = 'window.own = new CSSStyleSheet(); document.adoptedStyleSheets.push(own)';
    expect(await painted(push, 'document.adoptedStyleSheets.pop() === own')).toBe(true);
    expect(await painted('document.adoptedStyleSheets = [own]', 'isWhole(one(".name"))')).toBe(true);
    expect(await page.evaluate('document.adoptedStyleSheets.at(-1) === own')).toBe(true);
  });
  await test.step('a kind that keeps changing is left cut', async () => {
    // A later scan may learn it again, so each frame is read.
    const wereWhole = await page.evaluate(`(async () => {
      const seen = [];
      for (let px = 1; px < 16; px++) {
        const pad = () => one('#restless').style.setProperty('padding-top', px + 'px');
        seen.push(await painted(pad, () => isWhole(one('.tick'))));
      }
      return seen;
    })()`);
    expect(wereWhole[0]).toBe(true);
    expect(wereWhole).toContain(false);
  });
  await test.step('names beside bars that are drawn later are cut again', async () => {
    await page.evaluate(
      `one('svg').innerHTML = [3, 19, 35].map((y) => '<rect x="' + y + '" y="' + y + '" width="90" height="10"/>').join('')`,
    );
    await page.mouse.click(700, 20);
    await until(() => page.evaluate('gantt.offsetHeight')).toBe(48);
  });
  expect(page.errors).toEqual([]);
});

test('titles are shown whole against !important and in shadow roots, and bars, virtual lists and teasers stay cut', async ({
  fitscroll,
}) => {
  await fitscroll.send({ type: 'set-exclusion', site: SITE, selector: '#excluded', isExcluded: true });
  const page = await fitscroll.open('whole-titles.html');
  const wanted = await page.evaluate(() => {
    window.mutations = 0;
    new MutationObserver(() => window.mutations++).observe(document, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    return [...document.querySelectorAll('[data-whole]')].map(({ id }) => id);
  });
  expect(await page.evaluate('sectionsWhere("some")')).toEqual([]);
  await setHere(fitscroll, page, { wholeTitles: true });
  await until(() => page.evaluate('sectionsWhere("every")')).toEqual(wanted);
  expect(await countsOn(fitscroll, page)).toEqual({ expandedCount: 10, cutCount: 14 });
  expect(await page.evaluate('sectionsWhere("some")')).toEqual(wanted);
  expect(await page.evaluate('mutations')).toBe(0);

  const addedCard = `new Promise((done) => {
    document.querySelector('#open').append(document.createElement('open-card'));
    requestAnimationFrame(() => done(isWhole(texts.at(-1))));
  })`;
  expect(await page.evaluate(addedCard), 'a later component is whole in its first frame').toBe(true);

  await setHere(fitscroll, page, { wholeTitles: false });
  await until(() => page.evaluate('sectionsWhere("some")')).toEqual([]);
  expect(page.errors).toEqual([]);
});

test('frames of any origin follow their page, under a strict content security policy', async ({
  fitscroll,
  server,
}) => {
  const headers = { 'content-security-policy': "default-src 'none'; style-src 'nonce-a'; frame-src *" };
  const list = `<style nonce="a">${STYLE}</style>${rows(2)}`;
  const inner = server.add(`<!doctype html>${list}`, headers);
  const frames = [SITE, 'localhost'].map((host) => `<iframe height="300" src="${server.url(inner, host)}"></iframe>`);
  await fitscroll.set({ wholeTitles: true });
  const page = await fitscroll.open(list + frames.join(''), { headers });
  await until(() => Promise.all(page.frames().map(cutCount))).toEqual([0, 0, 0]);
});

test('what the user is looking at stays where it was, in the page and in a pane', async ({ fitscroll }) => {
  const pane = `<style>* { overflow-anchor: none } aside { position: fixed; inset: 0 0 0 400px; overflow: auto }</style>
    <aside>${rows(100)}</aside>`;
  const page = await fitscroll.open(listPage(100, pane));
  const tops = () =>
    page.evaluate(() =>
      ['.list', 'aside'].map((list) =>
        Math.round(document.querySelector(list).children[40].getBoundingClientRect().top),
      ),
    );
  await page.evaluate(() => {
    scrollTo(0, 795);
    document.querySelector('aside').scrollTo(0, 795);
  });
  for (const wholeTitles of [true, false]) {
    await fitscroll.set({ wholeTitles });
    await until(() => cutCount(page)).toBe(wholeTitles ? 0 : 200);
    expect(await tops()).toEqual([5, 5]);
  }
});

test('titles grow under an open menu, but not under a box that stays', async ({ fitscroll }) => {
  const over = (role) =>
    `<div style="position: absolute; top: 30px; width: 150px; background: #eee"><div role="${role}">Rename<br>Move</div></div>`;
  await fitscroll.set({ wholeTitles: true });
  for (const [role, counts] of Object.entries({
    note: { expandedCount: 0, cutCount: 1 },
    menu: { expandedCount: 1, cutCount: 0 },
  })) {
    const page = await fitscroll.open(listPage(1, over(role)));
    await until(() => countsOn(fitscroll, page), role).toEqual(counts);
  }
});

test('a kind is tried again when the window changes its size, and learnt again when the site renames it', async ({
  fitscroll,
}) => {
  const narrow = `<style>@media (width < 600px) { .row { position: absolute } .row + .row { top: 20px } }</style>`;
  await fitscroll.set({ wholeTitles: true });
  const page = await fitscroll.open(listPage(2, narrow));
  await until(() => cutCount(page)).toBe(0);
  await page.setViewport({ width: 500, height: 600 });
  await until(() => cutCount(page)).toBe(2);
  await page.setViewport({ width: 800, height: 600 });
  await until(() => cutCount(page)).toBe(0);
  await page.evaluate(() => {
    for (const title of document.querySelectorAll('.title'))
      title.outerHTML = title.outerHTML.replaceAll(/<(\/?)p/g, '<$1div');
  });
  await page.mouse.click(600, 400);
  await until(() => cutCount(page)).toBe(0);
});

test('"Never scroll this" on the link in a whole title cuts its kind again', async ({ fitscroll }) => {
  await fitscroll.set({ wholeTitles: true });
  const page = await fitscroll.open(listPage(2).replaceAll(TITLE, `<a class="link" href="#a">${TITLE}</a>`));
  await until(() => cutCount(page)).toBe(0);
  await page.evaluate(() => document.body.dispatchEvent(new MouseEvent('contextmenu', { clientX: 50, clientY: 10 })));
  const describe = (id) => chrome.tabs.sendMessage(id, { type: 'describe-menu-target' });
  const selector = await fitscroll.control.evaluate(describe, await fitscroll.tabIdOf(page));
  await fitscroll.send({ type: 'set-exclusion', site: SITE, selector, isExcluded: true });
  await until(() => cutCount(page)).toBe(2);
});

test('a preview shows only the titles inside it whole', async ({ fitscroll }) => {
  const page = await fitscroll.openOwn('welcome.html');
  const cutTitles = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('.video .cut')].map(
        (title) => title.scrollWidth > title.clientWidth || title.scrollHeight > title.clientHeight + 2,
      ),
    );
  await page.evaluate(() => {
    const preview = document.querySelector('.video').parentElement;
    preview.after(preview.cloneNode(true));
  });
  await press(page, 'Show whole titles');
  await until(cutTitles).toEqual([false, false, true, true]);
});
