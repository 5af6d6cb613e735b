/** What "Show whole titles" costs: learning a kind, rows of a known kind, and a later visit. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ARRIVAL_MS, compare, inTab, onPage, rounds } from './bench.ts';
import { trace } from './meters.ts';
import { median, round } from './numbers.ts';
import { FEED, listPage } from './pages.ts';
import { report } from './report.ts';

const ROW_COUNTS = [400, 4000];
const ELEMENTS_IN_ROW = 5;
const FEED_MS = 2000;

const isWhole = () => [...document.querySelectorAll('.cut')].every((text) => text.scrollWidth <= text.clientWidth);

const untilWhole = (page) => page.waitForFunction(isWhole, { polling: 200 });

/** The median time that the browser takes to lay the whole page out anew. */
function forcedLayoutMs() {
  const timesMs = Array.from({ length: 5 }, () => {
    document.body.style.display = 'none';
    document.body.getBoundingClientRect();
    const startMs = performance.now();
    document.body.style.display = '';
    document.body.getBoundingClientRect();
    return performance.now() - startMs;
  });
  return timesMs.sort((a, b) => a - b)[2];
}

/** Notes when the first and the last title grow. */
function watchGrowth() {
  const texts = [...document.querySelectorAll('.cut')];
  window.grownInFrame = new Map();
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries)
      if (target.offsetHeight > 30) grownInFrame.set(target, document.timeline.currentTime);
  });
  for (const text of [texts[0], texts.at(-1)]) sizes.observe(text);
}

async function learn(page, session) {
  await session.untilStarted(page);
  const layoutMs = await page.evaluate(forcedLayoutMs);
  await page.evaluate(watchGrowth);
  const { longestMs } = await trace(page, async () => {
    await session.set({ wholeTitles: true });
    await page.waitForFunction('grownInFrame.size === 2', { polling: 200 });
  });
  const frames = await page.evaluate('new Set(grownInFrame.values()).size');
  await session.set({ wholeTitles: false });
  return { layoutMs, longestMs, frames, ratio: longestMs / layoutMs };
}

async function feed(page) {
  await untilWhole(page);
  await sleep(ARRIVAL_MS);
  const { fed } = await compare({ fed: () => trace(page, () => page.evaluate(`feed(${FEED_MS})`)) }, rounds(1));
  const figures = `${round(median(fed.scriptMs))} ms of script in ${FEED_MS / 1000} s`;
  report('Whole titles: a feed of 250 rows a second', figures, 'all whole', await page.evaluate(isWhole));
}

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

export async function wholeTitles({ kind, ours, session, urlOf }) {
  for (const rows of ROW_COUNTS) {
    const url = urlOf(listPage(rows * ELEMENTS_IN_ROW));
    const { learnt } = await compare({ learnt: () => onPage(ours, url, (page) => learn(page, session)) });
    const [ratio, longestMs, layoutMs] = [learnt.ratio, learnt.longestMs, learnt.layoutMs].map(median);
    const figures = `${round(ratio)} forced layouts (${round(longestMs)} against ${round(layoutMs)} ms), all rows in ${Math.max(...learnt.frames)} frame`;
    report(`Whole titles: learning a kind of ${rows} rows`, figures, '5', ratio <= 5);
  }
  await session.set({ wholeTitles: true });
  const url = urlOf(listPage(ROW_COUNTS[0] * ELEMENTS_IN_ROW, '', FEED));
  await onPage(ours, url, feed);
  if (kind !== 'chromium') return;
  const later = await inTab(ours, url, shiftOnVisit);
  await session.set({ wholeTitles: false });
  await sleep(500);
  await session.set({ wholeTitles: true });
  const first = await inTab(ours, url, shiftOnVisit);
  const figures = `${later.toFixed(3)}, against ${first.toFixed(3)} on a first visit`;
  report('Whole titles: layout shift on a later visit', figures, '0', later === 0);
}
