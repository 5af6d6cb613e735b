/** The documents and shadow roots that are being watched. Finding them takes too long to do it at each poll. */
import { findRoots } from './tree.js';

const roots = new Set();
const watchers = [];

export const knownRoots = () => [...roots];

/** Calls `watch` with each root, once it has been found. */
export const watchRoots = (watch) => watchers.push(watch);

export function findNewRoots() {
  for (const root of new Set(findRoots()).difference(roots)) {
    roots.add(root);
    for (const watch of watchers) watch(root);
  }
}
