/** Decides which part of an edit is stored on the disk, by the kind of window that it came from. Pure. */
import { changesOf, type Edit } from './edits.ts';
import { type Changes, canonical, type Records, SETTING, SITE, withChanges } from './records.ts';

export interface Split {
  /** Stored, and synced. */
  lasting: Changes;
  /** Held in memory, over the stored rules, until the private windows close. */
  passing: Changes;
}

interface Layers {
  stored: Records;
  /** The rules as private windows have changed them. */
  held: Records;
}

export type Write =
  | Edit
  /** Undo. It names both layers, so that a value which was only held is never put back on the disk. */
  | { type: 'restore'; changes: Split }
  /** Stores what private windows have changed about these sites, which the user has asked for. */
  | { type: 'keep'; sites: string[] };

const valueAt = (records: Records, key: string): unknown => records[key]?.[1] ?? null;

const isSiteKey = (key: string): boolean => key.startsWith(SITE);

const pick = (changes: Changes, isPicked: (key: string, value: unknown) => boolean): Changes =>
  Object.fromEntries(Object.entries(changes).filter(([key, value]) => isPicked(key, value)));

const valuesAt = (records: Records, keys: string[]): Changes =>
  Object.fromEntries(keys.map((key) => [key, valueAt(records, key)]));

/** Storing a value that is there already would still store the time. */
const newTo = (records: Records, changes: Changes): Changes =>
  pick(changes, (key, value) => canonical(value) !== canonical(valueAt(records, key)));

/**
 * What a private window's edit may store. Settings are stored, since in a browser that never remembers history every
 * window is private. A site's rule is stored only if the site has one already, and never for a change made on its
 * page, whose time would tell of the visit. The held rules are not passed in, so none of them can reach the disk.
 */
function lastingPartOf(edit: Edit, stored: Records): Changes {
  // Half a renaming would delete the rule for good.
  if (edit.type === 'rename-rule' || (edit.type === 'set-exclusion' && edit.isExcluded)) return {};
  const changes = changesOf(stored, edit);
  if (edit.type === 'set-here') return pick(changes, (key) => key === `${SETTING}enabled`);
  return pick(changes, (key) => !isSiteKey(key) || valueAt(stored, key) !== null);
}

function split(write: Write, isPrivate: boolean, { stored, held }: Layers): Split {
  if (write.type === 'restore') return write.changes;
  if (write.type === 'keep') {
    const keys = write.sites.map((site) => SITE + site).filter((key) => key in held);
    return { lasting: valuesAt(held, keys), passing: valuesAt(held, keys) };
  }
  if (!isPrivate) return { lasting: changesOf(stored, write), passing: {} };
  const lasting = lastingPartOf(write, stored);
  return { lasting, passing: pick({ ...lasting, ...changesOf({ ...stored, ...held }, write) }, isSiteKey) };
}

export interface Outcome extends Layers {
  undo: Split;
}

/** Both layers after a write. A layer that it does not change is the same object as before. */
export function afterWrite(write: Write, isPrivate: boolean, before: Layers, nowMs: number): Outcome {
  const asked = split(write, isPrivate, before);
  const lasting = newTo(before.stored, asked.lasting);
  const stored = Object.keys(lasting).length > 0 ? withChanges(before.stored, lasting, nowMs) : before.stored;
  // A rule is held only while it differs from the stored one.
  const differing = newTo(stored, asked.passing);
  const untouched = Object.entries(before.held).filter(([key]) => !(key in asked.passing));
  const held = withChanges(Object.fromEntries(untouched), differing, nowMs);
  const seen = { ...before.stored, ...before.held };
  const passing = { ...pick(asked.passing, (key) => key in lasting), ...newTo(seen, asked.passing) };
  return {
    stored,
    held: Object.keys(asked.passing).length > 0 ? held : before.held,
    undo: { lasting: valuesAt(before.stored, Object.keys(lasting)), passing: valuesAt(seen, Object.keys(passing)) },
  };
}
