import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { Brand } from '../../components/Brand.tsx';
import { Fold } from '../../components/Fold.tsx';
import { useStored } from '../../components/hooks.ts';
import { Notice } from '../../components/Notice.tsx';
import { Switch } from '../../components/Switch.tsx';
import { readStored, save } from '../../utils/extension/client.ts';
import type { FromUi } from '../../utils/extension/messages.ts';
import { isPaused } from '../../utils/extension/pause.ts';
import { describeProblem, t } from '../../utils/extension/text.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import { Findings } from './Findings.tsx';
import { Jumps } from './Jumps.tsx';
import { SiteControls } from './SiteControls.tsx';
import { type ActiveTab, ALL_SITES } from './tab.ts';

async function grantAccess(): Promise<void> {
  const granting = browser.permissions.request(ALL_SITES);
  // Firefox shows its question behind the popup.
  if (import.meta.env.FIREFOX) window.close();
  else if (await granting) location.reload();
}

export function Popup({ tab }: { tab: ActiveTab }): JSX.Element | null {
  const [state, reload] = useStored(() => Promise.all([readStored(tab.isPrivate), isPaused()]));
  const [error, setError] = useState<string>();
  if (!state) return null;
  const [stored, paused] = state;
  const place = tab.obstacle ? undefined : tab.place;
  const { isOn, settings } = resolve(stored, place);
  /** The page is asked again when one of these is switched. */
  const features = [settings.marquee, settings.wholeTitles, settings.overscroll].join();

  async function commit(message: FromUi): Promise<void> {
    const { problem } = await save(message);
    setError(problem && describeProblem(problem));
    await reload();
  }

  return (
    <main class="popup stack">
      <div class="row">
        <Brand sizePx={26} />
        <button type="button" onClick={() => browser.runtime.openOptionsPage()}>
          {t('options')}
        </button>
      </div>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {paused && (
        <Notice
          text={t('pausedNotice')}
          action={t('resume')}
          onAction={() => commit({ type: 'pause', isPaused: false })}
        />
      )}
      {place ? (
        <SiteControls tabId={tab.id} place={place} stored={stored} commit={commit} />
      ) : (
        <div class="card stack">
          <p>{t(`obstacle_${tab.obstacle ?? 'browserPage'}`)}</p>
          {tab.obstacle === 'hostAccess' && (
            <button type="button" class="primary" onClick={grantAccess}>
              {t('grantAccess')}
            </button>
          )}
        </div>
      )}
      {place && isOn && <Findings key={features} tabId={tab.id} />}
      <div class="card stack">
        {place && (
          <Fold title={t('jumps')}>
            <Jumps tabId={tab.id} />
          </Fold>
        )}
        <Switch
          label={t('label_enabled')}
          isOn={stored.settings.enabled}
          onChange={(enabled) => commit({ type: 'set', values: { enabled } })}
        />
      </div>
    </main>
  );
}
