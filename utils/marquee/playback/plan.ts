/** Whether a text moves or unfolds, and how. Reads only. */
import { keyOf } from '../../mirror/describe.ts';
import { type MirrorPlan, planMirror } from '../../mirror/plan.ts';
import { type CardPlan, planCard } from '../../mirror/unfold.ts';
import { edgeAt, holdsPoint, type Point } from '../../page/geometry/rect.ts';
import { pointToLocal, toLocal } from '../../page/geometry/space.ts';
import { reducedMotion } from '../../page/watching/reduced-motion.ts';
import type { PageContext } from '../../settings/page-context.ts';
import type { Cut } from '../../truncation/cut.ts';
import { reasonOf } from '../machine/state.ts';
import type { Inspection } from './inspect.ts';
import { isAsked, type Pacing, pacingFor } from './pacing.ts';
import type { Playback } from './table.ts';

/** The control in the text that the pointer rested on at the start, and how far the text can move with it still there. */
interface Start {
  control?: Element;
  reachPx: number;
}

interface AnyPlan {
  /** Differs when the drawing has to be built anew. */
  key: string;
  start?: Start;
}

export type MovingPlan = AnyPlan & { mirror: MirrorPlan; pacing: Pacing };
export type UnfoldingPlan = AnyPlan & { card: CardPlan };
export type Plan = MovingPlan | UnfoldingPlan;

function startAt(pointer: Point | undefined, cut: Cut, controls: Element[]): Start {
  const at = pointer && pointToLocal(cut.space, pointer);
  if (!at || !holdsPoint(cut.view, at)) return { reachPx: Infinity };
  for (const control of controls) {
    const rect = [...control.getClientRects()].find((line) => holdsPoint(line, pointer));
    const edge = rect && toLocal(cut.space, rect)[edgeAt(cut.axis, cut.hiddenSide)];
    if (edge !== undefined) return { control, reachPx: cut.hiddenSide * (edge - at[cut.axis.name]) };
  }
  return { reachPx: Infinity };
}

/** Gives `undefined` for a text that nobody has asked for, and that cannot move. */
export function choosePlan(
  { cut, around }: Inspection,
  { text, cannotMirror, goesOn }: Playback<Element>,
  last: Plan | undefined,
  { settings, paused, pointer }: PageContext,
): Plan | undefined {
  const reason = reasonOf(text);
  const prefersCard = settings.style === 'card' || (reducedMotion().matches && settings.reducedMotion === 'card');
  const wantsCard = isAsked(reason) && (text.unfolds || paused || prefersCard);
  const mirror = wantsCard || cannotMirror ? undefined : planMirror(cut, around, settings.fadeText);
  // Once the text shows, the pointer may go anywhere in it.
  let start = goesOn ? last?.start : undefined;
  if (mirror) {
    start ??= startAt(reason === 'attention' ? pointer.position() : undefined, mirror.cut, mirror.description.controls);
    const chosen = start.control ? ({ ...settings, style: 'slide', direction: 'reading' } as const) : settings;
    const pacing = start.reachPx >= mirror.cut.hiddenPx && pacingFor(mirror.cut, reason, chosen);
    if (pacing) return { mirror, pacing, start, key: mirror.key + keyOf(pacing) };
  }
  const card = isAsked(reason) ? planCard(cut, around, wantsCard) : undefined;
  return card && { card, start, key: card.key };
}
