import type { JSX } from 'preact';
import { describeValue, isTime, shortLabelOf, t, unitOf } from '../utils/extension/text.ts';
import { type Field as Declared, GLOBAL_FIELDS, type GlobalKey } from '../utils/settings/schema.ts';
import type { Value } from '../utils/settings/values.ts';
import { AmountField } from './AmountField.tsx';
import { Field, type Labelled } from './Field.tsx';
import { Select } from './Select.tsx';
import { Switch } from './Switch.tsx';

interface Props extends Partial<Labelled> {
  name: GlobalKey;
  values: Partial<Record<GlobalKey, Value>>;
  onChange(values: Partial<Record<GlobalKey, Value>>): void;
  /** Leaves out the setting's own hint. */
  isBrief?: boolean;
}

/** The control for any setting, drawn from its declaration. */
export function Setting({ name, values, onChange, isBrief, label, hint }: Props): JSX.Element {
  const field: Declared = GLOBAL_FIELDS[name];
  const labelled = { label: label ?? shortLabelOf(name), hint: hint ?? (isBrief ? '' : t(`hint_${name}`)) };
  const value = values[name];
  const change = (next: Value): void => onChange({ [name]: next });

  if (field.kind === 'switch') return <Switch {...labelled} isOn={value === true} onChange={change} />;
  if (field.kind === 'amount') {
    return (
      <AmountField
        {...labelled}
        field={field}
        unit={unitOf(name)}
        isTime={isTime(name)}
        value={Number(value)}
        onChange={change}
      />
    );
  }
  return (
    <Field {...labelled}>
      {(control) => (
        <Select
          {...control}
          value={String(value)}
          options={field.options.map((option) => [option, describeValue(name, option)])}
          onChange={change}
        />
      )}
    </Field>
  );
}
