/** Later visits to a site with whole titles, in normal windows and in private ones. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expectMoving, hasOverlay, hover, playing, until } from './support/seeing.ts';
import { expect } from './support/test.ts';
import { test } from './support/visitor.ts';

const TITLE = 'Opening hours of the reading rooms during the summer, with the late evenings';
const STYLE = `<!doctype html><meta charset="utf-8"><style>
  body { margin: 0; font: 16px/20px "Liberation Sans", sans-serif }
  .title { width: 200px; margin: 0 0 9px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
</style>`;
const rows = (count, attributes = '') =>
  Array.from(
    { length: count },
    (_, index) => `<div><p id="row${index}" class="title" ${attributes}>${TITLE}</p></div>`,
  ).join('');
/** Notes whether the page was ever hidden or animated, and each height that it has had in a frame. */
const WATCH = `<script>
  window.seen = { isHidden: false, heights: [] };
  (function note() {
    seen.isHidden ||= document.getAnimations().length > 0 || getComputedStyle(document.documentElement).opacity < 1;
    if (seen.heights.at(-1) !== document.body.offsetHeight) seen.heights.push(document.body.offsetHeight);
    requestAnimationFrame(note);
  })();
</script>`;

const isWhole = (page) =>
  page
    .evaluate(() => {
      const title = document.querySelector('.title');
      return title !== null && title.scrollWidth <= title.clientWidth;
    })
    .catch(() => false);

const itemsIn = async ({ control }, area) =>
  JSON.parse(await control.evaluate(async (name) => JSON.stringify(await chrome.storage[name].get(null)), area));

const patterns = ({ control }) =>
  control.evaluate(async () => (await chrome.scripting.getRegisteredContentScripts()).flatMap((one) => one.matches));

const siteOf = (server) => `127.0.0.1:${server.port}`;

/** Opens a page and switches whole titles on: by a rule, for kinds on the disk, or everywhere, for kinds in memory. */
async function learn(visitor, server, html, area = 'local') {
  const url = server.url(server.add(STYLE + html));
  await visitor.set({ marquee: false, overscroll: false });
  await visitor.page.goto(url);
  if (area === 'local') await visitor.send({ type: 'set-rule', site: siteOf(server), values: { wholeTitles: true } });
  else await visitor.set({ wholeTitles: true });
  await until(async () => Object.keys(await itemsIn(visitor, area))).toContain(`kinds:${siteOf(server)}`);
  await until(() => isWhole(visitor.page)).toBe(true);
  return url;
}

const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);

/** Leaves as a link does, and not as the address bar does, which would give the next page a process of its own. */
const follow = (page, url) =>
  Promise.all([page.waitForNavigation(), page.evaluate((to) => void setTimeout(() => location.assign(to)), url)]);

test('a dark site never flashes, is whole without the worker, and does not shift when the main script starts', async ({
  visitor,
  server,
}) => {
  const { page } = visitor;
  await learn(visitor, server, `<style>html { background: #111; color: #ddd }</style>${rows(3)}${WATCH}`);
  const wholePx = await page.evaluate(() => document.body.offsetHeight);
  const brightest = await visitor.brightestDuring(page, [500, 400], async () => {
    for (const worker of ['awake', 'asleep', 'stalled']) {
      if (worker === 'asleep') await visitor.stopWorker();
      if (worker === 'stalled') await visitor.stallWorker();
      await follow(page, `?${worker}`);
      await until(() => isWhole(page), worker).toBe(true);
      if (worker === 'stalled') await visitor.stopWorker();
      await visitor.untilStarted(page);
      // The answer waits for the main script's trials.
      await visitor.cutTextsOn(page);
      await frames(page, 2);
      const { isHidden, heights } = await page.evaluate('seen');
      expect([isHidden, heights.slice(heights.indexOf(wholePx))], worker).toEqual([false, [wholePx]]);
    }
  });
  expect(brightest).toBeLessThan(40);
});

