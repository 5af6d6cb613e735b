/** What the extension did on a page, read from the samples of Firefox's own profiler. */
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { inBrowserWindow } from '../e2e/support/browser-window.ts';
import { sum } from './numbers.ts';

const INTERVAL_MS = 0.5;
const BUFFER_ENTRIES = 2 ** 25;
const FILE = resolve('.cache/firefox-profile.json');
const OUR_FILES = /moz-extension:.*\/content[\w-]*\.js/;
const CALLBACKS = /^(setTimeout callback|requestAnimationFrame callbacks|requestIdleCallback handler)$/;
const MS_PER_UNIT = { ns: 1e-6, µs: 1e-3 };

const rowsOf = ({ schema, data }) =>
  data.map((row) => Object.fromEntries(Object.entries(schema).map(([name, index]) => [name, row[index]])));

/** The CPU time of each unbroken run of samples that have the extension's script on the stack. */
function ourRunsMs({ samples, stackTable, frameTable, stringTable }, msPerUnit) {
  const isOurFrame = rowsOf(frameTable).map(({ location }) => OUR_FILES.test(stringTable[location]));
  const isOurStack = [];
  for (const { prefix, frame } of rowsOf(stackTable)) isOurStack.push(isOurFrame[frame] || isOurStack[prefix] === true);
  const runs = [0];
  for (const { stack, threadCPUDelta } of rowsOf(samples)) {
    if (isOurStack[stack]) runs[runs.length - 1] += (threadCPUDelta ?? 0) * msPerUnit;
    else if (runs.at(-1) > 0) runs.push(0);
  }
  return runs;
}

/** Two tasks with no sample between them count as one, so the longest task is an upper bound. */
export async function profileFirefox(page, act) {
  const browser = page.browser();
  const settings = [BUFFER_ENTRIES, INTERVAL_MS, ['js', 'cpu', 'nomarkerstacks'], ['GeckoMain']];
  await inBrowserWindow(browser, (...all) => Services.profiler.StartProfiler(...all), ...settings);
  await act();
  const save = async (file) => {
    await Services.profiler.Pause();
    await Services.profiler.dumpProfileToFileAsync(file);
    await Services.profiler.StopProfiler();
  };
  await inBrowserWindow(browser, save, FILE);
  const { meta, processes } = JSON.parse(readFileSync(FILE, 'utf8'));
  rmSync(FILE);
  const threads = processes
    .flatMap(({ threads }) => threads)
    .filter(({ processName }) => /Web Content/.test(processName));
  if (threads.length === 0) throw new Error("Firefox's profile has no page's thread.");
  if (!threads.some(({ samples }) => rowsOf(samples).some(({ threadCPUDelta }) => threadCPUDelta > 0)))
    throw new Error("Firefox's profile has no CPU times.");
  const runsMs = threads.flatMap((thread) => ourRunsMs(thread, MS_PER_UNIT[meta.sampleUnits.threadCPUDelta]));
  const markers = threads.flatMap(({ markers, stringTable }) => rowsOf(markers).map(({ name }) => stringTable[name]));
  return {
    scriptMs: sum(runsMs),
    longestMs: Math.max(...runsMs),
    callbacks: markers.filter((name) => CALLBACKS.test(name)).length,
  };
}
