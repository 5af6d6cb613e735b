/** Tries a kind's rules on the page and measures what they do. It leaves none in force, so nothing of it is painted. */
import { px } from '../page/geometry/axes.ts';
import { type Bounds, cssFor, instantCss, stretchingCss, textSelector, UNCUT } from './css.ts';
import { type Harm, harmOf, hasNewOverlap, isTeaser } from './decide.ts';
import { sampleOf, treesOf, wrappableCutOf } from './find.ts';
import { CUTTING, type FreedBox, type Kind, type KindName, MAX_FREED } from './kind.ts';
import { staysCut, wordingOf } from './left-cut.ts';
import { layoutReader } from './measure.ts';
import { hostsOf } from './naming.ts';
import { firstTooLow, holdersOf, waysToFree } from './room.ts';
import { applyCss, rootsOf } from './sheet.ts';

/** The others stand in boxes of the same kinds, which are shown to make room for longer texts. */
const MAX_TEXTS = 60;

export interface Page {
  onScreen: Element[];
  bounds: Bounds;
}

export type Outcome =
  | { kept: Kind }
  | { refused: Harm | 'notOnPage' | 'leftCut' | 'noRoom' }
  | { refused: 'outranked'; insisted: string[] };

export function lineCountOf(element: Element): number {
  const { lineHeight, fontSize, paddingTop, paddingBottom } = getComputedStyle(element);
  const contentPx = element.clientHeight - px(paddingTop) - px(paddingBottom);
  return Math.round(contentPx / (px(lineHeight) || px(fontSize) * 1.2));
}

const cuttingValuesOf = (text: Element): string[] =>
  CUTTING.map((name) => getComputedStyle(text).getPropertyValue(name));

const isSame = (a: FreedBox, b: FreedBox): boolean => a.selector === b.selector && a.limit === b.limit;

/**
 * Gives the kind with what it takes to show it whole, or why it stays cut. Its own rules must not be in force.
 * The boxes that it touches start no transition until `signal` aborts.
 */
export function tryKind(name: KindName, { onScreen, bounds }: Page, signal: AbortSignal): Outcome {
  const texts = sampleOf(textSelector(name.selector, bounds), rootsOf(treesOf(name)), onScreen, MAX_TEXTS);
  const [first] = texts;
  if (!first) return { refused: 'notOnPage' };
  const cuts = texts.flatMap((text) => wrappableCutOf(text) ?? []);
  if (staysCut(texts, cuts, bounds.exclusions)) return { refused: 'leftCut' };

  const kind: Kind = { ...name, freed: [], siteLines: Math.max(...texts.map(lineCountOf)) };
  const holders = texts.flatMap(holdersOf);
  const readLayout = layoutReader(texts, onScreen);
  const before = readLayout();

  function readWith<Result>(moreCss: string, read: () => Result): Result {
    const reading = new AbortController();
    try {
      applyCss(instantCss(kind), treesOf(kind), signal);
      applyCss(cssFor(kind, bounds) + moreCss, treesOf(kind), reading.signal);
      return read();
    } finally {
      reading.abort();
    }
  }

  // Rows that come later may be longer than these, so the room is found for stretched texts.
  const stretching = stretchingCss(kind, bounds);
  const sample = cuts[0]?.element ?? first;
  if (readWith(stretching, () => cuttingValuesOf(sample).join() !== UNCUT.join()))
    return { refused: 'outranked', insisted: cuttingValuesOf(sample) };
  for (;;) {
    const found = readWith(stretching, () => firstTooLow(holders) ?? hasNewOverlap(before, readLayout()));
    if (found === true) return { refused: 'overlap' };
    if (found === false) break;
    const way = waysToFree(found, holders).find((one) => !kind.freed.some((tried) => isSame(one, tried)));
    if (!way || kind.freed.length >= MAX_FREED) return { refused: 'noRoom' };
    kind.freed.push(way);
    kind.hosts = [...new Set([...kind.hosts, ...hostsOf(found.box)])];
  }
  const wanted = cuts.filter((cut) => !isTeaser(wordingOf(cut))).map(({ element }) => texts.indexOf(element));
  const harm = harmOf(before, readWith('', readLayout), new Set(wanted));
  return harm ? { refused: harm } : { kept: kind };
}