test('rows whose generated class is new at each load are whole at once, and add no kind', async ({
  visitor,
  server,
}) => {
  const { page } = visitor;
  const generated = `<body><script>
    const addRows = () => {
      const name = 'css-' + Math.random().toString(36).slice(2, 8);
      document.body.innerHTML = \`<div class="\${name}"><p class="title">${TITLE}</p></div>\`.repeat(5);
      return document.querySelector('.title').offsetHeight;
    };
    if (!location.search) addRows();
  </script>`;
  await learn(visitor, server, generated);
  await follow(page, '?again');
  await visitor.untilStarted(page);
  expect(await page.evaluate('addRows()')).toBeGreaterThan(20);
  await page.mouse.click(500, 400);
  await visitor.cutTextsOn(page);
  const { kinds } = (await itemsIn(visitor, 'local'))[`kinds:${siteOf(server)}`];
  expect(kinds).toHaveLength(1);
  expect(JSON.stringify(kinds)).not.toContain('css-');
});

const RESTORING = `<script>
  history.scrollRestoration = 'manual';
  box.scrollTop = sessionStorage[location.pathname] ?? 0;
  addEventListener('pagehide', () => { sessionStorage[location.pathname] = box.scrollTop });
</script>`;
const inPage = (more = '') => `${rows(100)}<script>const box = document.scrollingElement</script>${more}`;
const NO_CACHE =
  '<script>navigator.locks.request(location.href, () => new Promise(() => {})); onunload = () => {}</script>';

for (const [who, list, area] of [
  ['the browser', inPage(), 'session'],
  ["the page's script", inPage(RESTORING), 'local'],
  [
    "the page's script in a pane",
    `<main id="box" style="height: 500px; overflow: auto">${rows(100)}</main>${RESTORING}`,
    'session',
  ],
]) {
  test(`Back finds the reader's row, put back by ${who}`, async ({ visitor, server }) => {
    const { page, control } = visitor;
    await learn(visitor, server, list + NO_CACHE, area);
    const elsewhere = server.url(server.add('<p>Elsewhere'));
    // With cut titles the page is too short for the second.
    for (const row of ['row20', 'row80']) {
      const topOfRow = `Math.round(${row}.getBoundingClientRect().top)`;
      await control.evaluate(() => chrome.storage.session.remove('leftAt'));
      await page.evaluate(`box.scrollTop += ${topOfRow} - 200; window.isOld = true`);
      await frames(page, 2);
      await follow(page, elsewhere);
      await until(() => itemsIn(visitor, 'session')).toHaveProperty('leftAt');
      await visitor.stopWorker();
      await page.evaluate(() => void setTimeout(() => history.back()));
      await until(() => isWhole(page)).toBe(true);
      expect(await page.evaluate('window.isOld'), 'the page was loaded again').toBeUndefined();
      await visitor.untilStarted(page);
      await until(() => page.evaluate(topOfRow), row).toBe(200);
    }
  });
}

test('kinds that come late leave a link its target, and a log its end', async ({ visitor, server }) => {
  const { page } = visitor;
  const log = `<aside id="log" style="position: fixed; inset: 0 0 0 400px; overflow: auto">${rows(60).replaceAll('id=', 'data-id=')}</aside>
    <script>log.scrollTop = log.scrollHeight</script>`;
  const url = await learn(visitor, server, `<style>* { overflow-anchor: none }</style>${rows(100)}${log}`, 'session');
  await visitor.stopWorker();
  await page.goto(`${url}?again#row40`);
  await visitor.untilStarted(page);
  expect(await isWhole(page)).toBe(true);
  const distances = await page.evaluate(() =>
    [row40.getBoundingClientRect().top, log.scrollHeight - log.clientHeight - log.scrollTop].map((px) =>
      Math.abs(Math.round(px)),
    ),
  );
  expect(distances).toEqual([0, 0]);
});

