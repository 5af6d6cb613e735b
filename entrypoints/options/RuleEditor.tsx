import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field } from '../../components/Field.tsx';
import { useAutosave } from '../../components/hooks.ts';
import { Select } from '../../components/Select.tsx';
import { Setting } from '../../components/Setting.tsx';
import { describeSite, describeValue, labelOf, t } from '../../utils/extension/text.ts';
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import { regionsKeyOf, withRegions } from '../../utils/settings/aid-regions.ts';
import { type Profile, readRule } from '../../utils/settings/records.ts';
import { overruledBy } from '../../utils/settings/relevance.ts';
import { resolve, spelledOut } from '../../utils/settings/resolve.ts';
import { FIELDS, type RulePatch, type SettingKey } from '../../utils/settings/schema.ts';
import { FILES, placeOfSite } from '../../utils/settings/sites.ts';
import type { Commit } from './props.ts';
import { SiteForm } from './SiteForm.tsx';

const SETTING_KEYS = Object.keys(FIELDS) as SettingKey[];
const STATES = { inherit: null, on: true, off: false };
const STATE_NAMES = Object.keys(STATES) as (keyof typeof STATES)[];

interface Props {
  site: string;
  profile: Profile;
  commit: Commit;
  onRename(to: string): void;
}

export function RuleEditor({ site, profile, commit, onRename }: Props): JSX.Element {
  const { rules, settings: globals } = profile;
  const [typed, save] = useAutosave(rules.get(site) ?? {}, (values) => commit({ type: 'set-rule', site, values }));
  const rule = spelledOut(readRule(typed));
  const change = (patch: object): void => save(withRegions(patch as RulePatch, readRule(typed), globals));
  const settings = { ...resolve(profile, placeOfSite(site)).settings, ...rule };
  const [chosen, setChosen] = useState<SettingKey>();

  function whyNoEffect(key: SettingKey): string {
    const cause = overruledBy(key, settings);
    return cause ? t('overruled', labelOf(cause), describeValue(cause, settings[cause])) : '';
  }
  /** A rule that sets a rate has to say whether long text speeds up, and one that switches an aid on, where. */
  const isRequired = (key: SettingKey): boolean =>
    key === 'speedUp' ? 'rate' in rule : AID_KEYS.some((aid) => rule[aid] && regionsKeyOf(aid) === key);
  const isOverridden = (key: SettingKey): boolean => key in rule;
  const free = SETTING_KEYS.filter((key) => !isOverridden(key));
  const next = chosen && free.includes(chosen) ? chosen : free[0];
  const state = STATE_NAMES.find((name) => STATES[name] === rule.enabled) ?? 'inherit';

  return (
    <div class="editor stack">
      <SiteForm
        label={t('site')}
        action={t('rename')}
        initial={site === FILES ? site : describeSite(site)}
        isTaken={(other) => other !== site && rules.has(other)}
        onSubmit={onRename}
      />
      <Field label={t('ruleState')}>
        {(control) => (
          <Select
            {...control}
            value={state}
            options={STATE_NAMES.map((name) => [name, t(name)])}
            onChange={(name) => change({ enabled: STATES[name] })}
          />
        )}
      </Field>
      {SETTING_KEYS.filter(isOverridden).map((name) => (
        <div key={name} class="override">
          <Setting name={name} label={labelOf(name)} hint={whyNoEffect(name)} values={rule} onChange={change} />
          <button
            type="button"
            class={isRequired(name) ? 'placeholder' : undefined}
            aria-label={t('removeOf', labelOf(name))}
            onClick={() => change({ [name]: null })}
          >
            {t('remove')}
          </button>
        </div>
      ))}
      {next && (
        <Field label={t('overrideSetting')}>
          {(control) => (
            <div class="entry">
              <Select<SettingKey>
                {...control}
                value={next}
                options={free.map((name) => [name, labelOf(name)])}
                onChange={setChosen}
              />
              <button type="button" onClick={() => change({ [next]: settings[next] })}>
                {t('override')}
              </button>
            </div>
          )}
        </Field>
      )}
      {rule.exclusions && <h3>{t('exclusions')}</h3>}
      {rule.exclusions?.map((selector) => (
        <div key={selector} class="row">
          <code class="grow">
            <bdi>{selector}</bdi>
          </code>
          <button
            type="button"
            aria-label={t('removeOf', selector)}
            onClick={() => commit({ type: 'set-exclusion', site, selector, isExcluded: false }, t('exclusionRemoved'))}
          >
            {t('remove')}
          </button>
        </div>
      ))}
    </div>
  );
}
