/** Holds the machine's state, and keeps the page in step with it: a playback runs for each text that has one. */
import { childController, isolated, listen } from '../page/scheduling/lifetime.ts';
import { stopsMotion } from './input/keys.ts';
import { next } from './machine/next.ts';
import { type Event, hasPlayback, isAttention, type Machine, NOTHING_PLAYS, type State } from './machine/state.ts';
import { type PlaybackContext, type RunningPlayback, runPlayback } from './playback/run.ts';
import type { Played } from './texts/played.ts';

export function runMachine(
  context: Omit<PlaybackContext, 'tellMachine' | 'measureAreas'>,
  played: Played,
  signal: AbortSignal,
): Machine<Element> {
  let state: State<Element> = NOTHING_PLAYS;
  const playbacks = new Map<number, RunningPlayback & { controller: AbortController }>();
  /** A playback may send an event while it is being told of the last. */
  const events: Event<Element>[] = [];
  const playbackContext = { ...context, tellMachine: send, measureAreas };

  function followState(): void {
    const playing = new Map(state.texts.filter(hasPlayback).map((text) => [text.playback, text]));
    for (const [number, { controller }] of playbacks) {
      if (playing.has(number)) continue;
      playbacks.delete(number);
      controller.abort();
    }
    for (const [number, text] of playing) {
      const running = playbacks.get(number);
      if (running) running.update(text);
      else {
        const controller = childController(signal);
        playbacks.set(number, { ...runPlayback(text, playbackContext, controller.signal), controller });
      }
    }
    for (const { id, phase, wants } of state.texts) {
      if (phase === 'over' && !wants.every(isAttention)) played.add(id, wants.includes('title'));
    }
  }

  function measureAreas(): void {
    send({ type: 'moved', areas: new Map([...playbacks].map(([number, { area }]) => [number, area()])) });
  }

  function resumeAtNextMove(): void {
    const stopped = childController(signal);
    listen(window, 'pointermove pointerdown wheel keydown', stopped.signal, (event: KeyboardEvent) => {
      if (event.type === 'keydown' && stopsMotion(event)) return;
      stopped.abort();
      send({ type: 'resume' });
    });
  }

  function send(event: Event<Element>): void {
    const wouldStart = event.type === 'offer' || event.type === 'attend';
    if (signal.aborted || (wouldStart && document.hidden) || events.push(event) > 1) return;
    for (const each of events) {
      if (each.type === 'stop' && !state.isStopped) resumeAtNextMove();
      state = next(state, each);
      isolated(followState);
    }
    events.length = 0;
  }

  return {
    send,
    attendedBy: (attention) => state.texts.find(({ wants }) => wants.includes(attention))?.id,
    cardAt: (point) =>
      state.texts.find((text) => text.phase === 'unfolded' && playbacks.get(text.playback)?.keeps(point))?.id,
    ignoresPointer: () => state.ignoresPointer,
  };
}
