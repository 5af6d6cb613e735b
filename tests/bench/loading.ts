/** What the extension adds to loading a page. */
import { setTimeout as sleep } from 'node:timers/promises';
import { compare, inTab, rounds, SETTLE_MS, withScript } from './bench.ts';
import { trace, untilAnimated } from './meters.ts';
import { median, round } from './numbers.ts';
import { listPage, titledPage } from './pages.ts';
import { report, reportRatio, reportTask } from './report.ts';

/** Its animation says that it has finished, in the way that the extension's does. */
const READ_EVERY_STYLE = `window.requestIdleCallback(() => {
  globalThis.clipping = [...document.querySelectorAll('*')].filter((element) => {
    const { overflowX, overflowY, textOverflow } = getComputedStyle(element);
    return overflowX !== 'visible' || overflowY !== 'visible' || textOverflow !== 'clip';
  });
  document.querySelector('h1')?.animate({ opacity: 1 }, { fill: 'forwards' });
})`;

/** For the rest of the scan, and the title's first frames. */
const TAIL_MS = 300;

const SIZES = [
  { elements: 10_000, most: 1 / 3, count: rounds(7) },
  { elements: 100_000, most: 1 / 10, count: rounds(3) },
];

const untilTitle = (page) => untilAnimated(page, 'h1');

/** A trace that ended before the script's work did would win every row. */
const traceUntil = (untilDone, tailMs) => (page, load) =>
  trace(page, async () => {
    await load();
    await untilDone(page);
    await sleep(tailMs);
  });

export const loading = ({ kind, ours, session, urlOf }) =>
  withScript(kind, READ_EVERY_STYLE, async (naive) => {
    for (const { elements, most, count } of SIZES) {
      const loadIn = (browser, html, untilDone, tailMs) => () =>
        inTab(browser, urlOf(html), traceUntil(untilDone, tailMs));
      const contenders = {
        titled: loadIn(ours, titledPage(elements), untilTitle, TAIL_MS),
        naive: loadIn(naive, titledPage(elements), untilTitle, 0),
        untitled: loadIn(ours, listPage(elements), session.untilStarted, SETTLE_MS),
      };
      const results = await compare(contenders, count);
      const size = `${elements.toLocaleString('en')} elements`;
      const work = `Script time added to loading ${size}`;
      reportRatio(`${work}, beside reading every style`, results.untitled.scriptMs, results.naive.scriptMs, 'ms', most);
      report(`${work}, with a title that plays`, `${round(median(results.titled.scriptMs))} ms`);
      const { backgroundMs } = results.titled;
      if (backgroundMs) report('Compiling, on another thread', `${round(median(backgroundMs))} ms`);
      reportTask(`loading ${size}`, results.titled);
    }
  });
