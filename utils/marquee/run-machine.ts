/** Holds the machine's state, and keeps the page in step with it: a turn runs for each text that has one. */
import type { Point } from '../page/geometry/rect.ts';
import { childController, isolated, listen } from '../page/scheduling/lifetime.ts';
import { stopsMotion } from './input/keys.ts';
import { next } from './machine/next.ts';
import { type Attention, type Event, hasTurn, isAttention, NOTHING_PLAYS, type State } from './machine/state.ts';
import type { Played } from './played.ts';
import { startTurn, type Turn, type TurnContext } from './turn/turn.ts';

export interface Machine {
  send(event: Event<Element>): void;
  attendedBy(attention: Attention): Element | undefined;
  /** The text whose card holds this point. */
  cardAt(point: Point): Element | undefined;
  /** Lets moving texts take up a press or a held key. */
  obeyInput(): void;
}

export function runMachine(
  context: Omit<TurnContext, 'send' | 'measureAreas'>,
  played: Played,
  signal: AbortSignal,
): Machine {
  let state: State<Element> = NOTHING_PLAYS;
  const turns = new Map<number, { turn: Turn; controller: AbortController }>();
  /** A turn may send an event while it is being told of the last. */
  const events: Event<Element>[] = [];

  function followState(): void {
    const playing = new Map(state.texts.filter(hasTurn).map((text) => [text.turn, text]));
    for (const [number, { controller }] of turns) {
      if (playing.has(number)) continue;
      turns.delete(number);
      controller.abort();
    }
    for (const [number, text] of playing) {
      const running = turns.get(number);
      if (running) running.turn.update(text);
      else {
        const controller = childController(signal);
        turns.set(number, { turn: startTurn(text, { ...context, send, measureAreas }, controller.signal), controller });
      }
    }
    for (const { id, phase, wants } of state.texts) {
      if (phase === 'over' && !wants.every(isAttention)) played.add(id, wants.includes('title'));
    }
  }

  function measureAreas(): void {
    send({ type: 'moved', areas: new Map([...turns].map(([number, { turn }]) => [number, turn.area()])) });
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
      state.texts.find((text) => text.phase === 'unfolded' && turns.get(text.turn)?.turn.keeps(point))?.id,
    obeyInput() {
      for (const { turn } of turns.values()) turn.obeyInput();
    },
  };
}
