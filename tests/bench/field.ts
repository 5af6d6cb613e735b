/** What the extension, with its default settings, adds to the real programs of `npm run field`. */
import { setTimeout as sleep } from 'node:timers/promises';
import { offlineLaunch } from '../field/hosting/offline.ts';
import { VIEWPORT } from '../field/programs/index.ts';
import { compare, inTab, rounds, withBrowsers } from './bench.ts';
import { cpuDuring } from './meters.ts';
import { median, sum } from './numbers.ts';
import { report, reportRatio } from './report.ts';

const TARGETS = { Loading: 1.02, 'Typing in': 1.01, Scrolling: 1.05 };
/** By then a title that scrolls by itself has ended. */
const TITLE_MS = 6000;
const WORKS = Object.keys(TARGETS);

/**
 * The main thread's time for each of the works, in new tabs. Loading includes the extension's start and its title.
 * The two browsers work at the same time, since most of a turn is spent waiting between inputs.
 */
async function workInBoth(program, url, pages) {
  const acts = [(page) => program.open(page, url).then(() => sleep(TITLE_MS)), program.type, program.scroll];
  const times = {};
  for (const [index, act] of acts.entries()) {
    const [ours, bare] = await Promise.all(pages.map((page) => cpuDuring(page.browser(), () => act(page))));
    times[WORKS[index]] = { ours: ours.mainMs, bare: bare.mainMs };
  }
  return times;
}

async function compareOn(program, { ours, bare }) {
  program.install();
  const { url, stop } = await program.start();
  try {
    const both = () =>
      inTab(ours, url, (ourPage) => inTab(bare, url, (barePage) => workInBoth(program, url, [ourPage, barePage])));
    return (await compare({ both }, rounds(2))).both;
  } finally {
    await stop();
  }
}

/**
 * One program's figures vary by more than the target allows, so it is judged on their sum.
 * Each gets new browsers, since Firefox goes on clearing up after a large one for minutes.
 */
export async function fieldPrograms({ kind, programs }) {
  const options = { viewport: VIEWPORT, ...offlineLaunch(kind) };
  const results = [];
  for (const program of programs) {
    const result = await withBrowsers(kind, options, (browsers) => compareOn(program, browsers));
    results.push(result);
    const ratios = WORKS.map((work) => median(result[work].map(({ ours, bare }) => ours / bare)).toFixed(2));
    report(`${program.name}: loading, typing and scrolling, beside the bare browser`, ratios.join(', '));
  }
  for (const work of WORKS) {
    const totals = (side) => results[0][work].map((_, turn) => sum(results.map((one) => one[work][turn][side])));
    reportRatio(
      `${work} the programs, beside the bare browser`,
      totals('ours'),
      totals('bare'),
      'ms on the main thread',
      TARGETS[work],
    );
  }
}
