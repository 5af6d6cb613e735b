import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import type { FrameFindings, PlayRequest, ToPage } from '../../utils/extension/messages.ts';
import { t } from '../../utils/extension/text.ts';

/** A page that has just been switched on needs a moment to look at itself, and a new frame starts later still. */
const ASK_AT_MS = [250, 1600];

function describeStopped(count: number): string {
  if (count === 0) return t('stoppedNowhere');
  return count === 1 ? t('stoppedOnce') : t('stoppedIn', count);
}

/** What the tab's frames found, added up. Choosing a cut text plays it on the page. */
export function Findings({ tabId }: { tabId: number }): JSX.Element {
  const [frames, setFrames] = useState<FrameFindings[]>([]);
  const [isUnreachable, setUnreachable] = useState(false);
  const ports = useRef(new Set<browser.Runtime.Port>());
  useEffect(() => {
    // Each frame answers only the first port of this name that reaches it.
    const name = `${Math.random()}`;
    function ask(): void {
      const port = browser.tabs.connect(tabId, { name });
      ports.current.add(port);
      setUnreachable(false);
      port.onMessage.addListener((frame) => setFrames((earlier) => [...earlier, frame as FrameFindings]));
      port.onDisconnect.addListener(({ error = browser.runtime.lastError }) => {
        ports.current.delete(port);
        if (error) setUnreachable(true);
      });
    }
    const timers = ASK_AT_MS.map((atMs) => setTimeout(ask, atMs));
    return () => {
      for (const timer of timers) clearTimeout(timer);
      for (const port of ports.current) port.disconnect();
      ports.current.clear();
    };
  }, [tabId]);

  function play(id: string): void {
    for (const port of ports.current) port.postMessage({ play: id } satisfies PlayRequest);
  }

  if (isUnreachable) return <p class="card hint">{t('unreachable')}</p>;
  const cutTexts = frames.flatMap((frame) => frame.cutTexts);
  const stilledCount = frames.reduce((sum, frame) => sum + frame.stilledRegions, 0);
  const counted = (key: string, count: number): string => t('pair', t(key), frames.length > 0 ? count : '…');
  return (
    <div class="card stack">
      <div class="row findings">
        <div class="grow" role="status">
          <h2>{counted('cutTexts', cutTexts.length)}</h2>
          <p class="hint">{frames.length > 0 ? describeStopped(stilledCount) : '…'}</p>
        </div>
        {cutTexts.length + stilledCount > 0 && (
          <button type="button" onClick={() => browser.tabs.sendMessage<ToPage>(tabId, { type: 'outline' })}>
            {t('outline')}
          </button>
        )}
      </div>
      {cutTexts.length > 0 && <p class="hint">{t('chooseToPlay')}</p>}
      {cutTexts.length > 0 && (
        <ul class="texts" aria-label={t('cutTexts')}>
          {cutTexts.map(({ id, text }) => (
            <li key={id}>
              <button type="button" dir="auto" onClick={() => play(id)}>
                {text}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
