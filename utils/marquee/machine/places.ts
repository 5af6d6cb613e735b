/** Which of the wanted texts get a playback, and which show. Two texts never share a place on the screen. Pure. */
import { hasPlayback, isAttended, isShown, OFFERS, type Offer, type Shape, type State, type Text } from './state.ts';

const MAX_AT_ONCE: Record<Offer, number> = { title: 1, choice: 1, 'in-view': 100, command: 100 };
/** Neighbouring lines, and a card's padding, may overlap by this much without touching a letter. */
export const HARMLESS_OVERLAP_PX = 4;

function collide(a: Shape | undefined, b: Shape | undefined): boolean {
  if (!a || !b) return false;
  const widthPx = Math.min(a.area.right, b.area.right) - Math.max(a.area.left, b.area.left);
  const heightPx = Math.min(a.area.bottom, b.area.bottom) - Math.max(a.area.top, b.area.top);
  return Math.min(widthPx, heightPx) > HARMLESS_OVERLAP_PX;
}

/** An automatic card hides the rows near it, so a pointer that merely crosses the row does not bring it up. */
const mayShow = ({ shape, isDue, wants }: Text<unknown>): boolean =>
  shape !== undefined &&
  isDue &&
  (shape.kind !== 'auto-card' ||
    wants.some((want) => want === 'rest' || want === 'touch' || want === 'focus' || want === 'choice'));

/** What the user has asked for last comes first, and then what shows already. */
const byPriority = (a: Text<unknown>, b: Text<unknown>): number =>
  b.rank - a.rank || Number(isShown(b)) - Number(isShown(a));

/** Gives each text that has a playback the phase that follows from its shape. One that loses its place is queued again. */
export function settleShapes<Id>(texts: readonly Text<Id>[]): Text<Id>[] {
  const winners: Text<Id>[] = [];
  for (const text of texts.filter((one) => hasPlayback(one) && mayShow(one)).sort(byPriority)) {
    if (!winners.some(({ shape }) => collide(shape, text.shape))) winners.push(text);
  }
  return texts.map((text) => {
    if (!hasPlayback(text) || !text.shape) return text;
    const shownAs = text.shape.kind === 'mirror' ? 'moving' : 'unfolded';
    const unseenAs = isShown(text) || mayShow(text) ? 'queued' : 'prepared';
    const phase = winners.includes(text) ? shownAs : unseenAs;
    return phase === text.phase ? text : { ...text, phase };
  });
}

/** Starts the queued texts that there is room for, in their order. */
export function startQueued<Id>(state: State<Id>): State<Id> {
  let { count } = state;
  const playing = state.texts.filter(hasPlayback);
  const room = { ...MAX_AT_ONCE };
  const takeRoom = ({ wants }: Text<Id>): void => {
    for (const offer of OFFERS) if (wants.includes(offer)) room[offer]--;
  };
  playing.forEach(takeRoom);

  const texts = state.texts.map((text): Text<Id> => {
    if (text.phase !== 'queued') return text;
    const hasRoom = isAttended(text) || OFFERS.some((offer) => text.wants.includes(offer) && room[offer] > 0);
    const isBlocked = playing.some(
      (other) => isShown(other) && other.rank >= text.rank && collide(other.shape, text.shape),
    );
    if (!hasRoom || isBlocked) return text;
    takeRoom(text);
    return { ...text, phase: 'waiting', playback: ++count, isDue: false, isLastPass: false, shape: undefined };
  });
  return { ...state, texts, count };
}
