/** What every part of the benchmark shares: a bare browser, one with the extension, and the report. */
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, startSession } from '../e2e/support/session.ts';
import { median } from './meters.ts';

export const ROUNDS = Number(process.env.FITSCROLL_ROUNDS ?? 3);
/** For figures that vary by as much as their distance from the target. */
export const MANY_ROUNDS = ROUNDS * 3;
/** Time for a page to load its fonts, be scanned and start its titles. */
export const SETTLE_MS = 1500;
export const LOOK_MS = 3000;
/** Time for a closed tab's process to end, which would slow the next contender. */
const CLOSING_MS = 300;
const TASK_MS = 8;

export const round = (value) => (value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2));

export function report(work, figures, target, isMet) {
  console.log(
    `| ${work} | ${figures} | ${target ?? ''} | ${isMet === undefined ? '' : isMet ? 'met' : '**missed**'} |`,
  );
}

export function reportRatio(work, ours, theirs, unit, most) {
  const ratio = ours / theirs;
  const figures = `${round(ours)} against ${round(theirs)} ${unit}: ${ratio.toFixed(3)}`;
  report(work, figures, most && `${most.toFixed(2)} at most`, most && ratio <= most);
}

export const reportTask = (work, { longestMs }, mostMs = TASK_MS) =>
  report(`Longest task: ${work}`, `${round(longestMs)} ms`, `${mostMs} ms at most`, longestMs <= mostMs);

/** Runs the contenders in turn, round after round, so that a slow minute hits all alike. Gives each figure's median. */
export async function compare(contenders, rounds = ROUNDS) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let turn = 0; turn < rounds; turn++) {
    const order = turn % 2 ? Object.entries(contenders).reverse() : Object.entries(contenders);
    for (const [name, measure] of order) results[name].push(await measure());
  }
  const medians = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
  return Object.fromEntries(Object.entries(results).map(([name, runs]) => [name, medians(runs)]));
}

export async function startBench(kind, server, options) {
  const bare = await launch(kind, options);
  const session = await startSession(kind, options);
  const paths = new Map();
  const urlOf = (source) => {
    if (!paths.has(source)) paths.set(source, source.startsWith('<') ? server.add(source) : source);
    return server.url(paths.get(source));
  };
  /** Measures in a new tab. `measure` gets the page, and a function that loads it and lets it settle. */
  async function inTab(browser, source, measure) {
    const page = await browser.newPage();
    const load = async () => {
      await page.goto(urlOf(source), { timeout: 120_000 });
      await sleep(SETTLE_MS);
    };
    try {
      return await measure(page, load);
    } finally {
      await page.close();
      await sleep(CLOSING_MS);
    }
  }
  const loaded = (measure) => async (page, load) => {
    await load();
    return measure(page);
  };
  return {
    bare,
    session,
    urlOf,
    inTab,
    withExtension: (source, measure) => inTab(session.browser, source, loaded(measure)),
    without: (source, measure) => inTab(bare, source, loaded(measure)),
    close: () => Promise.all([bare.close(), session.browser.close()]),
  };
}
