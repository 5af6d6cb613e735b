/** What the extension is doing, as far as a page can see it. */
import { toArea } from './clips.js';
import { kindOf } from './kinds.js';
import { knownRoots } from './roots.js';
import { rectOf } from './tree.js';

const NOT_PROPERTIES = ['offset', 'computedOffset', 'easing', 'composite'];
/** What stops needless scrolling in a region, or has it repainted. With the aids off, anything else that is held hides or moves a text. */
const FOR_REGIONS = /^(overscroll|overflow|scrollbar|padding|outline|opacity)/;

export const hasOverlay = () => knownRoots().some((root) => root.querySelector('[data-fitscroll]'));

function holds() {
  return knownRoots()
    .flatMap((root) => root.getAnimations())
    .filter(({ id }) => id === 'fitscroll')
    .map(({ effect, playState }) => ({
      element: effect.target,
      isRunning: playState === 'running',
      styles: Object.entries(effect.getKeyframes()[0] ?? {}).filter(([name]) => !NOT_PROPERTIES.includes(name)),
    }));
}

export const textHolds = () => holds().filter(({ styles }) => styles.some(([name]) => !FOR_REGIONS.test(name)));

export const heldStyles = () =>
  holds()
    .filter(({ isRunning }) => !isRunning)
    .map(({ element, styles }) => ({
      kind: kindOf(element),
      box: toArea(rectOf(element)),
      styles: styles.map(([name, value]) => `${name}: ${value}`),
    }));
