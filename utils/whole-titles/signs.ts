/** What a verdict depends on, as short strings. A kind is judged again when one appears that no trial of it saw. */
import { nearPathOf } from '../page/elements/tree.ts';
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { clipOf } from '../page/geometry/clips.ts';
import type { Kind } from './kind.ts';
import { SLACK_PX } from './stretch.ts';

export const STATE_ATTRIBUTES = ['class', 'open', 'hidden', 'aria-expanded', 'data-state'];
const INLINE_SIZES = /(?<![\w-])((max-)?height|padding(-top|-bottom)?|--[\w-]*h(eight)?):[^;]*/g;

/** Numbers tell items apart, not states. */
const statesIn = (name: string, value: string | null): Set<string> =>
  new Set(value?.split(/\s+/).map((word) => `${name}=${word.replace(/\d+/g, '')}`));

/** The states that an element has gained and lost. */
export function changesIn({ target, attributeName: name, oldValue }: MutationRecord): string[] {
  if (!name || name === 'style') return [];
  const now = statesIn(name, (target as Element).getAttribute(name));
  return [...now.symmetricDifference(statesIn(name, oldValue))].map((state) => `${state} ${now.has(state)}`);
}

/**
 * The signs of a text and of each box around it. Where a rule of ours sets a height, it hides the site's changes to
 * that height, so there the site's states count too: the `changes` around a known text, and all of a new one's.
 */
export function signsOf(text: Element, { rules }: Kind, changes?: string[]): string[] {
  const path = nearPathOf(text);
  const sized = rules.filter(({ styles }) => 'min-height' in styles || 'max-height' in styles);
  const applying = sized.map(({ selector }) => path.some((box) => box.matches(selector)));
  const isCut = excessPx(text, AXES.x) > 0 || excessPx(text, AXES.y) > px(clipOf(text).style.fontSize) / 2;
  const layout = path.map((box, depth) => {
    const hiddenPx = clipOf(box).y === 'scrolls' || depth === 0 ? 0 : excessPx(box, AXES.y);
    const spill = hiddenPx > SLACK_PX && (clipOf(box).y ? [hiddenPx, box.clientHeight] : true);
    return [depth, spill, box.getAttribute('style')?.match(INLINE_SIZES), box.matches(':checked ~ *')];
  });
  const statesOf = (box: Element): string[] =>
    STATE_ATTRIBUTES.flatMap((name) => [...statesIn(name, box.getAttribute(name))]);
  const states = applying.includes(true) ? (changes ?? path.map(statesOf)) : [];
  return [...layout, ...states].map((sign) => `${applying} ${isCut} ${sign}`);
}

/** Roughly how much stands beside the boxes around a text. */
export function neighboursOf(text?: Element): string {
  const beside = (text ? nearPathOf(text) : []).flatMap((box) => {
    const offsetPx = (other: Element): number => other.getBoundingClientRect().left - box.getBoundingClientRect().left;
    return [box.previousElementSibling, box.nextElementSibling].filter(
      (other) => other && Math.abs(offsetPx(other)) >= box.clientWidth,
    );
  });
  return beside.map((other) => [2, 10, 30].findLastIndex((count) => other?.getElementsByTagName('*')[count])).join();
}
