/** Notes all that a page could notice, and what the extension starts on. */
import { ancestorsOf, areRelated, kindOf } from './elements.js';
import { overlay, textHolds } from './held.js';
import { blockOf, textsIn } from './texts.js';

const POLL_MS = 100;

const events = new Set();
const starts = new Map();
let boxes = new Map();

const isOverlay = (node) => node?.matches?.('[data-fitscroll]');

function noteMutation({ type, target, attributeName, addedNodes, removedNodes }) {
  if (isOverlay(target)) return;
  if (type === 'attributes') events.add(`attribute written: ${attributeName} on ${kindOf(target)}`);
  else if (![...addedNodes, ...removedNodes].every(isOverlay)) events.add(`children changed: ${kindOf(target)}`);
}

function noteStarts() {
  for (const { element, isRunning } of textHolds()) {
    if (isRunning) events.add(`running animation: ${kindOf(element)}`);
    if (starts.has(element)) continue;
    const block = blockOf({ parentElement: element });
    const isCut = textsIn(block.parentElement ?? block).some((text) => text.cut && areRelated(text.element, element));
    starts.set(element, { kind: kindOf(element), text: (element.value || element.textContent).trim(), isCut });
  }
}

function measureBoxes() {
  const shapeOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map((px) => px.toFixed(1)).join();
  };
  const elements = [...document.querySelectorAll('body, body *')].filter((element) => !isOverlay(element));
  return new Map(elements.map((element) => [element, shapeOf(element)]));
}

export function startWatching() {
  const options = { subtree: true, attributes: true, childList: true };
  new MutationObserver((records) => records.forEach(noteMutation)).observe(document, options);
  addEventListener('scroll', ({ target }) => events.add(`scroll event: ${kindOf(target)}`), true);
  setInterval(noteStarts, POLL_MS);
  if (!PerformanceObserver.supportedEntryTypes.includes('layout-shift')) return;
  new PerformanceObserver((list) => {
    for (const { node } of list.getEntries().flatMap(({ sources }) => sources))
      events.add(`layout shift: ${kindOf(node)}`);
  }).observe({ type: 'layout-shift' });
}

export function forgetEvents() {
  events.clear();
  boxes = measureBoxes();
}

/** Firefox reports no layout shifts, so this also compares every box. It names the outermost that changed. */
export function noteMovedBoxes() {
  const moved = new Set(
    [...measureBoxes()].flatMap(([element, shape]) => ((boxes.get(element) ?? shape) === shape ? [] : element)),
  );
  for (const element of moved) {
    if (!ancestorsOf(element.parentElement).some((box) => moved.has(box)))
      events.add(`layout shift: ${kindOf(element)}`);
  }
}

export const eventsSeen = () => [...events];

/** What has played since the last call. */
export function takeStarts() {
  noteStarts();
  const taken = [...starts.values()];
  starts.clear();
  return taken;
}

/** Nothing plays, unless the keyboard's focus asks for it. */
export function isQuiet() {
  const [holds, focused] = [textHolds(), document.querySelector(':focus-visible')];
  return holds.length === 0 ? !overlay() : holds.every(({ element }) => focused?.contains(element));
}
