import type { JSX } from 'preact';
import browser from 'webextension-polyfill';
import { BugReport } from '../../components/BugReport.tsx';
import { t } from '../../utils/extension/text.ts';
import type { Profile } from '../../utils/settings/records.ts';
import { type Place, placeOf } from '../../utils/settings/sites.ts';

/** The site that the user came from. Only this window counts, so that a private one's site is not named in another. */
async function lastUsedPlace(): Promise<Place | undefined> {
  const tabs = await browser.tabs.query({ currentWindow: true });
  return tabs
    .sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0))
    .map(({ url }) => placeOf(url))
    .find(Boolean);
}

export function Footer({ profile }: { profile: Profile }): JSX.Element {
  return (
    <footer class="row hint">
      <p class="grow">{t('version', browser.runtime.getManifest().version)}</p>
      <a href="/welcome.html">{t('welcomePage')}</a>
      <BugReport profile={profile} findPlace={lastUsedPlace} />
    </footer>
  );
}
