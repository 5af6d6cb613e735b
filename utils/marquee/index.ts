import { elementAt, pathOf } from '../page/elements/tree.ts';
import { scanViewport } from '../page/elements/viewport-scan.ts';
import { listen, onAbort } from '../page/scheduling/lifetime.ts';
import { runInSlices, type Work } from '../page/scheduling/slices.ts';
import { reducedMotion } from '../page/watching/reduced-motion.ts';
import type { PageContext } from '../settings/page-context.ts';
import type { Cut } from '../truncation/cut.ts';
import { cutsInView } from './in-view.ts';
import { startPlayback } from './playback.ts';
import { createPlayer } from './player.ts';
import { textUnderPointer } from './targets.ts';
import { titlesAmong } from './titles.ts';
import { followFocus, followPointer, followTouch } from './triggers.ts';
import { watchUserInput } from './user-input.ts';

export interface Marquee {
  /** Lets text play unasked from now on. */
  playUnasked(): void;
  /** Plays every cut text on screen once. */
  playVisible(): Promise<void>;
  play(element: Element): void;
  /** Unfolds the text under the pointer, for a tap of Shift that went to another frame. */
  unfoldHovered(): void;
  stopAll(): void;
  cutTexts(): Promise<Cut[]>;
  /** The cut text that a pointer there would play. */
  textAt(x: number, y: number): Element | undefined;
}

export interface MarqueeHost {
  /** Keys reach only the frame that has the focus, so the others are told. */
  tellFrames?(request: 'stop' | 'unfold'): void;
}

/** Find-in-page stops the motion too, so that it finds and marks the real text. */
const stopsMotion = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key === 'Escape' || key === 'F3' || ((ctrlKey || metaKey) && key === 'f');

export function startMarquee(context: PageContext, host: MarqueeHost, signal: AbortSignal): Marquee {
  const { settings, screen, pointer, scope } = context;
  // It may have been a key that started this frame.
  const usesKeys = navigator.userActivation.hasBeenActive && !pointer.position();
  const input = watchUserInput(signal, usesKeys, {
    onChange() {
      player.obeyInput();
      if (!input.isPressing) pointer.refresh();
    },
    onShiftTap() {
      if (!unfold()) host.tellFrames?.('unfold');
    },
  });
  const player = createPlayer(context, input, async () => startPlayback, signal);
  const lookAtFocus = followFocus(context, player, input, signal);
  const lookUnderPointer = followPointer(context, player, input, signal);
  followTouch(context, player, signal);

  function unfold(): boolean {
    lookUnderPointer();
    return player.toggleCard();
  }

  const motionQuery = reducedMotion();
  const printQuery = matchMedia('print');
  let isFrameInView = window === top;
  const mayPlayUnasked = (): boolean =>
    settings.trigger !== 'hover' &&
    settings.style !== 'card' &&
    !context.paused &&
    !motionQuery.matches &&
    !printQuery.matches &&
    isFrameInView;

  function* lookAtScreen(onScreen: readonly Element[]): Work {
    const reason = settings.trigger === 'visible' ? 'in-view' : 'title';
    const candidates = !mayPlayUnasked() ? [] : reason === 'title' ? yield* titlesAmong(onScreen, scope) : onScreen;
    const cuts = yield* cutsInView(candidates, player.cutOf);
    if (mayPlayUnasked())
      player.offer(
        reason,
        cuts.map(({ element }) => element),
      );
    pointer.refresh();
    lookAtFocus();
  }

  function startOver(): void {
    player.clear(false);
    screen.refresh();
  }
  listen(document, 'visibilitychange', signal, startOver);
  // The browser pictures the real text for a printout, and for what is dragged.
  listen(window, 'beforeprint dragstart', signal, () => player.clear(true));
  for (const query of [motionQuery, printQuery]) listen(query, 'change', signal, startOver);
  listen<KeyboardEvent>(window, 'keydown', signal, (event) => {
    if (!stopsMotion(event)) return;
    player.clear(true);
    host.tellFrames?.('stop');
  });
  if (!isFrameInView) {
    // A frame's own viewport says nothing of whether the frame is on screen.
    const observer = new IntersectionObserver((entries) => {
      const wasInView = isFrameInView;
      isFrameInView = entries.at(-1)?.isIntersecting === true;
      if (wasInView) player.clear(false);
      screen.refresh();
    });
    observer.observe(document.documentElement);
    onAbort(signal, () => observer.disconnect());
  }

  async function cutTexts(): Promise<Cut[]> {
    let found: Cut[] = [];
    function* find(): Work {
      found = yield* cutsInView((yield* scanViewport(scope)).elements, player.cutOf);
    }
    await runInSlices(find(), signal);
    return found;
  }

  return {
    cutTexts,
    playUnasked() {
      if (settings.trigger === 'hover') return;
      screen.subscribe(lookAtScreen, signal);
      if (settings.trigger === 'visible') screen.follow(signal);
    },
    play: (element) => player.offer('choice', [element]),
    unfoldHovered: () => pointer.position() && unfold(),
    stopAll: () => player.clear(true),
    textAt: (x, y) => textUnderPointer({ x, y, path: pathOf(elementAt(x, y)) }, player.cutOf),
    async playVisible() {
      if (!isFrameInView || context.paused) return;
      player.offer(
        'command',
        (await cutTexts()).map(({ element }) => element),
      );
    },
  };
}
