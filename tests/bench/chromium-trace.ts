/** What the extension did on a page, read from a Chromium trace. */

import { sum } from './numbers.ts';

const CATEGORIES = [
  'devtools.timeline',
  'disabled-by-default-devtools.timeline',
  'disabled-by-default-devtools.timeline.frame',
  'v8.execute',
];
const CALLBACKS = /^(TimerFire|FireAnimationFrame|FireIdleCallback)$/;
const SCRIPT = /^(FunctionCall|EvaluateScript|v8\.(compile|evaluate)Module)$/;
const OUR_FILES = /^chrome-extension:.*\/content[\w-]*\.js/;

const isScript = ({ name }) => SCRIPT.test(name);
const isOurs = ({ args }) => OUR_FILES.test(args.data?.url ?? '') || args.worldName === 'Fitscroll';
const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
const cpuMs = (spans) => sum(spans.map(({ tdur, dur }) => tdur ?? dur)) / 1000;

/** For each task on a thread, the script calls and microtask runs in it. */
function callsByTask(spans) {
  const tasks = [];
  let endUs = 0;
  for (const span of spans.toSorted((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    if (span.name === 'RunTask' && span.ts >= endUs) {
      endUs = span.ts + span.dur;
      tasks.push([]);
    } else if (isScript(span) || span.name === 'RunMicrotasks') tasks.at(-1)?.push(span);
  }
  return tasks;
}

/** A trace does not say whose a microtask is. It counts as the extension's unless the page ran script in that task. */
function ourMs(calls) {
  const counted = calls.filter(isScript).every(isOurs) ? calls : calls.filter(isOurs);
  return cpuMs(counted.filter((call, index) => !counted.slice(0, index).some(({ ts, dur }) => call.ts < ts + dur)));
}

/** Times are CPU times during `act`, with the layouts and garbage collections that fall inside the extension's calls. */
export async function traceChromium(page, act) {
  await page.tracing.start({ categories: CATEGORIES });
  await act();
  const events = JSON.parse(Buffer.from(await page.tracing.stop()).toString()).traceEvents;
  const spans = events.filter(({ ph }) => ph === 'X');
  const threads = new Set(spans.filter((span) => isScript(span) && isOurs(span)).map(threadOf));
  const tasksMs = [...threads].flatMap((thread) =>
    callsByTask(spans.filter((span) => threadOf(span) === thread)).map(ourMs),
  );
  return {
    scriptMs: sum(tasksMs),
    longestMs: Math.max(0, ...tasksMs),
    backgroundMs: cpuMs(spans.filter((span) => span.name === 'v8.parseOnBackground' && isOurs(span))),
    callbacks: events.filter(({ name }) => CALLBACKS.test(name)).length,
    droppedFrames: events.filter(({ name }) => name === 'DroppedFrame').length,
  };
}
