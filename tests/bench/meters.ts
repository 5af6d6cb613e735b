/** Ways to measure a page. */
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The main thread's CPU time and its layouts, each for a second of `act`. Chromium only. */
export async function mainThread(page, act) {
  const cdp = await page.createCDPSession();
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () =>
    Object.fromEntries((await cdp.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  const [before, startMs] = [await read(), performance.now()];
  await act();
  const [after, seconds] = [await read(), (performance.now() - startMs) / 1000];
  await cdp.detach();
  const totalMs = (after.TaskDuration - before.TaskDuration) * 1000;
  return {
    totalMs,
    msPerSecond: totalMs / seconds,
    layoutsPerSecond: (after.LayoutCount - before.LayoutCount) / seconds,
  };
}

const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'disabled-by-default-devtools.timeline.frame',
  'v8.execute',
];
const CALLBACKS = /^(TimerFire|FireAnimationFrame|FireIdleCallback)$/;

/**
 * What the extension did during `act`, from a trace. Its time in a task is the CPU time of its calls, with the layouts
 * that they force, and of the microtasks after them where the page ran no script of its own. Chromium only.
 */
export async function trace(page, act) {
  await page.tracing.start({ categories: CATEGORIES });
  await act();
  const events = JSON.parse(Buffer.from(await page.tracing.stop()).toString()).traceEvents;
  const isScript = ({ name }) => name === 'FunctionCall' || name === 'EvaluateScript';
  const isOurs = (event) =>
    isScript(event) && /^chrome-extension:.*\/(page|extras)\.js/.test(event.args.data?.url ?? '');
  const threads = new Set(events.filter(isOurs).map(({ pid, tid }) => `${pid} ${tid}`));
  const tasksMs = [];
  for (const thread of threads) {
    const spans = events
      .filter(({ pid, tid, ph }) => ph === 'X' && `${pid} ${tid}` === thread)
      .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
    let task = { endUs: 0, calls: [] };
    const tasks = [];
    for (const span of spans) {
      if (span.name === 'RunTask' && span.ts >= task.endUs) {
        task = { endUs: span.ts + span.dur, calls: [] };
        tasks.push(task);
      } else if (isScript(span) || span.name === 'RunMicrotasks') task.calls.push(span);
    }
    for (const { calls } of tasks.filter((candidate) => candidate.calls.some(isOurs))) {
      const counted = calls.filter(isScript).every(isOurs) ? calls : calls.filter(isOurs);
      const outermost = counted.filter(
        (call, index) => !counted.slice(0, index).some((outer) => call.ts < outer.ts + outer.dur),
      );
      tasksMs.push(outermost.reduce((sum, call) => sum + (call.tdur ?? call.dur), 0) / 1000);
    }
  }
  return {
    scriptMs: tasksMs.reduce((sum, ms) => sum + ms, 0),
    longestMs: Math.max(0, ...tasksMs),
    callbacks: events.filter(({ name }) => CALLBACKS.test(name)).length,
    droppedFrames: events.filter(({ name }) => name === 'DroppedFrame').length,
  };
}

function cpuMsOfTree(rootPid) {
  const processes = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
          .replace(/^.*\) /, '')
          .split(' ');
        return [{ pid: Number(pid), parent: Number(fields[1]), cpuMs: (Number(fields[11]) + Number(fields[12])) * 10 }];
      } catch {
        // It ended while the list was read.
        return [];
      }
    });
  const treeMs = (pid) =>
    processes.reduce((sum, one) => sum + (one.pid === pid ? one.cpuMs : one.parent === pid ? treeMs(one.pid) : 0), 0);
  return treeMs(rootPid);
}

/** The CPU time of all the browser's processes, in ms a second. Linux only. */
export async function processCpu(browser, forMs) {
  const before = cpuMsOfTree(browser.process().pid);
  await sleep(forMs);
  return ((cpuMsOfTree(browser.process().pid) - before) / forMs) * 1000;
}

/** The 95th percentile of the time between frames, in ms. */
export const frameTime = (page, forMs) =>
  page.evaluate(async (lengthMs) => {
    const frames = [];
    while (frames.length < 2 || frames.at(-1) - frames[0] < lengthMs)
      frames.push(await new Promise(requestAnimationFrame));
    const gaps = frames
      .slice(1)
      .map((atMs, index) => atMs - frames[index])
      .sort((a, b) => a - b);
    return gaps[Math.floor(gaps.length * 0.95)];
  }, forMs);
