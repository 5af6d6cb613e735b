import type { JSX } from 'preact';
import { Fold } from '../../components/Fold.tsx';
import { Setting } from '../../components/Setting.tsx';
import { t } from '../../utils/extension/text.ts';
import { FINER_MOTION, inEffect, REGION_OPTIONS } from '../../utils/settings/relevance.ts';
import type { SettingKey } from '../../utils/settings/schema.ts';
import { Preview } from './Preview.tsx';
import type { SettingsProps } from './props.ts';
import { Section } from './Section.tsx';

/** The first screen: what most people come for, with the rest folded away. */
export function Basics({ section, ...settings }: SettingsProps & { section: string }): JSX.Element {
  const { values } = settings;
  const controls = (names: SettingKey[]): JSX.Element[] =>
    inEffect(names, values).map((name) => <Setting key={name} name={name} {...settings} />);
  return (
    <>
      <Section name="marquee" hidesHeading>
        <Setting name="marquee" {...settings} />
        {values.marquee && (
          <>
            <Preview values={values} />
            <div class="columns">{controls(['rate', 'durationMs', 'delayMs', 'trigger', 'style'])}</div>
            {values.style !== 'card' && (
              <Fold title={t('finerMotion')}>{controls(['speedUp', 'maxWaitMs', ...FINER_MOTION])}</Fold>
            )}
          </>
        )}
      </Section>
      <Section name="titles" hidesHeading>
        <Setting name="wholeTitles" {...settings} />
      </Section>
      <Section name="overscroll" hidesHeading>
        <Setting name="overscroll" {...settings} />
        {values.overscroll && (
          <Fold title={t('finerRegions')} isOpen={section === 'overscroll'}>
            {controls(REGION_OPTIONS)}
          </Fold>
        )}
      </Section>
    </>
  );
}
