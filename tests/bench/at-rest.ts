/** What is left when nothing happens: callbacks, the worker, and memory. */
import { setTimeout as sleep } from 'node:timers/promises';
import { SYNC_DELAY_MS } from '../../utils/settings/store.ts';
import { playing, until } from '../e2e/support/seeing.ts';
import { ARRIVAL_MS, onPage } from './bench.ts';
import { trace, untilAnimated } from './meters.ts';
import { round } from './numbers.ts';
import { listPage, titledPage, VIRTUAL_LIST } from './pages.ts';
import { report } from './report.ts';

const LOOK_MS = 3000;
/** Chromium ends a worker after 30 s without an event. */
const WORKER_SLEEP_MS = 35_000;

async function callbacksOn(page) {
  await sleep(ARRIVAL_MS);
  return (await trace(page, () => sleep(LOOK_MS))).callbacks;
}

async function reportWorker({ browser, origin }, sinceMs) {
  await sleep(sinceMs + WORKER_SLEEP_MS - Date.now());
  const { targetInfos } = await (await browser.target().createCDPSession()).send('Target.getTargets');
  const isAwake = targetInfos.some(({ type, url }) => type === 'service_worker' && url.startsWith(origin));
  report('The worker, beside an idle page', isAwake ? 'stays awake' : 'sleeps', 'it sleeps', !isAwake);
}

export async function idling({ kind, ours, session, urlOf }) {
  const playingUrl = urlOf(titledPage(10_000));
  // The worker syncs a change of settings on a timer, once.
  await sleep(SYNC_DELAY_MS);
  const idle = await onPage(ours, urlOf(listPage(10_000)), async (page) => {
    const loadedMs = Date.now();
    const count = await callbacksOn(page);
    if (kind === 'chromium') await reportWorker(session, loadedMs);
    return count;
  });
  const hidden = await onPage(ours, playingUrl, async (page) => {
    await untilAnimated(page, 'h1');
    return onPage(ours, urlOf('<p>In front'), callbacksOn);
  });
  await session.set({ mode: 'off' });
  await sleep(SYNC_DELAY_MS);
  const off = await onPage(ours, playingUrl, callbacksOn);
  const figures = `${idle}, ${hidden} and ${off} callbacks in ${LOOK_MS / 1000} s`;
  report('An idle page, a hidden tab, a switched-off site', figures, 'none', idle + hidden + off === 0);
}

/** Scrolls 100,000 rows past, a screen each frame, and lets a hovered row play every 5,000. */
async function scrollThrough(page) {
  const cdp = await page.createCDPSession();
  async function memory() {
    await page.mouse.move(700, 10);
    await sleep(600);
    for (const _ of [1, 2]) await cdp.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await cdp.send('Runtime.getHeapUsage');
    return { bytes: usedSize + embedderHeapUsedSize, nodes: (await cdp.send('Memory.getDOMCounters')).nodes };
  }
  await page.setViewport({ width: 800, height: 3100 });
  let early;
  for (let rows = 5000; rows <= 100_000; rows += 5000) {
    await page.evaluate(async () => {
      for (let screen = 0; screen < 50; screen++) {
        document.querySelector('#list').scrollTop += 3000;
        await new Promise(requestAnimationFrame);
      }
    });
    await page.mouse.move(100, 100 + (rows % 15_000) / 25);
    await until(() => playing(page)).not.toEqual([]);
    if (rows === 10_000) early = await memory();
  }
  const late = await memory();
  return { megabytes: (late.bytes - early.bytes) / 1e6, nodes: late.nodes - early.nodes };
}

/** Firefox does not tell a page's heap size or its count of nodes. */
export async function memory({ kind, ours, urlOf }) {
  if (kind !== 'chromium') return;
  const { megabytes, nodes } = await onPage(ours, urlOf(VIRTUAL_LIST), scrollThrough);
  report(
    '100,000 rows through a virtual list, beside the first 10,000',
    `${round(megabytes)} MB and ${nodes} nodes more`,
    '1 MB at most; no node',
    megabytes <= 1 && nodes <= 0,
  );
}
