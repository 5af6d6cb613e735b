import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { describeNumber, describeProblem, t } from '../utils/extension/text.ts';
import { withLatinDigits } from '../utils/extension/translate.ts';
import { clamp } from '../utils/page/geometry/axes.ts';
import { factsOf } from '../utils/settings/problem.ts';
import type { Amount } from '../utils/settings/schema.ts';
import { readSeconds, readValue } from '../utils/settings/values.ts';
import { Field, type Labelled } from './Field.tsx';

const TIME_STEP_MS = 50;
const ARROW_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

interface Props extends Labelled {
  field: Amount;
  unit: string;
  /** The field and the value are in ms, and are shown and typed in seconds. */
  isTime: boolean;
  value: number;
  onChange(value: number): void;
}

/** A slider and a number field. The field is a text input, because a number input drops a decimal comma unseen. */
export function AmountField({ field, unit, isTime, value, onChange, ...labelled }: Props): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; error?: string }>();
  /** The value before the typing began. "1000" passes through "10" and "100", and neither was meant. */
  const before = useRef<number | undefined>(undefined);
  const stepSize = isTime ? TIME_STEP_MS : 1;
  const shown = (amount: number): number => (isTime ? amount / 1000 : amount);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a value set elsewhere replaces a typing error left standing.
  useEffect(() => {
    if (before.current === undefined) setDraft(undefined);
  }, [value]);

  function type(text: string): void {
    before.current ??= value;
    // The readers know the units in English only.
    const number = withLatinDigits(text.endsWith(` ${unit}`) ? text.slice(0, -unit.length - 1) : text);
    try {
      onChange(isTime ? readSeconds(field, number) : (readValue(field, number) as number));
      setDraft({ text });
    } catch (error) {
      if (value !== before.current) onChange(before.current);
      setDraft({ text, error: describeProblem(factsOf(error)) });
    }
  }

  function finish(): void {
    before.current = undefined;
    setDraft((current) => (current?.error ? current : undefined));
  }

  function choose(next: number): void {
    before.current = undefined;
    setDraft(undefined);
    onChange(clamp(next, field.min, field.max));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = ARROW_STEPS[event.key];
    if (event.key === 'Enter') finish();
    if (!steps) return;
    event.preventDefault();
    choose(value + steps * stepSize);
  }

  return (
    <Field {...labelled} error={draft?.error}>
      {(control) => (
        <div class="amount">
          <input
            type="range"
            aria-label={t('sliderOf', labelled.label)}
            min={field.min}
            max={field.max}
            step={stepSize}
            value={value}
            aria-valuetext={`${describeNumber(shown(value))} ${unit}`.trim()}
            onInput={(event) => choose(event.currentTarget.valueAsNumber)}
          />
          <input
            {...control}
            type="text"
            inputMode="decimal"
            autocomplete="off"
            role="spinbutton"
            aria-valuemin={shown(field.min)}
            aria-valuemax={shown(field.max)}
            aria-valuenow={shown(value)}
            aria-invalid={Boolean(draft?.error)}
            value={draft?.text ?? describeNumber(shown(value))}
            onInput={(event) => type(event.currentTarget.value)}
            onKeyDown={onKeyDown}
            onBlur={finish}
          />
          <span class="hint">{unit}</span>
        </div>
      )}
    </Field>
  );
}
