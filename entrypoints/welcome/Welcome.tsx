import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { Brand } from '../../components/Brand.tsx';
import { useStored } from '../../components/hooks.ts';
import { Live } from '../../components/Live.tsx';
import { Switch } from '../../components/Switch.tsx';
import { readStored } from '../../utils/extension/client.ts';
import { describeNumber, describeValue, t } from '../../utils/extension/text.ts';
import { browserHasDeadZones } from '../../utils/regions/dead-zones.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';

const LINE_NUMBERS = Array.from({ length: 16 }, (_, index) => index + 1);

function Step({ title, hint, children }: { title: string; hint: string; children: ComponentChildren }): JSX.Element {
  return (
    <li class="step">
      <div>
        <b>{title}</b>
        <p class="hint">{hint}</p>
      </div>
      {children}
    </li>
  );
}

/** A small page whose side box has nothing to scroll and still swallows the wheel, as on many sites. */
function SmallPage({ title, hasFitscroll }: { title: string; hasFitscroll: boolean }): JSX.Element {
  return (
    <Live settings={DEFAULTS} showing={{ overscroll: hasFitscroll }}>
      <p class="hint">{title}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to reach a scroll region. */}
      <section class="small-page" tabIndex={0} aria-label={title}>
        <p class="box">{t('welcomeBox')}</p>
        <div>
          {LINE_NUMBERS.map((number) => (
            <p key={number}>{describeNumber(number)}</p>
          ))}
        </div>
      </section>
    </Live>
  );
}

/** Two cards of a video site, and the switch that lets their titles wrap. */
function Videos({ isOn }: { isOn: boolean }): JSX.Element {
  const [areWhole, setWhole] = useState(false);
  return (
    <div class="try stack">
      <Switch label={t('label_wholeTitles')} isOn={areWhole} onChange={setWhole} />
      <Live settings={DEFAULTS} showing={{ wholeTitles: isOn && areWhole }} class="pair">
        {[t('welcomeVideo1'), t('welcomeVideo2')].map((title) => (
          <div key={title} class="video">
            <h3 class="cut">{title}</h3>
          </div>
        ))}
      </Live>
    </div>
  );
}

export function Welcome(): JSX.Element {
  const [isOn, setOn] = useState(true);
  const [stored] = useStored(readStored);
  const { unfoldKey } = stored?.settings ?? DEFAULTS;
  const keyName = describeValue('unfoldKey', unfoldKey);
  return (
    <main class="welcome card stack">
      <Brand sizePx={48} hasTagline />
      <section class="try" aria-labelledby="privacy">
        <b id="privacy">{t('welcomePrivacy')}</b>
        <p class="hint">{t('welcomeReads')}</p>
      </section>
      <p>{t('welcomeIntro')}</p>
      <ol>
        <Step title={t('welcomePoint')} hint={t('welcomePointHint')}>
          <Live settings={DEFAULTS} showing={{ marquee: isOn, trigger: 'hover', unfoldKey }} playsAtOnce class="try">
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to try it. */}
            <h2 class="cut" tabIndex={0}>
              {t('welcomeSampleTitle')}
            </h2>
          </Live>
        </Step>
        {unfoldKey !== 'none' && (
          <Step title={t('welcomeUnfold', keyName)} hint={t('welcomeKeys', keyName)}>
            <Live settings={DEFAULTS} showing={{ marquee: isOn, trigger: 'hover', unfoldKey }} class="try">
              {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to try it. */}
              <p class="cut" tabIndex={0}>
                {t('welcomeTry')}
              </p>
            </Live>
          </Step>
        )}
        <Step title={t('welcomeWhole')} hint={t('welcomeWholeHint')}>
          <Videos isOn={isOn} />
        </Step>
        {browserHasDeadZones() && (
          <Step title={t('welcomeWheel')} hint={t('welcomeWheelHint')}>
            <div class="pair">
              <SmallPage title={t('welcomeWithout')} hasFitscroll={false} />
              <SmallPage title={t('welcomeWith')} hasFitscroll={isOn} />
            </div>
          </Step>
        )}
        <Step title={t('welcomeSwitch')} hint={t('welcomeToolbar')}>
          <div class="try toolbar">
            <img src="/icons/icon.svg" width={28} height={28} alt={t('welcomeIcon')} class={isOn ? undefined : 'off'} />
            <Switch label={t('onThisSite')} hint={t('welcomeSwitchHint')} isOn={isOn} onChange={setOn} />
          </div>
        </Step>
      </ol>
      <div class="row">
        <button type="button" class="primary" onClick={() => browser.runtime.openOptionsPage()}>
          {t('openOptions')}
        </button>
      </div>
    </main>
  );
}
