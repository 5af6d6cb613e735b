import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

export interface Labelled {
  label: string;
  hint?: ComponentChildren;
}

/** The attributes that tie a control to the label, the hint and the error. */
export interface Control {
  id: string;
  'aria-describedby': string;
}

interface Props extends Labelled {
  error?: string;
  children(control: Control): ComponentChildren;
}

/** A label and a hint beside a control, with room for an error under it. */
export function Field({ label, hint, error, children }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <div class="grow">
        <label for={id}>{label}</label>
        <p class="hint" id={`${id}-hint`}>
          {hint}
        </p>
      </div>
      {children({ id, 'aria-describedby': error ? `${id}-error` : `${id}-hint` })}
      {error && (
        <p class="error" id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
