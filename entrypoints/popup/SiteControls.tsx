import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Fold } from '../../components/Fold.tsx';
import { useAutosave } from '../../components/hooks.ts';
import { Notice } from '../../components/Notice.tsx';
import { Setting } from '../../components/Setting.tsx';
import { Switch } from '../../components/Switch.tsx';
import type { Stored } from '../../utils/extension/client.ts';
import type { FromUi } from '../../utils/extension/messages.ts';
import { describeSite, t } from '../../utils/extension/text.ts';
import { inEffect } from '../../utils/settings/relevance.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import type { Rule, SettingKey, Settings } from '../../utils/settings/schema.ts';
import { scopesOf, usualScope } from '../../utils/settings/scopes.ts';
import type { Place } from '../../utils/settings/sites.ts';
import { RulesInEffect, ScopeChoice } from './Rules.tsx';

const SITE_SETTINGS: SettingKey[] = ['marquee', 'trigger', 'style', 'rate', 'speedUp', 'durationMs', 'overscroll'];

interface Props {
  tabId: number;
  place: Place;
  stored: Stored;
  commit(message: FromUi): Promise<void>;
}

interface ScopedProps {
  inScope: Settings & { enabled: boolean };
  save(values: Rule): Promise<void>;
}

function SiteSwitches({ scope, inScope, save }: ScopedProps & { scope: string }): JSX.Element {
  const [values, onChange] = useAutosave(inScope, save);
  return (
    <>
      <div class="site">
        <Switch
          label={t('onThisSite')}
          hint={describeSite(scope)}
          isOn={values.enabled}
          onChange={(enabled) => onChange({ enabled })}
        />
      </div>
      {values.enabled && <Setting name="wholeTitles" values={values} onChange={onChange} isBrief />}
    </>
  );
}

function SiteSettings({ inScope, save }: ScopedProps): JSX.Element {
  const [values, onChange] = useAutosave(inScope, save);
  return (
    <>
      {inEffect(SITE_SETTINGS, values).map((name) => (
        <Setting key={name} name={name} values={values} onChange={onChange} isBrief />
      ))}
    </>
  );
}

/** The controls show and change what is in effect for the chosen site or path. */
export function SiteControls({ tabId, place, stored, commit }: Props): JSX.Element {
  const scopes = scopesOf(stored, place);
  const [chosen, setChosen] = useState(() => usualScope(stored, place));
  const scope = scopes.includes(chosen) ? chosen : usualScope(stored, place);
  const { isOn, settings } = resolve(stored, place, scope);
  const scoped: ScopedProps = {
    inScope: { ...settings, enabled: isOn },
    save: (values) => commit({ type: 'set-site', tabId, scope, values }),
  };
  const passing = scopes.filter((site) => stored.privateSites.has(site));
  const keep = (): Promise<void> => commit({ type: 'keep', sites: passing });
  // The keys keep a change that is still being saved from showing under another scope.
  return (
    <div class="card stack">
      <SiteSwitches key={scope} scope={scope} {...scoped} />
      {scopes.length > 1 && <ScopeChoice scopes={scopes} scope={scope} onChange={setChosen} />}
      <RulesInEffect profile={stored} place={place} />
      {passing.length > 0 && <Notice text={t('privateNotice')} action={t('keepRule')} onAction={keep} />}
      {isOn && (
        <Fold title={t('siteSettings')}>
          <SiteSettings key={scope} {...scoped} />
        </Fold>
      )}
    </div>
  );
}
