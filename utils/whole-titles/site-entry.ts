/** What is remembered of one site. It holds all that the early script needs, so that one read is enough. Pure. */
import { isObject } from '../settings/values.ts';
import { type Kind, readKinds } from './kind.ts';

/** An entry's key in `storage.local` or `storage.session` is this and the site. */
export const ENTRY_PREFIX = 'kinds:';

/** The exclusions on a path and under it, or `null` where whole titles are off. */
export type PathRule = [path: string, exclusions: string[] | null];

export interface SiteEntry {
  /** The kind that was learnt last comes last. */
  kinds: Kind[];
  /** What the site's rules come to, the longest path first. */
  paths: PathRule[];
  /** The site that was learnt on last has the highest. A time would tell when it was visited. */
  rank: number;
}

const isPathRule = (value: unknown): value is PathRule =>
  Array.isArray(value) &&
  typeof value[0] === 'string' &&
  (value[1] === null || (Array.isArray(value[1]) && value[1].every((one) => typeof one === 'string')));

/** What is damaged is left out, and learnt again. */
export function readEntry(stored: unknown): SiteEntry {
  const { kinds, paths, rank } = isObject(stored) ? stored : {};
  return {
    kinds: readKinds(kinds),
    paths: Array.isArray(paths) ? paths.filter(isPathRule) : [],
    rank: Number.isFinite(rank) ? Number(rank) : 0,
  };
}

/** `undefined` where whole titles are off. */
export const exclusionsAt = ({ paths }: SiteEntry, path: string): string[] | undefined =>
  paths.find(([start]) => `${path}/`.startsWith(`${start}/`))?.[1] ?? undefined;
