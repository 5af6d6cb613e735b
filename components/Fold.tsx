import type { ComponentChildren, JSX } from 'preact';

interface Props {
  title: string;
  isOpen?: boolean;
  onToggle?(event: { currentTarget: HTMLDetailsElement }): void;
  children: ComponentChildren;
}

/** Keeps what few people need out of the way. */
export function Fold({ title, isOpen, onToggle, children }: Props): JSX.Element {
  return (
    <details class="fold" open={isOpen} onToggle={onToggle}>
      <summary>{title}</summary>
      <div class="stack">{children}</div>
    </details>
  );
}
