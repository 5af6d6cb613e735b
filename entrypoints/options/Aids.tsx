import type { JSX } from 'preact';
import { Setting } from '../../components/Setting.tsx';
import { t } from '../../utils/extension/text.ts';
import { AID_KEYS } from '../../utils/settings/aid-keys.ts';
import { inEffect, optionsOf } from '../../utils/settings/relevance.ts';
import { AidExample, ShadowExample } from './AidExample.tsx';
import type { SettingsProps } from './props.ts';
import './aids.css';

export function Aids(settings: SettingsProps): JSX.Element {
  return (
    <>
      <p class="hint">{t('aidsIntro')}</p>
      {AID_KEYS.map((aid) => (
        <div key={aid} class="aid">
          <fieldset class="stack" aria-label={t(`label_${aid}`)}>
            {inEffect([aid, ...optionsOf(aid)], settings.values).map((name) => (
              <Setting key={name} name={name} {...settings} />
            ))}
          </fieldset>
          {aid === 'unclip' ? (
            <ShadowExample settings={settings.values} />
          ) : (
            <AidExample aid={aid} settings={settings.values} />
          )}
        </div>
      ))}
    </>
  );
}
