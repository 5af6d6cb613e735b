import { pathToFileURL } from 'node:url';
import { evaluateOn } from './support/evaluate.ts';
import { findColour, screenshot } from './support/pixels.ts';
import { hasOverlay, LONG, playing, STYLE, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { choose, control, copiedDetails, fill, labelsOn, press, readControl, untilText } from './support/ui.ts';
import { offsetOf, pointAt, untilStyle } from './support/wheel.ts';

const TEXT = `${STYLE}<p id="text" class="cut">${LONG}</p>`;
const LIST = `<ol id="list" style="height: 100px; margin: 0; overflow: auto">${'<li>Item</li>'.repeat(40)}</ol>`;
/** With the default margins, this leaves 16 px of empty range. */
const STRAY_RANGE = '<style>body { margin: 8px; min-height: 100vh }</style>';
const countsIn = (page) => Promise.all(page.frames().map(async (frame) => (await playing(frame)).length));

test('the site switch and the global one undo everything, in all frames, and the icon follows', async ({
  fitscroll,
  server,
}) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0 });
  const frame = server.url(server.add(`<!doctype html><meta charset=utf-8>${TEXT}`), 'localhost');
  const site = await fitscroll.open(`${TEXT}${STRAY_RANGE}<iframe src="${frame}"></iframe>`);
  const tabId = await fitscroll.tabIdOf(site);
  const title = () => fitscroll.titleFor(tabId);
  await until(() => countsIn(site)).toEqual([1, 1]);
  await until(title).toBe('Fitscroll is on here');
  const popup = await fitscroll.openOwn('popup.html');
  await untilText(popup).toContain(`127.0.0.1:${server.port}`);

  for (const [name, stored] of [
    ['On this site', { [`site:127.0.0.1:${server.port}`]: { enabled: false } }],
    ['On everywhere', { 'setting:enabled': false }],
  ]) {
    // The findings may arrive at any moment, and move what is below them.
    await (await control(popup, name)).evaluate((input) => input.click());
    await until(fitscroll.stored).toMatchObject(stored);
    await until(title).toBe('Fitscroll is off here');
    await site.bringToFront();
    await untilStyle(site, 'html', 'overscrollBehaviorY').toBe('auto');
    await until(() => countsIn(site)).toEqual([0, 0]);
    await popup.bringToFront();
    await until(() => readControl(popup, 'On this site')).toBe(false);
    await press(popup, 'On this site');
    await site.bringToFront();
    await until(() => countsIn(site)).toEqual([1, 1]);
    await popup.bringToFront();
  }
  expect(Object.keys(await fitscroll.stored()).filter((key) => key.startsWith('site:'))).toEqual([]);
});

test('it opens with two switches and how to read, pauses all motion, and copies details for a bug report', async ({
  fitscroll,
  server,
}) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0, unfoldKey: 'ctrl' });
  await fitscroll.send({ type: 'set-rule', site: 'other.example', values: { gapPx: 7 } });
  const site = await fitscroll.open(TEXT);
  await until(() => playing(site)).toEqual(['text']);
  const popup = await fitscroll.openOwn('popup.html', { inFront: false });
  await untilText(popup, '.findings').toBe(`Cut texts in view: 1${LONG}Show where`);
  expect(await labelsOn(popup)).toEqual(['On this site', 'Show whole titles']);
  await untilText(popup).toContain('Point at cut text, and tap Ctrl to unfold it.');
  await (await control(popup, 'Pause')).evaluate((button) => button.click());
  await until(() => playing(site)).toEqual([]);
  await (await control(popup, 'Resume')).evaluate((button) => button.click());
  await until(() => playing(site)).toEqual(['text']);

  await popup.bringToFront();
  const { version } = await popup.evaluate(() => chrome.runtime.getManifest());
  expect((await copiedDetails(popup)).split('\n')).toEqual([
    `Fitscroll ${version}`,
    expect.stringMatching(/^Browser: .*(Chrome|Firefox)\/\d+/),
    `Site: 127.0.0.1:${server.port} (on)`,
    'Changed settings: trigger=visible, delayMs=0, unfoldKey=ctrl',
  ]);
});

test('it sets rate and trigger for this site, counts what was found, and jumps', async ({ fitscroll, server }) => {
  const site = await fitscroll.open(`${TEXT}${LIST}`);
  await fitscroll.untilStarted(site);
  // A real popup floats over its tab; this one stays in a tab behind it while it counts.
  const popup = await fitscroll.openOwn('popup.html', { inFront: false });
  await untilText(popup).toContain('Cut texts in view: 1');
  await evaluateOn(popup, '.findings > button', (button) => button.click());
  await until(async () => findColour(await screenshot(site), [232, 89, 12], 10)?.count).toBeGreaterThan(700);

  await popup.bringToFront();
  await choose(popup, 'When text scrolls', 'visible');
  await fill(popup, 'Scroll rate', '250');
  await until(fitscroll.stored).toEqual({
    [`site:127.0.0.1:${server.port}`]: { trigger: 'visible', rate: 250, speedUp: true },
  });
  await press(popup, 'Bottom');
  await untilText(popup).toContain('40 of 40');
  await fill(popup, 'Go to item', '12');
  await popup.keyboard.press('Enter');
  await untilText(popup).toContain('12 of 40');
  await site.bringToFront();
  await until(() => offsetOf(site, '#list')).toBe(11 * 24);
  await until(() => playing(site)).toEqual(['text']);
});

