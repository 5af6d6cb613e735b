/** Runs one text's playback on the page: it does each step that the table names, and tells the table what came of it. */
import { type Frame, showFrame } from '../../mirror/frame.ts';
import { beforeViewTransition } from '../../page/drawing/view-transition.ts';
import { holdsPoint, type Point, type Rect } from '../../page/geometry/rect.ts';
import { after, childController, listen, reportFailure } from '../../page/scheduling/lifetime.ts';
import { readSoon, writeSoon } from '../../page/scheduling/slices.ts';
import type { PageContext } from '../../settings/page-context.ts';
import { isField } from '../../truncation/fields.ts';
import { sourceTextOf } from '../../truncation/text.ts';
import type { HeldInput } from '../input/held.ts';
import { type Event, isAttended, isAttention, isShown, type Text } from '../machine/state.ts';
import type { Playable } from '../texts/playable.ts';
import { isShownBySite, rememberLateTooltip } from '../texts/site-tooltips.ts';
import { changedElsewhere, isInTransition, watchChanges } from './changes.ts';
import { type Drawing, drawCard, drawMirror } from './drawing.ts';
import { END_HOLD_MS, whenForgotten } from './forgotten.ts';
import { type Inspection, inspect } from './inspect.ts';
import type { Motion } from './motion.ts';
import { choosePlan, type Plan } from './plan.ts';
import { momentOf, newPlayback, nextPlayback, type PlaybackEvent, type Step, speedOf } from './table.ts';

/** The drawing is built this long before it is due. */
const PREPARE_MS = 150;
/** A new motion needs over a frame to reach the screen, so it is due that much early. */
const LEAD_MS = 20;

export interface PlaybackContext extends PageContext {
  input: HeldInput;
  playable: Playable;
  tellMachine(event: Event<Element>): void;
  /** Tells the machine where all drawings are now. */
  measureAreas(): void;
}

export interface RunningPlayback {
  /** Takes up the text's record after an event. */
  update(text: Text<Element>): void;
  area(): Rect | undefined;
  /** Whether a pointer there is on its card. */
  keeps(point: Point): boolean;
}

/** Gives a function that makes a thing and then ends the one before it, so that the overlay stays attached. */
function oneAtATime(signal: AbortSignal): <Thing>(make: (signal: AbortSignal) => Thing) => Thing {
  let current: AbortController | undefined;
  return (make) => {
    const before = current;
    current = childController(signal);
    const thing = make(current.signal);
    before?.abort();
    return thing;
  };
}

