// Takes the pictures in docs/images from the built extension: `npm run build && node scripts/screenshots.ts`.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, ScreenshotOptions } from 'puppeteer-core';
import { installExtension, launchBrowser } from './launch.ts';
import { servePages } from './serve.ts';

const server = await servePages();
const browser = await launchBrowser('chromium', { viewport: { width: 1040, height: 700, deviceScaleFactor: 1.5 } });

async function open(url: string, background = false): Promise<Page> {
  const page = await browser.newPage({ background });
  await page.goto(url);
  return page;
}

async function picture(page: Page, clip: ScreenshotOptions['clip']): Promise<string> {
  const data = await page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false });
  return `<img src="data:image/png;base64,${data}" width="${clip?.width}">`;
}

async function inBothSchemes(page: Page, width: number, height: number): Promise<string[]> {
  const pictures: string[] = [];
  await page.bringToFront();
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await sleep(600);
    pictures.push(await picture(page, { x: 0, y: 0, width, height }));
  }
  return pictures;
}

async function save(name: string, direction: 'row' | 'column', parts: string[]): Promise<void> {
  const page = await browser.newPage();
  const layout = `display: flex; flex-direction: ${direction}; gap: 6px; width: max-content; padding: 10px; background: #f5f6fa`;
  await page.setContent(`<div style="${layout}; font: bold 15px 'Liberation Sans'">${parts.join('')}</div>`);
  await (await page.$('div'))?.screenshot({ path: `docs/images/${name}.png` });
}

const demo = await open(server.url('demo.html', 'demo.localhost'));
const cards = await demo.$eval('#texts', (texts) => {
  const { x, y, width } = texts.getBoundingClientRect();
  return { x, y, width, height: texts.children[0]?.clientHeight ?? 0 };
});
const atRest = await picture(demo, cards);
const { origin } = await installExtension(browser, 'chromium');
await sleep(1000);
const options = await open(`${origin}/options.html`);
await options.evaluate(
  `chrome.runtime.sendMessage({ type: 'set-rule', site: 'demo.localhost', values: { trigger: 'visible' } })`,
);
await demo.bringToFront();
await sleep(5200);
const playing = await picture(demo, cards);
const popup = await open(`${origin}/popup.html`, true);
await sleep(1000);

await save('marquee', 'column', [
  '<span>Without Fitscroll</span>',
  atRest,
  '<span>With it, five seconds in</span>',
  playing,
]);
await save('popup', 'row', await inBothSchemes(popup, 320, await popup.$eval('main', (main) => main.offsetHeight)));
await options.setViewport({ width: 780, height: 640, deviceScaleFactor: 1.5 });
await save('options', 'row', await inBothSchemes(options, 765, 640));
await browser.close();
server.close();
