import { until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { survey, titleLayouts } from './support/title-layouts.ts';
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

/** The sites in the memory, and those that the early script is registered for. */
const remembered = async ({ control }) =>
  JSON.parse(
    await control.evaluate(async () => {
      const { wholeTitleKinds = [] } = await chrome.storage.local.get('wholeTitleKinds');
      const scripts = await chrome.scripting.getRegisteredContentScripts();
      return JSON.stringify([...wholeTitleKinds.map(([site]) => site), ...scripts.flatMap(({ matches }) => matches)]);
    }),
  );

const newIn = (after, before) => after.filter((one) => !before.includes(one));

test.beforeEach(({ fitscroll }) => fitscroll.set({ marquee: false }));

test('generated layouts make room without harm, also for longer rows, and come back exactly', async ({ fitscroll }) => {
  const { page: html, cases } = titleLayouts(Number(process.env.FITSCROLL_SEED ?? 20), 36);
  const page = await fitscroll.open(html);
  const addLongRows = () =>
    page.evaluate(() => {
      for (const later of document.querySelectorAll('template')) later.before(later.content.cloneNode(true));
    });
  const withRoom = cases.filter(({ hasRoom }) => hasRoom).map(({ name }) => name);
  const stillCut = async () => (await page.evaluate(survey)).cutCases.filter((name) => withRoom.includes(name));
  const before = await page.evaluate(survey);
  expect(before.cutCases).toHaveLength(cases.length);

  await fitscroll.set({ wholeTitles: true });
  await expect.poll(stillCut, { timeout: 15_000 }).toEqual([]);
  await countsOn(fitscroll, page);
  const whole = await page.evaluate(survey);
  expect(newIn(whole.overlaps, before.overlaps)).toEqual([]);
  expect(newIn(whole.hidden, before.hidden)).toEqual([]);
  expect(whole.sidewaysPx).toBe(0);
  await fitscroll.set({ wholeTitles: false });
  await until(() => page.evaluate(survey)).toEqual(before);

  await fitscroll.set({ wholeTitles: true });
  await until(stillCut).toEqual([]);
  await addLongRows();
  const longer = await page.evaluate(survey);
  await fitscroll.set({ wholeTitles: false });
  await until(stillCut).toEqual(withRoom);
  const plain = await page.evaluate(survey);
  expect(newIn(longer.overlaps, plain.overlaps)).toEqual([]);
  expect(newIn(longer.hidden, plain.hidden)).toEqual([]);
});

test('titles are let out against !important and in shadow roots, and bars, virtual lists and teasers stay cut', async ({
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
  expect(await countsOn(fitscroll, page)).toEqual({ expandedCount: 10, cutCount: 13 });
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
    document.querySelector('.list').className = 'renamed';
  });
  await page.mouse.click(600, 400);
  await until(() => cutCount(page)).toBe(0);
});

test('a later visit is whole from its first frame, and the memory goes with the rule', async ({
  fitscroll,
  server,
}) => {
  const card = `<x-card><template shadowrootmode="open"><style>${STYLE}</style>${rows(1)}</template></x-card>`;
  const watch = `<script>
    const heights = new Set();
    (function look() {
      if (getComputedStyle(document.documentElement).opacity === '1') heights.add(document.body.offsetHeight);
      requestAnimationFrame(look);
    })();
  </script>`;
  const url = server.url(server.add(`<!doctype html>${listPage(5, card)}${watch}`));
  const heightsOnNewVisit = async () => {
    const visit = await fitscroll.open(url);
    await fitscroll.untilStarted(visit);
    await countsOn(fitscroll, visit);
    await until(() => visit.evaluate('heights.size')).toBeGreaterThan(0);
    return visit.evaluate('[...heights]');
  };
  const page = await fitscroll.open(url);
  await until(() => remembered(fitscroll)).toEqual([]);
  await setHere(fitscroll, page, { wholeTitles: true });
  await until(() => remembered(fitscroll)).toEqual([`${SITE}:${server.port}`, `*://${SITE}/*`]);
  const wholePx = await page.evaluate(() => document.body.offsetHeight);
  expect(wholePx).toBeGreaterThanOrEqual(6 * 60);
  expect(await heightsOnNewVisit()).toEqual([wholePx]);

  await setHere(fitscroll, page, { wholeTitles: false });
  await until(() => remembered(fitscroll)).toEqual([]);
  expect(await heightsOnNewVisit()).toEqual([6 * 20]);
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

test('a preview lets out only the titles inside it', async ({ fitscroll }) => {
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
