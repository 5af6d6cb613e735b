/** Answers what the background worker and the popup ask of this frame. */
import { browser } from 'wxt/browser';
import type { Effects } from '../../utils/effects.ts';
import type { ConfigMessage, FrameFindings, PlayRequest, ToPage } from '../../utils/extension/messages.ts';
import { showOutlines } from '../../utils/page/drawing/notices.ts';
import { focusedElement, hoveredElement } from '../../utils/page/elements/tree.ts';
import { listen } from '../../utils/page/scheduling/lifetime.ts';
import type { Cut } from '../../utils/truncation/cut.ts';
import { jump } from './jump.ts';
import { markKind, showOutcome } from './never-scroll.ts';

export interface Frame {
  /** `undefined` while Fitscroll is off here. */
  effects?: Effects;
  /** Aborts at the next change of settings. */
  configured: AbortController;
  configure(message: ConfigMessage): Promise<void>;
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

const findingsOf = async ({ effects }: Frame): Promise<[cutTexts: Cut[], regions: Element[]]> => [
  (await effects?.marquee?.cutTexts()) ?? [],
  effects?.stoppedRegions?.() ?? [],
];

async function outline(frame: Frame): Promise<void> {
  const [cuts, regions] = await findingsOf(frame);
  showOutlines(
    cuts.map(({ element }) => element),
    regions,
    frame.configured.signal,
  );
}

export function answerRequests(frame: Frame, signal: AbortSignal): void {
  let answeredPopup: string | undefined;
  let menuTarget: WeakRef<Element> | undefined;

  async function answer(message: ToPage): Promise<unknown> {
    switch (message.type) {
      case 'config':
        void frame.configure(message);
        return true;
      case 'ping':
        return true;
      case 'play-visible':
        return frame.effects?.marquee?.playVisible();
      case 'stop':
        return frame.effects?.marquee?.stopAll();
      case 'unfold':
        return frame.effects?.marquee?.unfoldHovered();
      case 'typing':
        return frame.effects?.marquee?.noteTyping();
      case 'outline':
        return outline(frame);
      case 'jump':
        return jump(message, signal);
      case 'describe-menu-target': {
        const target = menuTarget?.deref();
        return target && markKind(target, signal);
      }
      case 'show-outcome':
        return showOutcome(message.outcome, signal);
    }
  }

  browser.runtime.onMessage.addListener((message: ToPage, _, respond) => {
    if (signal.aborted || isForAnotherFrame(message)) return false;
    answer(message).then(respond, () => respond(undefined));
    return true;
  });
  browser.runtime.onConnect.addListener(async (port) => {
    if (signal.aborted || port.name === answeredPopup) return;
    answeredPopup = port.name;
    const wholeTitles = await frame.effects?.wholeTitles?.counts();
    const [cutTexts, regions] = await findingsOf(frame);
    // A message on the port reaches every frame, so ids differ between frames.
    const prefix = Math.random();
    const byId = new Map(cutTexts.map((cut, index) => [`${prefix}-${index}`, cut]));
    port.onMessage.addListener(({ play }: PlayRequest) => {
      const element = byId.get(play)?.element;
      if (element) frame.effects?.marquee?.play(element);
    });
    port.postMessage({
      cutTexts: [...byId].map(([id, { text }]) => ({ id, text })),
      stoppedRegions: regions.length,
      wholeTitles,
    } satisfies FrameFindings);
  });
  listen<MouseEvent>(window, 'contextmenu', signal, ({ clientX: x, clientY: y }) => {
    const target = frame.effects?.wholeTitles?.textAt(x, y) ?? frame.effects?.marquee?.textAt(x, y);
    menuTarget = target ? new WeakRef(target) : undefined;
  });
}
