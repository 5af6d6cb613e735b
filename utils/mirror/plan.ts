/** Whether a text can be mirrored faithfully, and with what. Reads only. */

import { inlineAxis } from '../page/elements/computed-style.ts';
import { px } from '../page/geometry/axes.ts';
import { intersection, lengthOf, moved, type Rect } from '../page/geometry/rect.ts';
import { windowIn } from '../page/geometry/visibility.ts';
import type { Cut } from '../truncation/cut.ts';
import { type Description, describeCopy, keyOf } from './describe.ts';
import { type Fade, planFade } from './fade.ts';
import { clearOf } from './free-part.ts';
import { type Hiding, planHiding } from './hide.ts';
import type { Surroundings } from './surroundings.ts';

/** Through a narrower view, moving text cannot be read. */
const MIN_VIEW_EM = 2.5;

export interface MirrorPlan {
  /** With the view and the way that the covers and fades leave. */
  cut: Cut;
  around: Surroundings;
  description: Description;
  hiding: Hiding;
  fade?: Fade;
  /** Differs when the mirror has to be built anew. */
  key: string;
}

/** Gives `undefined` where no mirror would be faithful. */
export function planMirror(measured: Cut, around: Surroundings, fadeText: boolean): MirrorPlan | undefined {
  const covers = around.covers.map(({ rect }) => rect);
  const clear = clearOf(measured, covers, intersection(around.opening, windowIn(measured.space)));
  const hiding = clear.cannotMove ? undefined : planHiding(measured, around);
  const style = getComputedStyle(measured.element);
  const emPx = px(style.fontSize);
  if (!hiding || (clear.hiddenPx > 0 && lengthOf(clear.view, inlineAxis(style)) < emPx * MIN_VIEW_EM)) return undefined;
  const description = describeCopy(clear, false);
  if (!description.isComplete) return undefined;
  const fade = planFade(clear, hiding.siteFade, around.gradients, fadeText);
  const cut = { ...clear, hiddenPx: clear.hiddenPx + (fade?.extraPx ?? 0) };
  const corner = { x: -cut.box.left, y: -cut.box.top };
  const rects = [cut.box, cut.view, cut.drawn, cut.firstLine, ...ownCovers(around)].map((rect) => moved(rect, corner));
  return {
    cut,
    around,
    description,
    hiding,
    fade,
    key: keyOf([
      description,
      hiding,
      around.veils,
      around.filter.includes('url('),
      fade?.extraPx,
      rects,
      cut.space.zoom,
      devicePixelRatio,
    ]),
  };
}

export const ownCovers = ({ covers }: Surroundings): Rect[] =>
  covers.filter(({ isOwn }) => isOwn).map(({ rect }) => rect);
