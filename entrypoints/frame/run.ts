/** Runs the effects that the background worker asks for in this frame. */
import { type Effects, startEffects } from '../../utils/effects.ts';
import { stopsMotion } from '../../utils/marquee/index.ts';
import type { ShowCard } from '../../utils/marquee/show.ts';
import { childController, listen } from '../../utils/page/lifetime.ts';
import { openShadowRootsWith } from '../../utils/page/tree.ts';
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import type { ConfigMessage } from '../../utils/settings/messages.ts';
import type { Link } from '../page/link.ts';
import { ownUrl, watchAddress } from './address.ts';
import { answerRequests, type Frame } from './requests.ts';
import { openOrClosedShadowRoot } from './shadow-roots.ts';
import { takeOver } from './takeover.ts';

/** Resolves to the effects that it has started. */
export async function runInFrame({ send, load }: Link): Promise<Effects | undefined> {
  const signal = takeOver();
  const frame: Frame = { signal, configure, extras };
  let running: { key: string; controller: AbortController } | undefined;
  let dependsOnPath = false;
  let extrasLoading: Promise<void> | undefined;

  async function extras(): Promise<typeof fitscrollExtras> {
    extrasLoading ??= load('extras');
    await extrasLoading;
    return globalThis.fitscrollExtras;
  }

  const showCard: ShowCard = async (cut, cardSignal) => {
    const loaded = await extras();
    return cardSignal.aborted ? undefined : loaded?.showCard(cut, cardSignal);
  };

  async function configure(message: ConfigMessage): Promise<void> {
    const { config } = message;
    const key = JSON.stringify(config);
    ({ dependsOnPath } = message);
    if (key === running?.key) return;
    running?.controller.abort();
    running = { key, controller: childController(signal) };
    const { signal: configSignal } = running.controller;
    const effects = config ? startEffects(config, document.documentElement, showCard, configSignal) : undefined;
    frame.effects = effects;
    frame.signal = configSignal;
    if (effects && AID_KEYS.some((aid) => config?.settings[aid])) {
      (await extras())?.startAids(effects.context, configSignal);
    }
  }

  openShadowRootsWith(openOrClosedShadowRoot);
  answerRequests(frame, signal);
  // The key reaches only the frame that has the focus.
  listen<KeyboardEvent>(window, 'keydown', signal, (event) => {
    if (stopsMotion(event) && frame.effects && top?.length) void send({ type: 'stop' });
  });
  const isTop = window === top;
  const tellAddress = (): unknown => send({ type: 'page-changed', url: ownUrl() });
  if (isTop) watchAddress(() => dependsOnPath, signal, tellAddress);

  const first = await send<ConfigMessage>({ type: 'get-config', url: isTop ? ownUrl() : undefined });
  if (first && !running) await configure(first);
  return frame.effects;
}