test('while a script is slow, the page shows and pointing works; the user style sheet follows', async ({
  visitor,
  server,
}) => {
  const { page } = visitor;
  let arrival = Promise.withResolvers();
  const scripts = createServer(async (_, response) => response.end(await arrival.promise)).listen(0, '127.0.0.1');
  await once(scripts, 'listening');
  try {
    arrival.resolve('');
    const bar = `<div role="toolbar" id="bar" style="width: 200px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis">${TITLE}</div>`;
    const script = `<script src="http://127.0.0.1:${scripts.address().port}/slow.js"></script>`;
    const url = await learn(
      visitor,
      server,
      `${rows(3, 'style="white-space: nowrap !important"')}${bar}${WATCH}${script}`,
    );
    await visitor.set({ marquee: true, rate: 200 });
    arrival = Promise.withResolvers();
    const loading = page.goto(`${url}?again`);
    await until(() => page.evaluate('location.search && seen.heights.length').catch(() => 0)).toBeGreaterThan(0);
    await frames(page, 2);
    expect(await page.evaluate('[seen.isHidden, document.readyState]')).toEqual([false, 'loading']);
    await hover(page, '#bar');
    await expectMoving(page, '#bar');
    arrival.resolve('');
    await loading;
    await until(() => isWhole(page)).toBe(true);
  } finally {
    await page.mouse.move(700, 500);
    scripts.close();
    scripts.closeAllConnections();
  }
});

test('with whole titles on everywhere the disk names no site, until the site has a rule', async ({
  visitor,
  server,
}) => {
  const onDisk = async () => JSON.stringify([await itemsIn(visitor, 'local'), await patterns(visitor)]);
  const host = 'visited.localhost';
  const site = `${host}:${server.port}`;
  await visitor.set({ wholeTitles: true });
  await visitor.page.goto(server.url(server.add(`${STYLE}<article id="my-diagnosis">${rows(2)}</article>`), host));
  await until(async () => Object.keys(await itemsIn(visitor, 'session'))).toContain(`kinds:${site}`);
  expect(await onDisk()).not.toContain(host);
  expect(JSON.stringify(await itemsIn(visitor, 'session'))).not.toMatch(/Opening|added-|my-diagnosis/);

  await visitor.send({ type: 'set-rule', site, values: { wholeTitles: true } });
  await visitor.set({ wholeTitles: false });
  await until(() => patterns(visitor)).toEqual([`*://*.${host}/*`]);
  expect(await onDisk()).toContain(`kinds:${site}`);
  await visitor.send({ type: 'delete-rule', site });
  await until(() => patterns(visitor)).toEqual([]);
  await until(async () => (await onDisk()) + JSON.stringify(await itemsIn(visitor, 'session'))).not.toContain('kinds:');
});

/** The notice is in a closed shadow root, which only an extension's script can look into. */
async function pressUndo(visitor, page) {
  const find = async (tabId) => {
    const func = () => {
      const roots = [...document.querySelectorAll('[data-fitscroll]')].map(
        (host) => host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host),
      );
      const { x, y } =
        roots
          .map((root) => root.querySelector('button'))
          .find(Boolean)
          ?.getBoundingClientRect() ?? {};
      return x && `${x} ${y}`;
    };
    return (await chrome.scripting.executeScript({ target: { tabId }, func }))[0].result;
  };
  const corner = async () => visitor.control.evaluate(find, await visitor.tabIdOf(page));
  await until(corner).toBeTruthy();
  const [x, y] = (await corner()).split(' ').map(Number);
  await page.mouse.click(x + 20, y + 20);
}

