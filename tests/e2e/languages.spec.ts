import { readdirSync } from 'node:fs';
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import { drawIn, findMisfits, messagesOf } from './support/languages.ts';
import { LONG, STYLE, until } from './support/seeing.ts';
import { expect, test } from './support/test.ts';
import { fill, readControl } from './support/ui.ts';

const LOCALES = readdirSync('public/_locales');
/** As at 400 % zoom, and just wide enough for the views that have columns. */
const LAYOUTS = [
  ['welcome', 320],
  ['welcome', 690],
  ['options', 320, ['marquee', 'aids', 'sites', 'shortcuts', 'backup']],
  ['options', 690, ['marquee', 'aids']],
];

async function openOwn(fitscroll, name, options) {
  const page = await fitscroll.openOwn(name, options);
  test.skip(!(await page.evaluate(() => 'browser' in window)), 'In an older Chromium the polyfill keeps the messages.');
  return page;
}

test('in every language no label is cut or overflows, and every example is cut', async ({
  fitscroll,
  server,
  kind,
}) => {
  test.skip(kind === 'firefox' && !process.env.FITSCROLL_LONG, 'It takes long there, and runs with FITSCROLL_LONG=1.');
  await fitscroll.set({ ...Object.fromEntries(AID_KEYS.map((aid) => [aid, true])), clearance: 'manual' });
  const rule = { rate: 60, keepClear: true, keepClearIn: 'suitable', exclusions: ['.subject'] };
  await fitscroll.send({ type: 'set-rule', site: `127.0.0.1:${server.port}`, values: rule });
  expect(Object.keys(await fitscroll.stored())).toContain(`site:127.0.0.1:${server.port}`);
  await fitscroll.send({ type: 'pause', isPaused: true });
  const misfits = [];
  async function check(page, name, views) {
    for (const locale of LOCALES) {
      await drawIn(page, locale);
      for (const misfit of await page.evaluate(findMisfits, views)) misfits.push(`${locale}, ${name}, ${misfit}`);
    }
  }

  await fitscroll.untilStarted(await fitscroll.open(`${STYLE}${`<p class="cut">${LONG}</p>`.repeat(4)}`));
  await check(await openOwn(fitscroll, 'popup.html', { inFront: false }), 'popup');
  for (const [name, width, views] of LAYOUTS) {
    const page = await openOwn(fitscroll, `${name}.html`);
    await page.setViewport({ width, height: 600 });
    // The examples then keep still, and take no time from the test.
    if (kind === 'chromium') await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await check(page, `${name} at ${width} px`, views);
  }
  expect(misfits).toEqual([]);
});

test('in Arabic the page and its examples run right to left, and Arabic digits are read', async ({ fitscroll }) => {
  const options = await openOwn(fitscroll, 'options.html');
  await drawIn(options, 'ar');
  expect(await options.evaluate(() => [document.documentElement.lang, document.dir])).toEqual(['ar', 'rtl']);
  const shiftsPx = () =>
    options.evaluate(() => {
      const host = document.querySelector('[data-fitscroll]');
      const root = host && (host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host));
      return (root?.getAnimations() ?? []).map(({ effect }) => {
        const { transform, translate } = getComputedStyle(effect.target);
        return new DOMMatrix(transform).e + (Number.parseFloat(translate) || 0);
      });
    });
  await until(async () => Math.max(...(await shiftsPx()))).toBeGreaterThan(2);
  await fill(options, messagesOf('ar').label_delayMs.message, '١٫٥');
  await until(fitscroll.stored).toEqual({ 'setting:delayMs': 1500 });

  await drawIn(options, 'de');
  const label = messagesOf('de').label_delayMs.message;
  expect([await options.evaluate(() => document.dir), await readControl(options, label)]).toEqual(['ltr', '1,5']);
});
