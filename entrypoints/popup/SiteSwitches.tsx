import type { JSX } from 'preact';
import { useAutosave } from '../../components/hooks.ts';
import { Notice } from '../../components/Notice.tsx';
import { Setting } from '../../components/Setting.tsx';
import { Switch } from '../../components/Switch.tsx';
import { describeSite, describeValue, t } from '../../utils/extension/text.ts';
import type { Settings } from '../../utils/settings/schema.ts';
import type { Site } from './site.ts';

const howToRead = ({ unfoldKey }: Settings): string =>
  unfoldKey === 'none' ? t('howToRead') : t('howToReadAndUnfold', describeValue('unfoldKey', unfoldKey));

/** What the popup opens with. */
export function SiteSwitches({ site }: { site: Site }): JSX.Element {
  const { scope, scopes, stored, commit } = site;
  const [values, onChange] = useAutosave(site.inScope, site.save);
  const privateScopes = scopes.filter((name) => stored.privateSites.has(name));
  return (
    <div class="card stack">
      <div class="site">
        <Switch
          label={t('onThisSite')}
          hint={<bdi>{describeSite(scope)}</bdi>}
          isOn={values.enabled}
          onChange={(enabled) => onChange({ enabled })}
        />
      </div>
      {values.enabled && <Setting name="wholeTitles" values={values} onChange={onChange} isBrief />}
      {values.enabled && values.marquee && <p class="hint">{howToRead(values)}</p>}
      {!values.enabled && stored.settings.mode === 'off' && <p class="hint">{t('offUntilTurnedOn')}</p>}
      {privateScopes.length > 0 && (
        <Notice
          text={t('privateNotice')}
          action={t('keepRule')}
          onAction={() => commit({ type: 'keep', sites: privateScopes })}
        />
      )}
    </div>
  );
}
