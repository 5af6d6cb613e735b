import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser, { type Commands } from 'webextension-polyfill';
import { Setting } from '../../components/Setting.tsx';
import { describeValue, t } from '../../utils/extension/text.ts';
import type { SettingsProps } from './props.ts';

/** Firefox for Android has none. */
const commandsApi = (): Commands.Static | undefined => browser.commands;

function openShortcutSettings(): void {
  if (import.meta.env.FIREFOX) void commandsApi()?.openShortcutSettings();
  else void browser.tabs.create({ url: 'chrome://extensions/shortcuts' });
}

function Key({ does, keys }: { does?: string; keys?: string }): JSX.Element {
  return (
    <li class="row">
      <span class="grow">{does}</span>
      {keys ? <kbd dir="auto">{keys}</kbd> : <span class="hint">{t('noKey')}</span>}
    </li>
  );
}

export function Shortcuts(settings: SettingsProps): JSX.Element {
  const [commands, setCommands] = useState<Commands.Command[]>([]);
  useEffect(() => {
    const read = async (): Promise<void> => setCommands((await commandsApi()?.getAll()) ?? []);
    void read();
    // Keys are changed on a page of the browser's.
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, []);
  const { unfoldKey } = settings.values;
  const keyName = unfoldKey === 'none' ? undefined : describeValue('unfoldKey', unfoldKey);

  return (
    <>
      <h3>{t('builtInKeys')}</h3>
      <Setting name="unfoldKey" {...settings} />
      <ul class="lines">
        <Key does={t('keyUnfolds')} keys={keyName && t('tapKey', keyName)} />
        <Key does={t('keySpeedsUp')} keys={keyName && t('holdKey', keyName)} />
        <Key does={t('keyStops')} keys={t('escapeKey')} />
      </ul>
      {commands.length > 0 && (
        <>
          <div class="row">
            <h3 class="grow">{t('ownKeys')}</h3>
            <button type="button" onClick={openShortcutSettings}>
              {t('changeKeys')}
            </button>
          </div>
          <p class="hint">{t('keysMayClash')}</p>
          <p class="hint">{t('keysOfOrca')}</p>
          <ul class="lines">
            {commands
              .filter(({ description }) => description)
              .map(({ name, description, shortcut }) => (
                <Key key={name} does={description} keys={shortcut} />
              ))}
          </ul>
        </>
      )}
    </>
  );
}
