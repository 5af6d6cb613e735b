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

/** Waits until something plays, or holds a style, on or in an element. */
export const untilAnimated = (page, selector) =>
  page.waitForFunction(
    (css) => document.querySelector(css).getAnimations({ subtree: true }).length > 0,
    { polling: 250 },
    selector,
  );

/** The share of the time during `act` that a virtual machine's host kept its cores from it. Linux only. */
export async function stolenShare(act) {
  const ticks = () => readFileSync('/proc/stat', 'utf8').split(/\s+/).slice(1, 9).map(Number);
  const before = ticks();
  await act();
  const spent = ticks().map((value, index) => value - before[index]);
  return spent[7] / spent.reduce((sum, value) => sum + value);
}
