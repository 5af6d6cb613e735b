import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ask } from '../../utils/extension/client.ts';
import { t } from '../../utils/extension/text.ts';
import { withLatinDigits } from '../../utils/extension/translate.ts';
import type { Jump, Landing } from '../../utils/scrolling/commands.ts';

const BUTTONS = ['top', 'previous', 'next', 'bottom'] as const;

function describeLanding(landing: Landing | undefined): string {
  if (!landing) return t('nothingScrolls');
  if ('noSuchItem' in landing) return landing.noSuchItem > 0 ? t('noSuchItem', landing.noSuchItem) : t('noItems');
  return 'percent' in landing ? t('readoutPercent', landing.percent) : t('readoutItem', landing.item, landing.count);
}

export function Jumps({ tabId }: { tabId: number }): JSX.Element {
  const [status, setStatus] = useState('');
  const [typed, setTyped] = useState('');
  const go = async (jump: Jump): Promise<void> => setStatus(describeLanding(await ask({ type: 'jump', tabId, jump })));

  function goToItem(event: Event): void {
    event.preventDefault();
    const digits = withLatinDigits(typed);
    if (/^\d+$/.test(digits) && Number(digits) > 0) void go({ item: Number(digits) });
    else setStatus(t('notItemNumber'));
  }

  return (
    <div class="card stack">
      <h2>{t('jumps')}</h2>
      <div class="jumps">
        {BUTTONS.map((jump) => (
          <button key={jump} type="button" onClick={() => go(jump)}>
            {t(`jump_${jump}`)}
          </button>
        ))}
      </div>
      <form class="row" onSubmit={goToItem}>
        <label for="item">{t('goToItem')}</label>
        <input
          id="item"
          type="text"
          inputMode="numeric"
          autocomplete="off"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button type="submit">{t('go')}</button>
        <p class="hint" role="status">
          {status}
        </p>
      </form>
    </div>
  );
}
