import { isolated } from '../page/scheduling/lifetime.ts';
import { AID_KEYS, type AidKey } from '../settings/aid-keys.ts';
import type { PageContext } from '../settings/page-context.ts';
import { fadeEdges } from './fade-edges.ts';
import { flashScrollbars } from './flash-scrollbars.ts';
import { keepClear } from './keep-clear.ts';
import { keepInside } from './keep-inside.ts';
import { snapToItems } from './snap-to-items.ts';
import { startPosition } from './start-position.ts';
import { unclip } from './unclip.ts';

const AIDS: Record<AidKey, (context: PageContext, signal: AbortSignal) => void> = {
  flashScrollbars,
  fadeEdges,
  snapToItems,
  startPosition,
  keepClear,
  unclip,
  keepInside,
};

export function startAids(context: PageContext, signal: AbortSignal): void {
  const chosen = AID_KEYS.filter((key) => context.settings[key]);
  for (const key of chosen) isolated(() => AIDS[key](context, signal));
  if (chosen.length > 0) context.screen.follow(signal);
}
