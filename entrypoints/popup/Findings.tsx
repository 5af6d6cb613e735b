import type { JSX } from 'preact';
import browser from 'webextension-polyfill';
import type { ToPage } from '../../utils/extension/messages.ts';
import { t } from '../../utils/extension/text.ts';
import { useFindings } from './use-findings.ts';

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);

function describeStopped(count: number): string {
  if (count === 0) return t('stoppedNowhere');
  return count === 1 ? t('stoppedOnce') : t('stoppedIn', count);
}

/** What the tab's frames found, added up. Choosing a cut text plays it on the page. */
export function Findings({ tabId }: { tabId: number }): JSX.Element {
  const { frames, isUnreachable, play } = useFindings(tabId);
  if (isUnreachable) return <p class="card hint">{t('unreachable')}</p>;
  const cutTexts = frames.flatMap((frame) => frame.cutTexts);
  const stoppedCount = sum(frames.map((frame) => frame.stoppedRegions));
  const titleCounts = frames.flatMap((frame) => frame.wholeTitles ?? []);
  const isWaiting = frames.length === 0;
  return (
    <div class="card stack">
      <div class="findings" aria-live="polite" aria-busy={isWaiting}>
        <h2>{t('pair', t('cutTexts'), isWaiting ? '…' : cutTexts.length)}</h2>
        {cutTexts.length + stoppedCount > 0 && (
          <button type="button" onClick={() => browser.tabs.sendMessage<ToPage>(tabId, { type: 'outline' })}>
            {t('outline')}
          </button>
        )}
        {titleCounts.length > 0 && (
          <p class="hint">
            {t(
              'wholeTitleCounts',
              sum(titleCounts.map(({ expandedCount }) => expandedCount)),
              sum(titleCounts.map(({ cutCount }) => cutCount)),
            )}
          </p>
        )}
        <p class="hint">{isWaiting ? '…' : describeStopped(stoppedCount)}</p>
      </div>
      {cutTexts.length > 0 && <p class="hint">{t('chooseToPlay')}</p>}
      {cutTexts.length > 0 && (
        <ul class="texts" aria-label={t('cutTexts')}>
          {cutTexts.map(({ id, text }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: each answer has new ids, and a button has to keep the focus.
            <li key={index}>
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
