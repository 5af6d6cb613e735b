/** Runs the effects that the background worker asks for in this frame. */
import { type EffectsHost, startEffects } from '../../utils/effects.ts';
import { send, sendUntilAnswered } from '../../utils/extension/link.ts';
import type { ConfigMessage } from '../../utils/extension/messages.ts';
import { openOrClosedShadowRoot } from '../../utils/extension/shadow-roots.ts';
import { openShadowRootsWith } from '../../utils/page/elements/tree.ts';
import { childController } from '../../utils/page/scheduling/lifetime.ts';
import { watchPointer } from '../../utils/page/watching/pointer-watch.ts';
import { openerUrl, watchPath, watchReturn } from './address.ts';
import { answerRequests, type Frame } from './requests.ts';
import { takeOver } from './takeover.ts';
import { recallKinds } from './whole-titles.ts';

declare global {
  /** An injected script can export nothing, so it leaves its function in the content scripts' own world. */
  var fitscrollMain: typeof runInFrame | undefined;
}

export async function runInFrame(ready: Promise<void>, lastPointerEvent?: PointerEvent): Promise<void> {
  const kindMemory = await recallKinds();
  const { signal, stopIfDisabled } = takeOver();
  const frame: Frame = { configured: childController(signal), configure };
  // It outlives a change of settings, so that a resting pointer is not forgotten.
  const pointer = watchPointer(signal, lastPointerEvent);
  const isTop = window === top;
  const tellAddress = (): unknown => sendUntilAnswered({ type: 'page-changed', openerUrl: openerUrl() });
  let configKey: string | undefined;
  const host: EffectsHost = { ...kindMemory, tellFrames: (type) => top?.length && void send({ type }) };

  async function configure(message: ConfigMessage): Promise<void> {
    const { config } = message;
    const key = JSON.stringify(config);
    if (isTop && message.dependsOnPath) watchPath(signal, tellAddress);
    if (key === configKey) return;
    configKey = key;
    frame.configured.abort();
    frame.configured = childController(signal);
    const configSignal = frame.configured.signal;
    const scope = document.documentElement;
    if (config && !import.meta.env.FIREFOX) pointer.subscribe(stopIfDisabled, configSignal);
    const effects = config ? startEffects({ ...config, scope, pointer }, host, configSignal) : undefined;
    frame.effects = effects;
    kindMemory.settle(effects?.wholeTitles !== undefined, configSignal);
    await ready;
    if (!configSignal.aborted) effects?.startUnasked();
  }

  openShadowRootsWith(openOrClosedShadowRoot);
  answerRequests(frame, signal);
  if (isTop) watchReturn(signal, tellAddress);

  const first = await sendUntilAnswered<ConfigMessage>({ type: 'get-config', openerUrl: openerUrl() });
  if (first && !configKey) await configure(first);
}
