/** Wires the user's input and the scans of the screen to the machine that decides what plays. */
import { elementAt, pathOf } from '../page/elements/tree.ts';
import { scanViewport } from '../page/elements/viewport-scan.ts';
import { listen } from '../page/scheduling/lifetime.ts';
import { runInSlices, type Work } from '../page/scheduling/slices.ts';
import { listenToKeys } from '../page/watching/key-watch.ts';
import { reducedMotion } from '../page/watching/reduced-motion.ts';
import type { PageContext } from '../settings/page-context.ts';
import type { Cut } from '../truncation/cut.ts';
import { cutsInView } from '../truncation/in-view.ts';
import { followFocus } from './input/focus.ts';
import { watchHeldInput } from './input/held.ts';
import { followHover } from './input/hover.ts';
import { stopsMotion } from './input/keys.ts';
import { followTouch } from './input/touch.ts';
import { followTyping } from './input/typing.ts';
import { offerUnasked } from './input/unasked.ts';
import { ATTENTIONS } from './machine/state.ts';
import { runMachine } from './run-machine.ts';
import { createPlayable } from './texts/playable.ts';
import { createPlayed } from './texts/played.ts';
import { textUnderPointer } from './texts/targets.ts';

export interface Marquee {
  /** Lets text play unasked from now on. */
  playUnasked(): void;
  /** Plays every cut text on screen once. */
  playVisible(): Promise<void>;
  play(element: Element): void;
  /** Unfolds the text under the pointer, for a tap of the key that went to another frame. */
  unfoldHovered(): void;
  /** Ends what the pointer began here, for typing in another frame. */
  noteTyping(): void;
  stopAll(): void;
  cutTexts(): Promise<Cut[]>;
  /** The cut text that a pointer there would play. */
  textAt(x: number, y: number): Element | undefined;
}

export interface MarqueeHost {
  /** Keys reach only the frame that has the focus, so the others are told. */
  tellFrames?(request: 'stop' | 'unfold' | 'typing'): void;
}

export function startMarquee(context: PageContext, host: MarqueeHost, signal: AbortSignal): Marquee {
  const { settings, screen, pointer, scope } = context;
  const playable = createPlayable(context.exclusions);
  const { cutOf } = playable;
  const played = createPlayed();
  const input = watchHeldInput(settings, signal, () => toggleUnfold() || host.tellFrames?.('unfold'));
  const machine = runMachine({ ...context, input, playable }, played, signal);
  const attendToFocus = followFocus(context, machine, cutOf, signal);
  const attendToPointer = followHover(context, machine, cutOf, input, signal);
  followTouch(context, machine, cutOf, signal);
  const noteTyping = followTyping(pointer, machine, signal, () => host.tellFrames?.('typing'));

  /** Gives false if no text has the user's attention. */
  function toggleUnfold(): boolean {
    attendToPointer();
    machine.send({ type: 'toggle-unfold' });
    return ATTENTIONS.some(machine.attendedBy);
  }

  function startOver(): void {
    machine.send({ type: 'clear' });
    if (document.hidden) return;
    screen.refresh();
    pointer.refresh();
    attendToFocus();
  }

  async function cutTexts(): Promise<Cut[]> {
    let found: Cut[] = [];
    function* find(): Work {
      found = yield* cutsInView((yield* scanViewport(scope)).elements, cutOf);
    }
    await runInSlices(find(), signal);
    return found;
  }

  const stopAll = (): void => machine.send({ type: 'stop' });
  listen(document, 'visibilitychange', signal, startOver);
  listen(reducedMotion(), 'change', signal, startOver);
  // The browser pictures the real text for a printout, and for what is dragged.
  listen(window, 'beforeprint dragstart', signal, stopAll);
  listenToKeys(signal, (event) => {
    if (!stopsMotion(event)) return;
    stopAll();
    host.tellFrames?.('stop');
  });

  return {
    cutTexts,
    stopAll,
    noteTyping,
    playUnasked: () => offerUnasked(context, machine, cutOf, played, signal),
    play: (element) => machine.send({ type: 'offer', reason: 'choice', ids: [element], delayMs: 0 }),
    unfoldHovered: () => pointer.position() && toggleUnfold(),
    textAt: (x, y) => machine.cardAt({ x, y }) ?? textUnderPointer({ x, y, path: pathOf(elementAt(x, y)) }, cutOf),
    async playVisible() {
      if (context.paused) return;
      const ids = (await cutTexts()).map(({ element }) => element);
      machine.send({ type: 'offer', reason: 'command', ids, delayMs: 0 });
    },
  };
}
