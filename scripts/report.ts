/** Looks at a page that has the extension on it, and says what moves and what the popup finds. */
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import type { Page } from 'puppeteer-core';

const MAX_TEXTS = 10;
/** Time for the default start delay, and for the ellipsis to go. */
const START_MS = 700;
/** Wrapped lines rest between their steps, so a text is called still only after this long. */
const WATCH_MS = 4500;
const POPUP_MS = 8000;
const POLL_EVERY_MS = 50;

interface Text {
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The demo names its examples. On any other page, the boxes that ask for an ellipsis are tried. */
function findTexts(limit: number): Text[] {
  const named = [...document.querySelectorAll<HTMLElement>('[data-shows]')];
  const asksForEllipsis = (element: HTMLElement): boolean =>
    element.scrollWidth > element.clientWidth && getComputedStyle(element).textOverflow === 'ellipsis';
  return (named.length > 0 ? named : [...document.querySelectorAll<HTMLElement>('body *')].filter(asksForEllipsis))
    .map((element) => ({
      ...element.getBoundingClientRect().toJSON(),
      name: element.dataset.shows ?? JSON.stringify(element.textContent.trim().slice(0, 50)),
    }))
    .filter(
      ({ x, y, width, height }) =>
        x >= 0 && y >= 0 && height > 4 && x + width <= innerWidth && y + height <= innerHeight,
    )
    .slice(0, limit);
}

async function pixelsOf(page: Page, { x, y, width, height }: Text): Promise<Buffer> {
  return PNG.sync.read(
    Buffer.from(await page.screenshot({ clip: { x, y, width, height }, captureBeyondViewport: false })),
  ).data;
}

/** It has to change twice: once may be the ellipsis going, or the text unfolding. */
async function moves(page: Page, text: Text): Promise<boolean> {
  await page.mouse.move(text.x + text.width / 2, text.y + text.height / 2);
  await sleep(START_MS);
  let before = await pixelsOf(page, text);
  let changes = 0;
  for (const endMs = Date.now() + WATCH_MS; changes < 2 && Date.now() < endMs; await sleep(POLL_EVERY_MS)) {
    const now = await pixelsOf(page, text);
    if (!now.equals(before)) changes++;
    before = now;
  }
  return changes === 2;
}

/** The popup opens behind the page, since it is about the tab in front. */
async function askPopup(page: Page, origin: string): Promise<string[]> {
  const popup = await page.browser().newPage({ background: true });
  // Firefox never reports a navigation to an extension's page as done.
  popup.goto(`${origin}/popup.html`, { timeout: 0 }).catch(() => {});
  // The popup leaves out a count of nothing, so an answer may have no line.
  const readLines = (): string[] | undefined => {
    const findings = document.querySelector('.findings[aria-busy=false]');
    return findings ? [...findings.querySelectorAll('h2, p')].map((line) => line.textContent) : undefined;
  };
  let lines: string[] | undefined;
  for (const endMs = Date.now() + POPUP_MS; !lines && Date.now() < endMs; await sleep(POLL_EVERY_MS)) {
    lines = await popup.evaluate(readLines).catch(() => undefined);
  }
  await popup.close();
  return lines ?? ['Fitscroll does not answer on this page.'];
}

/** `origin` is that of the extension's own pages. */
export async function reportOn(page: Page, origin: string, screenshotPath: `${string}.png`): Promise<string[]> {
  const lines: string[] = [];
  for (const text of await page.evaluate(findTexts, MAX_TEXTS)) {
    lines.push(`${(await moves(page, text)) ? 'moved' : 'still'}: ${text.name}`);
    if (lines.length === 1) await page.screenshot({ path: screenshotPath });
  }
  if (lines.length === 0) await page.screenshot({ path: screenshotPath });
  return [...lines, ...(await askPopup(page, origin))];
}
