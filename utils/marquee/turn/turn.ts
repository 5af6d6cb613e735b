/** One turn of one text. It tells the machine what it finds on the page, and shows the text when the machine says so. */
import { beforeViewTransition } from '../../page/drawing/view-transition.ts';
import { holdsPoint, type Point, type Rect } from '../../page/geometry/rect.ts';
import { after, listen, reportFailure } from '../../page/scheduling/lifetime.ts';
import { readSoon } from '../../page/scheduling/slices.ts';
import type { PageContext } from '../../settings/page-context.ts';
import { isField } from '../../truncation/fields.ts';
import { sourceTextOf } from '../../truncation/text.ts';
import type { HeldInput } from '../input/held.ts';
import { type Event, type Finding, isAttended, isAttention, isShown, reasonOf, type Text } from '../machine/state.ts';
import type { Playable } from '../playable.ts';
import { isShownBySite, rememberLateTooltip } from '../site-tooltips.ts';
import { type Changes, isInTransition, watchChanges } from './changes.ts';
import { createDisplay } from './display.ts';
import { whenFinished, whenForgotten } from './end.ts';
import { isSameText, lookAt, type Sight } from './look.ts';
import { choosePlan, type Settled } from './plan.ts';

/** The drawing is built this long before it is due. */
const PREPARE_MS = 150;
/** A new motion needs over a frame to reach the screen, so it is due that much early. */
const LEAD_MS = 20;

export interface TurnContext extends PageContext {
  input: HeldInput;
  playable: Playable;
  send(event: Event<Element>): void;
  /** Tells the machine where all drawings are now. */
  measureAreas(): void;
}

export interface Turn {
  /** Takes up the text's record after an event. */
  update(text: Text<Element>): void;
  obeyInput(): void;
  area(): Rect | undefined;
  /** Whether a pointer there is on its card. */
  keeps(point: Point): boolean;
}

const hasMoved = (a: Rect, b: Rect): boolean => Math.hypot(a.left - b.left, a.top - b.top) > 1;

export function startTurn(first: Text<Element>, context: TurnContext, signal: AbortSignal): Turn {
  const { input, playable, pointer, send } = context;
  const { turn } = first;
  let text = first;
  let sight: Sight | undefined;
  let settled: Settled = {};
  let mayLook = false;
  const changes = watchChanges({ onContent, look: (found) => mayLook && attempt(() => look(found)) }, signal);
  const display = createDisplay(context, signal, {
    runStep: (step) => changes.isPending() || attempt(step),
    onPrepared(shape) {
      // It may take the place of others, so theirs have to be up to date.
      if (text.rank > 0) context.measureAreas();
      send({ type: 'prepared', turn, shape });
    },
    onMotion: (motion, motionSignal) =>
      whenFinished(
        motion,
        () => text,
        context.settings,
        motionSignal,
        () => report('done'),
      ),
    onSelect: () => report('lost'),
    onUnfaithful() {
      settled.cannotMirror = true;
      changes.lookAgain();
    },
  });

  /** Something else may lie under the pointer now, or the title may have other words. */
  function lookElsewhere(): void {
    pointer.refresh();
    if (!text.wants.every(isAttention)) context.screen.refresh();
  }

  function report(finding: Finding): void {
    if (isShown(text) && (finding === 'lost' || finding === 'hidden')) lookElsewhere();
    send({ type: 'found', turn, finding });
  }

  /** A failure ends this turn and no other. */
  function attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      reportFailure(error);
      report('done');
    }
  }

  /** The old text must never show on a row that has been given to another item. A counter may be a frame late. */
  function onContent(isOneOfMany: boolean): void {
    const now = text.id.isConnected ? sourceTextOf(text.id) : '';
    if (sight && now !== sight.sourceText && (isOneOfMany || !isSameText(now, sight.sourceText))) display.clear();
  }

  function look({ elements, isScrolling }: Changes): void {
    if (display.isRemoved()) {
      playable.noteRemoval(text.id);
      report('lost');
      lookElsewhere();
      return;
    }
    const now = input.isPressing && !isShown(text) ? 'lost' : lookAt(text, sight, elements, playable.cutOf);
    if (typeof now === 'string') {
      report(now);
      return;
    }
    const { element } = now.cut;
    if (element !== text.id) send({ type: 'replaced', turn, id: element });
    if (isAttended(text) && !text.unfolds && isShownBySite(now.cut, elements)) {
      if (text.phase === 'moving') rememberLateTooltip(element);
      report('tooltip');
    }
    if (!signal.aborted) takeUp(now, isScrolling);
  }

  function takeUp(now: Sight, isScrolling: boolean): void {
    const last = sight;
    sight = now;
    changes.moveTo(now.cut.element);
    if (last && !isSameText(now.cut.text, last.cut.text)) {
      settled = {};
      display.startOver();
    }
    // Code that runs for the first time is slow, and looking and planning would make a long task together.
    if (last) draw(now, isScrolling);
    else readSoon(signal, () => changes.isPending() || attempt(() => draw(now, isScrolling)));
  }

  function draw({ cut, around }: Sight, isScrolling: boolean): void {
    const plan = choosePlan(cut, around, text, settled, context);
    if (!plan) {
      report('done');
      return;
    }
    if (display.draw(plan, isScrolling) || isScrolling || isInTransition(cut.element)) changes.lookAgain();
    const area = display.area();
    if (area && text.shape && hasMoved(area, text.shape.area)) context.measureAreas();
  }

  function prepare(): void {
    mayLook = true;
    changes.lookAgain();
  }

  /** A field in use, and a press through a card, need the real thing to show. */
  function onPress({ clientX: x, clientY: y }: PointerEvent): void {
    const isOnField = isField(text.id) && holdsPoint(text.id.getBoundingClientRect(), { x, y });
    if (text.phase === 'unfolded' ? !display.keeps({ x, y }) : isOnField) report('done');
    else if (!isShown(text) && isAttended(text)) report('lost');
  }

  function endWhenForgotten(): void {
    whenForgotten(
      display.endMs,
      signal,
      () => text.phase === 'moving' && !text.wants.includes('in-view') && report('done'),
    );
  }

  if (first.delayMs > PREPARE_MS) after(first.delayMs - PREPARE_MS, signal, prepare);
  else prepare();
  // A tooltip without a role is known only by its having appeared during the wait.
  if (first.delayMs > context.settings.delayMs) changes.moveTo(first.id);
  after(first.delayMs - LEAD_MS, signal, () => send({ type: 'due', turn }));
  listen(window, 'pointerdown', signal, onPress);
  beforeViewTransition(signal, () => report('lost'));
  if (isAttended(first)) endWhenForgotten();
  if (first.wants.includes('choice')) listen(window, 'keydown wheel', signal, () => report('done'));

  return {
    obeyInput: display.obeyInput,
    keeps: display.keeps,
    area: display.area,
    update(now) {
      if (now === text) return;
      const before = text;
      text = now;
      if (mayLook && (now.unfolds !== before.unfolds || reasonOf(now) !== reasonOf(before))) changes.lookAgain();
      if (isAttended(now) && !isAttended(before)) endWhenForgotten();
      if (isShown(now)) attempt(() => display.reveal(now.isLastPass));
    },
  };
}
