import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import type { FrameFindings, ToPage } from '../../utils/extension/messages.ts';
import { t } from '../../utils/extension/text.ts';
import { useFindings } from './use-findings.ts';

/** The list has no scrollbar of its own, which would cut a text through a line. So it starts short. */
const FIRST_TEXTS = 3;

function CutTexts({ texts, play }: { texts: FrameFindings['cutTexts']; play(id: string): void }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? texts : texts.slice(0, FIRST_TEXTS);
  const rows = shown.map(({ id, text }) => (
    // biome-ignore lint/correctness/useJsxKeyInIterable: its row has the key.
    <button type="button" dir="auto" title={t('chooseToPlay')} onClick={() => play(id)}>
      {text}
    </button>
  ));
  // This button stands in the next text's place, so that the focus passes to that text.
  if (shown.length < texts.length) {
    rows.push(
      <button type="button" class="link" onClick={() => setShowsAll(true)}>
        {t('andMore', texts.length - shown.length)}
      </button>,
    );
  }
  return (
    <ul class="texts" aria-label={t('cutTexts')}>
      {rows.map((button, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: each answer has new ids, and a button has to keep the focus.
        <li key={index}>{button}</li>
      ))}
    </ul>
  );
}

/** What the tab's frames found, added up. A count of nothing is left out. Choosing a cut text plays it on the page. */
export function Findings({ tabId }: { tabId: number }): JSX.Element {
  const { frames, isUnreachable, play } = useFindings(tabId);
  if (isUnreachable) return <p class="card hint">{t('unreachable')}</p>;
  const total = (countIn: (frame: FrameFindings) => number | undefined): number =>
    frames.reduce((sum, frame) => sum + (countIn(frame) ?? 0), 0);
  const texts = frames.flatMap((frame) => frame.cutTexts);
  const stoppedCount = total((frame) => frame.stoppedRegions);
  const counts = Object.entries({
    titlesWhole: total((frame) => frame.wholeTitles?.expandedCount),
    titlesLeftCut: total((frame) => frame.wholeTitles?.cutCount),
    stoppedPlaces: stoppedCount,
  }).filter(([, count]) => count > 0);
  return (
    <div class="findings card" aria-live="polite" aria-busy={frames.length === 0}>
      {texts.length > 0 && <h2>{t('pair', t('cutTexts'), texts.length)}</h2>}
      {texts.length > 0 && <CutTexts texts={texts} play={play} />}
      {counts.map(([key, count]) => (
        <p key={key} class="hint">
          {t('pair', t(key), count)}
        </p>
      ))}
      {texts.length + stoppedCount > 0 && (
        <button type="button" class="link" onClick={() => browser.tabs.sendMessage<ToPage>(tabId, { type: 'outline' })}>
          {t('outline')}
        </button>
      )}
    </div>
  );
}
