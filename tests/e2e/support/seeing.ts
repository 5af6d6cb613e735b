/** Judges a marquee by what is on screen. */
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { drawingsAtEnd, drawingsOn } from './drawings.ts';
import { differingPixels, findColour, rectOf, screenshot } from './pixels.ts';
import { untilStarted } from './started.ts';

/** The colour of 🟩, with which test texts end. */
export const GREEN = [124, 179, 66];
const RED = [255, 0, 0];

export const LONG = 'A line of text that is a good deal too long for its box 🟩';
export const STYLE = `<style>
  body { margin: 20px; font: 16px/24px "Liberation Sans", sans-serif }
  h2 { margin: 0 0 8px; font: inherit }
  .cut { width: 220px; margin: 0 0 8px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
</style>`;

/** Looking all the time would take the processor from the browsers. */
const LOOK_MS = 60;

export const until = (read, message) => expect.poll(read, { intervals: [20, 20, 40, LOOK_MS], message });

const areaOf = (page, target) => (typeof target === 'string' ? rectOf(page, target) : target);

export async function markIn(page, target) {
  const found = findColour(await screenshot(page, await areaOf(page, target)), GREEN, 14);
  return found?.count > 12 ? found : undefined;
}

export async function expectEndShows(page, target, message) {
  const area = await areaOf(page, target);
  await until(() => markIn(page, area), message ?? `the end of ${target} shows`).toBeDefined();
}

/** Does not wait for a motion that holds its end, but puts it there. */
export async function expectEndAtOnce(page, target, name = target) {
  const markAtEnd = async () => (await drawingsAtEnd(page)).length > 0 && markIn(page, target);
  await until(markAtEnd, `the end of ${name} shows`).toBeTruthy();
}

/** Gives a function that tells how many pixels of an area differ from now. */
export async function watchPixels(page, target) {
  const area = target && (await areaOf(page, target));
  const first = await screenshot(page, area);
  return async () => differingPixels(first, await screenshot(page, area), 8);
}

/** Nothing can be waited for when nothing should happen, so this looks for a while. */
export async function expectStill(page, target, forMs = 600) {
  const changed = await watchPixels(page, target);
  for (const endMs = Date.now() + forMs; Date.now() < endMs; await sleep(LOOK_MS))
    expect(await changed(), `${target} is still`).toBe(0);
}

export async function expectMoving(page, target) {
  // Twice, so that losing the ellipsis does not pass for motion.
  for (const _ of [1, 2]) await until(await watchPixels(page, target), `${target} moves`).toBeGreaterThan(20);
}

export async function hover(page, target) {
  const { x, y, width, height } = await areaOf(page, target);
  await page.mouse.move(x + width / 2, y + height / 2);
}

/** As `page.click` for what is in view, without its several round trips. */
export async function click(page, target) {
  const { x, y, width, height } = await areaOf(page, target);
  await page.mouse.click(x + width / 2, y + height / 2);
}

export const leave = (page) => page.mouse.move(2, 2);

const namesOf = (kind) => async (page) =>
  (await drawingsOn(page)).filter((one) => one.kind === kind).map(({ name }) => name);

/** The texts that have a mirror, and those that are unfolded: each by its element's id, or else by its text. */
export const playing = namesOf('mirror');
export const unfolded = namesOf('card');

/** It first waits for the top frame's settings: before them, nothing would play in any case. */
export async function expectNothingPlays(page, forMs = 450) {
  await untilStarted(page.page?.() ?? page, { allFrames: false });
  for (const endMs = Date.now() + forMs; Date.now() < endMs; await sleep(LOOK_MS)) {
    expect(await drawingsOn(page)).toEqual([]);
  }
}

export const hasOverlay = (page) => page.evaluate(() => document.querySelector('[data-fitscroll]') !== null);

/** A red dot that the page moves at 100 px/s: a clock that is in the screenshot, however late that is taken. */
export const CLOCK = `<div id="clock" style="position: fixed; top: 0; left: 0; width: 4px; height: 4px; background: red"></div>
  <script>clock.animate([{ translate: '0' }, { translate: '700px' }], { duration: 7000, iterations: Infinity })</script>`;

/** The green mark's speed in px/s over `overPx`, negative to the left. The page needs the clock. */
export async function measureSpeed(page, overPx = 40) {
  const look = async () => {
    const image = await screenshot(page);
    return { x: findColour(image, GREEN, 14)?.left, seconds: findColour(image, RED).left / 100 };
  };
  const from = await look();
  let to;
  await until(async () => {
    to = await look();
    return Math.abs(to.x - from.x);
  }).toBeGreaterThanOrEqual(overPx);
  return (to.x - from.x) / ((to.seconds - from.seconds + 7) % 7);
}
