import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Fold } from '../../components/Fold.tsx';
import { type Preview, previewImport, readImport } from '../../utils/backup/import.ts';
import type { Imported } from '../../utils/backup/reading.ts';
import { describeProblem, t } from '../../utils/extension/text.ts';
import { factsOf } from '../../utils/settings/problem.ts';
import type { Profile } from '../../utils/settings/records.ts';
import { ImportPreview } from './ImportPreview.tsx';
import type { Commit } from './props.ts';

/** Takes a file or pasted text, shows what it would change, and applies that. */
export function Import({ profile, commit }: { profile: Profile; commit: Commit }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const pickButton = useRef<HTMLButtonElement>(null);
  const pasted = useRef<HTMLTextAreaElement>(null);
  const [pending, setPending] = useState<{ imported: Imported; preview: Preview }>();
  const [error, setError] = useState<string>();

  async function read(content: Blob, name: string): Promise<void> {
    setPending(undefined);
    setError(undefined);
    try {
      const imported = await readImport(content, profile);
      setPending({ imported, preview: previewImport(imported, profile) });
    } catch (problem) {
      setError(t('importFailed', name, describeProblem(factsOf(problem))));
    }
  }

  async function readPicked(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (file) await read(file, file.name);
    // So that the same file, once mended, can be picked again.
    input.value = '';
  }

  function apply({ settings, rules }: Imported): void {
    setPending(undefined);
    void commit({ type: 'import', settings, rules }, t('imported'));
  }

  function cancel(): void {
    setPending(undefined);
    pickButton.current?.focus();
  }

  return (
    <>
      <div class="row">
        <div class="grow">
          <p>{t('importIntro')}</p>
          <p class="hint">{t('backupIntro')}</p>
        </div>
        <button ref={pickButton} type="button" onClick={() => picker.current?.click()}>
          {t('import')}
        </button>
        <input ref={picker} type="file" hidden onChange={(event) => readPicked(event.currentTarget)} />
      </div>
      <Fold title={t('pasteList')}>
        <textarea ref={pasted} rows={5} dir="ltr" spellcheck={false} aria-label={t('pastedList')} />
        <div>
          <button type="button" onClick={() => read(new Blob([pasted.current?.value ?? '']), t('pastedList'))}>
            {t('readPasted')}
          </button>
        </div>
      </Fold>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {pending && <ImportPreview {...pending} onApply={() => apply(pending.imported)} onCancel={cancel} />}
    </>
  );
}
