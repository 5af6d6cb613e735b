/** Makes a browser on Linux bounce as it does on macOS, and reads the bounce from the display's frame buffer. */

import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inBrowserWindow } from './browser-window.ts';
import { startDisplay, viewportCorner, windowOn } from './desktop.ts';
import { until } from './seeing.ts';
import { launch } from './session.ts';

const STEPS = 10;
const STEP_MS = 20;

const BOUNCING = {
  chromium: { args: ['--enable-features=ElasticOverscroll'] },
  firefox: {
    firefoxPrefs: {
      'apz.overscroll.enabled': true,
      'apz.gtk.pangesture.delta_mode': 2,
      'apz.gtk.pangesture.pixel_delta_mode_multiplier': '1',
      'widget.disable-swipe-tracker': false,
    },
  },
};

/** The first red row in a column of an open XWD file, whose pixels are blue, green, red and one byte more. */
function topOfRed(file, x, fromY) {
  function read(position, length) {
    const bytes = Buffer.alloc(length);
    readSync(file, bytes, { position });
    return bytes;
  }
  const header = read(0, 80);
  const [headerBytes, height, rowBytes, colours] = [0, 20, 48, 76].map((at) => header.readUInt32BE(at));
  for (let y = fromY; y < height; y++) {
    const [blue, green, red] = read(headerBytes + colours * 12 + y * rowBytes + x * 4, 3);
    if (blue < 60 && green < 60 && red > 200) return y;
  }
  return Number.NaN;
}

/** Firefox takes a touchpad's and a finger's events only in the browser's own window. */
async function panInFirefox(page, [x, y], [byX, byY]) {
  const [left, top] = await viewportCorner(page);
  const pan = async (steps, stepMs, ...place) => {
    const { PHASE_BEGIN, PHASE_UPDATE, PHASE_END } = windowUtils;
    for (const phase of [PHASE_BEGIN, ...Array(steps).fill(PHASE_UPDATE), PHASE_END]) {
      windowUtils.sendNativeTouchpadPan(phase, ...(phase === PHASE_END ? [...place.slice(0, 2), 0, 0] : place), 0);
      await new Promise((done) => setTimeout(done, stepMs));
    }
  };
  await inBrowserWindow(page.browser(), pan, STEPS, STEP_MS, left + x, top + y, byX / STEPS, byY / STEPS);
}

async function wheelInChromium(page, [x, y], [byX, byY]) {
  const session = await page.createCDPSession();
  const event = { type: 'mouseWheel', x, y, deltaX: (-3 * byX) / STEPS, deltaY: (-3 * byY) / STEPS };
  for (let step = 0; step < STEPS; step++) {
    await Promise.all([session.send('Input.dispatchMouseEvent', event), sleep(STEP_MS)]);
  }
}

async function touchInChromium(page, [x, y], [byX, byY]) {
  await page.touchscreen.touchStart(x, y);
  for (let step = 1; step <= STEPS; step++) {
    await Promise.all([page.touchscreen.touchMove(x + (byX * step) / STEPS, y + (byY * step) / STEPS), sleep(STEP_MS)]);
  }
  await page.touchscreen.touchEnd();
}

async function touchInFirefox(page, [x, y], [byX, byY]) {
  const [left, top] = await viewportCorner(page);
  const drag = async (steps, stepMs, fromX, fromY, dx, dy) => {
    for (let step = 0; step <= steps + 1; step++) {
      const state = step > steps ? windowUtils.TOUCH_REMOVE : windowUtils.TOUCH_CONTACT;
      const share = Math.min(step / steps, 1);
      windowUtils.sendNativeTouchPoint(0, state, fromX + dx * share, fromY + dy * share, 1, 90);
      await new Promise((done) => setTimeout(done, stepMs));
    }
  };
  await inBrowserWindow(page.browser(), drag, STEPS, STEP_MS, left + x, top + y, byX, byY);
}

/** A browser without the extension. A gesture starts at a point of the viewport, and moves the fingers by [x, y]. */
export async function startBouncingBrowser(kind) {
  const folder = mkdtempSync(join(tmpdir(), 'fitscroll-screen-'));
  const display = await startDisplay(['-fbdir', folder]);
  const options = windowOn(kind, display.display);
  const browser = await launch(kind, {
    ...options,
    args: [...options.args, ...(BOUNCING[kind].args ?? [])],
    firefoxPrefs: { 'dom.w3c_touch_events.enabled': 1, ...BOUNCING[kind].firefoxPrefs },
  });
  const screen = openSync(join(folder, 'Xvfb_screen0'));
  const pan = kind === 'firefox' ? panInFirefox : wheelInChromium;
  return {
    ...display,
    browser,
    pan,
    swipe: kind === 'firefox' ? touchInFirefox : touchInChromium,
    /** Pulls down at a point, `pulls` times at the most, and tells whether the red mark above that point moved. */
    async bounces(page, point, pulls) {
      const [left, top] = (await viewportCorner(page)).map(Math.round);
      const markPx = () => topOfRed(screen, left + point[0], top) - top;
      // The corner may be a px off.
      await until(markPx, 'the mark is at rest').toBeLessThanOrEqual(1);
      let hasMoved = false;
      const timer = setInterval(() => {
        hasMoved ||= markPx() > 2;
      }, STEP_MS);
      try {
        for (let pull = 0; pull < pulls && !hasMoved; pull++) {
          // Firefox bounces a box only when a gesture runs into its end.
          await page.evaluate(
            () =>
              new Promise((done) => {
                document.querySelector('#box')?.scrollTo(0, 20);
                requestAnimationFrame(() => requestAnimationFrame(done));
              }),
          );
          await pan(page, point, [0, 300]);
        }
        await sleep(5 * STEP_MS);
      } finally {
        clearInterval(timer);
      }
      return hasMoved;
    },
    async stop() {
      await browser.close();
      closeSync(screen);
      display.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
