// npm run bench [-- PART ... BROWSER ... PROGRAM ...]: prints Markdown tables of medians and ratios.
import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { servePages } from '../../scripts/serve.ts';
import { PROGRAMS } from '../field/programs/index.ts';
import { idling, memory } from './at-rest.ts';
import { ROUNDS, withBrowsers } from './bench.ts';
import { blockedPage } from './blocked.ts';
import { awkwardPages, busyPages, notchByNotch, ownActivity } from './busy.ts';
import { fieldPrograms } from './field.ts';
import { frameChurn, manyFrames } from './frames.ts';
import { loading } from './loading.ts';
import { fiftyMarquees, oneMarquee } from './marquees.ts';
import { stolenShare } from './meters.ts';
import { RATE } from './pages.ts';
import { report } from './report.ts';
import { firstFrame, startingTasks } from './starting.ts';
import { wholeTitles } from './whole-titles.ts';

/** Beyond this, even CPU times come out too long. */
const MAX_STOLEN_SHARE = 0.05;
const KINDS = ['chromium', 'firefox'];

/**
 * These share two headless browsers. The first two compare with a new browser, so they come before any heavy page.
 * Those that read small CPU times come late, when the browsers have settled.
 */
const SHARING_PARTS = {
  churn: frameChurn,
  frames: manyFrames,
  awkward: awkwardPages,
  start: startingTasks,
  load: loading,
  activity: ownActivity,
  notches: notchByNotch,
  busy: busyPages,
  whole: wholeTitles,
  one: oneMarquee,
  fifty: fiftyMarquees,
  memory,
  idle: idling,
};
/** These start browsers of their own. */
const OTHER_PARTS = { blocked: blockedPage, delay: firstFrame, field: fieldPrograms };
const PARTS = { ...SHARING_PARTS, ...OTHER_PARTS };

function readArguments(args) {
  const programNames = PROGRAMS.map(({ name }) => name);
  const words = [...Object.keys(PARTS), ...KINDS, ...programNames];
  const unknown = args.find((arg) => !words.includes(arg));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${words.join(', ')}.`);
  if (process.platform !== 'linux') throw new Error('The benchmark reads CPU times from Linux, and runs only there.');
  const chosen = (all) => (all.some((one) => args.includes(one)) ? all.filter((one) => args.includes(one)) : all);
  return {
    names: chosen(Object.keys(PARTS)),
    kinds: chosen(KINDS),
    programs: PROGRAMS.filter(({ name }) => chosen(programNames).includes(name)),
  };
}

/** A part that fails is reported, and the others still run. */
async function runPart(name, bench) {
  const startMs = performance.now();
  try {
    const share = await stolenShare(() => PARTS[name](bench));
    if (share > MAX_STOLEN_SHARE)
      report(`\`${name}\` was disturbed`, `the host took ${(share * 100).toFixed(0)} % of the time`);
  } catch (error) {
    report(`\`${name}\` failed`, error.message.split('\n')[0], '', false);
    process.exitCode = 1;
  }
  console.error(`(${name} took ${((performance.now() - startMs) / 1000).toFixed(0)} s)`);
}

async function runIn(kind, { names, programs }, urlOf) {
  console.log(`\n## ${kind}\n\n| Work | Measured | Target | |\n|---|---|---|---|`);
  const sharing = names.filter((name) => name in SHARING_PARTS);
  if (sharing.length > 0) {
    await withBrowsers(kind, {}, async (browsers) => {
      for (const name of sharing) {
        await browsers.session.reset();
        await browsers.session.set({ rate: RATE, speedUp: false });
        await runPart(name, { ...browsers, urlOf });
      }
    });
  }
  for (const name of names.filter((one) => one in OTHER_PARTS)) await runPart(name, { kind, urlOf, programs });
}

const server = await servePages();
const urls = new Map();

function urlOf(html) {
  if (!urls.has(html)) urls.set(html, server.url(server.add(html)));
  return urls.get(html);
}

try {
  const choice = readArguments(process.argv.slice(2));
  mkdirSync('.cache', { recursive: true });
  console.log(`${cpus().length} × ${cpus()[0].model}; FITSCROLL_ROUNDS=${ROUNDS}`);
  for (const kind of choice.kinds) await runIn(kind, choice, urlOf);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  server.close();
}
