/** A browser window on a virtual display of its own, where it can get a real wheel. */
import { startDisplay } from '../e2e/support/desktop.ts';
import { offlineLaunch } from './hosting/offline.ts';
import { VIEWPORT } from './programs/index.ts';
import { waitFor } from './waiting.ts';

/** With room for the browser's own bars. */
const WIDTH = VIEWPORT.width + 60;
const HEIGHT = VIEWPORT.height + 220;
/** In the strip of tabs, where the real pointer is out of the way of the scripted one. */
const PARKING = [WIDTH - 250, 8];
const MIDDLE = [WIDTH / 2, HEIGHT / 2];
const BUTTONS = { up: 4, down: 5, left: 6, right: 7 };
/** A browser keeps a run of notches on one box, until they come this far from the last. */
const NUDGE_PX = 12;

/** Firefox has one least size for each script. */
const FIREFOX_SCRIPTS = ['x-western', 'x-unicode'];

function launchOptions(kind, display, leastFontPx) {
  const offline = offlineLaunch(kind);
  const size =
    kind === 'firefox'
      ? ['--width', `${WIDTH}`, '--height', `${HEIGHT}`]
      : [
          '--window-position=0,0',
          `--window-size=${WIDTH},${HEIGHT}`,
          `--blink-settings=minimumFontSize=${leastFontPx}`,
        ];
  return {
    headless: false,
    display,
    viewport: VIEWPORT,
    args: [...offline.args, ...size],
    firefoxPrefs: {
      ...offline.firefoxPrefs,
      ...Object.fromEntries(FIREFOX_SCRIPTS.map((script) => [`font.minimum-size.${script}`, leastFontPx])),
      'mousewheel.transaction.timeout': 150,
      // A `title` tooltip is a window of its own, which would take the wheel.
      'browser.chrome.toolbar_tips': false,
    },
  };
}

export async function startDesk(kind, leastFontPx) {
  const { display, xdotool, stop } = await startDisplay(['-screen', '0', `${WIDTH}x${HEIGHT}x24`]);
  process.once('exit', stop);
  const park = () => xdotool('mousemove', ...PARKING);
  let corner;
  let nudgePx = 0;
  return {
    launchOptions: launchOptions(kind, display, leastFontPx),
    park,
    stop,
    /** Learns where a blank page starts on the screen. With an emulated viewport, the page cannot tell. */
    async locate(page) {
      await page.evaluate(() => addEventListener('mousemove', ({ x, y }) => Object.assign(window, { seen: { x, y } })));
      const seen = await waitFor(async () => {
        await park();
        await xdotool('mousemove', ...MIDDLE);
        return waitFor(() => page.evaluate(() => window.seen), 300);
      }, 10_000);
      if (!seen) throw new Error('The real pointer does not reach the page.');
      corner = { x: MIDDLE[0] - seen.x, y: MIDDLE[1] - seen.y };
      await park();
    },
    turnWheel({ x, y }, direction, notches) {
      nudgePx = NUDGE_PX - nudgePx;
      const move = ['mousemove', Math.round(corner.x + x + nudgePx), Math.round(corner.y + y)];
      return xdotool(...move, 'sleep', 0.05, 'click', '--repeat', notches, '--delay', 6, BUTTONS[direction]);
    },
  };
}
