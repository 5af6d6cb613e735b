/** The playing of one cut text, from its start delay to its end, through whatever the page does meanwhile. */
import { holdsSelection } from '../mirror/selecting.ts';
import { type Surroundings, surroundingsOf } from '../mirror/surroundings.ts';
import { elementAt, pathOf } from '../page/elements/tree.ts';
import { centreOf, holdsPoint, type Point } from '../page/geometry/rect.ts';
import { pointToViewport, toViewport } from '../page/geometry/space.ts';
import { isInView, visiblePart } from '../page/geometry/visibility.ts';
import { after, childController, listen, reportFailure } from '../page/scheduling/lifetime.ts';
import { readSoon } from '../page/scheduling/slices.ts';
import type { PageContext } from '../settings/page-context.ts';
import type { Cut } from '../truncation/cut.ts';
import { isField } from '../truncation/fields.ts';
import { sourceTextOf, withoutNumbers } from '../truncation/text.ts';
import { type Changes, isInTransition, watchChanges } from './changes.ts';
import { choosePlan, type Settled } from './choose.ts';
import type { Motion } from './motion.ts';
import { isAsked, type Reason } from './pacing.ts';
import { createRenderer } from './renderer.ts';
import { isShownBySite, rememberLateTooltip, tooltipWaitMs } from './site-tooltips.ts';
import type { CutOf } from './targets.ts';
import type { UserInput } from './user-input.ts';

/** The mirror is built this long before its start. */
const PREPARE_MS = 150;
/** A new motion needs over a frame to reach the screen, so it is started that much early. */
const LEAD_MS = 20;
/** How long a slide holds its end, where nothing keeps it there. */
const END_HOLD_MS = 1500;
const SUCCESSOR_DEPTH = 6;

/** `unready` never started, and `undone` was removed by the page. All but `done` may be tried again. */
export type Ending = 'done' | 'unready' | 'changed' | 'undone';

export interface PlaybackRequest {
  element: Element;
  reason: Reason;
  startAtMs: number;
  /** The user has asked for the whole text at once. */
  unfolds: boolean;
  /** The page has put another element with the same text in its place. */
  onReplace(element: Element): void;
  onEnd(ending: Ending): void;
}

export interface Playback {
  /** Takes up a change of the request. */
  update(): void;
  obeyInput(): void;
  /** Whether a pointer there is on its card. */
  keeps(point: Point): boolean;
}

export type PlaybackContext = PageContext & { input: UserInput; cutOf: CutOf };

const isSameText = (a: string, b: string): boolean => withoutNumbers(a) === withoutNumbers(b);

/** The element that the page has drawn in the place of one that it removed. */
function successorOf({ space, view, text }: Cut, cutOf: CutOf): Cut | undefined {
  const { x, y } = pointToViewport(space, centreOf(view));
  return pathOf(elementAt(x, y), SUCCESSOR_DEPTH)
    .map(cutOf)
    .find((cut) => cut && isSameText(cut.text, text));
}

