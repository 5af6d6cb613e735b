import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { evaluateOn } from './support/evaluate.ts';
import { expectMoving, LONG, playing, STYLE, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { choose, control, expectAccessible, fill, press, readControl, untilText } from './support/ui.ts';

const passMsIn = (page, selector) =>
  evaluateOn(page, selector, (node) =>
    Math.round(
      node
        .getAnimations({ subtree: true })
        .map(({ effect }) => effect.getTiming().duration)
        .find((ms) => ms > 100) ?? 0,
    ),
  );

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

test('a typed rate saves itself, and reaches the preview and an open tab; a bad one changes nothing', async ({
  fitscroll,
}) => {
  await fitscroll.set({ trigger: 'visible' });
  const site = await fitscroll.open(`${STYLE}<p class="cut">${LONG}</p>`);
  await until(() => passMsIn(site, 'p')).toBeGreaterThan(0);
  const atDefault = await passMsIn(site, 'p');
  const options = await fitscroll.openOwn('options.html');
  await expectMoving(options, '.samples .title');
  const previewAtDefault = await passMsIn(options, '.samples .title');
  expect(await options.$$('aria/Scroll rate[role="spinbutton"]')).toHaveLength(1);
  expect(await options.$$('aria/Start delay[role="spinbutton"]')).toHaveLength(1);

  await fill(options, 'Scroll rate', '60,0');
  await options.keyboard.press('Tab');
  await until(async () => Math.abs((await passMsIn(options, '.samples .title')) - previewAtDefault / 2)).toBeLessThan(
    2,
  );
  await fill(options, 'Scroll rate', '1000');
  await untilText(options, '.field [role=alert]').toBe('1000 is out of range. Use a number from 5 to 300.');
  await fill(options, 'Start delay', 'soon');
  await untilText(options).toContain('“soon” is not a number.');
  await until(fitscroll.stored).toEqual({ 'setting:trigger': 'visible', 'setting:rate': 60 });

  await site.bringToFront();
  await until(async () => Math.abs((await passMsIn(site, 'p')) - atDefault / 2)).toBeLessThan(2);
});

test('a dragged slider stores its last value, and syncs it in one write', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  const { x, y, width } = await (await control(options, 'Scroll rate slider')).evaluate((node) =>
    node.getBoundingClientRect().toJSON(),
  );
  await options.mouse.move(x + 10, y + 12);
  await options.mouse.down();
  await options.evaluate(() => {
    window.syncWrites = 0;
    chrome.storage.sync.onChanged.addListener(() => window.syncWrites++);
  });
  await options.mouse.move(x + width + 20, y + 12, { steps: 20 });
  await options.mouse.up();
  await until(fitscroll.stored).toEqual({ 'setting:rate': 300 });
  await until(() => options.evaluate(() => window.syncWrites)).toBe(1);
});

test('rules are added as they are pasted, searched, edited, deleted and brought back', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  for (const typed of [' HTTPS://*.München.DE./Docs/?q=1 ', 'localhost:3000', 'not a site']) {
    await fill(options, 'Add a site', typed);
    await options.keyboard.press('Enter');
  }
  await untilText(options).toContain('“not a site” is not a site.');
  await fill(options, 'Search the rules', 'münch');
  await untilText(options).toContain('Rules shown: 1 of 2');
  await press(options, 'Edit münchen.de/docs');
  await choose(options, 'Fitscroll on this site', 'on');
  await choose(options, 'Override a setting', 'gapPx');
  await press(options, 'Override');
  await untilText(options, '.rule').toContain('On · Gap: 20 px');
  await fill(options, 'Gap', '44');
  const rules = {
    'site:xn--mnchen-3ya.de/docs': { enabled: true, gapPx: 44 },
    'site:localhost:3000': { enabled: false },
  };
  await until(fitscroll.stored).toEqual(rules);
  await expectAccessible(options);

  await press(options, 'Delete münchen.de/docs');
  await until(fitscroll.stored).toEqual({ 'site:localhost:3000': { enabled: false } });
  await until(() => options.evaluate(() => document.activeElement.textContent)).toBe('Undo');
  await options.keyboard.press('Enter');
  await until(fitscroll.stored).toEqual(rules);
});

