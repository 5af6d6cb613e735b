/** The part of the field run that lives in the page. Answers are JSON, which crosses Firefox's protocol fastest. */
import * as held from './held.js';
import * as input from './input.js';
import * as layout from './layout.js';
import * as pose from './pose.js';
import { findNewRoots } from './roots.js';
import * as scrolling from './scrolling.js';
import * as target from './target.js';
import { countClosedFrames, isDrawn, listTexts } from './texts.js';
import * as watch from './watch.js';

const calls = {
  ...held,
  ...input,
  ...layout,
  ...pose,
  ...scrolling,
  ...target,
  ...watch,
  countClosedFrames,
  listTexts,
  isShown: (selector) => [...document.querySelectorAll(selector)].some(isDrawn),
};

window.fieldProbe = (name, args) =>
  JSON.stringify(calls[name](...args) ?? null, (key, value) => (key === 'element' ? undefined : value));
watch.startWatching();
input.startNoting();
findNewRoots();
