import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Setting } from '../../components/Setting.tsx';
import type { Stored } from '../../utils/extension/client.ts';
import { describeRule, describeSite, t } from '../../utils/extension/text.ts';
import type { Commit, SettingsProps } from './props.ts';
import { RuleEditor } from './RuleEditor.tsx';
import { SiteForm } from './SiteForm.tsx';

const PAGE_SIZE = 25;

export function Sites({
  stored,
  commit,
  ...settings
}: SettingsProps & { stored: Stored; commit: Commit }): JSX.Element {
  const { rules, privateSites } = stored;
  const [query, setQuery] = useState('');
  const [shownCount, setShownCount] = useState(PAGE_SIZE);
  const [editing, setEditing] = useState<string>();
  const [newest, setNewest] = useState<string>();

  const named = useMemo(() => [...rules.keys()].sort().map((site) => ({ site, name: describeSite(site) })), [rules]);
  const needle = query
    .trim()
    .toLowerCase()
    .replace(/^\w+:\/\/|\/$/g, '');
  const matches = named
    .filter(({ site, name }) => site.includes(needle) || name.includes(needle))
    .sort((a, b) => Number(b.site === newest) - Number(a.site === newest));

  async function add(site: string): Promise<void> {
    await commit({ type: 'set-rule', site, values: { enabled: settings.values.mode === 'off' } });
    setQuery('');
    setNewest(site);
  }

  async function rename(site: string, to: string): Promise<void> {
    if (!(await commit({ type: 'rename-rule', site, to }))) return;
    setNewest(to);
    setEditing(to);
  }

  return (
    <>
      <Setting name="mode" {...settings} />
      <SiteForm
        label={t('addSite')}
        hint={t('addSiteHint')}
        action={t('add')}
        isTaken={(site) => rules.has(site)}
        onSubmit={add}
      />
      <p class="hint">
        <a href="#backup">{t('bringList')}</a>
      </p>
      {rules.size > 0 && (
        <input
          type="search"
          aria-label={t('searchRules')}
          placeholder={t('searchRules')}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      )}
      <p class="hint" role="status">
        {rules.size === 0 ? t('noRules') : t('ruleCount', Math.min(shownCount, matches.length), rules.size)}
      </p>
      {matches.length > 0 && (
        <ul class="lines">
          {matches.slice(0, shownCount).map(({ site, name }) => (
            <li key={site} class="rule stack">
              <div class="row">
                <div class="grow">
                  <b>
                    <bdi>{name}</bdi>
                  </b>{' '}
                  {privateSites.has(site) && <span class="tag">{t('privateTag')}</span>}
                  <p class="hint">{describeRule(rules.get(site) ?? {})}</p>
                </div>
                <button
                  type="button"
                  aria-label={t('editSite', name)}
                  aria-expanded={editing === site}
                  onClick={() => setEditing(editing === site ? undefined : site)}
                >
                  {t('edit')}
                </button>
                <button
                  type="button"
                  aria-label={t('deleteSite', name)}
                  onClick={() => commit({ type: 'delete-rule', site }, t('ruleDeleted', name))}
                >
                  {t('delete')}
                </button>
              </div>
              {editing === site && (
                <RuleEditor site={site} profile={stored} commit={commit} onRename={(to) => rename(site, to)} />
              )}
            </li>
          ))}
        </ul>
      )}
      {matches.length > shownCount && (
        <button type="button" onClick={() => setShownCount(shownCount + PAGE_SIZE * 4)}>
          {t('showMore')}
        </button>
      )}
    </>
  );
}
