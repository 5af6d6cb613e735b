/** Runs the effects that the background worker asks for in this frame, and answers its requests. */
import { browser } from 'wxt/browser';
import { type Effects, startEffects } from '../../utils/effects.ts';
import { stopsMotion } from '../../utils/marquee/index.ts';
import type { ShowCard } from '../../utils/marquee/show.ts';
import { childController, listen } from '../../utils/page/lifetime.ts';
import { elementAt, focusedElement, hoveredElement } from '../../utils/page/tree.ts';
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import type { ConfigMessage, Counts, FromPage, ToPage } from '../../utils/settings/messages.ts';

const send = async <Answer>(message: FromPage): Promise<Answer | undefined> => {
  try {
    return await browser.runtime.sendMessage(message);
  } catch {
    // The extension is being disabled or updated.
    return undefined;
  }
};

/** A blank page that a site opened belongs to that site. */
const ownUrl = (): string => (location.protocol === 'about:' ? origin : location.href);

export async function runInFrame(signal: AbortSignal): Promise<void> {
  let running: { key: string; controller: AbortController; effects?: Effects } | undefined;
  let dependsOnPath = false;
  let extrasLoading: Promise<unknown> | undefined;
  let menuTarget: WeakRef<Element> | undefined;

  async function extras(): Promise<typeof fitscrollExtras> {
    extrasLoading ??= send({ type: 'load-extras' });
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
    const controller = childController(signal);
    const effects = config ? startEffects(config, document.documentElement, showCard, controller.signal) : undefined;
    running = { key, controller, effects };
    if (effects && AID_KEYS.some((aid) => config?.settings[aid]))
      (await extras())?.startAids(effects.context, controller.signal);
  }

  const findings = async (): Promise<[Element[], Element[]]> => [
    (await running?.effects?.marquee?.cutTexts()) ?? [],
    running?.effects?.stilledRegions?.() ?? [],
  ];

  async function answer(message: ToPage): Promise<unknown> {
    switch (message.type) {
      case 'config':
        void configure(message);
        return true;
      case 'play-visible':
        return running?.effects?.marquee?.playVisible();
      case 'stop':
        return running?.effects?.marquee?.stopAll();
      case 'outline':
        return (await extras())?.showOutlines(...(await findings()), running?.controller.signal ?? signal);
      case 'jump':
        return (await extras())?.jump(message, signal);
      case 'describe-menu-target': {
        const target = menuTarget?.deref();
        return target && (await extras())?.selectorFor(target);
      }
    }
  }

  /** The first frame to answer is the only one heard, so those without the pointer or the focus stay silent. */
  function isForAnotherFrame(message: ToPage): boolean {
    if (message.type !== 'jump' || message.claim === 'main') return false;
    const element = message.claim === 'pointer' ? hoveredElement() : focusedElement();
    return (
      !element ||
      element.localName === 'iframe' ||
      (element === document.body && message.claim === 'focus' && !document.hasFocus())
    );
  }

  const onMessage = (message: ToPage, _: unknown, respond: (answer: unknown) => void): boolean => {
    if (signal.aborted || isForAnotherFrame(message)) return false;
    answer(message).then(respond, () => respond(undefined));
    return true;
  };
  const onConnect = async (port: { postMessage(counts: Counts): void }): Promise<void> => {
    if (signal.aborted) return;
    const [cutTexts, regions] = await findings();
    port.postMessage({ cutTexts: cutTexts.length, stilledRegions: regions.length });
  };
  browser.runtime.onMessage.addListener(onMessage);
  browser.runtime.onConnect.addListener(onConnect);

  listen<MouseEvent>(window, 'contextmenu', signal, ({ clientX: x, clientY: y }) => {
    const target = running?.effects?.marquee?.textAt(x, y) ?? elementAt(x, y);
    menuTarget = target ? new WeakRef(target) : undefined;
  });
  listen<KeyboardEvent>(window, 'keydown', signal, (event) => {
    if (stopsMotion(event) && running?.effects && top?.length) void send({ type: 'stop' });
  });
  if (window === top) {
    // A page that comes out of the back-forward cache or a prerender has missed the changes since.
    const tellUrl = (): unknown => send({ type: 'page-changed', url: ownUrl() });
    listen<PageTransitionEvent>(window, 'pageshow', signal, ({ persisted }) => persisted && tellUrl());
    listen(document, 'prerenderingchange', signal, tellUrl);
    listen(navigation, 'currententrychange', signal, () => dependsOnPath && tellUrl());
  }

  const first = await send<ConfigMessage>({ type: 'get-config', url: window === top ? ownUrl() : undefined });
  if (first && !running) await configure(first);
}