export function runPlayback(first: Text<Element>, context: PlaybackContext, signal: AbortSignal): RunningPlayback {
  const { input, playable, pointer, settings, tellMachine } = context;
  const { playback } = first;
  const events: PlaybackEvent<Element>[] = [];
  const changes = watchChanges(send, signal);
  const replaceFrame = oneAtATime(signal);
  const replaceDrawing = oneAtATime(signal);
  let state = newPlayback(first, input.held());
  let inspection: Inspection;
  let plan: Plan;
  let frame: Frame & { near: Element };
  let drawing: Drawing | undefined;
  let motion: Motion | undefined;

  const area = (): Rect | undefined => (state.drawing === 'built' ? undefined : drawing?.area());
  const keeps = (point: Point): boolean => drawing?.keeps?.(point) ?? false;

  const steps: Partial<Record<Step, () => PlaybackEvent | undefined>> = {
    inspect() {
      const { text } = state;
      if (frame?.isAttached() === false || drawing?.isAttached() === false) {
        playable.noteRemoval(text.id);
        findAnother();
        return { type: 'found', finding: 'lost' };
      }
      const found = inspect(text, inspection, playable.cutOf);
      if (typeof found === 'string') return { type: 'found', finding: found };
      inspection = found;
      const { element, text: whole } = found.cut;
      changes.moveTo(element);
      if (element !== text.id) tellMachine({ type: 'replaced', playback, id: element });
      if (isAttended(text) && !text.unfolds && isShownBySite(found.cut, changedElsewhere())) {
        if (text.phase === 'moving') rememberLateTooltip(element);
        tellMachine({ type: 'found', playback, finding: 'tooltip' });
      }
      return { type: 'inspected', whole, source: sourceTextOf(element) };
    },
    plan() {
      const chosen = choosePlan(inspection, state, plan, context);
      if (!chosen) return { type: 'found', finding: 'done' };
      plan = chosen;
      return { type: 'planned', key: plan.key, isInTransition: isInTransition(state.text.id) };
    },
    // A new anchor is costly, so one serves all the mirrors of an element.
    anchor() {
      const near = state.text.id;
      if ('mirror' in plan && frame?.near !== near)
        frame = replaceFrame((frameSignal) => ({ ...showFrame(near, false, frameSignal), near }));
      return { type: 'anchored' };
    },
    build() {
      const given = { send, pointer: pointer.position() };
      drawing = replaceDrawing((own) =>
        'card' in plan ? drawCard(plan, given, own) : drawMirror(plan, frame, given, own),
      );
      return { type: 'built' };
    },
    measure: () => ({ type: 'measured', shape: drawing?.measure() }),
    announce() {
      // It may take the place of others, so theirs have to be up to date.
      if (state.text.rank > 0) context.measureAreas();
      if (state.shape) tellMachine({ type: 'prepared', playback, shape: state.shape });
      return { type: 'announced' };
    },
    follow() {
      const hasMoved = 'mirror' in plan && drawing?.follow?.(plan.mirror, state.isScrolling === true) === true;
      const [now, known] = [area(), state.text.shape?.area];
      if (now && known && Math.hypot(now.left - known.left, now.top - known.top) > 1) context.measureAreas();
      return { type: 'followed', hasMoved };
    },
    end() {
      const { text, finding = 'done' } = state;
      if (isShown(text) && finding !== 'done') findAnother();
      tellMachine({ type: 'found', playback, finding });
      return undefined;
    },
  };

  /** Something else may lie under the pointer now, or the title may have other words. */
  function findAnother(): void {
    pointer.refresh();
    if (!state.text.wants.every(isAttention)) context.screen.refresh();
  }

  /** A failure ends this playback and no other. */
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      reportFailure(error);
      tellMachine({ type: 'found', playback, finding: 'done' });
    }
  }

  /** A step is dropped if the page has changed while it waited. */
  function run(step: Step): void {
    const answer = state.step === step && steps[step]?.();
    if (answer) send(answer);
  }

  function take(event: PlaybackEvent<Element>): void {
    const before = state;
    state = nextPlayback(before, event);
    const { step, text } = state;
    if (state.drawing === 'none') drawing = drawing && replaceDrawing(() => undefined);
    if (state.drawing === 'shown' && before.drawing !== 'shown')
      motion = drawing?.reveal(before.goesOn ? motion : undefined, state.held.control === true);
    motion?.drive(speedOf(state), text.isLastPass);
    if (state.isAtEnd && !before.isAtEnd)
      after(END_HOLD_MS, signal, () => send({ type: 'rested', isEndless: settings.endless }));
    if (isAttended(text) && !isAttended(before.text)) watchForInput();
    const moment = step === before.step ? 'never' : momentOf(state);
    if (moment === 'now') run(step);
    else if (moment !== 'never')
      (moment === 'read' ? readSoon : writeSoon)(signal, () => changes.timed(() => attempt(() => run(step))));
  }

  /** A step or a drawing may send an event while the last is being taken up. */
  function send(event: PlaybackEvent<Element>): void {
    if (events.push(event) > 1) return;
    for (const each of events) if (!signal.aborted) attempt(() => take(each));
    events.length = 0;
  }

  function watchForInput(): void {
    const endMs = (): number => motion?.timeline.endMs ?? 0;
    whenForgotten(endMs, signal, () => send({ type: 'forgotten' }));
  }

  if (first.delayMs > PREPARE_MS) after(first.delayMs - PREPARE_MS, signal, () => send({ type: 'start' }));
  else send({ type: 'start' });
  after(first.delayMs - LEAD_MS, signal, () => tellMachine({ type: 'due', playback }));
  // A tooltip without a role is known only by its having appeared during the wait.
  if (first.delayMs > settings.delayMs) changes.moveTo(first.id);
  if (isAttended(first)) watchForInput();
  if (first.wants.includes('choice'))
    listen(window, 'keydown wheel', signal, () => send({ type: 'found', finding: 'done' }));
  beforeViewTransition(signal, () => send({ type: 'found', finding: 'lost' }));
  input.subscribe(() => send({ type: 'held', held: input.held() }), signal);
  listen<PointerEvent>(window, 'pointerdown', signal, ({ clientX: x, clientY: y }) => {
    const { id } = state.text;
    const isOnField = isField(id) && holdsPoint(id.getBoundingClientRect(), { x, y });
    send({ type: 'pressed', isOnField, isOnCard: keeps({ x, y }) });
  });

  return { area, keeps, update: (text) => text === state.text || send({ type: 'updated', text }) };
}
