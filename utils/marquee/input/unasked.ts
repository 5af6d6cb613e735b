/** Offers the texts that play without being asked for: titles, or everything in view. */

import { onAbort } from '../../page/scheduling/lifetime.ts';
import type { Work } from '../../page/scheduling/slices.ts';
import { reducedMotion } from '../../page/watching/reduced-motion.ts';
import type { PageContext } from '../../settings/page-context.ts';
import type { CutOf } from '../../truncation/cut.ts';
import { cutsInView } from '../../truncation/in-view.ts';
import type { Machine } from '../machine/state.ts';
import type { Played } from '../texts/played.ts';
import { createTitleFinder } from '../texts/titles.ts';

/** A frame's own viewport says nothing of whether the frame is on screen. */
function watchFrameInView(signal: AbortSignal, onChange: (isInView: boolean) => void): void {
  const observer = new IntersectionObserver((entries) => onChange(entries.at(-1)?.isIntersecting === true));
  observer.observe(document.documentElement);
  onAbort(signal, () => observer.disconnect());
}

export function offerUnasked(
  context: PageContext,
  machine: Machine<Element>,
  cutOf: CutOf,
  played: Played,
  signal: AbortSignal,
): void {
  const { settings, screen, scope } = context;
  if (settings.trigger === 'hover' || settings.style === 'card' || context.paused) return;
  const reason = settings.trigger === 'visible' ? 'in-view' : 'title';
  const findTitles = reason === 'title' && createTitleFinder(scope, signal);
  const queries = [reducedMotion(), matchMedia('print')];
  let isFrameInView = window === top;
  const mayPlay = (): boolean => isFrameInView && !queries.some(({ matches }) => matches);

  function* offerAmong(onScreen: readonly Element[]): Work {
    if (!mayPlay()) return;
    const candidates = findTitles ? yield* findTitles(onScreen) : onScreen;
    const cuts = yield* cutsInView(candidates, cutOf);
    const ids = cuts.map(({ element }) => element).filter((element) => !played.has(element, reason === 'title'));
    if (mayPlay()) machine.send({ type: 'offer', reason, ids, delayMs: settings.delayMs });
  }

  screen.subscribe(offerAmong, signal);
  if (reason === 'in-view') screen.follow(signal);
  if (isFrameInView) return;
  watchFrameInView(signal, (isInView) => {
    if (isFrameInView && !isInView) machine.send({ type: 'clear' });
    isFrameInView = isInView;
    if (isInView) screen.refresh();
  });
}
