import { until } from './support/seeing.ts';
import { launch, loadExtensionPage } from './support/session.ts';
import { expect, test } from './support/test.ts';
import { fill, press, untilText } from './support/ui.ts';
import { connectWithPrivateAccess } from './support/visitor.ts';

test("where every window is private, settings last, and a site's name only once the user says so", async ({ kind }) => {
  test.skip(kind !== 'firefox', "In Chromium the extension's pages never open in a private window.");
  const browser = await launch(kind, { firefoxPrefs: { 'browser.privatebrowsing.autostart': true } });
  try {
    const session = await connectWithPrivateAccess(browser, kind);
    const options = await loadExtensionPage(await browser.newPage(), `${session.origin}/options.html`);
    await options.bringToFront();
    expect(await options.evaluate(() => chrome.extension.inIncognitoContext)).toBe(true);
    await fill(options, 'Scroll rate', '60');
    await press(options, 'Sites');
    await fill(options, 'Add a site', 'example.com');
    await options.keyboard.press('Enter');
    await untilText(options).toContain('Not remembered');
    await until(session.stored).toEqual({ 'setting:rate': 60, 'setting:speedUp': true });
    await press(options, 'Remember these sites');
    await until(session.stored).toEqual({
      'setting:rate': 60,
      'setting:speedUp': true,
      'site:example.com': { enabled: false },
    });
    await untilText(options).not.toContain('private');
  } finally {
    await browser.close();
  }
});
