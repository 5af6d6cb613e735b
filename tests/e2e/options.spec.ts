import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import { GLOBAL_FIELDS } from '../../utils/settings/schema.ts';
import { evaluateOn } from './support/evaluate.ts';
import { expectMoving, LONG, playing, STYLE, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import {
  choose,
  control,
  copiedDetails,
  expectAccessible,
  fill,
  labelsOn,
  press,
  readControl,
  untilText,
} from './support/ui.ts';
import { offsetOf, pointAt } from './support/wheel.ts';

const MESSAGES = JSON.parse(readFileSync('public/_locales/en/messages.json', 'utf8'));
const SECTIONS = ['marquee', 'aids', 'sites', 'shortcuts', 'backup'];

/** Goes to a section by its address, and opens its folds. */
async function show(page, section) {
  await page.evaluate((name) => {
    location.hash = name;
  }, section);
  await until(() => page.evaluate((name) => document.getElementById(name) !== null, section)).toBe(true);
  await openFolds(page);
}

const openFolds = (page) =>
  page.evaluate(() => {
    for (const fold of document.querySelectorAll('details')) fold.open = true;
  });

/** Hands the page a file as its picker would. */
const pick = (page, name, bytes) =>
  evaluateOn(
    page,
    'input[type=file]',
    (input, fileName, content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.fromBase64(content)], fileName));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    },
    name,
    bytes.toString('base64'),
  );

test('a typed rate and a time in seconds save themselves, and a bad value changes nothing', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  expect(await options.$$('aria/Scroll rate[role="spinbutton"]')).toHaveLength(1);
  expect(await readControl(options, 'Start delay')).toBe('0.2');

  await fill(options, 'Scroll rate', '60,0');
  await options.keyboard.press('Tab');
  await fill(options, 'Scroll rate', '1000');
  await untilText(options, '.field [role=alert]').toBe('1000 is out of range. Use a number from 5 to 300.');
  await fill(options, 'Start delay', 'soon');
  await untilText(options).toContain('“soon” is not a number.');
  await fill(options, 'Target time for long text', '2,5');
  await until(fitscroll.stored).toEqual({ 'setting:rate': 60, 'setting:speedUp': true, 'setting:maxWaitMs': 2500 });
});

test('the preview speeds long text up as a page does, until that is switched off', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  await expectMoving(options, '.samples .title');
  const passMs = () =>
    evaluateOn(options, '[data-fitscroll]', (host) => {
      const root = host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host);
      return Math.max(...root.getAnimations().map(({ effect }) => effect.getTiming().duration));
    }).catch(() => 0);
  const textPx = await evaluateOn(options, '.samples .title', (title) => title.scrollWidth);
  const atRateMs = ((textPx + 20) / 30) * 1000;
  expect(await passMs()).toBeLessThan(atRateMs * 0.9);
  await press(options, 'Speed up long text');
  await until(async () => Math.abs((await passMs()) - atRateMs)).toBeLessThan(100);
  expect(await labelsOn(options)).not.toContain('Target time for long text');
});

test('the first screen holds the basics, in the order of the Tab key, and hides what has no effect', async ({
  fitscroll,
}) => {
  const options = await fitscroll.openOwn('options.html');
  await options.setViewport({ width: 1280, height: 680 });
  const basics = [
    'Scroll cut text',
    'Scroll rate',
    'Start delay',
    'When text scrolls',
    'Style',
    'Show whole titles',
    'Stop needless scrolling',
  ];
  expect(await labelsOn(options)).toEqual(basics);
  expect(await evaluateOn(options, '#overscroll .switch', (node) => node.getBoundingClientRect().bottom)).toBeLessThan(
    680,
  );

  const reached = [];
  while (reached.length < 30 && reached.at(-1) !== basics.at(-1)) {
    await options.keyboard.press('Tab');
    reached.push(await options.evaluate(() => document.activeElement.labels?.[0]?.textContent));
  }
  expect(reached.filter(Boolean)).toEqual(['On everywhere', ...basics]);
  await options.keyboard.press('Space');
  await until(fitscroll.stored).toEqual({ 'setting:overscroll': false });

  await choose(options, 'Style', 'card');
  await until(() => labelsOn(options)).toEqual(['Scroll cut text', 'Start delay', 'Style', ...basics.slice(-2)]);
});

