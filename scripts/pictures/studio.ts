/** What every picture is made with: a browser that has the built extension, and small pages of cut texts. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import type { Browser, Page } from 'puppeteer-core';
import { installExtension, launchBrowser } from '../launch.ts';
import { servePages } from '../serve.ts';

interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Rect = Point & Size;

export interface Studio {
  browser: Browser;
  /** Opens one of the pages in this folder, each on a site of its own. */
  openScene(name: 'notes' | 'videos', size: Size): Promise<Page>;
  /** Opens one of the extension's pages. It loads behind the present tab, since the popup is about that one. */
  openOwn(name: string, size: Size): Promise<Page>;
  close(): Promise<void>;
}

/** Device pixels to a CSS pixel, in everything that is taken from the product. */
export const SCALE = 2;
/** Time for a page of the extension's to get its settings and draw. */
export const DRAW_MS = 800;
const WAIT_MS = 8000;

export async function openStudio(): Promise<Studio> {
  const server = await servePages();
  // The popup shows the site's name, which would otherwise have the server's port in it.
  const withoutPort = `--host-resolver-rules=MAP *.localhost 127.0.0.1:${server.port}`;
  const browser = await launchBrowser('chromium', {
    args: [`--force-device-scale-factor=${SCALE}`, withoutPort],
  }).catch((error) => {
    server.close();
    throw error;
  });
  const { origin } = await installExtension(browser, 'chromium');
  // The welcome page would come in front of a page that opened sooner.
  await browser.waitForTarget((target) => target.url().endsWith('/welcome.html'));
  async function open(url: string, size: Size, background: boolean): Promise<Page> {
    const page = await browser.newPage({ background });
    await page.setViewport({ ...size, deviceScaleFactor: SCALE });
    await page.goto(url);
    return page;
  }
  return {
    browser,
    openScene(name, size) {
      const path = server.add(readFileSync(new URL(`${name}.html`, import.meta.url), 'utf8'));
      return open(`http://${name}.localhost${path}`, size, false);
    },
    async openOwn(name, size) {
      const page = await open(`${origin}/${name}`, size, true);
      await sleep(DRAW_MS);
      await page.bringToFront();
      return page;
    },
    async close() {
      server.close();
      await browser.close();
    },
  };
}

export const rectOf = (page: Page, selector: string): Promise<Rect> =>
  page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x, y, width, height };
  });

export const decode = (bytes: Uint8Array): PNG => PNG.sync.read(Buffer.from(bytes));

export function crop(image: PNG, rect: Rect): PNG {
  const [x = 0, y = 0, width, height] = [rect.x, rect.y, rect.width, rect.height].map((px) => Math.floor(px * SCALE));
  const part = new PNG({ width, height });
  PNG.bitblt(image, part, x, y, part.width, part.height, 0, 0);
  return part;
}

/** The whole viewport. A clip would resize the page for a moment, which ends what plays. */
export const shoot = async (page: Page): Promise<PNG> =>
  decode(await page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true }));

/** Runs `act`, and waits until an area looks different. A picture of a product that did nothing must not be saved. */
export async function untilChanged(page: Page, area: Rect, what: string, act?: () => Promise<void>): Promise<void> {
  const readPixels = async (): Promise<Buffer> => crop(await shoot(page), area).data;
  const before = await readPixels();
  await act?.();
  for (const endMs = Date.now() + WAIT_MS; before.equals(await readPixels()); await sleep(50)) {
    if (Date.now() > endMs) throw new Error(`The picture cannot be taken: ${what} did not happen.`);
  }
}

export const untilTitlePlays = async (page: Page): Promise<void> =>
  untilChanged(page, await rectOf(page, '#title'), "the title's playing");

/** Where the pointer rests on the text that unfolds. */
export async function pointOnText(page: Page): Promise<Point> {
  const { x, y, width, height } = await rectOf(page, '#hovered');
  return { x: x + width * 0.6, y: y + height * 0.7 };
}

/** With the pointer on that text, taps Shift, and waits until something is drawn beside its box. */
export async function unfoldText(page: Page): Promise<void> {
  const box = await rectOf(page, '#hovered');
  const beside = { ...box, x: box.x + box.width + 4, width: 60 };
  await untilChanged(page, beside, 'unfolding on a tap of Shift', () => page.keyboard.press('Shift', { delay: 60 }));
}

export const imageTag = (image: PNG, widthPx: number, style = ''): string =>
  `<img src="data:image/png;base64,${PNG.sync.write(image).toString('base64')}" width="${widthPx}" style="${style}">`;

/** Draws markup, on a clear background. */
export async function draw({ browser }: Studio, html: string, size: Size, deviceScaleFactor: number): Promise<PNG> {
  const page = await browser.newPage();
  await page.setViewport({ ...size, deviceScaleFactor });
  const body = `margin: 0; overflow: hidden; font-family: 'Liberation Sans', Arial, sans-serif`;
  await page.setContent(`<!doctype html><body style="${body}">${html}`);
  const image = decode(await page.screenshot({ omitBackground: true }));
  await page.close();
  return image;
}

export function save(path: string, bytes: Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  console.log(`${path}: ${Math.round(bytes.length / 1000)} kB`);
}

/** The Chrome Web Store takes no alpha channel. */
export const savePng = (path: string, image: PNG): void => save(path, PNG.sync.write(image, { colorType: 2 }));
