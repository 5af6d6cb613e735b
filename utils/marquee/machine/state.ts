/** What plays, and in which phase: one record for each text that somebody wants. Pure. */
import type { Point, Rect } from '../../page/geometry/rect.ts';

/** `rest` is a pointer that has stayed long on the text itself. `pointer` may be anywhere on its row. */
export const ATTENTIONS = ['pointer', 'rest', 'touch', 'focus'] as const;
type Attention = (typeof ATTENTIONS)[number];

/** `choice` is one text that was picked in the popup, and `command` the key that plays all. */
export const OFFERS = ['choice', 'command', 'in-view', 'title'] as const;
export type Offer = (typeof OFFERS)[number];

export type Want = Attention | Offer;

/**
 * | Phase | Means |
 * |---|---|
 * | `queued` | It is wanted, but others have its place |
 * | `waiting` | Its playback has begun, and nothing is built yet |
 * | `prepared` | Its drawing is built, and still unseen |
 * | `moving`, `unfolded` | Its drawing shows |
 * | `over` | It has played, and plays again once attention has left and come back |
 */
type Phase = 'queued' | 'waiting' | 'prepared' | 'moving' | 'unfolded' | 'over';

/** An `auto-card` is a card that nobody has asked for, of a text that cannot move. */
export interface Shape {
  kind: 'mirror' | 'card' | 'auto-card';
  area: Rect;
}

/** `Id` is an element on a page, and a name in tests. */
export interface Text<Id> {
  id: Id;
  phase: Phase;
  wants: readonly Want[];
  /** The number of its latest playback, which lasts from `waiting` until the text is queued, over or dropped. */
  playback: number;
  /** The later the user has asked for it, the higher. 0 if they have not. */
  rank: number;
  /** How long a playback waits before it is due. */
  delayMs: number;
  isDue: boolean;
  /** The user has asked for the whole text at once. */
  unfolds: boolean;
  isLastPass: boolean;
  shape?: Shape;
}

export interface State<Id> {
  texts: readonly Text<Id>[];
  /** From Escape until the user's next move, nothing starts. */
  isStopped: boolean;
  /** From the moment that the user turns to typing until the pointer really moves, nothing plays for it. */
  ignoresPointer: boolean;
  /** The last number that was given to a playback or a rank. */
  count: number;
}

/** What a playback can find out about its text. */
export type Finding =
  /** It is no longer cut, the user is selecting in it, or the page has taken its drawing away. */
  | 'lost'
  /** It is out of view, or covered. */
  | 'hidden'
  /** The site shows it whole in a tooltip. */
  | 'tooltip'
  /** It has been played, or there is no way to. */
  | 'done';

export type Event<Id> =
  /** Without an id, that attention has left. */
  | { type: 'attend'; by: Attention; id?: Id; delayMs: number }
  /** All that is on offer for this reason. Those that are playing already go on. */
  | { type: 'offer'; reason: Offer; ids: readonly Id[]; delayMs: number }
  /** `stop` is Escape, and `resume` the user's next move. `clear` ends everything without counting it as played. */
  | { type: 'toggle-unfold' | 'stop' | 'resume' | 'clear' }
  /** `typing` is a key, or a click that brings the focus to a field. */
  | { type: 'typing' | 'pointer-moved' }
  | { type: 'due'; playback: number }
  | { type: 'prepared'; playback: number; shape: Shape }
  /** Where the drawings are, by playback, after the page has moved them. */
  | { type: 'moved'; areas: ReadonlyMap<number, Rect | undefined> }
  | { type: 'found'; playback: number; finding: Finding }
  /** The page has put another element with the same text in its place. */
  | { type: 'replaced'; playback: number; id: Id };

/** What the sources of events know of the running machine. */
export interface Machine<Id> {
  send(event: Event<Id>): void;
  attendedBy(attention: Attention): Id | undefined;
  ignoresPointer(): boolean;
  /** The text whose card holds this point. */
  cardAt(point: Point): Id | undefined;
}

export const NOTHING_PLAYS: State<never> = { texts: [], isStopped: false, ignoresPointer: false, count: 0 };

export const isAttention = (want: Want): want is Attention => (ATTENTIONS as readonly Want[]).includes(want);

export const isAttended = ({ wants }: Text<unknown>): boolean => wants.some(isAttention);

export const isShown = ({ phase }: Text<unknown>): boolean => phase === 'moving' || phase === 'unfolded';

export const hasPlayback = ({ phase }: Text<unknown>): boolean => phase !== 'queued' && phase !== 'over';

/** The want that decides how it plays. */
export const reasonOf = (text: Text<unknown>): 'attention' | Offer =>
  isAttended(text) ? 'attention' : (OFFERS.find((offer) => text.wants.includes(offer)) ?? 'title');
