/** How soon a marquee starts, and how long the tasks that start it are. */
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULTS } from '../../utils/settings/schema.ts';
import { compare, inTab, onPage, rounds, SETTLE_MS } from './bench.ts';
import { untilAllStarted } from './marquees.ts';
import { trace } from './meters.ts';
import { median } from './numbers.ts';
import { CONTENT, racePage, titlesPage } from './pages.ts';
import { report, reportTask } from './report.ts';
import { screenRectsOf, withWindow } from './screen.ts';

/** The highest rate, at which the first frame already moves by whole pixels. */
const RACE_RATE = 300;
const MOVED_PX = 2;
const FRAME_MS = 1000 / 60;
const RACE_MS = 3000;

/** Where the red mark starts in a row of the screen. */
function markAt(row) {
  for (let at = 0; at < row.length; at += 4) if (row[at + 2] > 200 && row[at + 1] < 60 && row[at] < 60) return at / 4;
}

/**
 * Points at the title, and reads the display every millisecond until its mark and the page's own have moved.
 * Both frames take the same way to the screen, so the time between them is the extension's.
 */
async function race(rects, { xdotool, rowOf }) {
  const marks = () => rects.map((rect) => markAt(rowOf(rect)));
  const atRest = marks();
  if (atRest.includes(undefined)) throw new Error('The red marks are not on the screen.');
  const [{ x, y, height }] = rects;
  const pointing = xdotool('mousemove', Math.round(x + 200), Math.round(y + height / 2));
  const movedAtMs = [undefined, undefined];
  for (const endMs = performance.now() + RACE_MS; movedAtMs.includes(undefined); await sleep(1)) {
    const nowMs = performance.now();
    if (nowMs > endMs) throw new Error('The title did not start under the pointer.');
    for (const [index, at] of marks().entries()) if (atRest[index] - at >= MOVED_PX) movedAtMs[index] ??= nowMs;
  }
  await pointing;
  await xdotool('mousemove', 900, 700);
  return movedAtMs[0] - movedAtMs[1];
}

export const firstFrame = ({ kind, urlOf }) =>
  withWindow(kind, async (window) => {
    await window.session.set({ trigger: 'hover', rate: RACE_RATE });
    const raceTwice = async (page) => {
      const rects = await screenRectsOf(page, '#ours, #own');
      const lateMs = {};
      for (const name of ['first', 'second']) {
        await sleep(SETTLE_MS);
        lateMs[name] = await race(rects, window);
      }
      return lateMs;
    };
    const url = urlOf(racePage(DEFAULTS.delayMs, RACE_RATE));
    const { ours } = await compare({ ours: () => onPage(window.session.browser, url, raceTwice) }, rounds(5));
    for (const [name, lateMs] of Object.entries(ours)) {
      report(
        `From the delay's end to the first moved frame, at a page's ${name} hover`,
        `${median(lateMs).toFixed(0)} ms after the page's own animation`,
        'one frame',
        Math.round(Math.abs(median(lateMs)) / FRAME_MS) <= 1,
      );
    }
  });

export async function startingTasks({ ours, session, urlOf }) {
  const hover = (page) =>
    trace(page, async () => {
      await page.mouse.move(100, 18);
      await page.waitForFunction(() => document.querySelector('[data-fitscroll]'), { polling: 200 });
      await sleep(SETTLE_MS);
    });
  await session.set({ trigger: 'hover' });
  const { rich } = await compare({
    rich: () => onPage(ours, urlOf(titlesPage(1, CONTENT.rich)), (page) => sleep(SETTLE_MS).then(() => hover(page))),
  });
  reportTask("starting a rich marquee, at a page's first hover", rich);

  await session.set({ trigger: 'visible' });
  const loadAndStart = (page, load) => trace(page, () => load().then(() => untilAllStarted(page)));
  const { fifty } = await compare({ fifty: () => inTab(ours, urlOf(titlesPage(50, CONTENT.plain)), loadAndStart) });
  reportTask('starting 50 marquees', fifty);
}
