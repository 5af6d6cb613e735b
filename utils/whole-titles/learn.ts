/** Takes the cut texts among some elements to their trials. */
import { isolated } from '../page/scheduling/lifetime.ts';
import { type Bounds, within } from './css.ts';
import { canWrap } from './find.ts';
import type { KindName } from './kind.ts';
import { listOf, nameKind } from './naming.ts';
import type { ShownKinds } from './shown.ts';

export interface Learning {
  shown: ShownKinds;
  bounds: Bounds;
  mayTry(key: string): boolean;
  /** The site's important styles outrank ours, so this kind needs the user style sheet first. */
  onOutranked(name: KindName): void;
}

/** Gives a function that tries the kind of an element, if that is a cut text. It tries each kind once. */
export function learner({ shown, bounds, mayTry, onOutranked }: Learning): (element: Element) => void {
  const anyText = within('*', bounds);
  const tried: string[] = [];
  /** Texts that are built alike may stand in several lists, of which only some have no room. */
  const toSplit = new Set<string>();

  function learn(text: Element, lists: Element[]): void {
    const name = nameKind(text, lists);
    // A kind that has been refused gets new attempts at another width, as when a side bar opens.
    const isDue = !toSplit.has(name.selector) && mayTry(`${name.selector} ${text.clientWidth}`);
    const outcome = isDue ? shown.judge(name) : undefined;
    if (outcome && 'refused' in outcome) {
      if (outcome.refused === 'outranked') onOutranked({ ...name, siteImportantValues: outcome.siteImportantValues });
      else if (outcome.refused !== 'otherPane' && outcome.refused !== 'noTitles') toSplit.add(name.selector);
    }
    const list = toSplit.has(name.selector) ? listOf(text, name) : undefined;
    if (list && !lists.includes(list)) learn(text, [...lists, list]);
    else tried.push(name.selector);
  }

  const seen = new Set<Element>();
  return (element) => {
    if (seen.has(element)) return;
    seen.add(element);
    const isNew = element.matches(anyText) && !tried.some((one) => element.matches(one)) && !shown.kindOf(element);
    if (isNew && canWrap(element, bounds.exclusions)) isolated(() => learn(element, []));
  };
}
