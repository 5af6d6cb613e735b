import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { startEffects } from '../utils/effects.ts';
import { watchPointer } from '../utils/page/watching/pointer-watch.ts';
import { reducedMotion } from '../utils/page/watching/reduced-motion.ts';
import { AID_KEYS } from '../utils/settings/aid-keys.ts';
import type { Settings } from '../utils/settings/schema.ts';

const NOTHING_ON = Object.fromEntries(['marquee', 'wholeTitles', 'overscroll', ...AID_KEYS].map((key) => [key, false]));

interface Props {
  settings: Settings;
  /** The feature to switch on, and anything else that the example needs. */
  showing: Partial<Settings>;
  /** Plays its cut texts at the start and after each change, at the pace that they have under the pointer. */
  playsAtOnce?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** Runs one of the extension's real features on its children. */
export function Live({ settings, showing, playsAtOnce, children, ...attributes }: Props): JSX.Element {
  const scope = useRef<HTMLDivElement>(null);
  const json = JSON.stringify({ ...settings, ...NOTHING_ON, ...showing });
  useEffect(() => {
    if (!scope.current) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const config = { settings: JSON.parse(json), exclusions: [], paused: false };
    const effects = startEffects({ ...config, scope: scope.current, pointer: watchPointer(signal) }, {}, signal);
    effects.startUnasked();
    function play(): void {
      if (playsAtOnce && !document.hidden && !reducedMotion().matches) void effects.marquee?.playVisible();
    }
    play();
    // The page may have opened in a tab behind another.
    document.addEventListener('visibilitychange', play, { signal });
    return () => controller.abort();
  }, [json, playsAtOnce]);
  return (
    <div ref={scope} {...attributes}>
      {children}
    </div>
  );
}