test('every setting has a control, under the address of its section', async ({ fitscroll }) => {
  const aids = Object.fromEntries(AID_KEYS.map((aid) => [aid, true]));
  await fitscroll.set({ ...aids, clearance: 'manual' });
  const options = await fitscroll.openOwn('options.html#overscroll');
  await until(() => labelsOn(options)).toContain('Hide unused scrollbars');
  await fitscroll.set({ pace: 'duration' });
  await until(() => labelsOn(options)).toContain('Duration');
  const labels = ['On everywhere', 'Scroll rate', 'Speed up long text', 'Target time for long text'];
  for (const section of SECTIONS) {
    await show(options, section);
    labels.push(...(await labelsOn(options)));
  }
  const wanted = Object.keys(GLOBAL_FIELDS).map(
    (key) => MESSAGES[key.endsWith('In') ? 'label_aidRegions' : `label_${key}`].message,
  );
  expect([...new Set(labels)].sort()).toEqual([...new Set([...wanted, 'Add a site'])].sort());
  expect(labels.filter((label) => label === 'Where')).toHaveLength(wanted.filter((label) => label === 'Where').length);
});

test('the shortcuts show the keys that the browser gave, and do without where it has none', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html#shortcuts');
  const { shortcut } = (await options.evaluate(() => chrome.commands.getAll())).find(
    ({ name }) => name === 'toggle-site',
  );
  await untilText(options).toContain(`Turn Fitscroll on or off for this site${shortcut || 'No key set'}`);
  await untilText(options).toMatch(
    /Tap Shift.*Alt\+Shift switches the keyboard layout.*Alt\+Shift\+End are also the Orca/,
  );
  await choose(options, 'Key that unfolds a text', 'ctrl');
  await untilText(options).toMatch(/Tap Ctrl.*Hold Ctrl/);
  if (fitscroll.kind !== 'firefox') return;
  await show(options, 'sites');
  await options.evaluate(() => Object.defineProperty(browser, 'commands', { value: undefined }));
  await show(options, 'shortcuts');
  await untilText(options).toContain('Tap Ctrl');
  await untilText(options).not.toContain('Change keys');
});

test('the options show the version, copy details about the last site, and lead to the welcome page', async ({
  fitscroll,
  server,
}) => {
  await fitscroll.send({ type: 'set-rule', site: 'shop.localhost', values: { gapPx: 7 } });
  await fitscroll.open('<p>A shop', { host: 'shop.localhost' });
  const options = await fitscroll.openOwn('options.html#backup');
  const { version } = await options.evaluate(() => chrome.runtime.getManifest());
  await untilText(options, 'footer').toContain(`Version ${version}`);
  expect(await copiedDetails(options)).toContain(`Site: shop.localhost:${server.port} (on)\nChanged settings: gapPx=7`);
  await press(options, 'Welcome page');
  await until(fitscroll.welcomeTabs).toHaveLength(1);
});

test('in the example of "Keep scrolling inside", the wheel stops at the end of the menu', async ({ desktop }) => {
  const options = await desktop.openOwn('options.html#aids');
  // The page may still scroll to its section, and an example runs only while it is in view.
  await until(() =>
    evaluateOn(options, '.menu', (menu) => {
      menu.closest('.aid').scrollIntoView({ block: 'center' });
      return getComputedStyle(menu).overscrollBehaviorY;
    }),
  ).toBe('contain');
  await pointAt(desktop, options, '.menu');
  await desktop.xdotool('click', '--repeat', 6, 5);
  await until(() => offsetOf(options, '.menu')).toBeGreaterThan(30);
  expect(await offsetOf(options, '.keepInside .region')).toBe(0);
});

test('each example shows its aid once it is scrolled into view', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html#aids');
  const styleOf = (selector, property) =>
    evaluateOn(
      options,
      selector,
      (region, name) => {
        region.scrollIntoView({ block: 'center' });
        return getComputedStyle(region)[name];
      },
      property,
    );
  const widthPx = await evaluateOn(options, '.fadeEdges .region', (region) => region.offsetWidth);
  await until(() => styleOf('.fadeEdges .region', 'maskSize')).toContain(`${widthPx}px`);
  await until(() => styleOf('.unclip div > .region', 'overflowX')).toBe('visible');
  expect(await styleOf('.unclip > .region', 'overflowX')).toBe('auto');
  await until(() => styleOf('.keepClear .region', 'scrollPaddingTop')).toMatch(/^[1-9]/);
  await until(() => offsetOf(options, '.startPosition .region')).toBeGreaterThan(100);
});

