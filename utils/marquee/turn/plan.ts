/** Whether a text moves or unfolds, and how. Reads only. */
import { planMirror } from '../../mirror/plan.ts';
import type { Surroundings } from '../../mirror/surroundings.ts';
import { planCard } from '../../mirror/unfold.ts';
import { edgeAt, holdsPoint, type Point } from '../../page/geometry/rect.ts';
import { pointToLocal, toLocal } from '../../page/geometry/space.ts';
import { reducedMotion } from '../../page/watching/reduced-motion.ts';
import type { PageContext } from '../../settings/page-context.ts';
import type { Cut } from '../../truncation/cut.ts';
import { reasonOf, type Text } from '../machine/state.ts';
import { isAsked, pacingFor, type Reason } from '../pacing.ts';
import type { Plan } from './drawing.ts';

/** The control in the text that the pointer rests on, and how far the text can move with it still there. */
interface Pointed {
  control: Element;
  reachPx: number;
}

/** What earlier looks at the same text have settled. */
export interface Settled {
  /** Its copy has turned out to be unfaithful. */
  cannotMirror?: boolean;
  /** Asked only once: the pointer may go anywhere in the text afterwards. */
  start?: { pointed?: Pointed };
}

function pointedControl(cut: Cut, controls: Element[], pointer?: Point): Pointed | undefined {
  const at = pointer && pointToLocal(cut.space, pointer);
  if (!at || !holdsPoint(cut.view, at)) return undefined;
  for (const control of controls) {
    const rect = [...control.getClientRects()].find((line) => holdsPoint(line, pointer));
    const edge = rect && toLocal(cut.space, rect)[edgeAt(cut.axis, cut.hiddenSide)];
    if (edge !== undefined) return { control, reachPx: cut.hiddenSide * (edge - at[cut.axis.name]) };
  }
  return undefined;
}

function planMotion(
  cut: Cut,
  around: Surroundings,
  reason: Reason,
  settled: Settled,
  context: PageContext,
): Plan | undefined {
  const { settings } = context;
  const mirror = settled.cannotMirror ? undefined : planMirror(cut, around, settings.fadeText);
  if (!mirror) return undefined;
  const pointer = reason === 'attention' ? context.pointer.position() : undefined;
  settled.start ??= { pointed: pointedControl(mirror.cut, mirror.description.controls, pointer) };
  const { pointed } = settled.start;
  if (pointed && pointed.reachPx < mirror.cut.hiddenPx) return undefined;
  const pacing = pacingFor(
    mirror.cut,
    reason,
    pointed ? { ...settings, style: 'slide', direction: 'reading' } : settings,
  );
  return pacing && { mirror, pacing, followed: pointed?.control };
}

/** Gives `undefined` for a text that nobody has asked for, and that cannot move. */
export function choosePlan(
  cut: Cut,
  around: Surroundings,
  text: Text<Element>,
  settled: Settled,
  context: PageContext,
): Plan | undefined {
  const reason = reasonOf(text);
  if (!isAsked(reason)) return planMotion(cut, around, reason, settled, context);
  const { settings, paused } = context;
  const wantsCard =
    text.unfolds ||
    paused ||
    settings.style === 'card' ||
    (reducedMotion().matches && settings.reducedMotion === 'card');
  return (
    (wantsCard ? undefined : planMotion(cut, around, reason, settled, context)) ?? {
      card: planCard(cut, around, wantsCard),
    }
  );
}
