/** Notes the clicks, keys and drags that reach the page. It can keep them from the program, which then stays as it is. */
import { kindOf } from './kinds.js';
import { knownRoots, watchRoots } from './roots.js';
import { isOverlay } from './tree.js';

const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'dblclick'];
const NOTED_EVENTS = ['click', 'dragstart', 'keydown'];

let noted = [];
let keptBack = [];

function describe(event) {
  if (event.type === 'keydown') return `the key ${event.key}`;
  const [target] = event.composedPath();
  if (isOverlay(target)) return `a ${event.type} on the extension's host`;
  return `a ${event.type} on ${kindOf(target)} "${target.textContent.trim().slice(0, 20)}"`;
}

function onInput(event) {
  if (NOTED_EVENTS.includes(event.type)) noted.push(describe(event));
  if (!keptBack.includes(event.type)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** It listens on the documents, after the extension, which listens on the windows. */
export function startNoting() {
  watchRoots((root) => {
    if (!root.host) for (const type of [...PRESS_EVENTS, ...NOTED_EVENTS]) root.addEventListener(type, onInput, true);
  });
}

/** Keeps back 'clicks' and native drags, or 'all' that a press or a key brings, or nothing. */
export function keepBack(what) {
  noted = [];
  keptBack = { all: [...PRESS_EVENTS, ...NOTED_EVENTS], clicks: ['click', 'dragstart'] }[what] ?? [];
}

export const takeInput = () => noted.splice(0);

export function takeSelection() {
  const selections = knownRoots().flatMap((root) => (root.host ? [] : (root.getSelection() ?? [])));
  const words = selections.join('').trim();
  for (const selection of selections) selection.removeAllRanges();
  return words;
}
