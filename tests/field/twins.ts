/** One program in two browsers, with the extension and without, which get the same input at the same time. */
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { drawingsOn } from '../e2e/support/drawings.ts';
import { differingPixels, screenshot } from '../e2e/support/pixels.ts';
import { launch, startSession } from '../e2e/support/session.ts';
import { startDesk } from './desk.ts';
import { VIEWPORT } from './programs/index.ts';
import { sleep, waitFor } from './waiting.ts';

const PROBE = buildSync({ entryPoints: [join(import.meta.dirname, 'probe/index.js')], bundle: true, write: false })
  .outputFiles[0].text;

/** Longer than a title plays unasked. */
const QUIET_MS = 7000;
const START_MS = 15_000;
/** More than a hover's fade or a caret makes. */
const PLAIN_DIFFERENCE = 48;
const MIN_DIFFERING_PIXELS = 20;
const RESTING_POINT = { x: 1, y: VIEWPORT.height - 60 };
/** A hand crosses the window in about a dozen frames. */
const STRIDE = { px: 90, ms: 12, fewest: 3 };

/** Calls a function of probe/ in the page. */
export const ask = async (page, name, ...args) =>
  JSON.parse(
    await page.evaluate(
      (json) => {
        const [call, values] = JSON.parse(json);
        return window.fieldProbe(
          call,
          values.map((value) => value ?? undefined),
        );
      },
      JSON.stringify([name, args]),
    ),
  );

/** `leastFontPx` is the browser's own setting, under which it draws no smaller text. */
export async function startBrowsers(kind, leastFontPx) {
  const desks = await Promise.all([startDesk(kind, leastFontPx), startDesk(kind, leastFontPx)]);
  const [session, bareBrowser] = await Promise.all([
    startSession(kind, desks[0].launchOptions),
    launch(kind, desks[1].launchOptions),
  ]);
  // After a signal, Puppeteer can leave one of two browsers running.
  for (const browser of [session.browser, bareBrowser]) process.once('exit', () => browser.process().kill('SIGKILL'));
  async function close() {
    await Promise.all([session.browser.close(), bareBrowser.close()]);
    for (const desk of desks) desk.stop();
  }
  return { kind, session, bareBrowser, desks, close };
}

/** Asks only the top frame: VS Code has hidden ones, in which the script never starts. */
async function untilStarted(session, page) {
  const tabId = await session.tabIdOf(page);
  const ping = (id) => chrome.tabs.sendMessage(id, { type: 'ping' }, { frameId: 0 }).catch(() => false);
  if (!(await waitFor(() => session.control.evaluate(ping, tabId), START_MS)))
    throw new Error('The extension did not start.');
}

/** The page also gets its `desk`, and a list of its `errors`. */
async function newPage(browser, desk) {
  const page = Object.assign(await browser.newPage(), { desk, errors: [] });
  page.on('pageerror', (error) => page.errors.push(`page error: ${String(error?.message ?? error).split('\n')[0]}`));
  await desk.locate(page);
  return page;
}

export async function openTwins({ session, bareBrowser, desks }, program, url) {
  await session.reset();
  const [page, bare] = await Promise.all([newPage(session.browser, desks[0]), newPage(bareBrowser, desks[1])]);
  const both = (act) => Promise.all([page, bare].map((one) => act(one)));
  let currentView;
  let pointer = RESTING_POINT;
  const twins = {
    session,
    page,
    bare,
    both,
    askBoth: (...call) => both((one) => ask(one, ...call)),
    /** The pointer travels there, across whatever lies on its way. */
    async travelTo(to) {
      const from = pointer;
      const count = Math.max(STRIDE.fewest, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / STRIDE.px));
      for (let step = 1; step <= count; step++) {
        const along = (axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * step) / count);
        await Promise.all([both((one) => one.mouse.move(along('x'), along('y'))), step < count && sleep(STRIDE.ms)]);
      }
      pointer = to;
    },
    /** The mirrors and cards in a text's frame, with their areas in the window. */
    async drawingsNear({ frame }, options) {
      if (!frame) return drawingsOn(page, options);
      const drawings = await drawingsOn(
        page.frames().find((one) => one.url() === frame.url),
        options,
      );
      return drawings.map(({ area, ...rest }) => ({
        ...rest,
        area: { ...area, x: area.x + frame.x, y: area.y + frame.y },
      }));
    },
    /** Whether an area looks other than without the extension. A mirror on a solid background leaves no other sign. */
    async differIn(area) {
      const [image, bareImage] = await both((one) => screenshot(one, area));
      return differingPixels(image, bareImage, PLAIN_DIFFERENCE) > MIN_DIFFERING_PIXELS;
    },
    newErrors: () => [...new Set(page.errors).difference(new Set(bare.errors))],
    leavePage: () => twins.travelTo(RESTING_POINT),
    /** Takes the pointer away, and tells whether everything has stopped. */
    async rest() {
      await twins.leavePage();
      return waitFor(() => ask(page, 'isQuiet'), QUIET_MS);
    },
    async show(view, { shouldRest = true } = {}) {
      if (view === currentView) return;
      await twins.hide();
      await both((one) => view.show?.(one));
      currentView = view;
      if (shouldRest) await twins.rest();
    },
    /** Leaves the view. It tells of each twin whether the menu has closed. */
    async hide({ isClosing = false } = {}) {
      const view = currentView;
      currentView = undefined;
      if (view?.hide && !isClosing) await both((one) => view.hide(one));
      if (!view?.menu) return [true, true];
      return both((one) => waitFor(async () => !(await ask(one, 'isShown', view.menu)), 3000));
    },
    async open() {
      await both(async (one) => {
        await program.open(one, url);
        await one.evaluate(PROBE);
      });
      await untilStarted(session, page);
    },
    close: () => both((one) => one.close()),
  };
  return twins;
}
