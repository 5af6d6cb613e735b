import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Brand } from '../../components/Brand.tsx';
import { useAutosave } from '../../components/hooks.ts';
import { Notice } from '../../components/Notice.tsx';
import { Setting } from '../../components/Setting.tsx';
import { type Stored, save } from '../../utils/extension/client.ts';
import { describeProblem, t } from '../../utils/extension/text.ts';
import { Aids } from './Aids.tsx';
import { Backup } from './Backup.tsx';
import { Basics } from './Basics.tsx';
import { Footer } from './Footer.tsx';
import type { Commit, SettingsProps } from './props.ts';
import { Section } from './Section.tsx';
import { Shortcuts } from './Shortcuts.tsx';
import { Sites } from './Sites.tsx';
import { type Message, Toast } from './Toast.tsx';

/** The section that the address names, so that links, Back and reloading all work. */
function useSection(): string {
  const [section, setSection] = useState(location.hash.slice(1));
  useLayoutEffect(() => {
    const follow = (): void => setSection(location.hash.slice(1));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  // These two sections lie further down the first view. Every other one is at the top of its own.
  useEffect(() => {
    if (section === 'titles' || section === 'overscroll') document.getElementById(section)?.scrollIntoView();
    else scrollTo(0, 0);
  }, [section]);
  return section;
}

export function Options({ stored, reload }: { stored: Stored; reload(): Promise<void> }): JSX.Element {
  const [message, setMessage] = useState<Message>();
  const section = useSection();

  const commit: Commit = async (edit, doneText) => {
    const result = await save(edit);
    await reload();
    if (result.problem) setMessage({ text: describeProblem(result.problem) });
    else if (doneText) setMessage({ text: doneText, undo: () => commit({ type: 'restore', changes: result.undo }) });
    return !result.problem;
  };
  const [values, onChange] = useAutosave(stored.settings, (changes) => commit({ type: 'set', values: changes }));
  const settings: SettingsProps = { values, onChange };

  const views = new Map<string, ComponentChildren>([
    ['aids', <Aids key="aids" {...settings} />],
    ['sites', <Sites key="sites" {...settings} stored={stored} commit={commit} />],
    ['shortcuts', <Shortcuts key="shortcuts" {...settings} />],
    ['backup', <Backup key="backup" profile={stored} commit={commit} />],
  ]);
  const view = views.has(section) ? section : 'marquee';

  return (
    <div class="options">
      <header class="row">
        <Brand sizePx={32} />
        <Setting name="enabled" isBrief {...settings} />
      </header>
      <nav aria-label={t('sections')}>
        {['marquee', ...views.keys()].map((name) => (
          <a key={name} href={`#${name}`} aria-current={name === view ? 'page' : undefined}>
            {t(views.has(name) ? `section_${name}` : 'basics')}
          </a>
        ))}
      </nav>
      <main class="stack">
        {!values.enabled && <Notice text={t('offEverywhere')} />}
        {stored.privateSites.size > 0 && (
          <Notice
            text={t('privateRules', stored.privateSites.size)}
            action={t('keepRules')}
            onAction={() => commit({ type: 'keep', sites: [...stored.privateSites] })}
          />
        )}
        {stored.syncStatus !== 'synced' && <Notice text={t(`sync_${stored.syncStatus}`)} />}
        {views.has(view) ? (
          <Section name={view}>{views.get(view)}</Section>
        ) : (
          <Basics section={section} {...settings} />
        )}
        <Toast message={message} onClose={() => setMessage(undefined)} />
      </main>
      <Footer profile={stored} />
    </div>
  );
}
