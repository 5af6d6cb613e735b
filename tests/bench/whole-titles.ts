/** What "Show whole titles" costs: learning a kind, rows of a known kind, and a later visit. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ARRIVAL_MS, compare, inTab, onPage, rounds } from './bench.ts';
import { trace } from './meters.ts';
import { median, round } from './numbers.ts';
import { FEED, listPage } from './pages.ts';
import { report } from './report.ts';

const ELEMENTS = 2000;
const FEED_MS = 2000;

const isWhole = () => [...document.querySelectorAll('.cut')].every((text) => text.scrollWidth <= text.clientWidth);

const untilWhole = (page) => page.waitForFunction(isWhole, { polling: 200 });

/** Only Chromium reports layout shifts. */
const layoutShift = () =>
  new Promise((done) => {
    let sum = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) sum += value;
    }).observe({ type: 'layout-shift', buffered: true });
    setTimeout(() => done(sum), 1500);
  });

async function shiftOnVisit(page, load) {
  await load();
  await untilWhole(page);
  return page.evaluate(layoutShift);
}

async function learnAndFeed(page, session) {
  await session.untilStarted(page);
  const learning = await trace(page, async () => {
    await session.set({ wholeTitles: true });
    await untilWhole(page);
  });
  report(
    `Whole titles: learning a kind of ${ELEMENTS / 5} rows`,
    `${round(learning.longestMs)} ms in its longest task`,
  );

  await sleep(ARRIVAL_MS);
  const { fed } = await compare({ fed: () => trace(page, () => page.evaluate(`feed(${FEED_MS})`)) }, rounds(1));
  const scriptMs = median(fed.scriptMs);
  const isMet = scriptMs === 0 && (await page.evaluate(isWhole));
  report('Whole titles: a feed of 250 rows a second', `${round(scriptMs)} ms of script`, 'none, all whole', isMet);
}

export async function wholeTitles({ kind, ours, session, urlOf }) {
  const url = urlOf(listPage(ELEMENTS, '', FEED));
  await onPage(ours, url, (page) => learnAndFeed(page, session));
  if (kind !== 'chromium') return;
  const later = await inTab(ours, url, shiftOnVisit);
  await session.set({ wholeTitles: false });
  await sleep(500);
  await session.set({ wholeTitles: true });
  const first = await inTab(ours, url, shiftOnVisit);
  const figures = `${later.toFixed(3)}, against ${first.toFixed(3)} on a first visit`;
  report('Whole titles: layout shift on a later visit', figures, '0', later === 0);
}
