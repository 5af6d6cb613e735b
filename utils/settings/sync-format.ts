/** Packs records into `storage.sync` items: the settings in one, and the site rules spread over buckets, compressed. */
import { hash } from './hash.ts';
import { canonical, type Records, readRecords, SITE, STORAGE_KEY } from './records.ts';

const BUCKETS = 16;
const SETTINGS_ITEM = `${STORAGE_KEY}.settings`;
const QUOTA = { itemBytes: 8192, totalBytes: 102_400 };

/** A rule always lands in the same bucket, so one change writes one item. */
const itemOf = (key: string): string =>
  key.startsWith(SITE) ? `${STORAGE_KEY}.sites.${(hash(key) >>> 8) % BUCKETS}` : SETTINGS_ITEM;

async function pack(records: Records): Promise<string> {
  const stream = new Blob([canonical(records)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** A damaged item holds no records, and is written again from those that this device has. */
async function unpack(item: unknown): Promise<Records> {
  try {
    const bytes = Uint8Array.from(atob(item as string), (character) => character.charCodeAt(0));
    return readRecords(
      await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json(),
    );
  } catch {
    return {};
  }
}

export async function recordsIn(items: Record<string, unknown>): Promise<Records> {
  const ours = Object.entries(items).filter(([key]) => key.startsWith(`${STORAGE_KEY}.`));
  return Object.assign({}, ...(await Promise.all(ours.map(([, item]) => unpack(item)))));
}

function byItem(records: Records): Map<string, Records> {
  const groups = new Map<string, Records>();
  for (const [key, entry] of Object.entries(records)) {
    const item = itemOf(key);
    groups.set(item, Object.assign(groups.get(item) ?? {}, { [key]: entry }));
  }
  return groups;
}

/** The items to write so that `items`, which hold `synced`, hold `records`. Past the quota, only the settings. */
export async function planWrite(
  records: Records,
  synced: Records,
  items: Record<string, unknown>,
): Promise<{ writes: Record<string, string>; fits: boolean }> {
  // Other devices need no word of a deletion whose record they never got.
  const needed = Object.entries(records).filter(([key, [, value]]) => value !== null || key in synced);
  const wanted = byItem(Object.fromEntries(needed));
  const present = byItem(synced);
  const writes: Record<string, string> = {};
  for (const item of new Set([...wanted.keys(), ...present.keys()])) {
    const group = wanted.get(item) ?? {};
    if (canonical(group) !== canonical(present.get(item) ?? {})) writes[item] = await pack(group);
  }
  const sizes = Object.entries({ ...items, ...writes }).map(([key, item]) => key.length + JSON.stringify(item).length);
  const fits =
    Math.max(0, ...sizes) <= QUOTA.itemBytes && sizes.reduce((sum, size) => sum + size, 0) <= QUOTA.totalBytes;
  return {
    fits,
    writes: fits ? writes : Object.fromEntries(Object.entries(writes).filter(([item]) => item === SETTINGS_ITEM)),
  };
}
