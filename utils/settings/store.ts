/**
 * The only writer of settings. `storage.local` holds the truth under one key, so a write is whole or absent;
 * `storage.sync` is a copy that is merged in and written out a moment later.
 */
import { changesOf, type Edit } from './edits.ts';
import { heldAfter, recordsFor, type Split, splitPrivate } from './private.ts';
import {
  type Changes,
  canonical,
  holdsNewerData,
  mergeRecords,
  type Profile,
  profileOf,
  type Records,
  readRecords,
  SITE,
  STORAGE_KEY,
  withChanges,
} from './records.ts';
import { planWrite, recordsIn } from './sync-format.ts';

/** Chrome allows a write every two seconds over an hour. */
export const SYNC_DELAY_MS = 2500;

export const SYNC_STATUS_KEY = 'syncStatus';
/** Set in the same write as an edit, so that a worker that was stopped before it synced finishes the job later. */
const UNSYNCED_KEY = 'isUnsynced';
export const PRIVATE_KEY = 'privateRecords';

export type SyncStatus = 'synced' | 'full' | 'failed' | 'newer';

interface Area {
  get(keys: string | string[] | null): Promise<Record<string, unknown>>;
  set(items: Record<string, unknown>): Promise<void>;
}

export interface Store {
  /** A private window sees its own changes over the stored ones. */
  profile(isPrivate: boolean): Promise<Profile>;
  /** Resolves, once the edit is stored, to the changes that undo it. */
  edit(edit: Edit, isPrivate: boolean): Promise<Changes>;
  /** Stores what private windows have changed about these sites, which the user has asked for. */
  keep(sites: string[]): Promise<void>;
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

  function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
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
    inTurn(async () => {
      clearTimeout(syncTimer);
      const status = await exchange().catch((): SyncStatus => 'failed');
      await local.set({ [SYNC_STATUS_KEY]: status, [UNSYNCED_KEY]: status === 'failed' });
    });

  async function save(stored: Records, changes: Changes): Promise<void> {
    if (Object.keys(changes).length === 0) return;
    await write(local, { [STORAGE_KEY]: withChanges(stored, changes, Date.now()), [UNSYNCED_KEY]: true });
    clearTimeout(syncTimer);
    syncTimer = setTimeout(syncNow, SYNC_DELAY_MS);
  }

  async function savePrivately(stored: Records, held: Records, split: Split): Promise<void> {
    await save(stored, split.lasting);
    await write(session, { [PRIVATE_KEY]: heldAfter(stored, held, split, Date.now()) });
  }

  return {
    sync: syncNow,
    profile(isPrivate) {
      const profile = profiles.get(isPrivate) ?? visibleRecords(isPrivate).then(profileOf);
      profiles.set(isPrivate, profile);
      profile.catch(() => profiles.clear());
      return profile;
    },
    edit: (edit, isPrivate) =>
      inTurn(async () => {
        const stored = await read(local, STORAGE_KEY);
        const held = isPrivate ? await read(session, PRIVATE_KEY) : {};
        const { changes, undo } = changesOf(recordsFor(edit, stored, held), edit);
        if (isPrivate) await savePrivately(stored, held, splitPrivate(stored, edit, changes));
        else await save(stored, changes);
        return undo;
      }),
    keep: (sites) =>
      inTurn(async () => {
        const held = await read(session, PRIVATE_KEY);
        const kept = sites.map((site) => SITE + site).filter((key) => key in held);
        const lasting = Object.fromEntries(kept.map((key) => [key, held[key]?.[1]]));
        await savePrivately(await read(local, STORAGE_KEY), held, { lasting, passing: {} });
      }),
    async resume() {
      if ((await local.get(UNSYNCED_KEY))[UNSYNCED_KEY]) await syncNow();
    },
    forgetCache: () => profiles.clear(),
    forgetPrivate: () => inTurn(() => write(session, { [PRIVATE_KEY]: {} })),
  };
}