test('a private window shows no trace of the memory, and leaves none', async ({ visitor, server }) => {
  const { browser, control } = visitor;
  // The main script learns only what is on the page, so rules that come before any title can only be remembered ones.
  const later = `<template>${rows(2)}</template><script>
    const addTitles = () => document.body.append(document.querySelector('template').content);
    if (!location.search) addTitles();
  </script>`;
  const url = await learn(visitor, server, `<body>${later}${WATCH}`);
  const traces = async (page) => {
    await visitor.untilStarted(page);
    return page.evaluate(() => {
      addTitles();
      const title = document.querySelector('.title');
      return {
        isWhole: title.scrollWidth <= title.clientWidth,
        hasSheets: document.adoptedStyleSheets.length > 0,
        isHidden: seen.isHidden,
      };
    });
  };
  await visitor.page.goto(`${url}?normal`);
  expect(await traces(visitor.page)).toEqual({ isWhole: true, hasSheets: true, isHidden: false });

  // Sync only copies the stored records, some time later.
  const onDisk = async () => [
    { ...(await itemsIn(visitor, 'local')), isUnsynced: 'any', syncStatus: 'any' },
    await patterns(visitor),
  ];
  const before = await onDisk();
  const windowId = await control.evaluate(
    async (to) => (await chrome.windows.create({ incognito: true, url: to, left: 0, top: 0 })).id,
    `${url}?private`,
  );
  const find = async () => (await browser.pages()).find((one) => one.url().endsWith('?private'));
  await until(async () => Boolean(await find())).toBe(true);
  const page = await find();
  expect(await traces(page)).toEqual({ isWhole: false, hasSheets: false, isHidden: false });
  await page.mouse.click(500, 300);
  await until(() => isWhole(page), 'the private window learns by itself').toBe(true);

  const held = async () => (await itemsIn(visitor, 'session')).privateRecords?.[`site:${siteOf(server)}`]?.[1];
  await visitor.send({ type: 'set-site', tabId: await visitor.tabIdOf(page), values: { gapPx: 77 } });
  await visitor.moveTo(page, 50, 10);
  await visitor.chooseFromPrivateMenu();
  await until(held).toEqual({ wholeTitles: true, gapPx: 77, exclusions: ['p.title'] });
  await pressUndo(visitor, page);
  await until(held).toEqual({ wholeTitles: true, gapPx: 77 });
  expect(await onDisk()).toEqual(before);
  await control.evaluate((id) => chrome.windows.remove(id), windowId);
  await until(held).toBeUndefined();
});

test('a frame whose question the worker took with it asks again', async ({ visitor, server }) => {
  const { page, control } = visitor;
  await visitor.set({ trigger: 'visible', delayMs: 0 });
  await visitor.stallWorker();
  await page.goto(server.url(server.add(STYLE + rows(1))));
  const ping = (tabId) => chrome.tabs.sendMessage(tabId, { type: 'ping' }).catch(() => false);
  await until(async () => control.evaluate(ping, await visitor.tabIdOf(page)), 'the frame has asked').toBe(true);
  await frames(page, 10);
  expect(await hasOverlay(page)).toBe(false);
  await visitor.stopWorker();
  await until(() => playing(page)).toEqual(['row0']);
});

test('"Never scroll this" stores no id, and a short selector for very long classes', async ({ visitor, server }) => {
  const { page, control } = visitor;
  const classes = ['a', 'b', 'c'].map((start) => `${start}-[${'long:'.repeat(60)}]`).join(' ');
  const style = 'style="width: 200px; margin: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis"';
  const texts = `<article id="my-diagnosis"><p id="my-words" ${style}>${TITLE}</p></article><p id="long" class="${classes}" ${style}>${TITLE}</p>`;
  await page.goto(server.url(server.add(STYLE + texts)));
  await visitor.untilStarted(page);
  for (const [id, clientY] of [
    ['my-words', 10],
    ['long', 30],
  ]) {
    await page.evaluate(
      (y) => document.body.dispatchEvent(new MouseEvent('contextmenu', { clientX: 50, clientY: y })),
      clientY,
    );
    const describe = (tabId) => chrome.tabs.sendMessage(tabId, { type: 'describe-menu-target' });
    const selector = await control.evaluate(describe, await visitor.tabIdOf(page));
    expect(selector).not.toContain('my-');
    expect(await page.$$eval(selector, (all) => all.map((one) => one.id))).toEqual([id]);
    expect(
      await visitor.send({ type: 'set-exclusion', site: siteOf(server), selector, isExcluded: true }),
    ).toHaveProperty('undo');
  }
});
