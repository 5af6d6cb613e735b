import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { isPaused } from '../utils/extension/pause.ts';
import { t } from '../utils/extension/text.ts';
import type { Profile } from '../utils/settings/records.ts';
import { resolve } from '../utils/settings/resolve.ts';
import { DEFAULTS, type GlobalKey } from '../utils/settings/schema.ts';
import { type Place, siteOf } from '../utils/settings/sites.ts';

/** In English and by the settings' keys, for whoever mends the bug. It names no path, and no other site. */
async function detailsOf(profile: Profile, place: Place | undefined): Promise<string> {
  const { isOn, settings, exclusions } = resolve(profile, place);
  const changed = Object.entries({ ...profile.settings, ...settings })
    .filter(([key, value]) => value !== DEFAULTS[key as GlobalKey])
    .map(([key, value]) => `${key}=${value}`);
  return [
    `Fitscroll ${browser.runtime.getManifest().version}`,
    `Browser: ${navigator.userAgent}`,
    place && `Site: ${siteOf(place)} (${isOn ? 'on' : 'off'})`,
    `Changed settings: ${changed.join(', ') || 'none'}`,
    exclusions.length > 0 && `Texts that never scroll: ${exclusions.length}`,
    (await isPaused()) && 'All motion is paused',
  ]
    .filter(Boolean)
    .join('\n');
}

interface Props {
  profile: Profile;
  /** The site that the report is about. */
  findPlace(): Promise<Place | undefined> | Place | undefined;
}

/** Copies the details, and shows them, so that the user knows what they would pass on. */
export function BugReport({ profile, findPlace }: Props): JSX.Element {
  const [report, setReport] = useState<{ details: string; outcome: string }>();

  async function copy(): Promise<void> {
    const details = await detailsOf(profile, await findPlace());
    const outcome = await navigator.clipboard.writeText(details).then(
      () => t('detailsCopied'),
      () => t('detailsNotCopied'),
    );
    setReport({ details, outcome });
  }

  return (
    <>
      <button type="button" class="link" onClick={copy}>
        {t('copyDetails')}
      </button>
      <div class="report hint" role="status">
        {report && (
          <>
            <p>{report.outcome}</p>
            <pre dir="ltr" lang="en" ref={(details) => details?.scrollIntoView({ block: 'nearest' })}>
              {report.details}
            </pre>
          </>
        )}
      </div>
    </>
  );
}
