/** Touches that go through the browser's own gestures: its long press, its selection and its panning. */
import { setTimeout as sleep } from 'node:timers/promises';
import { inBrowserWindow } from './browser-window.ts';
import { viewportCorner } from './desktop.ts';

const STEP_MS = 25;

const STEPS = 6;

/** Firefox's WebDriver touches reach only the page. Its own window can send the system's. */
async function nativeTouches(page, phase, points) {
  const [left, top] = await viewportCorner(page);
  const send = async (name, places, stepMs) => {
    for (const [x, y] of places) {
      windowUtils.sendNativeTouchPoint(0, windowUtils[name], x, y, 1, 90);
      await new Promise((done) => setTimeout(done, stepMs));
    }
  };
  await inBrowserWindow(
    page.browser(),
    send,
    phase,
    points.map(([x, y]) => [left + x, top + y]),
    STEP_MS,
  );
}

/** Puts a finger down, and moves it by a distance if one is given. Gives a function that lifts it. */
export async function touch(page, [x, y], by) {
  const moves = Array.from({ length: by ? STEPS : 0 }, (_, step) => [
    x + (by[0] * (step + 1)) / STEPS,
    y + (by[1] * (step + 1)) / STEPS,
  ]);
  if (page.browser().protocol !== 'cdp') {
    await nativeTouches(page, 'TOUCH_CONTACT', [[x, y], ...moves]);
    return () => nativeTouches(page, 'TOUCH_REMOVE', [moves.at(-1) ?? [x, y]]);
  }
  const finger = await page.touchscreen.touchStart(x, y);
  for (const point of moves) await Promise.all([finger.move(...point), sleep(STEP_MS)]);
  return () => finger.end();
}
