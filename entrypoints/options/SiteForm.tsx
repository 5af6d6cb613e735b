import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field, type Labelled } from '../../components/Field.tsx';
import { describeProblem, describeSite } from '../../utils/extension/text.ts';
import { factsOf, Problem } from '../../utils/settings/problem.ts';
import { parseSite } from '../../utils/settings/sites.ts';

interface Props extends Labelled {
  action: string;
  initial?: string;
  isTaken(site: string): boolean;
  onSubmit(site: string): void;
}

/** Takes a site as it is pasted, and hands it on in its stored spelling. */
export function SiteForm({ action, initial = '', isTaken, onSubmit, ...labelled }: Props): JSX.Element {
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();

  function submit(event: Event): void {
    event.preventDefault();
    try {
      const site = parseSite(text);
      if (isTaken(site)) throw new Problem('siteTaken', describeSite(site));
      onSubmit(site);
      setText(initial);
      setError(undefined);
    } catch (problem) {
      setError(describeProblem(factsOf(problem)));
    }
  }

  return (
    <form onSubmit={submit}>
      <Field {...labelled} error={error}>
        {(control) => (
          <div class="entry">
            <input
              {...control}
              type="text"
              dir="ltr"
              autocomplete="off"
              spellcheck={false}
              aria-invalid={Boolean(error)}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
            <button type="submit">{action}</button>
          </div>
        )}
      </Field>
    </form>
  );
}