test('it lists the cut texts of all frames whole, and the one that is chosen plays', async ({ fitscroll }) => {
  const other = `<b>Another</b> ${LONG}`;
  const site = await fitscroll.open(
    `${TEXT}<p id="other" class="cut">${other.replaceAll('<', '&lt;')}</p><p class="cut">${LONG}</p><iframe srcdoc='${TEXT}'></iframe>`,
  );
  await fitscroll.untilStarted(site);
  const popup = await fitscroll.openOwn('popup.html', { inFront: false });
  const listed = () =>
    popup.evaluate(() => [...document.querySelectorAll('.texts button')].map((node) => node.textContent).sort());
  await untilText(popup).toContain('Cut texts in view: 4');
  await (await control(popup, 'Show more (1 left)')).evaluate((button) => button.click());
  await until(listed).toEqual([other, LONG, LONG, LONG]);
  await (await control(popup, other)).evaluate((button) => button.click());
  await until(() => playing(site)).toEqual(['other']);
});

test('it shows whole titles on a path, counts them, and switching back leaves no rule', async ({
  fitscroll,
  server,
}) => {
  const titles = [1, 2, 3].map((number) => `<article><h3 class="cut">${number} ${LONG}</h3></article>`).join('');
  const site = await fitscroll.open(`${STYLE}${titles}${STRAY_RANGE}`);
  await site.evaluate(() => history.pushState({}, '', '/videos'));
  await fitscroll.untilStarted(site);
  const popup = await fitscroll.openOwn('popup.html', { inFront: false });
  const flip = async () => (await control(popup, 'Show whole titles')).evaluate((input) => input.click());
  await untilText(popup).toContain('Places kept from needless scrolling: 1');
  await choose(popup, 'Applies to', `127.0.0.1:${server.port}/videos`);
  await flip();
  await untilText(popup).toMatch(/Titles shown whole: 3/);
  await untilText(popup).not.toMatch(/Cut texts in view|left cut/);
  expect(await fitscroll.stored()).toEqual({ [`site:127.0.0.1:${server.port}/videos`]: { wholeTitles: true } });
  await flip();
  await untilText(popup).toContain('Cut texts in view: 3');
  await untilText(popup).not.toContain('Titles shown whole');
  expect(await fitscroll.stored()).toEqual({});
});

test('it names the rule in effect, switches a path or the site, and switching back leaves the rules as they were', async ({
  fitscroll,
  server,
}) => {
  const own = `127.0.0.1:${server.port}`;
  const rules = { [`site:${own}/docs`]: { enabled: false } };
  await fitscroll.send({ type: 'set-rule', site: `${own}/docs`, values: { enabled: false } });
  const site = await fitscroll.open('<p>A site');
  await site.evaluate(() => history.pushState({}, '', '/docs/api'));
  await fitscroll.tabIdOf(site);
  const popup = await fitscroll.openOwn('popup.html');
  await untilText(popup).toContain(`Your rule for ${own}/docs — Off`);

  for (const [scope, shown] of [
    [`${own}/docs`, `Your rule for ${own}/docs — On`],
    [`${own}/docs/api`, `Your rule for ${own}/docs/api — On`],
    [own, `Your rule for ${own} also applies.`],
  ]) {
    await choose(popup, 'Applies to', scope);
    await press(popup, 'On this site');
    await untilText(popup).toContain(shown);
    await press(popup, 'On this site');
    await untilText(popup, '.rules').toBe(`Your rule for ${own}/docs — Off`);
    expect(await fitscroll.stored()).toEqual(rules);
  }
});

test("a blank window follows the rule for its opener's path, also when that changes", async ({ fitscroll, server }) => {
  const rule = `127.0.0.1:${server.port}/app`;
  await fitscroll.set({ trigger: 'visible', delayMs: 0, mode: 'off' });
  await fitscroll.send({ type: 'set-rule', site: rule, values: { enabled: true } });
  const site = await fitscroll.open('<button style="width: 99px; height: 99px">Open</button>');
  await site.evaluate((html) => {
    history.pushState({}, '', '/app/inbox');
    document.querySelector('button').onclick = () => {
      window.blank = open();
      blank.document.body.innerHTML = html;
    };
  }, TEXT);
  const before = await fitscroll.browser.pages();
  await site.mouse.click(50, 50);
  const opened = async () => (await fitscroll.browser.pages()).find((page) => !before.includes(page));
  await until(async () => Boolean(await opened())).toBe(true);
  const blank = await opened();
  try {
    await until(() => playing(blank)).toEqual(['text']);
    await fitscroll.set({ gapPx: 30 });
    const popup = await fitscroll.openOwn('popup.html', { inFront: false });
    await untilText(popup).toMatch(new RegExp(`Cut texts in view: 1.*Your rule for ${rule} — On`));
    await (await control(popup, 'On this site')).evaluate((input) => input.click());
    await until(() => playing(blank)).toEqual([]);
  } finally {
    await blank.close();
  }
});

