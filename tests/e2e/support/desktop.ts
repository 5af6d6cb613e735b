import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { requireProgram } from '../../../scripts/programs.ts';
import { inBrowserWindow } from './browser-window.ts';

const run = promisify(execFile);
const SCREEN = { width: 1000, height: 800 };

/** Where a page's viewport starts on the screen. */
export const viewportCorner = (page) =>
  page.evaluate(() => [
    window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2,
    window.mozInnerScreenY ?? screenY + outerHeight - innerHeight - (outerWidth - innerWidth) / 2,
  ]);

/** Runs in Firefox's own window, whose menu loses the keys that come while it opens. */
async function chooseInFirefox() {
  const menu = document.getElementById('contentAreaContextMenu');
  if (menu.state !== 'open') await new Promise((done) => menu.addEventListener('popupshown', done, { once: true }));
  menu.activateItem(menu.querySelector('[id*="never-scroll"]'));
}

/** A virtual display, with the input and the pixels of a real one. `args` are further options for Xvfb. */
export async function startDisplay(args = []) {
  const screen = `${SCREEN.width}x${SCREEN.height}x24`;
  const server = spawn(
    requireProgram('Xvfb'),
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen, ...args],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const display = `:${String((await once(server.stdout, 'data'))[0]).trim()}`;
  const env = { ...process.env, DISPLAY: display };
  const xdotool = (...args) => run(requireProgram('xdotool'), args.map(String), { env });
  return {
    display,
    xdotool,
    /** The whole screen in the XWD format, taken without the browser's help. */
    capture: async () =>
      (await run(requireProgram('xwd'), ['-root', '-silent'], { env, encoding: 'buffer', maxBuffer: 2 ** 26 })).stdout,
    /** Moves the real pointer to a point of the page's viewport. */
    async moveTo(page, x, y) {
      const [left, top] = await viewportCorner(page);
      // Two steps, so that the page sees a move even if the pointer was there already.
      await xdotool('mousemove', Math.round(left + x + 1), Math.round(top + y));
      await xdotool('mousemove', Math.round(left + x), Math.round(top + y));
    },
    wheel: (direction, notches = 1) =>
      xdotool('click', '--repeat', notches, '--delay', 20, { up: 4, down: 5, left: 6, right: 7 }[direction]),
    /** Opens the context menu where the pointer is, and picks the extension's item. */
    async chooseFromContextMenu({ kind, browser }) {
      // The menu is a window of its own, which nothing in the page can wait for.
      const windows = async () => (await xdotool('search', '--onlyvisible', '--name', '')).stdout;
      const before = await windows();
      await xdotool('click', 3);
      await expect.poll(windows, { intervals: [50] }).not.toBe(before);
      if (kind === 'firefox') await inBrowserWindow(browser, chooseInFirefox);
      else await xdotool('sleep', 0.3, 'key', '--delay', 60, 'Up', 'Up', 'Up', 'Return');
    },
    stop: () => server.kill(),
  };
}

/** Launch options for a browser window that fills the display. */
export function windowOn(kind, display) {
  const { width, height } = SCREEN;
  const args =
    kind === 'firefox'
      ? ['--width', `${width}`, '--height', `${height}`]
      : ['--window-position=0,0', `--window-size=${width},${height}`];
  const firefoxPrefs = {
    // It would keep the wheel on the last box that it scrolled for 1.5 s, wherever the pointer goes.
    'mousewheel.transaction.timeout': 150,
  };
  return { headless: false, display, viewport: null, args, firefoxPrefs };
}
