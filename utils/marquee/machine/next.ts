/** The marquee's whole behaviour: the state that follows from a state and an event. Pure. */
import type { Rect } from '../../page/geometry/rect.ts';
import { settleShapes, startQueued } from './places.ts';
import {
  type Event,
  type Finding,
  hasPlayback,
  isAttended,
  isAttention,
  isShown,
  type State,
  type Text,
  type Want,
} from './state.ts';

type Texts<Id> = readonly Text<Id>[];
type EventOf<Id, Type> = Extract<Event<Id>, { type: Type }>;

const newText = <Id>(id: Id, delayMs: number, wants: readonly Want[] = []): Text<Id> => ({
  id,
  phase: 'queued',
  wants,
  playback: 0,
  rank: 0,
  delayMs,
  isDue: false,
  unfolds: false,
  isLastPass: false,
});

const over = <Id>(text: Text<Id>): Text<Id> => ({ ...text, phase: 'over', unfolds: false });

/** The next scan of the screen, or the pointer's next rest, may bring it back. */
const dropped = <Id>(text: Text<Id>): Text<Id> => ({ ...text, wants: [] });

const withWant = <Id>(text: Text<Id>, want: Want): Text<Id> =>
  text.wants.includes(want) ? text : { ...text, wants: [...text.wants, want] };

const withoutWant = <Id>(text: Text<Id>, want: Want): Text<Id> => ({
  ...text,
  wants: text.wants.filter((other) => other !== want),
});

/** Only "Everything in view" goes on after attention has left. A title that was pointed at has been read. */
function afterLeaving<Id>(text: Text<Id>): Text<Id> {
  if (isAttended(text)) return text;
  return text.wants.includes('in-view') ? { ...text, rank: 0, unfolds: false } : over(text);
}

function attend<Id>(texts: Texts<Id>, { by, id, delayMs }: EventOf<Id, 'attend'>, rank: number): Texts<Id> {
  const isNew = id !== undefined && !texts.some((text) => text.id === id);
  return (isNew ? [...texts, newText(id, delayMs)] : texts).map((text) => {
    const had = text.wants.includes(by);
    if (text.id !== id) return had ? afterLeaving(withoutWant(text, by)) : text;
    if (had) return text;
    // The focus may stay on a text long after it has played, and pointing at it asks for that again.
    const startsAnew = text.phase === 'over' && (by === 'pointer' || by === 'touch');
    return { ...withWant(startsAnew ? newText(text.id, delayMs, text.wants) : text, by), rank, delayMs };
  });
}

const POINTING = ['pointer', 'rest', 'touch'] as const;

const withoutPointing = <Id>(texts: Texts<Id>): Texts<Id> =>
  POINTING.reduce((left, by) => attend(left, { type: 'attend', by, delayMs: 0 }, 0), texts);

function offer<Id>(texts: Texts<Id>, { reason, ids, delayMs }: EventOf<Id, 'offer'>, rank: number): Texts<Id> {
  const offered = new Set(ids);
  const known = new Set(texts.map(({ id }) => id));
  const added = [...offered].filter((id) => !known.has(id)).map((id) => newText(id, delayMs));
  return [...texts, ...added].map((text) => {
    if (!offered.has(text.id)) return hasPlayback(text) && reason !== 'choice' ? text : withoutWant(text, reason);
    const startsAnew = reason === 'choice' || (reason === 'command' && text.phase === 'over');
    const wanted = withWant(startsAnew ? newText(text.id, delayMs, text.wants) : text, reason);
    return reason === 'choice' ? { ...wanted, rank } : wanted;
  });
}