test("on the welcome page it says where to try it, and on the browser's pages why it cannot run", async ({
  fitscroll,
  kind,
}) => {
  await fitscroll.openOwn('welcome.html');
  await untilText(await fitscroll.openOwn('popup.html')).toContain('Open any website and click this icon again');
  const url = kind === 'firefox' ? 'about:blank' : 'chrome://version';
  const { id } = await fitscroll.control.evaluate((address) => chrome.tabs.create({ url: address }), url);
  const popup = await fitscroll.openOwn('popup.html');
  await untilText(popup).toContain("Extensions cannot run on the browser's own pages");
  await fitscroll.control.evaluate((tabId) => chrome.tabs.remove(tabId), id);
});

test('on a local file it believes the page, although the browser denies the access', async ({ fitscroll, kind }) => {
  test.skip(kind === 'firefox', 'This Firefox asks the user first; those that deny it wrongly are older.');
  const site = await fitscroll.open('<p>A site');
  await site.goto(pathToFileURL('tests/pages/demo.html').href);
  await fitscroll.untilStarted(site);
  const popup = await fitscroll.openOwn('popup.html', { inFront: false });
  await popup.evaluateOnNewDocument(() => {
    chrome.extension.isAllowedFileSchemeAccess = (respond) => respond?.(false) ?? Promise.resolve(false);
  });
  await popup.reload();
  expect(await popup.evaluate(() => chrome.extension.isAllowedFileSchemeAccess())).toBe(false);
  await untilText(popup).toContain('On this siteLocal files');
});

test('the most specific rule wins, frames follow the top page, and a path rule follows the history', async ({
  fitscroll,
  server,
}) => {
  await fitscroll.set({ trigger: 'visible', delayMs: 0, mode: 'off' });
  await fitscroll.send({
    type: 'import',
    settings: {},
    rules: [
      ['shop.localhost', { enabled: true }],
      ['shop.localhost/quiet', { enabled: false }],
    ],
  });
  const frame = server.url(server.add(`<!doctype html><meta charset=utf-8>${TEXT}`));
  const site = await fitscroll.open(`${TEXT}<iframe src="${frame}"></iframe>`, { host: 'www.shop.localhost' });
  await until(() => countsIn(site)).toEqual([1, 1]);
  await site.evaluate(() => history.pushState({}, '', '/quiet/room'));
  await until(() => countsIn(site)).toEqual([0, 0]);
  await site.evaluate(() => history.pushState({}, '', '/quieter'));
  await until(() => countsIn(site)).toEqual([1, 1]);
});

test('the keys play what is in view, pause all motion, step through a list and switch the site', async ({
  desktop,
}) => {
  const { commands } = await desktop.control.evaluate(() => chrome.runtime.getManifest());
  const keyOf = (command) => commands[command].suggested_key.default.replace('Page', 'Page_');
  const site = await desktop.open(`${TEXT}${LIST}<h2 id="title" class="cut">${LONG}</h2>`);
  await desktop.untilStarted(site);
  await desktop.moveTo(site, 600, 400);
  await desktop.xdotool('click', 1, 'key', keyOf('play-visible'));
  await until(() => playing(site)).toContain('text');
  await desktop.set({ trigger: 'visible' });
  await until(() => playing(site)).toEqual(['text', 'title']);
  for (const key of [keyOf('pause-all'), keyOf('toggle-site')]) {
    await desktop.xdotool('key', key);
    await until(() => playing(site)).toEqual([]);
    await desktop.xdotool('key', key);
    await until(() => playing(site)).toEqual(['text', 'title']);
  }
  await pointAt(desktop, site, '#list');
  await desktop.xdotool('key', keyOf('scroll-next'));
  await until(() => offsetOf(site, '#list')).toBe(24);
  expect(await hasOverlay(site)).toBe(true);
});

test('"Never scroll this" excludes that kind of element, until it is removed from the rule', async ({
  desktop,
  server,
}) => {
  await desktop.set({ trigger: 'visible', delayMs: 0 });
  const site = await desktop.open(
    `${STYLE}<p id="one" class="cut subject is-new">${LONG}</p><p id="two" class="cut subject">${LONG}</p><p id="other" class="cut">${LONG}</p>`,
  );
  await until(() => playing(site)).toEqual(['one', 'two', 'other']);
  await pointAt(desktop, site, '#one');
  await desktop.chooseFromContextMenu(desktop);
  await until(() => playing(site)).toEqual(['other']);

  const options = await desktop.openOwn('options.html#sites');
  await press(options, `Edit 127.0.0.1:${server.port}`);
  await press(options, 'Remove p.cut.subject');
  await site.bringToFront();
  await until(() => playing(site)).toEqual(['one', 'two', 'other']);
});
