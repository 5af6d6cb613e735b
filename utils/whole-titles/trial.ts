/** Tries a kind's rules on the page, adds those that make room, and judges what they do. */
import { AXES, excessPx, px } from '../page/geometry/axes.ts';
import { lineHeightPx } from '../truncation/text.ts';
import { type PageBox, readAgain, readBoxes, scrollbarsPx, traitsOf } from './boxes.ts';
import { type Bounds, UNCUT } from './css.ts';
import { leavesWindow, mustKeepHeight } from './keeps-height.ts';
import type { Kind, KindName, Styles } from './kind.ts';
import { roomMaker } from './make-room.ts';
import { wordingOf } from './read-wording.ts';
import { lineUpWithPane, outOfLine, rowsAmong, wantedPx } from './rows.ts';
import { checkStretch, heightOf, isText, type Verdict } from './stretch.ts';
import { areTitles, isTower } from './wording.ts';

/** Each pass lays the page out once. Most kinds take one or two, and each fixed box around them one more. */
const MAX_PASSES = 12;
/** Styles are read of this many texts. The rectangles of all are. */
const MAX_SAMPLE = 12;
/** Letters reach this far out of a tight line. */
const OVERHANG_EM = 0.35;

export type Outcome =
  | { kept: Kind; texts: PageBox[] }
  | { refused: 'noTitles' | 'keepsHeight' | 'otherPane' | 'towers' | 'noRoom' | Verdict<PageBox>['fault'] }
  | { refused: 'outranked'; siteImportantValues: Styles };

/** Those that their own box cuts, where there are any. */
function sampleOf(texts: PageBox[]): PageBox[] {
  const isCut = ({ element }: PageBox): boolean => excessPx(element, AXES.x) > 0 || excessPx(element, AXES.y) > 3;
  const cut = texts.values().filter(isCut).take(MAX_SAMPLE).toArray();
  return cut.length > 0 ? cut : texts.slice(0, MAX_SAMPLE);
}

function hasTowers(texts: PageBox[], style: CSSStyleDeclaration): boolean {
  const [emPx, linePx] = [px(style.fontSize), lineHeightPx(style)];
  const sidesPx = px(style.paddingLeft) + px(style.paddingRight);
  const endsPx = px(style.paddingTop) + px(style.paddingBottom);
  const linesIn = (heightPx: number): number => Math.round((heightPx - endsPx) / linePx);
  return texts.some((text) => {
    const widthEm = (text.after.right - text.after.left - sidesPx) / emPx;
    return isTower(widthEm, linesIn(wantedPx(text)), linesIn(heightOf(text.before)));
  });
}

/** None of the kind's rules may be in force. `apply` puts others in their place, and the last ones stay. */
export function tryKind(name: KindName, bounds: Bounds, elements: Element[], apply: (kind: Kind) => void): Outcome {
  const boxes = readBoxes(elements);
  const texts = boxes.filter(isText);
  const sample = sampleOf(texts);
  const [first] = sample;
  if (!first || !areTitles(sample.map(wordingOf))) return { refused: 'noTitles' };
  if (sample.some((text) => mustKeepHeight(text, texts))) return { refused: 'keepsHeight' };
  if (lineUpWithPane(texts, boxes)) return { refused: 'otherPane' };

  const traits = traitsOf(texts);
  const style = getComputedStyle(first.element);
  const gutterPx = scrollbarsPx(first);
  const room = roomMaker(name, bounds, boxes, first);
  const measure = (): void => readAgain(boxes, px(style.fontSize) * OVERHANG_EM, room.limitPx());
  apply(room.kind);
  const values = Object.fromEntries(Object.keys(UNCUT).map((one) => [one, style.getPropertyValue(one)]));
  if (`${Object.values(values)}` !== `${Object.values(UNCUT)}`)
    return { refused: 'outranked', siteImportantValues: values };
  if (room.wrapParts(sample)) apply(room.kind);
  measure();
  if (hasTowers(texts, style)) return { refused: 'towers' };

  for (let pass = 1; pass < MAX_PASSES; pass++, apply(room.kind), measure()) {
    if (room.level(outOfLine(texts))) continue;
    const verdict = checkStretch(boxes, traits, Math.abs(scrollbarsPx(first) - gutterPx));
    const { fault, outgrown } = verdict;
    // Floated cards catch on a taller one, and do not once all have one height.
    const isOnlySideways = fault === 'sideways' && [...outgrown.keys()].every(({ textCount }) => textCount > 1);
    if (isOnlySideways && (room.level(rowsAmong(texts)[0]?.[0]) || room.keepBesideFloat())) continue;
    if (outgrown.size > 0) {
      if (room.grow(verdict)) continue;
      break;
    }
    if (sample.some(leavesWindow)) break;
    let holders = texts;
    do holders = holders.flatMap(({ parent }) => (parent?.textCount === 1 ? parent : []));
    while (holders.length > 0 && !outOfLine(holders));
    if (!room.level(outOfLine(holders))) return fault ? { refused: fault } : { kept: room.kind, texts };
  }
  return { refused: 'noRoom' };
}
