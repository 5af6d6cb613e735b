/** This frame's memory of the kinds that are shown whole, which outlives a change of settings. */
import { send } from '../../utils/extension/link.ts';
import { userCssFor } from '../../utils/whole-titles/css.ts';
import type { WholeTitlesHost } from '../../utils/whole-titles/index.ts';
import { type Kind, type KindName, MAX_KINDS } from '../../utils/whole-titles/kind.ts';
import { reportOffsets } from './offsets.ts';

interface FrameMemory extends Required<WholeTitlesHost> {
  /** To be called once the effects for a configuration have started, with whether they show whole titles. */
  settle(isOn: boolean, signal: AbortSignal): void;
}

export async function recallKinds(): Promise<FrameMemory> {
  const early = globalThis.fitscrollEarly;
  globalThis.fitscrollEarly = undefined;
  const recalled = await early?.recalled.catch(() => undefined);
  let kinds: Kind[] = [...(recalled?.kinds ?? [])];
  let userKinds: KindName[] = recalled?.userKinds ?? [];
  let swapping = recalled?.userSheet ?? Promise.resolve();

  /** Resolves once the sheet is in force, also where it is an earlier request that brings it. */
  async function setUserKinds(to: KindName[]): Promise<void> {
    const from = userKinds;
    userKinds = to;
    if (userCssFor(from) !== userCssFor(to))
      swapping = swapping.then(() => send({ type: 'swap-user-kinds', from, to }));
    await swapping;
  }

  return {
    setUserKinds,
    knownKinds: () => kinds,
    rememberKinds(kept) {
      const selectors = new Set(kept.map(({ selector }) => selector));
      const dropped = kinds.map(({ selector }) => selector).filter((selector) => !selectors.has(selector));
      kinds = kept;
      void send({ type: 'remember-kinds', kept: kept.slice(-MAX_KINDS), dropped });
    },
    settle(isOn, signal) {
      early?.release();
      void setUserKinds(isOn ? kinds : []);
      if (isOn) reportOffsets(() => kinds.length > 0, signal);
    },
  };
}
