import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../utils/extension/text.ts';

interface Props {
  /** Its `#` address. */
  name: string;
  /** Its first control says what it is, so only a screen reader needs the heading. */
  hidesHeading?: boolean;
  children: ComponentChildren;
}

export function Section({ name, hidesHeading, children }: Props): JSX.Element {
  return (
    <section id={name} class="card stack" aria-labelledby={`${name}-title`}>
      <h2 id={`${name}-title`} class={hidesHeading ? 'unseen' : undefined}>
        {t(`section_${name}`)}
      </h2>
      {children}
    </section>
  );
}