test('a dragged slider stores its last value', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  const { x, y, width } = await (await control(options, 'Scroll rate slider')).evaluate((node) =>
    node.getBoundingClientRect().toJSON(),
  );
  await options.mouse.move(x + 10, y + 12);
  await options.mouse.down();
  await options.mouse.move(x + width + 20, y + 12, { steps: 20 });
  await options.mouse.up();
  await until(fitscroll.stored).toEqual({ 'setting:rate': 300, 'setting:speedUp': true });
});

test('rules are added as they are pasted, searched, edited, deleted and brought back', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  await press(options, 'Sites');
  for (const typed of [' HTTPS://*.München.DE./Docs/?q=1 ', 'localhost:3000', 'not a site']) {
    await fill(options, 'Add a site', typed);
    await options.keyboard.press('Enter');
  }
  await untilText(options).toContain('“not a site” is not a site.');
  await fill(options, 'Search the rules', 'münch');
  await untilText(options).toContain('Rules shown: 1 of 2');
  await press(options, 'Edit münchen.de/docs');
  await choose(options, 'Fitscroll on this site', 'on');
  await choose(options, 'Change a setting for this site', 'gapPx');
  await press(options, 'Add setting');
  await untilText(options, '.rule').toContain('On · Gap: 20 px');
  await fill(options, 'Gap', '44');
  await choose(options, 'Change a setting for this site', 'fadeEdges');
  await press(options, 'Add setting');
  await press(options, 'Fade edges');
  await until(() => readControl(options, 'Fade edges (Where)')).toBe('suitable');
  await fitscroll.set({ style: 'bounce' });
  await untilText(options).toContain('No effect while “Style” is “There and back”.');
  await fitscroll.set({ style: 'loop' });
  const rules = {
    'setting:style': 'loop',
    'site:xn--mnchen-3ya.de/docs': { enabled: true, gapPx: 44, fadeEdges: true, fadeEdgesIn: 'suitable' },
    'site:localhost:3000': { enabled: false },
  };
  await until(fitscroll.stored).toEqual(rules);
  await expectAccessible(options);

  await press(options, 'Delete münchen.de/docs');
  await until(fitscroll.stored).toEqual({ 'setting:style': 'loop', 'site:localhost:3000': { enabled: false } });
  await until(() => options.evaluate(() => document.activeElement.textContent)).toBe('Undo');
  await options.keyboard.press('Enter');
  await until(fitscroll.stored).toEqual(rules);
});

test('an export, imported after a reset, brings everything back; a bad file changes nothing', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html#backup');
  await pick(options, 'v1.json', readFileSync('tests/unit/fixtures/export-v1.json'));
  await untilText(options).toContain('Scroll rate: 30 px/s → 42.5 px/s');
  await untilText(options).toMatch(/Start delay: 0\.2 s → 0\.5 s/);
  await untilText(options).toContain('Speed up long text: On → Off');
  expect(await fitscroll.stored()).toEqual({});
  await press(options, 'Apply');
  await untilText(options).toContain('The import is done.');
  const imported = await fitscroll.stored();

  // The download itself is the browser's; the test takes the file from the link.
  await options.evaluate(() => {
    HTMLAnchorElement.prototype.click = function keep() {
      window.exported = fetch(this.href).then((response) => response.text());
    };
  });
  await press(options, 'Export');
  const exported = await options.evaluate(() => window.exported);
  await press(options, 'Reset everything');
  await untilText(options).toContain('All settings and rules are reset.');
  expect(await fitscroll.stored()).toEqual({});
  await press(options, 'Undo');
  await until(fitscroll.stored).toEqual(imported);
  await fitscroll.reset();

  await pick(options, 'half.json', Buffer.from(exported.split('\n', 5).join('\n')));
  await untilText(options).toContain(
    'half.json was not imported, and nothing changed. Line 5: The JSON breaks off here.',
  );
  await pick(options, 'exported.json', Buffer.from(`\ufeff${exported}`, 'utf16le'));
  await press(options, 'Apply');
  await until(fitscroll.stored).toMatchObject(imported);
});

