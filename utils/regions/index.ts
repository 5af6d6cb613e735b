/** Takes bounce, wobble and dead wheel zones out of the regions that fit. */
import { AXES, type Axis, BOTH_AXES, excessPx } from '../page/axes.ts';
import { watchContent } from '../page/content-watch.ts';
import type { PageContext } from '../page/context.ts';
import { childController, isolated } from '../page/lifetime.ts';
import type { Work } from '../page/slices.ts';
import { isInEditor } from '../page/tree.ts';
import { setOverscroll, stopWobble } from './apply.ts';
import { hidesReadableText, isRoot, overflowOf, scrollerOf } from './measure.ts';
import { blocksWheel, judgeAxis, judgeTopPage, type Options, type Verdict } from './policy.ts';
import { blocksOnPurpose } from './purpose.ts';

/** Above this many, regions that have left the screen are let go. */
const MAX_KEPT = 100;
const MAX_UNDER_POINTER = 40;

/** The site's own values on one axis, which the extension's hide while they hold. */
interface SiteStyles {
  axis: Axis;
  overflow: string;
  overscroll: string;
}

interface Judgement {
  site: SiteStyles[];
  verdicts: Verdict[];
}

interface Stilled extends Judgement {
  /** When this changes, the site's own values may have. */
  markup: string;
  controller: AbortController;
}

const changesAnything = ({ overscroll, stopsWobble }: Verdict): boolean => Boolean(overscroll || stopsWobble);

const markupOf = (element: Element): string =>
  [element, element.parentElement, document.body]
    .map((node) => `${node?.className}${node?.getAttribute('style')}`)
    .join() + innerWidth;

function readSiteStyles(element: Element): SiteStyles[] | undefined {
  const style = getComputedStyle(element);
  if (!isRoot(element) && (style.overflowY === 'visible' || style.overflowY === 'clip')) return undefined;
  return BOTH_AXES.map((axis) => ({
    axis,
    overflow: overflowOf(element, axis, style),
    overscroll: style[axis.overscroll],
  }));
}

/** Gives a function that lists the regions that are stilled. */
export function startRegions({ settings, scope, screen, pointer }: PageContext, signal: AbortSignal): () => Element[] {
  const stilled = new Map<Element, Stilled>();
  const passOn = CSS.supports('overscroll-behavior', 'chain') ? 'chain' : 'auto';

  function verdictOn(element: Element, { axis, overflow, overscroll }: SiteStyles): Verdict {
    if (overflow === 'hidden' && !blocksWheel(overscroll) && !isRoot(element)) return {};
    const excess = excessPx(scrollerOf(element), axis);
    if (isRoot(element) && window === top) return axis === AXES.y ? judgeTopPage(excess, overscroll) : {};
    // A caret has to reach every px of a text field, and a page that overflows is left alone.
    const keepsRange = isRoot(element) || element.matches('textarea,select');
    const options: Options = { passOn, wobblePx: keepsRange ? 0 : settings.wobblePx };
    return judgeAxis(
      {
        overflow,
        overscroll,
        excessPx: excess,
        blocksOnPurpose: () => blocksOnPurpose(element, axis, settings.wobblePx),
        hidesReadableText: () => hidesReadableText(element, axis),
      },
      options,
    );
  }

  function release(element: Element): void {
    stilled.get(element)?.controller.abort();
    stilled.delete(element);
  }

  /** Gives a judgement only where it differs from what is in effect. */
  function judge(element: Element): Judgement | undefined {
    if (stilled.has(element) && stilled.get(element)?.markup !== markupOf(element)) release(element);
    const now = stilled.get(element);
    const site = now?.site ?? readSiteStyles(element);
    const verdicts = site?.map((styles) => verdictOn(element, styles)) ?? [];
    const isSame = now ? JSON.stringify(now.verdicts) === JSON.stringify(verdicts) : !verdicts.some(changesAnything);
    return site && !isSame && !isInEditor(element) ? { site, verdicts } : undefined;
  }

  function apply(element: Element, { site, verdicts }: Judgement): void {
    release(element);
    if (!verdicts.some(changesAnything)) return;
    const controller = childController(signal);
    stilled.set(element, { site, verdicts, controller, markup: markupOf(element) });
    const values = site.flatMap(({ axis }, index): [Axis, string][] => {
      const { overscroll, stopsWobble } = verdicts[index] ?? {};
      if (stopsWobble && stopWobble(element as HTMLElement, axis, controller.signal)) {
        watchContent(element, controller.signal, () => update(element));
      }
      return overscroll ? [[axis, overscroll]] : [];
    });
    if (values.length > 0) setOverscroll(element, values, controller.signal);
  }

  function update(element: Element): void {
    const judgement = isolated(() => judge(element));
    if (judgement) isolated(() => apply(element, judgement));
  }

  screen.subscribe(function* (onScreen): Work {
    const regions = new Set([scope, ...onScreen]);
    const judgements: [Element, Judgement][] = [];
    for (const element of regions) {
      const judgement = isolated(() => judge(element));
      if (judgement) judgements.push([element, judgement]);
      yield;
    }
    for (const [element, judgement] of judgements) {
      isolated(() => apply(element, judgement));
      yield;
    }
    const isCrowded = stilled.size > MAX_KEPT;
    for (const element of stilled.keys())
      if (!element.isConnected || (isCrowded && !regions.has(element))) release(element);
  }, signal);
  // Scans wait on a busy page; what is under the pointer does not.
  pointer.subscribe(({ path }) => path.slice(0, MAX_UNDER_POINTER).forEach(update), signal);

  return () => [...stilled.keys()];
}
