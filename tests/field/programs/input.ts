/** Real input, for the programs' scripts. */
import { sleep, waitFor } from '../waiting.ts';

export const LOAD_MS = 45_000;
const SHOW_MS = 15_000;

/** A point on the first element that matches, holds `text` and is not covered; or null. */
export const pointOn = (page, selector, text = '') =>
  page.evaluate(
    (query, part) => {
      for (const element of document.querySelectorAll(query)) {
        const { x, y, width, height } = element.getClientRects()[0] ?? new DOMRect();
        const point = { x: x + Math.min(width / 2, 80), y: y + Math.min(height / 2, 20) };
        const isOnTop = element.contains(document.elementFromPoint(point.x, point.y));
        if (isOnTop && element.textContent.includes(part)) return point;
      }
      return null;
    },
    selector,
    text,
  );

/** Waits until such an element shows and has stopped sliding in. */
export async function shown(page, selector, text, withinMs = SHOW_MS) {
  let last;
  const point = await waitFor(async () => {
    const [before, now] = [last, await pointOn(page, selector, text)];
    last = now;
    return now && now.x === before?.x && now.y === before.y && now;
  }, withinMs);
  if (!point) throw new Error(`${selector} ${text ?? ''} did not show.`);
  return point;
}

/** Goes to a program, and waits for the first thing that it shows. */
export async function load(page, url, selector, text) {
  await page.goto(url);
  await shown(page, selector, text, LOAD_MS);
}

export async function click(page, selector, { text, ...options } = {}) {
  const { x, y } = await shown(page, selector, text);
  await page.mouse.click(x, y, options);
}

export const textOf = (page, selector) =>
  page.evaluate((query) => [...document.querySelectorAll(query)].map((one) => one.textContent).join(), selector);

/** Types into what has the focus, and deletes it again. */
export async function typeAndDelete(page, text) {
  await page.keyboard.type(text, { delay: 30 });
  for (const _ of text) await page.keyboard.press('Backspace', { delay: 30 });
}

/** Turns the wheel over an element: down, and most of the way back. */
export async function wheelOver(page, selector) {
  const { x, y } = await shown(page, selector);
  await page.mouse.move(x, y);
  for (const deltaY of [...Array(8).fill(70), ...Array(6).fill(-70)]) {
    await page.mouse.wheel({ deltaY });
    await sleep(50);
  }
}

/** How far up and to the left a script has moved an element, in place of scrolling its box. */
export const movedBy = (page, selector) =>
  page.evaluate((query) => {
    const { offsetLeft, offsetTop } = document.querySelector(query);
    return { x: -offsetLeft, y: -offsetTop };
  }, selector);
