/** One text's playback: the state that follows from a state and an event. Pure. */
import { type Finding, isAttended, isShown, reasonOf, type Shape, type Text } from '../machine/state.ts';
import { hasSameWords } from '../texts/words.ts';

const FAST_SPEED = 4;

/**
 * What is done next, and when. Each step answers with an event. While nothing shows, a step waits for the moment of a
 * frame at which it forces no layout.
 */
const MOMENTS = {
  /** For the start delay. */
  wait: 'never',
  inspect: 'read',
  plan: 'read',
  anchor: 'write',
  build: 'write',
  measure: 'read',
  /** Tells the machine the drawing's shape. */
  announce: 'write',
  /** Moves the drawing along with its text. */
  follow: 'now',
  /** For a change of the page. */
  watch: 'never',
  end: 'now',
} as const;

export type Step = keyof typeof MOMENTS;

/** The first three pause a motion, and the unfolding key speeds it up. */
type Held = Partial<Record<'press' | 'selection' | 'control' | 'key', boolean>>;

export interface Playback<Id> {
  /** The machine's record of it. */
  text: Text<Id>;
  step: Step;
  /** The steps run at once, so that the next paint shows their result. */
  isHurried?: boolean;
  /** A drawing is `ready` once the machine knows its shape. */
  drawing: 'none' | 'built' | 'ready' | 'shown';
  /** The latest plan's key, and the shape of its drawing. */
  key?: string;
  shape?: Shape;
  /** The whole text, and what the element holds, as last inspected. They differ for a field or a shortened text. */
  seen?: { whole: string; source: string };
  /** These words have shown, so the next motion goes on from where the last one was. */
  goesOn?: boolean;
  cannotMirror?: boolean;
  isScrolling?: boolean;
  isInTransition?: boolean;
  isAtEnd?: boolean;
  held: Held;
  /** Why it ends. */
  finding?: Finding;
}

interface Events<Id> {
  start: object;
  updated: { text: Text<Id> };
  changed: { isScrolling?: boolean };
  /** Comes before the change is painted. One of many may wait several frames to be inspected. */
  rewritten: { source: string; isOneOfMany: boolean };
  inspected: { whole: string; source: string };
  planned: { key: string; isInTransition: boolean };
  anchored: object;
  built: object;
  /** A copy that is unlike the real text has no shape. */
  measured: { shape?: Shape };
  announced: object;
  followed: { hasMoved: boolean };
  held: { held: Held };
  pressed: { isOnField: boolean; isOnCard: boolean };
  /** The motion has finished, and a moment later it has `rested`. */
  finished: { holdsEnd: boolean; hasMoved: boolean };
  rested: { isEndless: boolean };
  forgotten: object;
  found: { finding: Finding };
}

export type PlaybackEvent<Id = never> = {
  [Type in keyof Events<Id>]: { type: Type } & Events<Id>[Type];
}[keyof Events<Id>];

const endWith = (finding: Finding): Partial<Playback<never>> => ({ step: 'end', finding });

/** A text that is on the move is inspected again in the next frame. */
const afterDrawing = (
  { isScrolling, isInTransition }: Playback<unknown>,
  hasMoved = false,
): Partial<Playback<never>> => ({
  step: hasMoved || isScrolling || isInTransition ? 'inspect' : 'watch',
  isScrolling: false,
});

function changeFor<Id>(playback: Playback<Id>, event: PlaybackEvent<Id>): Partial<Playback<Id>> {
  const { text, step, drawing, seen, held } = playback;
  switch (event.type) {
    case 'start':
      return { step: 'inspect' };
    case 'updated': {
      const playsOtherwise = event.text.unfolds !== text.unfolds || reasonOf(event.text) !== reasonOf(text);
      return { text: event.text, step: playsOtherwise && step !== 'wait' ? 'inspect' : step };
    }
    case 'changed':
      return step === 'wait' ? {} : { step: 'inspect', isScrolling: playback.isScrolling || event.isScrolling };
    case 'rewritten': {
      // The old text must never show on a row that has been given to another item. A counter may be a frame late.
      if (!seen) return {};
      const isStale = event.isOneOfMany ? event.source !== seen.source : !hasSameWords(event.source, seen.source);
      return { step: 'inspect', drawing: isStale ? 'none' : drawing };
    }
    case 'inspected': {
      if (held.press && !isShown(text)) return endWith('lost');
      const isOther = seen && !hasSameWords(event.whole, seen.whole);
      const forgets = isOther ? { goesOn: false, cannotMirror: false, isAtEnd: false } : {};
      // Code that runs for the first time is slow, and inspecting and planning would make a long task together.
      return { ...forgets, seen: event, step: 'plan', isHurried: seen !== undefined };
    }
    case 'planned': {
      const { key, isInTransition } = event;
      const isDrawn = key === playback.key && (drawing === 'ready' || drawing === 'shown');
      const isHurried = playback.key !== undefined || playback.isScrolling || isInTransition;
      return { key, isInTransition, isHurried, step: isDrawn ? 'follow' : 'anchor' };
    }
    case 'anchored':
      return { step: 'build' };
    case 'built':
      return { step: 'measure', drawing: 'built', held: { ...held, selection: false } };
    case 'measured':
      return event.shape
        ? { step: 'announce', shape: event.shape }
        : { step: 'inspect', drawing: 'none', cannotMirror: true };
    case 'announced':
      return { ...afterDrawing(playback), drawing: 'ready' };
    case 'followed':
      return afterDrawing(playback, event.hasMoved);
    case 'held':
      return { held: { ...held, ...event.held } };
    case 'pressed':
      // A field in use, and a press through a card, need the real thing to show.
      if (text.phase === 'unfolded' ? !event.isOnCard : event.isOnField) return endWith('done');
      return !isShown(text) && isAttended(text) ? endWith('lost') : {};
    case 'finished':
      // A title's own timeline has rested at its end already.
      return !event.holdsEnd || (reasonOf(text) === 'title' && event.hasMoved) ? endWith('done') : { isAtEnd: true };
    case 'rested': {
      const keepsEnd = isAttended(text) || (reasonOf(text) === 'in-view' && event.isEndless);
      return playback.isAtEnd && !keepsEnd ? endWith('done') : {};
    }
    case 'forgotten':
      return text.phase === 'moving' && !text.wants.includes('in-view') ? endWith('done') : {};
    case 'found':
      return endWith(event.finding);
  }
}

export const newPlayback = <Id>(text: Text<Id>, held: Held): Playback<Id> => ({
  text,
  held,
  step: 'wait',
  drawing: 'none',
});

export function nextPlayback<Id>(before: Playback<Id>, event: PlaybackEvent<Id>): Playback<Id> {
  if (before.step === 'end') return before;
  const after = { ...before, ...changeFor(before, event) };
  return after.drawing === 'ready' && isShown(after.text) ? { ...after, drawing: 'shown', goesOn: true } : after;
}

/** An inspection always waits, so that one serves all the changes of a frame. */
export function momentOf({ step, isHurried }: Playback<unknown>): 'never' | 'now' | 'read' | 'write' {
  return isHurried && step !== 'inspect' && MOMENTS[step] !== 'never' ? 'now' : MOMENTS[step];
}

export function speedOf({ held }: Playback<unknown>): number {
  if (held.press || held.selection || held.control) return 0;
  return held.key ? FAST_SPEED : 1;
}
