/** One drawing of a cut text, moving or unfolded. It is built unseen, and lasts until what it shows changes. */
import { pointOf } from '../../mirror/clicks.ts';
import type { Frame } from '../../mirror/frame.ts';
import { buildMirror, type Mirror } from '../../mirror/mirror.ts';
import { controlAt, redirectClicks } from '../../mirror/pressing.ts';
import { holdsSelection, selectSeenText } from '../../mirror/selecting.ts';
import { buildCard } from '../../mirror/unfold.ts';
import type { Point, Rect } from '../../page/geometry/rect.ts';
import { spaceOf, toViewport } from '../../page/geometry/space.ts';
import { listen } from '../../page/scheduling/lifetime.ts';
import { hasReallyMoved } from '../input/tremble.ts';
import type { Shape } from '../machine/state.ts';
import { createMotion, type Motion } from './motion.ts';
import type { MovingPlan, UnfoldingPlan } from './plan.ts';
import type { PlaybackEvent } from './table.ts';

export interface Drawing {
  /** Where it is in the viewport. */
  area(): Rect;
  /** Once it has been laid out. Gives `undefined` if it would not look like the real text. */
  measure(): Shape | undefined;
  /** Shows it. A mirror gives its motion, which goes on from the one `before`. */
  reveal(before: Motion | undefined, wasOnControl: boolean): Motion | undefined;
  /** False once the page has removed it. */
  isAttached(): boolean;
  follow?: Mirror['follow'];
  keeps?(point: Point): boolean;
}

interface Given {
  send(event: PlaybackEvent): void;
  pointer?: Point;
}

/** A selection that the drawing cannot show ends the playback, so that the real text shows. */
const SELECTED = { type: 'found', finding: 'lost' } as const;

export function drawCard({ card: plan }: UnfoldingPlan, { send, pointer }: Given, signal: AbortSignal): Drawing {
  listen(document, 'selectionchange', signal, () => holdsSelection(plan.cut.element) && send(SELECTED));
  const card = buildCard(plan, pointer, signal);
  return {
    ...card,
    measure() {
      card.place();
      return { kind: plan.isAsked ? 'card' : 'auto-card', area: card.area() };
    },
    reveal: () => void card.reveal(),
  };
}

export function drawMirror(moving: MovingPlan, frame: Frame, { send, pointer }: Given, signal: AbortSignal): Drawing {
  const { mirror: plan, pacing, start } = moving;
  const mirror = buildMirror(plan, frame, signal);
  const area = (): Rect => toViewport(spaceOf(plan.cut.element).space, plan.cut.view);
  let pointedAt = pointer;

  /** A control that the pointer moves onto stays there. One that passes under a still pointer goes on. */
  function pointAt(point: Point | undefined): void {
    pointedAt = point;
    const control = point && controlAt(mirror, plan, point);
    send({ type: 'held', held: { control: control !== undefined && control !== start?.control } });
  }

  function onMove(event: PointerEvent): void {
    if (hasReallyMoved(pointedAt, pointOf(event))) pointAt(pointOf(event));
  }

  return {
    area,
    isAttached: frame.isAttached,
    follow: mirror.follow,
    measure: () => (mirror.measure() ? { kind: 'mirror', area: area() } : undefined),
    reveal(before, wasOnControl) {
      mirror.reveal();
      const motion = createMotion(mirror, plan.cut.axis, pacing, before, signal);
      const { holdsEnd, endMs } = pacing.timeline;
      listen(motion.animation, 'finish', signal, () => send({ type: 'finished', holdsEnd, hasMoved: endMs > 0 }));
      redirectClicks(mirror, plan, signal);
      const onSelection = (selection: boolean): void => send({ type: 'held', held: { selection } });
      selectSeenText(mirror, plan, signal, onSelection, () => send(SELECTED));
      if (plan.description.controls.length > 0) listen(window, 'pointermove', signal, onMove);
      if (wasOnControl) pointAt(pointer);
      return motion;
    },
  };
}
