import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Preview } from '../../utils/backup/import.ts';
import type { Imported } from '../../utils/backup/reading.ts';
import { describeProblem, describeRule, describeSite, describeValue, labelOf, t } from '../../utils/extension/text.ts';
import type { Rule } from '../../utils/settings/schema.ts';

const FIRST_LINES = 20;
/** Each "Show more" multiplies the lines by this, so that the longest list takes a few presses. */
const GROWTH = 5;

interface GroupProps<Item> {
  title: string;
  items: Item[];
  describe(item: Item): string;
  needsAttention?: boolean;
}

function Group<Item>({ title, items, describe, needsAttention }: GroupProps<Item>): JSX.Element | null {
  const [shownCount, setShownCount] = useState(FIRST_LINES);
  if (items.length === 0) return null;
  return (
    <div class={needsAttention ? 'group notice' : 'group'}>
      <b>{t('pair', title, items.length)}</b>
      <ul>
        {[...new Set(items.slice(0, shownCount).map(describe))].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {items.length > shownCount && (
        <button type="button" class="link" onClick={() => setShownCount(shownCount * GROWTH)}>
          {t('andMore', items.length - shownCount)}
        </button>
      )}
    </div>
  );
}

const ruleLine = ([site, rule]: [string, Rule]): string => t('siteAndRule', describeSite(site), describeRule(rule));

const settingLine = ({ key, from, to }: Preview['settings'][number]): string =>
  t('pair', labelOf(key), t('fromTo', describeValue(key, from), describeValue(key, to)));

interface Props {
  imported: Imported;
  preview: Preview;
  onApply(): void;
  onCancel(): void;
}

export function ImportPreview({ imported, preview, onApply, onCancel }: Props): JSX.Element {
  const { settings, added, changed, unchangedCount } = preview;
  const changesAnything = settings.length + added.length + changed.length > 0;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <div class="editor stack">
      <h3 ref={heading} tabIndex={-1}>
        {t(changesAnything ? 'importWillChange' : 'importChangesNothing')}
      </h3>
      <Group title={t('importSettings')} items={settings} describe={settingLine} />
      <Group title={t('importAdded')} items={added} describe={ruleLine} />
      <Group title={t('importChanged')} items={changed} describe={ruleLine} />
      {added.length + changed.length > 0 && <p class="hint">{t('ruleReach')}</p>}
      {unchangedCount > 0 && <p class="hint">{t('pair', t('importUnchanged'), unchangedCount)}</p>}
      <Group title={t('importAltered')} items={imported.altered} describe={describeProblem} needsAttention />
      <Group title={t('importSkipped')} items={imported.skipped} describe={describeProblem} needsAttention />
      <div class="row">
        {changesAnything && (
          <button type="button" class="primary" onClick={onApply}>
            {t('importApply')}
          </button>
        )}
        <button type="button" onClick={onCancel}>
          {t('cancel')}
        </button>
      </div>
    </div>
  );
}
