/** What the extension adds to a page that is in use, or built to be awkward. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ARRIVAL_MS, compare, inTab, onPage, rounds, SETTLE_MS } from './bench.ts';
import { cpuDuring, trace } from './meters.ts';
import { median, round } from './numbers.ts';
import { AWKWARD, busyPage, fittingPage } from './pages.ts';
import { reportRatio, reportTask } from './report.ts';

/** From this length on, the web platform calls a task long. */
const LONG_TASK_MS = 50;
const ACT_MS = 1200;
const FRAME_MS = 1000 / 60;
const NOTCHES = 15;
const NOTCH_MS = 400;

/** One input a frame, for a fixed number of frames. */
async function eachFrame(send) {
  const startMs = performance.now();
  for (let frame = 1; frame <= Math.round(ACT_MS / FRAME_MS); frame++) {
    await send(frame);
    await sleep(Math.max(0, startMs + frame * FRAME_MS - performance.now()));
  }
}

const feed = (page) => page.evaluate(`feed(${ACT_MS})`);

async function scrollAt(page, x) {
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(x, 300);
  await eachFrame(() => page.mouse.wheel({ deltaY: 120 }));
}

/** As a reader does. Each notch brings another row under the pointer. */
async function scrollByNotches(page) {
  await page.mouse.move(200, 300);
  for (let notch = 0; notch < NOTCHES; notch++) {
    await page.mouse.wheel({ deltaY: 110 });
    await sleep(NOTCH_MS);
  }
}

/** The page's own activity, for which the extension should not even wake. */
const OWN_ACTIVITY = {
  'A feed that replaces 250 rows a second': feed,
  async Typing(page) {
    await page.evaluate(() => field.focus());
    await eachFrame((frame) => frame % 4 || page.keyboard.type('a'));
  },
  'Scrolling with nothing cut under the pointer': (page) => scrollAt(page, 4),
};

const BUSY = {
  'A feed that replaces 250 rows a second': feed,
  'A pointer sweep': (page) =>
    eachFrame((frame) => page.mouse.move(60 + ((frame * 7) % 280), 20 + Math.abs(((frame * 12) % 1080) - 540))),
  'Fast scrolling over cut text': (page) => scrollAt(page, 200),
};

/** Each browser keeps its tab, and the two take short turns. */
async function compareActs(name, act, ourPage, barePage) {
  const actAndLeave = async (page) => {
    await act(page);
    // A text left playing under the pointer would slow the other browser's turn.
    await page.mouse.move(2, 300);
  };
  const turn = (page) => () => cpuDuring(page.browser(), () => actAndLeave(page));
  const { ours, bare } = await compare({ ours: turn(ourPage), bare: turn(barePage) }, rounds(7));
  reportRatio(`${name}, beside the bare browser`, ours.mainMs, bare.mainMs, 'ms on the main thread', 1.1);
  const { traced } = await compare({ traced: () => trace(ourPage, () => actAndLeave(ourPage)) }, rounds(1));
  reportTask(`${name.toLowerCase()} (all its script: ${round(median(traced.scriptMs))} ms)`, traced);
}

export function busyPages({ ours, bare, urlOf }) {
  const url = urlOf(busyPage());
  return onPage(ours, url, (ourPage) =>
    onPage(bare, url, async (barePage) => {
      await sleep(ARRIVAL_MS);
      for (const [name, act] of Object.entries(BUSY)) await compareActs(name, act, ourPage, barePage);
    }),
  );
}

/** Tracing slows the thread, so its whole work is measured in a turn of its own. */
const scriptShares = ({ ours, urlOf }, html, acts) =>
  onPage(ours, urlOf(html), async (page) => {
    await sleep(ARRIVAL_MS);
    for (const [name, act] of Object.entries(acts)) {
      const { all, traced } = await compare({
        all: () => cpuDuring(ours, () => act(page)),
        traced: () => trace(page, () => act(page)),
      });
      reportRatio(
        `${name}: the extension's script, beside all the main thread's work`,
        traced.scriptMs,
        all.mainMs,
        'ms',
        0.005,
      );
    }
  });

export const ownActivity = (bench) => scriptShares(bench, busyPage(), OWN_ACTIVITY);

export const notchByNotch = (bench) =>
  scriptShares(bench, fittingPage(), {
    'Scrolling notch by notch, with nothing cut under the pointer': scrollByNotches,
  });

/** Loads each page, points at its first text and waits until that plays or unfolds. */
export async function awkwardPages({ ours, urlOf }) {
  const isShown = () =>
    document.querySelector('[data-fitscroll]') || document.querySelector('h2').getAnimations({ subtree: true }).length;
  const loadAndHover = (page, load) =>
    trace(page, async () => {
      await load();
      await page.mouse.move(100, 18);
      // On a page that is never idle, the extension starts late.
      await page.waitForFunction(isShown, { polling: 200 });
      await sleep(SETTLE_MS);
    });
  for (const [name, html] of Object.entries(AWKWARD)) {
    const { traced } = await compare({ traced: () => inTab(ours, urlOf(html), loadAndHover) }, rounds(1));
    reportTask(name, traced, LONG_TASK_MS);
  }
}
