/** What the extension adds to a page that is in use, or built to be awkward. */
import { setTimeout as sleep } from 'node:timers/promises';
import { compare, LOOK_MS, MANY_ROUNDS, reportRatio, reportTask, round } from './bench.ts';
import { mainThread } from './meters.ts';
import { AWKWARD, FEED, listPage } from './pages.ts';
import { trace } from './trace.ts';

/** From this length on, the web platform calls a task long. */
const LONG_TASK_MS = 50;

/** One input a frame, for a fixed number of frames. */
async function eachFrame(send) {
  const startMs = performance.now();
  for (let frame = 1; frame <= 180; frame++) {
    await send(frame);
    await sleep(Math.max(0, startMs + (frame * 1000) / 60 - performance.now()));
  }
}

const BUSY = {
  'A feed that replaces 250 rows a second': [listPage(10_000, '', FEED), () => sleep(LOOK_MS)],
  'A pointer sweep': [
    listPage(10_000),
    (page) =>
      eachFrame((frame) => page.mouse.move(60 + ((frame * 7) % 280), 20 + Math.abs(((frame * 12) % 1080) - 540))),
  ],
  'Fast scrolling': [
    listPage(10_000),
    async (page) => {
      await page.mouse.move(200, 300);
      await eachFrame(() => page.mouse.wheel({ deltaY: 120 }));
    },
  ],
};

export async function busyPages({ withExtension, without }) {
  for (const [name, [html, act]] of Object.entries(BUSY)) {
    const measure = (page) => mainThread(page, () => act(page));
    const { ours, bare } = await compare(
      {
        ours: () => withExtension(html, measure),
        bare: () => without(html, measure),
      },
      MANY_ROUNDS,
    );
    reportRatio(`${name}, beside the bare browser`, ours.totalMs, bare.totalMs, 'ms', 1.1);
    const { traced } = await compare({ traced: () => withExtension(html, (page) => trace(page, () => act(page))) });
    reportTask(`${name.toLowerCase()} (all its script: ${round(traced.scriptMs)} ms)`, traced);
  }
}

export async function awkwardPages({ inTab, session }) {
  for (const [name, html] of Object.entries(AWKWARD)) {
    const loadAndHover = (page, load) =>
      trace(page, async () => {
        await load();
        await page.mouse.move(100, 18);
        // On a page that is never idle, the extension starts late.
        await page.waitForSelector('[data-fitscroll-text], fitscroll-overlay');
        await sleep(1000);
      });
    reportTask(name, (await compare({ ours: () => inTab(session.browser, html, loadAndHover) })).ours, LONG_TASK_MS);
  }
}
