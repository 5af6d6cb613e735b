/** Notes all that a page could notice, and what the extension starts on. */
import { hasOverlay, textHolds } from './held.js';
import { kindOf } from './kinds.js';
import { findNewRoots, watchRoots } from './roots.js';
import { blockAround, isDrawn, textsIn } from './texts.js';
import { ancestorsOf, areRelated, elementsIn, holds, isOverlay, parentOf } from './tree.js';

const POLL_MS = 100;

const events = new Set();
const starts = new Map();
const seenHidden = new WeakSet();
let boxes = new Map();

function noteMutation({ type, target, attributeName, addedNodes, removedNodes }) {
  if (isOverlay(target)) return;
  if (type === 'attributes') events.add(`attribute written: ${attributeName} on ${kindOf(target)}`);
  else if (![...addedNodes, ...removedNodes].every(isOverlay)) events.add(`children changed: ${kindOf(target)}`);
}

function noteStarts() {
  for (const { element, isRunning } of textHolds()) {
    if (isRunning) events.add(`running animation: ${kindOf(element)}`);
    if (starts.has(element)) continue;
    // A program may have hidden the text since the last frame, as when a drag starts. It is judged at the next look.
    if (!isDrawn(element) && !seenHidden.has(element)) {
      seenHidden.add(element);
      continue;
    }
    const block = blockAround(element);
    const isCut = textsIn(parentOf(block) ?? block).some((text) => text.cut && areRelated(text.element, element));
    starts.set(element, { kind: kindOf(element), text: (element.value || element.textContent).trim(), isCut });
  }
}

export function measureBoxes() {
  const shapeOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map((px) => px.toFixed(1)).join();
  };
  return new Map(elementsIn(document.body).map((element) => [element, shapeOf(element)]));
}

/** The kinds of the outermost boxes that are no longer as they were measured. */
export function movedSince(before) {
  const moved = new Set(
    [...measureBoxes()].flatMap(([element, shape]) => ((before.get(element) ?? shape) === shape ? [] : element)),
  );
  return [...moved].filter((element) => !ancestorsOf(parentOf(element)).some((box) => moved.has(box))).map(kindOf);
}

export function startWatching() {
  const observer = new MutationObserver((records) => records.forEach(noteMutation));
  watchRoots((root) => {
    observer.observe(root, { subtree: true, attributes: true, childList: true });
    root.addEventListener('scroll', ({ target }) => events.add(`scroll event: ${kindOf(target)}`), true);
  });
  setInterval(noteStarts, POLL_MS);
  if (!PerformanceObserver.supportedEntryTypes.includes('layout-shift')) return;
  new PerformanceObserver((list) => {
    for (const { node } of list.getEntries().flatMap(({ sources }) => sources))
      events.add(`layout shift: ${kindOf(node)}`);
  }).observe({ type: 'layout-shift' });
}

export function forgetEvents() {
  findNewRoots();
  events.clear();
  boxes = measureBoxes();
}

/** Firefox reports no layout shifts, so this also compares every box. */
export function noteMovedBoxes() {
  for (const kind of movedSince(boxes)) events.add(`layout shift: ${kind}`);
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
  const held = textHolds();
  const focused = document.activeElement?.ariaActiveDescendantElement ?? document.querySelector(':focus-visible');
  return held.length === 0 ? !hasOverlay() : held.every(({ element }) => holds(focused, element));
}