test("a list's preview names what is skipped or changed, and the rest is applied; so is a pasted list", async ({
  fitscroll,
}) => {
  const options = await fitscroll.openOwn('options.html#backup');
  const table =
    'Name;URL\r\nCafé;münchen.de\r\n<b>;<img src=x>?\r\nBlog;https://a.org/blog*\r\nMail;*://b.org/*/mail\r\n';
  await pick(options, 'sites.csv', Buffer.from(table, 'latin1'));
  for (const line of [
    'münchen.de — Off',
    'Line 3: “<b>, <img src=x>?” holds no site.',
    'Line 4: “https://a.org/blog*” becomes a.org/blog, which no longer covers the likes of /blog-old.',
    'Line 5: “*://b.org/*/mail” cannot be expressed',
  ])
    await untilText(options).toContain(line);
  await expectAccessible(options);
  await press(options, 'Apply');
  await untilText(options).toContain('The import is done.');
  await press(options, 'Close');
  await fill(options, 'The pasted list', '1. c.net, d.net');
  await press(options, 'Show the changes');
  await press(options, 'Apply');
  await until(async () => Object.keys(await fitscroll.stored()).sort()).toEqual(
    ['a.org/blog', 'c.net', 'd.net', 'xn--mnchen-3ya.de'].map((site) => `site:${site}`),
  );
});

test('2,000 rules sync; past the quota they are kept here, and the page says so', async ({ fitscroll }) => {
  const noise = (seed, chars) =>
    createHash('shake256', { outputLength: chars / 2 })
      .update(seed)
      .digest('hex');
  const importRules = (count, siteAt) =>
    fitscroll.send({
      type: 'import',
      settings: {},
      rules: Array.from({ length: count }, (_, index) => [siteAt(`${index}`), { enabled: false }]),
    });
  const syncedBytes = () =>
    fitscroll.control.evaluate(async () => JSON.stringify(await chrome.storage.sync.get(null)).length);
  await importRules(2000, (seed) => `${noise(seed, 24)}.example.org`);
  const options = await fitscroll.openOwn('options.html#sites');
  await until(syncedBytes).toBeGreaterThan(20_000);
  await untilText(options).not.toContain('more site rules than the browser can sync');
  await importRules(250, (seed) => `example.org/${noise(seed, 480)}`);
  // News from another device makes the worker sync at once, without its delay.
  await fitscroll.control.evaluate(() => chrome.storage.sync.set({ news: 1 }));
  await untilText(options).toContain('more site rules than the browser can sync');
  await untilText(options).toContain('Rules shown: 25 of 2,250');
  await fitscroll.control.evaluate(() => Promise.all([chrome.storage.local.clear(), chrome.storage.sync.clear()]));
});

test('one damaged stored field falls back alone', async ({ fitscroll }) => {
  await fitscroll.control.evaluate(() =>
    chrome.storage.local.set({
      v1: { 'setting:rate': [Date.now(), 'fast'], 'setting:trigger': [Date.now(), 'visible'], 'setting:gapPx': 7 },
    }),
  );
  const options = await fitscroll.openOwn('options.html');
  expect([await readControl(options, 'Scroll rate'), await readControl(options, 'When text scrolls')]).toEqual([
    '30',
    'visible',
  ]);
  const site = await fitscroll.open(`${STYLE}<p id="text" class="cut">${LONG}</p>`);
  await until(() => playing(site)).toEqual(['text']);
});

test('the pages have no axe violation, light and dark', async ({ fitscroll, kind }) => {
  test.skip(kind === 'firefox', 'The markup and the colours are those that Chromium is given.');
  async function checkViews(page, sections = [undefined]) {
    for (const section of sections) {
      await (section ? show(page, section) : openFolds(page));
      for (const [scheme, onlyRules] of [['light'], ['dark', ['color-contrast']]]) {
        await page.evaluate((value) => document.documentElement.style.setProperty('color-scheme', value), scheme);
        await expectAccessible(page, onlyRules);
      }
    }
  }
  await fitscroll.set({ keepClear: true, rate: 60 });
  await fitscroll.open(`${STYLE}<p class="cut">${LONG}</p>`);
  const popup = await fitscroll.openOwn('popup.html', { inFront: false });
  await untilText(popup).toContain('Cut texts in view: 1');
  await popup.bringToFront();
  await checkViews(popup);
  await checkViews(await fitscroll.openOwn('welcome.html'));
  await checkViews(await fitscroll.openOwn('options.html'), SECTIONS);
});
