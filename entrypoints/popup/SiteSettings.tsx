import type { JSX } from 'preact';
import { Field } from '../../components/Field.tsx';
import { useAutosave } from '../../components/hooks.ts';
import { Select } from '../../components/Select.tsx';
import { Setting } from '../../components/Setting.tsx';
import { describeRule, describeSite, t } from '../../utils/extension/text.ts';
import { inEffect } from '../../utils/settings/relevance.ts';
import { rulesAt } from '../../utils/settings/resolve.ts';
import type { Rule, SettingKey } from '../../utils/settings/schema.ts';
import type { Site } from './site.ts';

const SITE_SETTINGS: SettingKey[] = ['marquee', 'trigger', 'style', 'rate', 'speedUp', 'durationMs', 'overscroll'];

function nameOf(scope: string, [own = '']: string[]): string {
  if (scope === own) return t('thisSite');
  // A rule that is there already may name the port otherwise.
  return scope.startsWith(`${own}/`) ? t('thisPath', describeSite(scope.slice(own.length))) : describeSite(scope);
}

function RulesInEffect({ rules }: { rules: [site: string, rule: Rule][] }): JSX.Element {
  return (
    <div class="hint rules" role="status">
      {rules.map(([site, rule], index) => (
        <p key={site}>
          {index === 0 ? t('ruleInEffect', describeSite(site), describeRule(rule)) : t('widerRule', describeSite(site))}
        </p>
      ))}
    </div>
  );
}

function Controls({ inScope, save }: Site): JSX.Element {
  const [values, onChange] = useAutosave(inScope, save);
  return (
    <>
      {inEffect(SITE_SETTINGS, values).map((name) => (
        <Setting key={name} name={name} values={values} onChange={onChange} isBrief />
      ))}
    </>
  );
}

/** Which rule the popup changes, which rules apply to the page, and the site's other settings. */
export function SiteSettings({
  site,
  onScopeChange,
}: {
  site: Site;
  onScopeChange(scope: string): void;
}): JSX.Element | null {
  const { scope, scopes, inScope } = site;
  const rules = rulesAt(site.stored, site.place);
  if (!inScope.enabled && scopes.length === 1 && rules.length === 0) return null;
  return (
    <div class="card stack">
      <h2>{t('siteSettings')}</h2>
      {scopes.length > 1 && (
        <Field label={t('appliesTo')}>
          {(control) => (
            <Select
              {...control}
              value={scope}
              options={scopes.map((option) => [option, nameOf(option, scopes)])}
              onChange={onScopeChange}
            />
          )}
        </Field>
      )}
      <RulesInEffect rules={rules} />
      {inScope.enabled && <Controls key={scope} {...site} />}
    </div>
  );
}
