/** One drawing of a cut text, moving or unfolded. It lasts until what it shows changes. */

import { pointOf } from '../../mirror/clicks.ts';
import { keyOf } from '../../mirror/describe.ts';
import type { Frame } from '../../mirror/frame.ts';
import { buildMirror } from '../../mirror/mirror.ts';
import type { MirrorPlan } from '../../mirror/plan.ts';
import { controlAt, redirectClicks } from '../../mirror/pressing.ts';
import { holdsSelection, selectSeenText } from '../../mirror/selecting.ts';
import { buildCard, type CardPlan } from '../../mirror/unfold.ts';
import type { Point, Rect } from '../../page/geometry/rect.ts';
import { spaceOf, toViewport } from '../../page/geometry/space.ts';
import { listen } from '../../page/scheduling/lifetime.ts';
import type { HeldInput } from '../input/held.ts';
import type { Shape } from '../machine/state.ts';
import type { Pacing } from '../pacing.ts';
import { createMotion, type Motion } from './motion.ts';

/** A pointer that moves less than this is only trembling. */
const TREMBLE_PX = 3;

export interface MovingPlan {
  mirror: MirrorPlan;
  pacing: Pacing;
  /** The control under the pointer, which the motion keeps there. */
  followed?: Element;
}

export type Plan = MovingPlan | { card: CardPlan };

export const keyOfPlan = (plan: Plan): string =>
  'card' in plan ? plan.card.key : plan.mirror.key + keyOf(plan.pacing);

export interface Drawing {
  kind: Shape['kind'];
  /** Where it is in the viewport. */
  area(): Rect;
  /** Once it has been laid out. Gives false if it would not look like the real text. */
  measure(): boolean;
  /** Shows it. A mirror gives its motion, which goes on from the one `before`. */
  reveal(before?: Motion): Motion | undefined;
  /** False once the page has removed it. */
  isAttached(): boolean;
  /** Takes up a plan with the same key. Gives true if it has to be looked at again. */
  follow(plan: Plan, isScrolling: boolean): boolean;
  obeyInput(): void;
  keeps(point: Point): boolean;
}

export interface Given {
  /** For a mirror. A card has one of its own, which takes the pointer. */
  frameFor(element: Element): Frame;
  input: HeldInput;
  pointer?: Point;
  /** The real text has to show, for a selection. */
  onSelect(): void;
}

function drawCard(plan: CardPlan, { pointer, onSelect }: Given, signal: AbortSignal): Drawing {
  listen(document, 'selectionchange', signal, () => holdsSelection(plan.cut.element) && onSelect());
  const card = buildCard(plan, pointer, signal);
  return {
    ...card,
    kind: plan.isAsked ? 'card' : 'picture',
    measure() {
      card.place();
      return true;
    },
    reveal: () => void card.reveal(),
    follow: () => false,
    obeyInput() {},
  };
}

function drawMirror({ mirror: plan, pacing, followed }: MovingPlan, given: Given, signal: AbortSignal): Drawing {
  const frame = given.frameFor(plan.cut.element);
  const mirror = buildMirror(plan, frame, signal);
  const { input, pointer } = given;
  let motion: Motion | undefined;
  const state = { isSelected: false, isOnControl: false };
  const obeyInput = (): void =>
    motion?.drive(!(input.isPressing || state.isSelected || state.isOnControl), input.isFast);

  let pointedAt: Point | undefined;
  /** A control that the pointer moves onto stays there. One that passes under a still pointer goes on. */
  const pointAt = (point: Point): void => {
    if (pointedAt && Math.hypot(point.x - pointedAt.x, point.y - pointedAt.y) < TREMBLE_PX) return;
    pointedAt = point;
    const control = controlAt(mirror, plan, point);
    state.isOnControl = control !== undefined && control !== followed;
    obeyInput();
  };
  const onSelection = (isSelected: boolean): void => {
    state.isSelected = isSelected;
    obeyInput();
  };

  return {
    kind: 'mirror',
    area: () => toViewport(spaceOf(plan.cut.element).space, plan.cut.view),
    isAttached: frame.isAttached,
    measure: mirror.measure,
    obeyInput,
    keeps: () => false,
    follow: (next, isScrolling) => 'mirror' in next && mirror.follow(next.mirror, isScrolling),
    reveal(before) {
      mirror.reveal();
      motion = createMotion(mirror, plan.cut.axis, pacing, before, signal);
      redirectClicks(mirror, plan, signal);
      selectSeenText(mirror, plan, signal, onSelection, given.onSelect);
      if (plan.description.controls.length > 0) {
        listen<PointerEvent>(window, 'pointermove', signal, (event) => pointAt(pointOf(event)));
        if (pointer && before?.progress().isRunning === false) pointAt(pointer);
        pointedAt = pointer;
      }
      obeyInput();
      return motion;
    },
  };
}

/** Builds it, still unseen. */
export const draw = (plan: Plan, given: Given, signal: AbortSignal): Drawing =>
  'card' in plan ? drawCard(plan.card, given, signal) : drawMirror(plan, given, signal);
