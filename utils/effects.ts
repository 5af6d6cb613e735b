/** Starts the features on a page, or in a preview on the extension's own pages. */
import { startAids } from './aids/index.ts';
import { type Marquee, type MarqueeHost, startMarquee } from './marquee/index.ts';
import { isolated } from './page/scheduling/lifetime.ts';
import { watchScreen } from './page/watching/screen-watch.ts';
import { startRegions } from './regions/index.ts';
import type { PageContext } from './settings/page-context.ts';
import { startWholeTitles, type WholeTitles, type WholeTitlesHost } from './whole-titles/index.ts';

export type EffectsHost = MarqueeHost & WholeTitlesHost;

export interface Effects {
  marquee?: Marquee;
  wholeTitles?: WholeTitles;
  stoppedRegions?: () => Element[];
  /** Starts what nobody has asked for. Until then, text plays only on hover and focus. */
  startUnasked(): void;
}

/** To change the configuration, abort and start again. */
export function startEffects(given: Omit<PageContext, 'screen'>, host: EffectsHost, signal: AbortSignal): Effects {
  const { marquee, overscroll, wholeTitles } = given.settings;
  const context = { ...given, screen: watchScreen(given.scope, wholeTitles, signal) };
  const effects: Effects = {
    marquee: marquee ? isolated(() => startMarquee(context, host, signal)) : undefined,
    wholeTitles: wholeTitles ? isolated(() => startWholeTitles(context, host, signal)) : undefined,
    startUnasked() {
      effects.marquee?.playUnasked();
      if (overscroll) effects.stoppedRegions = isolated(() => startRegions(context, signal));
      startAids(context, signal);
    },
  };
  return effects;
}
