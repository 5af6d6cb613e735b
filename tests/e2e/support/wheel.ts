/** A real wheel. Firefox's WebDriver wheel passes through the traps that these tests are about. */

import { expect } from '@playwright/test';
import { evaluateOn } from './evaluate.ts';
import { rectOf } from './pixels.ts';
import { until } from './seeing.ts';

export const offsetOf = (page, selector = 'html', side = 'scrollTop') =>
  evaluateOn(page, selector, (node, key) => node[key], side);

export async function pointAt(desktop, page, selector) {
  const { x, y, width, height } = await rectOf(page, selector);
  await desktop.moveTo(page, x + width / 2, y + Math.min(height / 2, 40));
}

/** Resolves to where a region rests. */
export async function restingOffset(page, selector = 'html', side = 'scrollTop', restMs = 300) {
  return evaluateOn(
    page,
    selector,
    async (node, key, forMs) => {
      for (let [last, sinceMs] = [node[key], performance.now()]; ; await new Promise(requestAnimationFrame)) {
        if (node[key] !== last) [last, sinceMs] = [node[key], performance.now()];
        if (performance.now() - sinceMs > forMs) return last;
      }
    },
    side,
    restMs,
  );
}

/** Turns the wheel over `over` until `scroller` moves, and puts it back. */
export async function expectWheelScrolls(desktop, page, over, scroller = 'html') {
  await pointAt(desktop, page, over);
  await expect
    .poll(
      async () => {
        if ((await offsetOf(page, scroller)) > 0) return true;
        // A browser keeps a run of notches on one box, until the pointer moves or rests.
        await desktop.xdotool('mousemove_relative', '--', 12, 0, 'mousemove_relative', '--', -12, 0);
        await desktop.wheel('down');
        return false;
      },
      { intervals: [100, 100, 600], message: `the wheel over ${over} scrolls ${scroller}` },
    )
    .toBe(true);
  await restingOffset(page, scroller, 'scrollTop', 100);
  await evaluateOn(page, scroller, (node) => node.scrollTo(0, 0));
}

export async function expectWheelBlocked(desktop, page, over, scroller = 'html') {
  await pointAt(desktop, page, over);
  await restingOffset(page, scroller, 'scrollTop', 150);
  await desktop.wheel('down', 2);
  expect(await restingOffset(page, scroller), `the wheel over ${over} leaves ${scroller} alone`).toBe(0);
}

export const styleOf = (page, selector, property) =>
  evaluateOn(page, selector, (node, name) => getComputedStyle(node)[name], property);

export const untilStyle = (page, selector, property) =>
  until(() => styleOf(page, selector, property), `${property} of ${selector}`);

/** One notch moves nothing, and the next one does. The pointer has to be in place. */
export async function expectSecondTryScrolls(desktop, page, direction, scroller = 'html') {
  const side = direction === 'down' ? 'scrollTop' : 'scrollLeft';
  await desktop.wheel(direction);
  // Chromium keeps the notches of half a second on one box.
  expect(await restingOffset(page, scroller, side, 600), 'the first try moves nothing').toBe(0);
  await desktop.wheel(direction);
  await until(() => offsetOf(page, scroller, side), 'the second try scrolls').toBeGreaterThan(0);
  await restingOffset(page, scroller, side, 100);
}

/** The number that the popup would show for a page without frames. */
export async function countedRegions(session, page) {
  const ask = (tabId) =>
    new Promise((done) =>
      chrome.tabs
        .connect(tabId, { name: `${Math.random()}` })
        .onMessage.addListener((found) => done(found.stoppedRegions)),
    );
  return session.control.evaluate(ask, await session.tabIdOf(page));
}
