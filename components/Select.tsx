import type { JSX } from 'preact';
import type { Control } from './Field.tsx';

interface Props<Value> extends Control {
  value: Value;
  options: [value: Value, name: string][];
  onChange(value: Value): void;
}

/** A `select` cuts a long choice. So it lies unseen over a box that shows the choice, and can wrap. */
export function Select<Value extends string>({ value, options, onChange, ...control }: Props<Value>): JSX.Element {
  return (
    <div class="select">
      <span aria-hidden="true">{options.find(([option]) => option === value)?.[1]}</span>
      <select {...control} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options.map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