test('an export, imported after a reset, brings everything back; a bad file changes nothing', async ({ fitscroll }) => {
  const options = await fitscroll.openOwn('options.html');
  await pick(options, 'v1.json', readFileSync('tests/unit/fixtures/export-v1.json'));
  await untilText(options).toContain('Scroll rate: 30 px/s → 42.5 px/s');
  expect(await fitscroll.stored()).toEqual({});
  await press(options, 'Apply');
  await until(() => readControl(options, 'Scroll rate')).toBe('42.5');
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
  await until(fitscroll.stored).toEqual({});
  await press(options, 'Undo');
  await until(fitscroll.stored).toEqual(imported);
  await fitscroll.reset();

  await pick(options, 'sites.txt', Buffer.from('example.com\r\nexample org\r\n'));
  await untilText(options).toContain(
    'sites.txt was not imported, and nothing changed. Line 2: “example org” is not a site.',
  );
  await pick(options, 'exported.json', Buffer.from(`\ufeff${exported}`, 'utf16le'));
  await press(options, 'Apply');
  await until(fitscroll.stored).toEqual(imported);
});

test('2,000 rules sync; past the quota they are kept here, and the page says so', async ({ fitscroll }) => {
  const rulesFrom = (count) =>
    Array.from({ length: count }, (_, index) => [
      `${createHash('sha1').update(`${index}`).digest('hex').slice(0, 24)}.example.org`,
      { enabled: false },
    ]);
  const syncedBytes = () =>
    fitscroll.control.evaluate(async () => JSON.stringify(await chrome.storage.sync.get(null)).length);
  const options = await fitscroll.openOwn('options.html');
  await fitscroll.send({ type: 'import', settings: {}, rules: rulesFrom(2000) });
  await until(syncedBytes).toBeGreaterThan(20_000);
  await untilText(options).not.toContain('more site rules than the browser can sync');
  await fitscroll.send({ type: 'import', settings: {}, rules: rulesFrom(6000) });
  await untilText(options).toContain('more site rules than the browser can sync');
  await untilText(options).toContain('Rules shown: 25 of 6000');
  await fitscroll.control.evaluate(() => Promise.all([chrome.storage.local.clear(), chrome.storage.sync.clear()]));
});

test('one damaged stored field falls back alone', async ({ fitscroll }) => {
  await fitscroll.control.evaluate(() =>
    chrome.storage.local.set({
      v1: { 'setting:rate': [Date.now(), 'fast'], 'setting:trigger': [Date.now(), 'visible'], 'setting:gapPx': 7 },
    }),
  );
  const options = await fitscroll.openOwn('options.html');
  expect([await readControl(options, 'Scroll rate'), await readControl(options, 'Trigger')]).toEqual(['30', 'visible']);
  const site = await fitscroll.open(`${STYLE}<p id="text" class="cut">${LONG}</p>`);
  await until(() => playing(site)).toEqual(['text']);
});

test('the pages have no axe violation, light and dark, and fit a width of 320 px', async ({ fitscroll }) => {
  await fitscroll.open('<p>A site');
  for (const name of ['popup.html', 'options.html', 'welcome.html']) {
    const page = await fitscroll.openOwn(name);
    await expectAccessible(page);
    await page.setViewport({ width: 320, height: 640 });
    await page.evaluate(() => document.documentElement.style.setProperty('color-scheme', 'dark'));
    await expectAccessible(page);
    expect(await evaluateOn(page, 'html', (root) => root.scrollWidth - root.clientWidth), name).toBe(0);
  }
});
