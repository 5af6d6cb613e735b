/** What one turn has on the page: one drawing at a time, which is built unseen, measured, and revealed when told. */
import { type Frame, showFrame } from '../../mirror/frame.ts';
import type { Point, Rect } from '../../page/geometry/rect.ts';
import { childController } from '../../page/scheduling/lifetime.ts';
import { readSoon, writeSoon } from '../../page/scheduling/slices.ts';
import type { PointerWatch } from '../../page/watching/pointer-watch.ts';
import type { HeldInput } from '../input/held.ts';
import type { Shape } from '../machine/state.ts';
import { type Drawing, draw, keyOfPlan, type Plan } from './drawing.ts';
import type { Motion } from './motion.ts';

interface Listeners {
  /** Runs a later step of the building, unless the page has changed since the plan was made. */
  runStep(step: () => void): void;
  onPrepared(shape: Shape): void;
  onMotion(motion: Motion, signal: AbortSignal): void;
  /** The real text has to show, for a selection. */
  onSelect(): void;
  onUnfaithful(): void;
}

export interface Display {
  /** Builds a plan, or follows it if it is built already. Gives true if it has to be looked at again. */
  draw(plan: Plan, isScrolling: boolean): boolean;
  reveal(isLastPass: boolean): void;
  clear(): void;
  /** The next motion begins at its start, rather than where the last one was. */
  startOver(): void;
  /** Whether the page has taken it away. */
  isRemoved(): boolean;
  area(): Rect | undefined;
  /** How long its motion takes to show the text's end. */
  endMs(): number;
  keeps(point: Point): boolean;
  obeyInput(): void;
}

interface Built {
  key: string;
  controller: AbortController;
  drawing?: Drawing;
  stage: 'building' | 'measured' | 'revealed';
}

export function createDisplay(
  { input, pointer }: { input: HeldInput; pointer: PointerWatch },
  signal: AbortSignal,
  { runStep, onPrepared, onMotion, onSelect, onUnfaithful }: Listeners,
): Display {
  let anchored: { frame: Frame; element: Element; controller: AbortController } | undefined;
  let built: Built | undefined;
  let motion: Motion | undefined;
  let isFirst = true;

  /** A new anchor is costly, so one serves all the mirrors of an element. */
  function frameFor(element: Element): Frame {
    if (anchored?.element === element) return anchored.frame;
    const before = anchored;
    const controller = childController(signal);
    anchored = { frame: showFrame(element, false, controller.signal), element, controller };
    before?.controller.abort();
    return anchored.frame;
  }

  function clear(): void {
    built?.controller.abort();
    built = undefined;
  }

  function build(plan: Plan, next: Built): void {
    next.drawing = draw(plan, { input, pointer: pointer.position(), frameFor, onSelect }, next.controller.signal);
  }

  /** Gives `undefined` for a copy that is unlike the real text, which is never shown. */
  function measure({ drawing }: Built): Shape | undefined {
    if (drawing?.measure()) return { kind: drawing.kind, area: drawing.area() };
    clear();
    onUnfaithful();
    return undefined;
  }

  function finish(next: Built, shape: Shape | undefined): void {
    if (!shape) return;
    next.stage = 'measured';
    onPrepared(shape);
  }

  /** Nothing shows yet, so each step can wait for the browser's own layout rather than force one. */
  function buildInSteps(plan: Plan, next: Built): void {
    let shape: Shape | undefined;
    const steps: [queue: typeof readSoon, step: () => unknown][] = [
      [writeSoon, () => 'mirror' in plan && frameFor(plan.mirror.cut.element)],
      [writeSoon, () => build(plan, next)],
      [readSoon, () => (shape = measure(next))],
      [writeSoon, () => finish(next, shape)],
    ];
    const queueNext = (): void => {
      const [queue, step] = steps.shift() ?? [];
      queue?.(next.controller.signal, () =>
        runStep(() => {
          step?.();
          queueNext();
        }),
      );
    };
    queueNext();
  }

  return {
    clear,
    isRemoved: () => [anchored?.frame, built?.drawing].some((part) => part?.isAttached() === false),
    area: () => (built?.stage === 'building' ? undefined : built?.drawing?.area()),
    endMs: () => motion?.timeline.endMs ?? 0,
    keeps: (point) => built?.drawing?.keeps(point) ?? false,
    obeyInput: () => built?.drawing?.obeyInput(),
    startOver() {
      motion = undefined;
    },
    reveal(isLastPass) {
      if (built?.stage === 'measured') {
        built.stage = 'revealed';
        motion = built.drawing?.reveal(motion);
        if (motion) onMotion(motion, built.controller.signal);
      }
      if (isLastPass) motion?.finishPass();
    },
    draw(plan, isScrolling) {
      const key = keyOfPlan(plan);
      if (built?.key === key && built.stage !== 'building') return built.drawing?.follow(plan, isScrolling) ?? false;
      const before = built;
      const next: Built = { key, controller: childController(signal), stage: 'building' };
      built = next;
      if (isFirst) buildInSteps(plan, next);
      else {
        // A text that shows is redrawn before the next paint.
        build(plan, next);
        before?.controller.abort();
        finish(next, measure(next));
      }
      isFirst = false;
      return false;
    },
  };
}
