import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { evaluateOn } from './support/evaluate.ts';
import { unpack } from './support/release.ts';
import { expectMoving, hover, LONG, playing, STYLE, unfolded, until } from './support/seeing.ts';
import { startSession } from './support/session.ts';
import { expect, test } from './support/test.ts';

const TITLE = `${STYLE}<h2 id="title" class="cut">${LONG}</h2>`;

test('hover and focus work while the page is still arriving, and its title waits', async ({ fitscroll }) => {
  const page = await fitscroll.open('<p>Before');
  const site = createServer().listen(0, '127.0.0.1');
  await once(site, 'listening');
  const loading = page.goto(`http://127.0.0.1:${site.address().port}/`);
  const [, response] = await once(site, 'request');
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', connection: 'close' });
  response.write(
    `<!doctype html>${TITLE}<p id="text" class="cut">${LONG}</p><a id="link" href="#a" class="cut" style="display: block">${LONG}</a>`,
  );
  try {
    await until(() => page.evaluate(() => document.getElementById('link') !== null).catch(() => false)).toBe(true);
    let nudges = 0;
    await until(async () => {
      await page.mouse.move(100 + (nudges++ % 2), 64);
      return playing(page);
    }).toEqual(['text']);
    await page.keyboard.press('Tab');
    await until(() => playing(page)).toEqual(['text', 'link']);
    expect(await page.evaluate(() => document.readyState)).toBe('loading');
  } finally {
    response.end();
    site.close();
  }
  await loading;
  await until(() => playing(page)).toEqual(['title', 'text', 'link']);
});

test('a resting pointer keeps its text playing when the settings change', async ({ fitscroll }) => {
  const page = await fitscroll.open(`${STYLE}<p id="text" class="cut">${LONG}</p>`);
  await fitscroll.untilStarted(page);
  await hover(page, '#text');
  await until(() => playing(page)).toEqual(['text']);
  await fitscroll.set({ style: 'card' });
  await until(() => unfolded(page)).toEqual(['text']);
});

test('a frame starts when it comes into view, sandboxed or not', async ({ fitscroll }) => {
  await fitscroll.set({ trigger: 'visible' });
  const frame = (attributes) => `<iframe ${attributes} srcdoc='<meta charset=utf-8>${TITLE}'></iframe>`;
  const page = await fitscroll.open(
    `${TITLE}<div style="height: 3000px"></div>${frame('id="plain"')}${frame('id="sandboxed" sandbox')}`,
  );
  await until(() => playing(page)).toEqual(['title']);
  expect(await evaluateOn(page, '#plain', (plain) => plain.contentDocument.getAnimations().length)).toBe(0);
  await evaluateOn(page, '#plain', (plain) => plain.scrollIntoView());
  for (const id of ['#plain', '#sandboxed']) await expectMoving(page, id);
});

test("a page cannot open the extension's scripts, and never sees their address", async ({ fitscroll }) => {
  await fitscroll.set({ unclip: true });
  const page = await fitscroll.open(`${STYLE}<script>
    window.seen = [];
    const record = (list) => seen.push(JSON.stringify(list.getEntries()));
    for (const type of PerformanceObserver.supportedEntryTypes) new PerformanceObserver(record).observe({ type });
    addEventListener('fitscroll-takeover', () => seen.push(new Error('takeover').stack));
    new MutationObserver(() => {
      if (!document.querySelector('[data-fitscroll]')) return;
      seen.push(new Error('marked').stack, 'marked');
      // A long frame is reported with the scripts that ran in it.
      for (const endMs = Date.now() + 80; Date.now() < endMs; );
    }).observe(document, { childList: true, subtree: true });
  </script><h2 id="title" class="cut">${LONG}</h2>`);
  await expectMoving(page, '#title');
  const seen = await page.evaluate(() => window.seen);
  expect(seen).toContain('marked');
  expect(seen.join()).not.toMatch(/-extension:/);
  for (const name of ['content', 'content-main']) {
    const isOpen = (url) => fetch(url).then(Boolean, () => false);
    expect(await page.evaluate(isOpen, `${fitscroll.origin}/${name}.js`), name).toBe(false);
  }
});

test('a page on which the import fails gets the script from the worker', async ({ kind, server }) => {
  test.skip(kind === 'firefox', 'Firefox imports nothing.');
  const { folder, remove } = unpack('chrome');
  const { web_accessible_resources: _, ...manifest } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  const { browser } = await startSession(kind, { folder });
  try {
    const page = await browser.newPage();
    await page.goto(server.url(server.add(`<!doctype html><meta charset=utf-8>${TITLE}`)));
    await expectMoving(page, '#title');
  } finally {
    await browser.close();
    remove();
  }
});
