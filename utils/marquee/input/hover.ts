/** Turns the pointer's rests and moves into attention. */
import { elementAt, isOverlay, pathOf } from '../../page/elements/tree.ts';
import { grown, holdsPoint, type Rect } from '../../page/geometry/rect.ts';
import { toViewport } from '../../page/geometry/space.ts';
import { after, childController, listen } from '../../page/scheduling/lifetime.ts';
import { readSoon } from '../../page/scheduling/slices.ts';
import { type Pointer, REST_MS } from '../../page/watching/pointer-watch.ts';
import type { PageContext } from '../../settings/page-context.ts';
import type { Cut, CutOf } from '../../truncation/cut.ts';
import type { Machine } from '../machine/state.ts';
import { tooltipWaitMs } from '../texts/site-tooltips.ts';
import { textUnderPointer } from '../texts/targets.ts';
import type { HeldInput } from './held.ts';

/** Moves inside a shadow root send no pointerover, so while text plays they are looked at this often. */
const MOVING_CHECK_MS = 200;
/** How much longer than the start delay the pointer has to stay on a text that cannot move, before it unfolds. */
const LONG_REST_MS = 600;

/** Gives a function that looks under the pointer now, without waiting for it to rest. */
export function followHover(
  { pointer, scope, settings }: PageContext,
  machine: Machine<Element>,
  cutOf: CutOf,
  input: HeldInput,
  signal: AbortSignal,
): () => void {
  let checkedAtMs = 0;
  let moves: AbortController | undefined;
  /** While the pointer is on the text itself, rather than elsewhere on its row. */
  let onText: { element: Element; rect: Rect; controller: AbortController } | undefined;

  function leaveText(): void {
    if (!onText) return;
    onText.controller.abort();
    onText = undefined;
    machine.send({ type: 'attend', by: 'rest', delayMs: 0 });
  }

  function noteRest(cut: Cut | undefined, at: Pointer, delayMs: number): void {
    const rect = cut && grown(toViewport(cut.space, cut.drawn), 1);
    if (!cut || !rect || !holdsPoint(rect, at)) {
      leaveText();
      return;
    }
    if (onText?.element === cut.element) {
      onText.rect = rect;
      return;
    }
    leaveText();
    const { element } = cut;
    onText = { element, rect, controller: childController(signal) };
    after(delayMs + LONG_REST_MS, onText.controller.signal, () => {
      if (machine.attendedBy('pointer') === element)
        machine.send({ type: 'attend', by: 'rest', id: element, delayMs: 0 });
    });
  }

  /** A pointer on its way ends what it has left, and starts nothing: a start makes the browser repaint the page. */
  function findText(at: Pointer, restedMs: number): void {
    const isResting = restedMs > 0;
    checkedAtMs = performance.now();
    if (input.held().press || machine.ignoresPointer()) return;
    const hovered = machine.attendedBy('pointer');
    if (!hovered) leaveText();
    const cuts = new Map<Element | undefined, Cut | undefined>();
    const measure: CutOf = (element) => {
      if (!cuts.has(element) && (isResting || element === hovered)) cuts.set(element, cutOf(element));
      return cuts.get(element);
    };
    const isInScope = at.path.includes(scope) && !isOverlay(at.path[0]);
    const found = (at.path.length > 0 && machine.cardAt(at)) || (isInScope ? textUnderPointer(at, measure) : undefined);
    // The text's playback looks for the successor of an element that the page has drawn anew.
    if (!found && !isResting && hovered?.isConnected === false) return;
    const delayMs = Math.max(settings.delayMs, found ? tooltipWaitMs(found) : 0) - restedMs;
    noteRest(cuts.get(found), at, delayMs);
    if (found !== hovered) machine.send({ type: 'attend', by: 'pointer', id: found, delayMs });
    followMoves(found !== undefined);
  }

  /** Each listener costs the page on every move, so this one is there only while it has a text to end. */
  function followMoves(isWanted: boolean): void {
    if (isWanted === (moves !== undefined)) return;
    moves?.abort();
    moves = isWanted ? childController(signal) : undefined;
    if (moves) listen(window, 'pointermove pointerover', moves.signal, onMove);
  }

  function onMove({ type, clientX: x, clientY: y, target }: PointerEvent): void {
    if (onText && !holdsPoint(onText.rect, { x, y })) leaveText();
    if (type === 'pointerover' || performance.now() - checkedAtMs > MOVING_CHECK_MS)
      readSoon(signal, () => findText({ x, y, path: pathOf(elementAt(x, y, target)) }, 0));
  }

  pointer.subscribe(findText, signal);
  input.subscribe(() => input.held().press || pointer.refresh(), signal);
  return () => {
    const at = pointer.position();
    if (at) findText({ ...at, path: pathOf(elementAt(at.x, at.y)) }, REST_MS);
  };
}
