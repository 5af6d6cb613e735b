/** This frame's memory of the kinds that are shown whole, which outlives a change of settings. */
import { send } from '../../utils/extension/link.ts';
import { topUrl } from '../../utils/extension/whole-titles-messages.ts';
import { userCssFor } from '../../utils/whole-titles/css.ts';
import type { WholeTitlesHost } from '../../utils/whole-titles/index.ts';
import type { Kind } from '../../utils/whole-titles/kind.ts';

export interface FrameMemory extends Required<WholeTitlesHost> {
  /** To be called once the effects for a configuration have started, with whether they show whole titles. */
  settle(isOn: boolean): void;
}

export async function recallKinds(): Promise<FrameMemory> {
  const early = globalThis.fitscrollEarly;
  globalThis.fitscrollEarly = undefined;
  const recalled = await early?.recalled.catch(() => undefined);
  // A page lists the kind that it tried last at the end, and the memory at the start.
  let kinds: Kind[] = recalled?.kinds.toReversed() ?? [];
  let userCss = recalled?.exclusions ? userCssFor(recalled.kinds) : '';

  async function setUserCss(to: string): Promise<void> {
    const from = userCss;
    userCss = to;
    if (from !== to) await send({ type: 'swap-user-css', from, to });
  }

  return {
    setUserKinds: (named) => setUserCss(userCssFor(named)),
    knownKinds: () => kinds,
    rememberKinds(kept) {
      const selectors = new Set(kept.map(({ selector }) => selector));
      const dropped = kinds.map(({ selector }) => selector).filter((selector) => !selectors.has(selector));
      const url = topUrl();
      kinds = kept;
      if (url) void send({ type: 'remember-kinds', url, kept: kept.toReversed(), dropped });
    },
    settle(isOn) {
      early?.release();
      void setUserCss(isOn ? userCssFor(kinds) : '');
    },
  };
}
