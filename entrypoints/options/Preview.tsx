import type { JSX } from 'preact';
import { Live } from '../../components/Live.tsx';
import { t } from '../../utils/extension/text.ts';
import type { Settings } from '../../utils/settings/schema.ts';

function captionOf({ style, trigger }: Settings): string {
  if (style === 'card') return t('previewHover');
  return trigger === 'visible' ? t('previewVisible') : t('preview');
}

/** A long text and a short one, which move as they would on a page. */
export function Preview({ values }: { values: Settings }): JSX.Element {
  const trigger = values.trigger === 'visible' ? 'visible' : 'hover';
  const playsAtOnce = trigger === 'hover' && values.style !== 'card';
  return (
    <div class="preview">
      <Live settings={values} showing={{ marquee: true, trigger }} playsAtOnce={playsAtOnce} class="samples">
        <p class="cut title">{t('sampleTitle')}</p>
        <div class="short">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to try it. */}
          <p class="cut" tabIndex={0}>
            <b>{t('sampleSender')}</b> {t('sampleMessage')}
          </p>
        </div>
      </Live>
      <p class="hint">{captionOf(values)}</p>
    </div>
  );
}