export function startPlayback(request: PlaybackRequest, given: PlaybackContext, parentSignal: AbortSignal): Playback {
  const { input, cutOf, pointer } = given;
  const tooltipMs = request.reason === 'attention' && !input.usesKeys ? tooltipWaitMs(request.element) : 0;
  const settings = { ...given.settings, delayMs: Math.max(given.settings.delayMs, tooltipMs) };
  const controller = childController(parentSignal);
  const { signal } = controller;
  /** What the last look found. */
  let seen: { cut: Cut; covers: Element[]; sourceText: string } | undefined;
  let lastMotion: Motion | undefined;
  let settled: Settled = {};
  const state = { isPrepared: false, isDue: false, hasShown: false, isLastPass: false };
  const changes = watchChanges({ onContent, look: (found) => state.isPrepared && attempt(() => look(found)) }, signal);
  const renderer = createRenderer(
    {
      given: () => ({
        input,
        pointer: pointer.position(),
        before: lastMotion,
        onFinish,
        onSelect: () => end('changed'),
      }),
      ifStillTrue: (step) => changes.isPending() || attempt(() => void step()),
      onReveal(motion) {
        [state.hasShown, lastMotion] = [true, motion];
        if (state.isLastPass) motion?.finishPass();
      },
      onUnfaithful() {
        settled.cannotMirror = true;
        changes.lookAgain();
      },
    },
    signal,
  );

  function end(ending: Ending): void {
    if (signal.aborted) return;
    controller.abort();
    request.onEnd(ending);
  }

  /** A failure ends this playback and no other. */
  function attempt(step: () => Ending | undefined): void {
    try {
      const ending = step();
      if (ending) end(ending);
    } catch (error) {
      reportFailure(error);
      end('done');
    }
  }

  /** The old text must never show on a row that has been given to another item. A counter may be a frame late. */
  function onContent(isOneOfMany: boolean): void {
    const text = request.element.isConnected ? sourceTextOf(request.element) : '';
    if (seen && text !== seen.sourceText && (isOneOfMany || !isSameText(text, seen.sourceText))) renderer.clear();
  }

  function onFinish(): void {
    const { reason } = request;
    if (!lastMotion?.timeline.holdsEnd || (reason === 'title' && lastMotion.timeline.endMs > 0)) end('done');
    else if (reason !== 'in-view' || !settings.endless)
      after(END_HOLD_MS, signal, () => request.reason === 'attention' || end('done'));
  }

  /** Why it should not show now, if so. */
  function obstacleTo(cut: Cut, around: Surroundings, appeared: Element[]): Ending | undefined {
    const { element, reason, unfolds } = request;
    const view = toViewport(cut.space, cut.view);
    if (around.isHidden || !(isAsked(reason) ? visiblePart(element, view) : isInView(element, view))) {
      return !state.hasShown ? 'unready' : reason === 'title' ? 'done' : 'changed';
    }
    if (reason !== 'attention' || unfolds || !isShownBySite(cut, appeared)) return undefined;
    // Snapping back for a tooltip that comes late would be a twitch.
    state.isLastPass = true;
    if (!lastMotion) return 'done';
    rememberLateTooltip(element);
    lastMotion.finishPass();
    return undefined;
  }

  function look({ elements, isScrolling }: Changes): Ending | undefined {
    if (renderer.isRemoved()) return 'undone';
    const cut = request.element.isConnected || !seen ? cutOf(request.element) : successorOf(seen.cut, cutOf);
    if (cut && cut.element !== request.element) request.onReplace(cut.element);
    const isBusy = !state.hasShown && (input.isPressing || holdsSelection(request.element));
    if (!cut || isBusy) return state.hasShown ? 'changed' : 'unready';
    const around = surroundingsOf(cut, [...elements, ...(seen?.covers ?? [])]);
    const obstacle = obstacleTo(cut, around, elements);
    if (obstacle) return obstacle;

    if (seen && !isSameText(cut.text, seen.cut.text)) [lastMotion, settled] = [undefined, {}];
    const isFirst = !seen;
    seen = { cut, covers: around.covers.map(({ element }) => element), sourceText: sourceTextOf(cut.element) };
    changes.moveTo(cut.element);
    if (!isFirst) return draw(cut, around, isScrolling);
    // Code that runs for the first time is slow, and the two halves would make a long task together.
    readSoon(signal, () => changes.isPending() || attempt(() => draw(cut, around, isScrolling)));
    return undefined;
  }

  function draw(cut: Cut, around: Surroundings, isScrolling: boolean): Ending | undefined {
    const plan = choosePlan(cut, around, request, settled, { ...given, settings });
    if (!plan) return 'done';
    const isUnsettled = isScrolling || isInTransition(cut.element);
    if (renderer.draw(plan, isScrolling) || isUnsettled) changes.lookAgain();
    return undefined;
  }

  function prepare(): void {
    state.isPrepared = true;
    changes.lookAgain();
  }

  function start(): void {
    if (state.isDue) return;
    state.isDue = true;
    attempt(() => (input.isPressing ? 'unready' : void renderer.reveal()));
  }

  /** A field in use, and a press through a card, need the real thing to show. */
  function onPress({ clientX: x, clientY: y }: PointerEvent): void {
    const rendering = renderer.current();
    const isOnField = isField(request.element) && holdsPoint(request.element.getBoundingClientRect(), { x, y });
    if (rendering?.isCard ? !rendering.keeps({ x, y }) : isOnField) end('done');
  }

  const waitMs = request.startAtMs + settings.delayMs - given.settings.delayMs - performance.now();
  if (tooltipMs > 0) changes.moveTo(request.element);
  if (waitMs > PREPARE_MS) after(waitMs - PREPARE_MS, signal, prepare);
  else prepare();
  after(waitMs - LEAD_MS, signal, start);
  listen(window, 'pointerdown', signal, onPress);
  if (request.reason === 'choice') listen(window, 'keydown wheel', signal, () => end('done'));

  return {
    update() {
      if (request.unfolds && !state.isDue) {
        renderer.clear();
        start();
      }
      if (state.isPrepared || request.unfolds) prepare();
    },
    obeyInput: () => renderer.current()?.obeyInput(),
    keeps: (point) => renderer.current()?.keeps(point) ?? false,
  };
}
