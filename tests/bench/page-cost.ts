import { cpSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildFolder } from '../../scripts/launch.ts';
import { startSession } from '../e2e/support/session.ts';
import { compare, LOOK_MS, ROUNDS, report, reportRatio, round } from './bench.ts';
import { mainThread, trace } from './meters.ts';
import { AWKWARD, CONTENT, FEED, framesPage, listPage, titlesPage } from './pages.ts';

const TASK_MS = 8;
const HEADING = `<div class="titles">${CONTENT.plain}</div>`;

const reportTask = (work, { longestMs }) =>
  report(`Longest task: ${work}`, `${round(longestMs)} ms`, `${TASK_MS} ms at most`, longestMs <= TASK_MS);

function readEveryStyle() {
  const startMs = performance.now();
  let clipping = 0;
  for (const element of document.querySelectorAll('*')) {
    const { overflowX, overflowY, textOverflow } = getComputedStyle(element);
    if (overflowX !== 'visible' || overflowY !== 'visible' || textOverflow !== 'clip') clipping++;
  }
  return { scriptMs: performance.now() - startMs, clipping };
}

export async function loading({ inTab, session, without }) {
  for (const [elements, most] of [
    [10_000, 1 / 3],
    [100_000, 1 / 10],
  ]) {
    const html = listPage(elements, HEADING);
    const { ours, naive } = await compare({
      ours: () => inTab(session.browser, html, trace),
      naive: () => without(html, (page) => page.evaluate(readEveryStyle)),
    });
    const name = `${elements.toLocaleString('en')} elements`;
    reportRatio(
      `Script time added to loading ${name}, beside reading every style`,
      ours.scriptMs,
      naive.scriptMs,
      'ms',
      most,
    );
    reportTask(`loading ${name}`, ours);
  }
}

export async function starting({ inTab, session }) {
  await session.set({ trigger: 'visible' });
  const { plain, rich } = await compare({
    plain: () => inTab(session.browser, titlesPage(50, CONTENT.plain), trace),
    rich: () => inTab(session.browser, titlesPage(1, CONTENT.rich), trace),
  });
  reportTask('starting 50 marquees', plain);
  reportTask('starting a rich marquee', rich);
}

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
    const { ours, bare } = await compare({
      ours: () => withExtension(html, measure),
      bare: () => without(html, measure),
    });
    reportRatio(`${name}, beside the bare browser`, ours.totalMs, bare.totalMs, 'ms', 1.1);
    const { traced } = await compare({ traced: () => withExtension(html, (page) => trace(page, () => act(page))) });
    reportTask(`${name.toLowerCase()} (all its script: ${round(traced.scriptMs)} ms)`, traced);
  }
}

/** The same build with nothing in its content script: what the browser charges for being in every frame at all. */
async function launchWithEmptyScript() {
  const folder = '.cache/empty-script';
  cpSync(buildFolder('chromium'), folder, { recursive: true });
  for (const file of ['page.js', 'marks.css']) writeFileSync(`${folder}/${file}`, '');
  return (await startSession('chromium', { folder })).browser;
}

export async function manyFrames({ inTab, session, bare, urlOf }) {
  const html = framesPage(urlOf(listPage(200)));
  const emptyScript = await launchWithEmptyScript();
  const loadIn = (browser) => () =>
    inTab(browser, html, async (page, load) => {
      await load();
      return page.evaluate(() => ({ ms: performance.getEntriesByType('navigation')[0].loadEventEnd }));
    });
  const times = await compare(
    { ours: loadIn(session.browser), bare: loadIn(bare), empty: loadIn(emptyScript) },
    ROUNDS + 2,
  );
  await emptyScript.close();
  reportRatio('Loading a page with 50 frames, beside the bare browser', times.ours.ms, times.bare.ms, 'ms', 1.1);
  report(
    'The same with an empty content script',
    `${round(times.empty.ms)} ms: ${(times.empty.ms / times.bare.ms).toFixed(3)}`,
  );
}

export async function awkwardPages({ inTab, session }) {
  for (const [name, html] of Object.entries(AWKWARD)) {
    const loadAndHover = (page, load) =>
      trace(page, async () => {
        await load();
        await page.mouse.move(100, 18);
        await sleep(1000);
      });
    reportTask(name, (await compare({ ours: () => inTab(session.browser, html, loadAndHover) })).ours);
  }
}
