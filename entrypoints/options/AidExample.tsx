import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Live } from '../../components/Live.tsx';
import { t } from '../../utils/extension/text.ts';
import type { AidKey } from '../../utils/settings/aid-keys.ts';
import { regionsKeyOf } from '../../utils/settings/aid-regions.ts';
import type { Settings } from '../../utils/settings/schema.ts';

const ITEM_COUNT = 12;
const MENU_COUNT = 6;
const JUMP_TO_ITEM = 5;

const numbersTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** A menu that floats over the list, which stands for the page behind it. */
function Menu(): JSX.Element {
  return (
    <div class="menu" role="menu" tabIndex={0} aria-label={t('exampleMenu')}>
      {numbersTo(MENU_COUNT).map((number) => (
        <div key={number} role="menuitem" tabIndex={-1}>
          {t('exampleChoice', number)}
        </div>
      ))}
    </div>
  );
}

/** The same shadow twice, since one that is not cut off shows nothing by itself. */
export function ShadowExample({ settings }: { settings: Settings }): JSX.Element {
  const box = (text: string): JSX.Element => (
    <div class="region">
      <p class="shadowed">{text}</p>
    </div>
  );
  return (
    <div class="example unclip">
      {box(t('exampleWithout'))}
      <Live settings={settings} showing={{ unclip: true, unclipIn: 'every' }}>
        {box(t('exampleWith'))}
      </Live>
    </div>
  );
}

/** An example always runs its aid, in every region, so that it can be tried before it is switched on. */
export function AidExample({ aid, settings }: { aid: AidKey; settings: Settings }): JSX.Element {
  const [count, setCount] = useState(ITEM_COUNT);
  const regionsKey = regionsKeyOf(aid);
  const showing = { [aid]: true, ...(regionsKey && { [regionsKey]: 'every' }) };

  function jumpToItem({ currentTarget }: { currentTarget: HTMLElement }): void {
    const region = currentTarget.parentElement?.querySelector('.region');
    // Bringing the item into view would move the options page too.
    const { scrollY } = window;
    region?.querySelectorAll('li')[JUMP_TO_ITEM - 1]?.scrollIntoView();
    scrollTo(0, scrollY);
  }

  return (
    <Live settings={settings} showing={showing} class={`example stack ${aid}`}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to reach a scroll region. */}
      <section class="region" key={settings.startAt} tabIndex={0} aria-label={t('exampleOf', t(`label_${aid}`))}>
        {aid === 'keepClear' && <p class="bar">{t('exampleBar')}</p>}
        {aid === 'keepInside' && <Menu />}
        <ul>
          {numbersTo(count).map((number) => (
            <li key={number}>{t('exampleItem', number)}</li>
          ))}
        </ul>
      </section>
      {aid === 'flashScrollbars' && (
        <button type="button" onClick={() => setCount(count + 1)}>
          {t('exampleAdd')}
        </button>
      )}
      {aid === 'keepClear' && (
        <button type="button" onClick={jumpToItem}>
          {t('exampleJump', JUMP_TO_ITEM)}
        </button>
      )}
    </Live>
  );
}
