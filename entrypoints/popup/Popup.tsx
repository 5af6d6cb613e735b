import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { Brand } from '../../components/Brand.tsx';
import { BugReport } from '../../components/BugReport.tsx';
import { Fold } from '../../components/Fold.tsx';
import { Notice } from '../../components/Notice.tsx';
import { Switch } from '../../components/Switch.tsx';
import { type Stored, save } from '../../utils/extension/client.ts';
import { describeProblem, t } from '../../utils/extension/text.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import { usualScope } from '../../utils/settings/scopes.ts';
import { Findings } from './Findings.tsx';
import { Jumps } from './Jumps.tsx';
import { SiteSettings } from './SiteSettings.tsx';
import { SiteSwitches } from './SiteSwitches.tsx';
import { type Commit, siteIn } from './site.ts';
import { type ActiveTab, ALL_SITES } from './tab.ts';

async function grantAccess(): Promise<void> {
  const granting = browser.permissions.request(ALL_SITES);
  // Firefox shows its question behind the popup.
  if (import.meta.env.FIREFOX) window.close();
  else if (await granting) location.reload();
}

function NoSite({ obstacle = 'browserPage' }: Pick<ActiveTab, 'obstacle'>): JSX.Element {
  return (
    <div class="card stack">
      <p>{t(`obstacle_${obstacle}`)}</p>
      {obstacle === 'hostAccess' && (
        <button type="button" class="primary" onClick={grantAccess}>
          {t('grantAccess')}
        </button>
      )}
    </div>
  );
}

interface Props {
  tab: ActiveTab;
  stored: Stored;
  paused: boolean;
  reload(): Promise<void>;
}

export function Popup({ tab, stored, paused, reload }: Props): JSX.Element {
  const place = tab.obstacle ? undefined : tab.place;
  const [error, setError] = useState<string>();
  const [chosenScope, chooseScope] = useState(() => place && usualScope(stored, place));

  const commit: Commit = async (message) => {
    const { problem } = await save(message);
    setError(problem && describeProblem(problem));
    await reload();
  };
  const site = place && siteIn({ tabId: tab.id, place, stored, commit }, chosenScope);
  const { isOn, settings } = resolve(stored, place);
  /** The page is asked again when one of these is switched. */
  const features = [settings.marquee, settings.wholeTitles, settings.overscroll].join();

  return (
    <main class="popup stack">
      <div class="row">
        <Brand sizePx={26} />
        <button
          type="button"
          title={t('command_pause_all')}
          onClick={() => commit({ type: 'pause', isPaused: !paused })}
        >
          {t(paused ? 'resume' : 'pause')}
        </button>
        <button type="button" onClick={() => browser.runtime.openOptionsPage()}>
          {t('options')}
        </button>
      </div>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {paused && <Notice text={t('pausedNotice')} />}
      {!stored.settings.enabled && <Notice text={t('offEverywhere')} />}
      {/* The key keeps a change that is still being saved from showing under another scope. */}
      {site ? <SiteSwitches key={site.scope} site={site} /> : <NoSite obstacle={tab.obstacle} />}
      {site && isOn && <Findings key={features} tabId={tab.id} />}
      <Fold title={t('more')} onToggle={({ currentTarget }) => currentTarget.scrollIntoView({ block: 'nearest' })}>
        {site && <SiteSettings site={site} onScopeChange={chooseScope} />}
        {site && <Jumps tabId={tab.id} />}
        <div class="card stack">
          <Switch
            label={t('label_enabled')}
            isOn={stored.settings.enabled}
            onChange={(enabled) => commit({ type: 'set', values: { enabled } })}
          />
          <BugReport profile={stored} findPlace={() => tab.place} />
        </div>
      </Fold>
    </main>
  );
}
