/**
 * The only writer of settings. `storage.local` holds the truth under one key, so a write is whole or absent;
 * `storage.sync` is a copy that is merged in and written out a moment later.
 */
import { hash } from './hash.ts';
import { afterWrite, type Split, type Write } from './private.ts';
import {
  canonical,
  holdsNewerData,
  mergeRecords,
  type Profile,
  profileOf,
  type Records,
  readRecords,
  STORAGE_KEY,
} from './records.ts';
import { planWrite, recordsIn } from './sync-format.ts';

/** Chrome allows a write every two seconds over an hour. */
export const SYNC_DELAY_MS = 2500;

export const SYNC_STATUS_KEY = 'syncStatus';
/** Set in the same write as an edit, so that a worker that was stopped before it synced finishes the job later. */
const UNSYNCED_KEY = 'isUnsynced';
export const PRIVATE_KEY = 'privateRecords';
const RECEIPT_KEY = 'lastUndo';

/** The pages offer to undo these. */
const UNDOABLE: Write['type'][] = ['delete-rule', 'rename-rule', 'set-exclusion', 'import', 'reset'];

interface Receipt {
  writeHash: number;
  undo: Split;
}

export type SyncStatus = 'synced' | 'full' | 'failed' | 'newer';

interface Area {
  get(keys: string | string[] | null): Promise<Record<string, unknown>>;
  set(items: Record<string, unknown>): Promise<void>;
}

export interface Store {
  /** A private window sees its own changes over the stored ones. */
  profile(isPrivate: boolean): Promise<Profile>;
  /** Resolves, once the edit is stored, to the changes that undo it. */
  edit(edit: Write, isPrivate: boolean): Promise<Split>;
  sync(): Promise<void>;
  /** Syncs if an earlier worker did not get to it. */
  resume(): Promise<void>;
  /** For when storage has changed under the store. */
  forgetCache(): void;
  forgetPrivate(): Promise<void>;
}

export function createStore({ local, sync, session }: Record<'local' | 'sync' | 'session', Area>): Store {
  let queue: Promise<unknown> = Promise.resolve();
  let syncTimer: ReturnType<typeof setTimeout> | undefined;
  const profiles = new Map<boolean, Promise<Profile>>();

  function enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = queue.then(task);
    queue = result.catch(() => {});
    return result;
  }

  const read = async (area: Area, key: string): Promise<Records> => readRecords((await area.get(key))[key]);

  async function visibleRecords(isPrivate: boolean): Promise<Records> {
    return { ...(await read(local, STORAGE_KEY)), ...(isPrivate && (await read(session, PRIVATE_KEY))) };
  }

  async function write(area: Area, items: Record<string, unknown>): Promise<void> {
    await area.set(items);
    profiles.clear();
  }

  async function exchange(): Promise<SyncStatus> {
    const items = await sync.get(null);
    const ours = await read(local, STORAGE_KEY);
    const synced = await recordsIn(items);
    const merged = mergeRecords(ours, synced, Date.now());
    if (canonical(merged) !== canonical(ours)) await write(local, { [STORAGE_KEY]: merged });
    const { writes, fits } = await planWrite(merged, synced, items);
    if (Object.keys(writes).length > 0) await sync.set(writes);
    if (!fits) return 'full';
    return holdsNewerData(Object.keys(items)) ? 'newer' : 'synced';
  }

  const syncNow = (): Promise<void> =>
    enqueue(async () => {
      clearTimeout(syncTimer);
      const status = await exchange().catch((): SyncStatus => 'failed');
      await local.set({ [SYNC_STATUS_KEY]: status, [UNSYNCED_KEY]: status === 'failed' });
    });

  /**
   * A worker that is stopped before it answers is sent the edit again, which then changes nothing and has nothing to
   * undo. So the undoing is noted before the edit is stored, and the repeat is answered with that.
   */
  async function undoFor(writeHash: number, undo: Split): Promise<Split> {
    if (Object.keys({ ...undo.lasting, ...undo.passing }).length === 0) {
      const last = (await session.get(RECEIPT_KEY))[RECEIPT_KEY] as Receipt | null | undefined;
      return last?.writeHash === writeHash ? last.undo : undo;
    }
    // An edit counts even if its receipt is past the quota.
    await session.set({ [RECEIPT_KEY]: { writeHash, undo } satisfies Receipt }).catch(() => {});
    return undo;
  }

  async function save(edit: Write, isPrivate: boolean): Promise<Split> {
    const before = { stored: await read(local, STORAGE_KEY), held: await read(session, PRIVATE_KEY) };
    const after = afterWrite(edit, isPrivate, before, Date.now());
    const undo = UNDOABLE.includes(edit.type)
      ? await undoFor(hash(canonical([edit, isPrivate])), after.undo)
      : after.undo;
    if (after.stored !== before.stored) {
      await write(local, { [STORAGE_KEY]: after.stored, [UNSYNCED_KEY]: true });
      clearTimeout(syncTimer);
      syncTimer = setTimeout(syncNow, SYNC_DELAY_MS);
    }
    if (after.held !== before.held) await write(session, { [PRIVATE_KEY]: after.held });
    return undo;
  }

  return {
    sync: syncNow,
    profile(isPrivate) {
      const profile = profiles.get(isPrivate) ?? visibleRecords(isPrivate).then(profileOf);
      profiles.set(isPrivate, profile);
      profile.catch(() => profiles.clear());
      return profile;
    },
    edit: (edit, isPrivate) => enqueue(() => save(edit, isPrivate)),
    async resume() {
      if ((await local.get(UNSYNCED_KEY))[UNSYNCED_KEY]) await syncNow();
    },
    forgetCache: () => profiles.clear(),
    forgetPrivate: () => enqueue(() => write(session, { [PRIVATE_KEY]: {}, [RECEIPT_KEY]: null })),
  };
}
