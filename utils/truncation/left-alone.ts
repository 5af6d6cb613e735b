/** Cut text that is not the extension's to play. */

import { DIALOG, MENU } from '../page/elements/controls.ts';
import { isInEditor, pathOf } from '../page/elements/tree.ts';
import { ANIMATION_ID } from '../page/restyling/styles.ts';
import { isolated } from '../page/scheduling/lifetime.ts';
import type { Cut } from './cut.ts';

const MOVING_PROPERTY = /^(transform|translate|left|right|top|inset|margin|textIndent)/;
const NEAR_ANCESTORS = 4;
const CODE = '[role=code],[role=textbox]:not(input,textarea)';
const WIDGET = `${DIALOG},${MENU},[role=list],[role=tree]`;

function movesSomething({ id, playState, effect }: Animation): boolean {
  if (id === ANIMATION_ID || playState === 'finished' || !(effect instanceof KeyframeEffect)) return false;
  return effect.getKeyframes().some((keyframe) => Object.keys(keyframe).some((key) => MOVING_PROPERTY.test(key)));
}

/** A spinner beside the text does not count: the site has to move the text itself, or carry it along without end or with the scrolling. */
function isMovedBySite(element: Element): boolean {
  const holdsText = ({ effect }: Animation): boolean => {
    const { target, pseudoElement } = effect as KeyframeEffect;
    return !pseudoElement && Boolean(target?.textContent.trim());
  };
  const isEndless = ({ effect, timeline }: Animation): boolean =>
    effect?.getTiming().iterations === Number.POSITIVE_INFINITY || timeline !== document.timeline;
  const carriers = pathOf(element, NEAR_ANCESTORS + 1).slice(1);
  return (
    element.getAnimations({ subtree: true }).some((animation) => movesSomething(animation) && holdsText(animation)) ||
    carriers.some(
      (node) =>
        node.localName === 'marquee' ||
        node.getAnimations().some((animation) => isEndless(animation) && movesSomething(animation)),
    )
  );
}

function isExcluded(element: Element, selectors: readonly string[]): boolean {
  const path = selectors.length > 0 ? pathOf(element) : [];
  return selectors.some((selector) => isolated(() => path.some((node) => node.matches(selector))));
}

/** Code is never cut with an ellipsis, but the lists and labels that an editor shows beside it are. */
function isCode(element: Element): boolean {
  const nearest = element.closest(`${CODE},${WIDGET}`);
  return Boolean(nearest?.matches(CODE)) && getComputedStyle(element).textOverflow === 'clip';
}

export function isLeftAlone({ element }: Cut, exclusions: readonly string[]): boolean {
  return isCode(element) || isInEditor(element) || isExcluded(element, exclusions) || isMovedBySite(element);
}