/** The text that got attention last unfolds, or folds again, without a delay. */
function toggleUnfold<Id>(texts: Texts<Id>, rank: number): Texts<Id> {
  const [last] = texts.filter(isAttended).sort((a, b) => b.rank - a.rank);
  return texts.map((text) => {
    if (text !== last) return text;
    const toggled = { ...text, rank, delayMs: 0, isLastPass: false, unfolds: !text.unfolds };
    // What shows stays until its successor is built, so that nothing flickers.
    return isShown(text) ? toggled : { ...toggled, phase: 'queued', shape: undefined };
  });
}

function afterFinding<Id>(text: Text<Id>, finding: Finding): Text<Id> {
  switch (finding) {
    case 'lost':
      return dropped(text);
    case 'hidden':
      return isShown(text) && text.wants.includes('title') ? over(text) : dropped(text);
    case 'tooltip':
      // Snapping back for a tooltip that comes late would be a twitch.
      return text.phase === 'moving' ? { ...text, isLastPass: true } : over(text);
    case 'done':
      return over(text);
  }
}

/** A queued text has no drawing to measure, so it forgets where it was, and tries again. */
function movedTo<Id>(text: Text<Id>, area: Rect | undefined): Text<Id> {
  if (!hasPlayback(text)) return { ...text, shape: undefined };
  return text.shape && area ? { ...text, shape: { ...text.shape, area } } : text;
}

function answer<Id>(texts: Texts<Id>, event: Event<Id>, rank: number): Texts<Id> {
  const inPlayback = (playback: number, change: (text: Text<Id>) => Text<Id>): Texts<Id> =>
    texts.map((text) => (text.playback === playback && hasPlayback(text) ? change(text) : text));
  switch (event.type) {
    case 'attend':
      return attend(texts, event, rank);
    case 'offer':
      return offer(texts, event, rank);
    case 'toggle-unfold':
      return toggleUnfold(texts, rank);
    case 'typing':
      return withoutPointing(texts);
    case 'clear':
      return texts.filter(({ phase }) => phase === 'over');
    case 'due':
      return inPlayback(event.playback, (text) => ({ ...text, isDue: true }));
    case 'prepared':
      return inPlayback(event.playback, (text) => ({ ...text, shape: event.shape }));
    case 'moved':
      return texts.map((text) => movedTo(text, event.areas.get(text.playback)));
    case 'found':
      return inPlayback(event.playback, (text) => afterFinding(text, event.finding));
    case 'replaced': {
      const replaced = inPlayback(event.playback, (text) => ({ ...text, id: event.id }));
      const successor = replaced.find((text, index) => text !== texts[index]);
      return successor ? replaced.filter((text) => text === successor || text.id !== event.id) : texts;
    }
    case 'stop':
    case 'resume':
    case 'pointer-moved':
      return texts;
  }
}

function isStoppedAfter(wasStopped: boolean, event: Event<unknown>): boolean {
  const isRequest = event.type === 'offer' && (event.reason === 'choice' || event.reason === 'command');
  return (
    event.type === 'stop' || (wasStopped && !isRequest && event.type !== 'resume' && event.type !== 'toggle-unfold')
  );
}

/** A text that is over keeps its offers for one step, so that the caller can see what it was played for. */
function withoutSpentOffers<Id>(text: Text<Id>): Text<Id> {
  return text.phase === 'over' ? { ...text, wants: text.wants.filter(isAttention) } : text;
}

const isWanted = ({ wants }: Text<unknown>): boolean => wants.length > 0;

export function next<Id>(state: State<Id>, event: Event<Id>): State<Id> {
  const ignoresPointer = event.type === 'typing' || (state.ignoresPointer && event.type !== 'pointer-moved');
  if (ignoresPointer && event.type === 'attend' && (event.by === 'pointer' || event.by === 'rest')) return state;
  const isStopped = isStoppedAfter(state.isStopped, event);
  const count = state.count + 1;
  const texts = answer(state.texts.map(withoutSpentOffers).filter(isWanted), event, count).filter(isWanted);
  return startQueued({ texts: isStopped ? texts.map(over) : settleShapes(texts), isStopped, ignoresPointer, count });
}
