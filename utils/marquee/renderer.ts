/** What one playback has on the page: one rendering at a time, which is built unseen, measured, and then revealed. */
import { type Frame, showFrame } from '../mirror/frame.ts';
import { childController } from '../page/scheduling/lifetime.ts';
import { readSoon, writeSoon } from '../page/scheduling/slices.ts';
import type { Motion } from './motion.ts';
import { type Given, keyOfPlan, type Plan, type Rendering, render } from './rendering.ts';

export interface RendererHost {
  given(): Omit<Given, 'frame'>;
  /** Runs a later step of the drawing, unless the page has changed since its plan was made. */
  ifStillTrue(step: () => void): void;
  onReveal(motion?: Motion): void;
  onUnfaithful(): void;
}

export interface Renderer {
  current(): Rendering | undefined;
  /** Draws a plan, or follows it if it is drawn already. Gives true if it has to be looked at again. */
  draw(plan: Plan, isScrolling: boolean): boolean;
  /** Lets what is drawn be seen, now and from now on. */
  reveal(): void;
  clear(): void;
  /** Whether the page has taken it away. */
  isRemoved(): boolean;
}

interface Drawn {
  key: string;
  controller: AbortController;
  rendering?: Rendering;
  stage: 'building' | 'measured' | 'revealed';
}

export function createRenderer(host: RendererHost, signal: AbortSignal): Renderer {
  let anchored: { frame: Frame; element: Element; controller: AbortController } | undefined;
  let drawn: Drawn | undefined;
  let [isFirst, mayShow] = [true, false];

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
    drawn?.controller.abort();
    drawn = undefined;
  }

  function build(plan: Plan, next: Drawn): void {
    const { element } = ('card' in plan ? plan.card : plan.mirror).cut;
    next.rendering = render(plan, { ...host.given(), frame: () => frameFor(element) }, next.controller.signal);
  }

  function measure(next: Drawn): void {
    if (next.rendering?.measure()) next.stage = 'measured';
    else {
      clear();
      host.onUnfaithful();
    }
  }

  function revealIfDue(): void {
    if (!mayShow || drawn?.stage !== 'measured') return;
    drawn.stage = 'revealed';
    host.onReveal(drawn.rendering?.reveal());
  }

  /** Nothing shows yet, so each step can wait for the browser's own layout rather than force one. */
  function drawInSteps(plan: Plan, next: Drawn): void {
    const steps: [queue: typeof readSoon, step: () => unknown][] = [
      [writeSoon, () => 'mirror' in plan && frameFor(plan.mirror.cut.element)],
      [writeSoon, () => build(plan, next)],
      [readSoon, () => measure(next)],
      [writeSoon, revealIfDue],
    ];
    const queueNext = (): void => {
      const [queue, step] = steps.shift() ?? [];
      queue?.(next.controller.signal, () =>
        host.ifStillTrue(() => {
          step?.();
          queueNext();
        }),
      );
    };
    queueNext();
  }

  return {
    clear,
    current: () => drawn?.rendering,
    isRemoved: () => [anchored?.frame, drawn?.rendering].some((part) => part?.isAttached() === false),
    reveal() {
      mayShow = true;
      revealIfDue();
    },
    draw(plan, isScrolling) {
      const key = keyOfPlan(plan);
      if (drawn?.key === key && drawn.stage !== 'building') {
        const hasMoved = drawn.rendering?.follow(plan, isScrolling) ?? false;
        revealIfDue();
        return hasMoved;
      }
      const before = drawn;
      const next: Drawn = { key, controller: childController(signal), stage: 'building' };
      drawn = next;
      if (isFirst) drawInSteps(plan, next);
      else {
        build(plan, next);
        before?.controller.abort();
        measure(next);
        revealIfDue();
      }
      isFirst = false;
      return false;
    },
  };
}
