/**
 * The real programs. Each has:
 * - `name`, and `install()`, which does nothing the second time;
 * - `start()`, which gives `{ url, stop() }`, and `open(page, url)`, which loads it until it can be used;
 * - `type(page)` and `scroll(page)`: short workloads, for a page that has just been opened;
 * - `wheel`: selectors to turn it `over`, in the first view or the named `view`. `grow(page)` makes the content longer.
 *   `dialog` has a `selector`, `show(page)`, and `hide(page)` unless Escape closes it.
 *   Where a script does the scrolling, `offsetOf(page)` tells how far it has got;
 * - `views`: what to look at. `show(page)` gets there from any other view and `hide(page)` leaves a pop-up.
 *   Texts are sought `within` a selector. Those in `scrolledByScript` are not cut, however they look.
 *   `menu` selects what must stay open under the pointer and then close.
 *   `click` has a cut text to click (`on`), and `result(page)`, which tells what the click did.
 *   A click closes the menu, unless it `keepsMenu`.
 *   `drag` has the same, and the way to go (`by`). It may start `from` a point of the element;
 * - perhaps `titles`, which selects the texts that "Show whole titles" is for, `hasNoCutText`, and `leastFontPx`.
 */
import { agGrid } from './ag-grid.ts';
import { canvasGrid } from './canvas-grid.ts';
import { codeServer, codeServerWithoutTooltips } from './code-server.ts';
import { fullCalendar } from './fullcalendar.ts';
import { handsontable } from './handsontable.ts';
import { lenis } from './lenis.ts';
import { mantine } from './mantine.ts';
import { monaco } from './monaco.ts';
import { nodeRed } from './node-red.ts';
import { playwrightReport } from './playwright-report.ts';
import { reactAria } from './react-aria.ts';
import { shopResults } from './shop-results.ts';
import { videoGrid } from './video-grid.ts';
import { xterm } from './xterm.ts';

export const PROGRAMS = [
  codeServer,
  nodeRed,
  playwrightReport,
  fullCalendar,
  reactAria,
  mantine,
  videoGrid,
  shopResults,
  agGrid,
  handsontable,
  canvasGrid,
  monaco,
  xterm,
  lenis,
];

/** The field run also uses one of them as a reader does who has set a least font size in the browser. */
export const LARGE_FONT = { ...videoGrid, name: 'video-grid-large-font', leastFontPx: 20 };

/** These run only when they are named. */
export const VARIANTS = [codeServerWithoutTooltips];

/** The window that the programs' scripts are written for. */
export const VIEWPORT = { width: 1100, height: 700 };
