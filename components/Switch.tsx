import type { JSX } from 'preact';
import { Field, type Labelled } from './Field.tsx';

export function Switch({
  isOn,
  onChange,
  ...labelled
}: Labelled & { isOn: boolean; onChange(isOn: boolean): void }): JSX.Element {
  return (
    <Field {...labelled}>
      {(control) => (
        <input
          {...control}
          class="switch"
          type="checkbox"
          role="switch"
          checked={isOn}
          aria-checked={isOn}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      )}
    </Field>
  );
}
