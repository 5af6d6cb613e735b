import { useEffect, useRef, useState } from 'preact/hooks';
import { onStorageChange } from '../utils/extension/client.ts';

/** A dragged slider saves this often at the most. */
const SAVE_EVERY_MS = 150;

/** What `read` gives, read again whenever storage changes, and a function that reads it now. */
export function useStored<Value>(read: () => Promise<Value>): [Value | undefined, () => Promise<void>] {
  const [value, setValue] = useState<Value>();
  const latest = useRef(0);
  const reload = useRef(async () => {
    const readId = ++latest.current;
    const next = await read();
    if (readId === latest.current) setValue(next);
  }).current;
  useEffect(() => onStorageChange(reload), [reload]);
  return [value, reload];
}

/**
 * Shows changes at once, and saves them one batch at a time. `save` resolves when `stored` holds the result.
 * The first change is sent at once, and the rest when the page hides, so closing a popup loses none.
 */
export function useAutosave<Values extends object>(
  stored: Values,
  save: (changes: Partial<Values>) => Promise<unknown>,
): [Values, (changes: object) => void] {
  const [unsaved, setUnsaved] = useState<Partial<Values>>({});
  const queue = useRef<{ waiting?: Partial<Values>; isSaving?: boolean }>({}).current;

  function sendWaiting(): Promise<unknown> | undefined {
    const { waiting } = queue;
    queue.waiting = undefined;
    return waiting && save(waiting);
  }

  async function change(changes: object): Promise<void> {
    setUnsaved((earlier) => ({ ...earlier, ...changes }));
    queue.waiting = { ...queue.waiting, ...changes } as Partial<Values>;
    if (queue.isSaving) return;
    queue.isSaving = true;
    while (queue.waiting) await Promise.all([sendWaiting(), new Promise((done) => setTimeout(done, SAVE_EVERY_MS))]);
    queue.isSaving = false;
    setUnsaved({});
  }

  useEffect(() => {
    addEventListener('pagehide', sendWaiting);
    return () => removeEventListener('pagehide', sendWaiting);
  });
  return [{ ...stored, ...unsaved }, change];
}
