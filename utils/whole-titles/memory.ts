/** The kinds that this device remembers, site by site. Pure. */
import type { Profile } from '../settings/records.ts';
import { resolve } from '../settings/resolve.ts';
import { FILES, type Place, placeOfSite } from '../settings/sites.ts';
import { type Kind, MAX_KINDS, readKinds } from './kind.ts';

/** The site that was learnt on last comes first. */
export type Memory = [site: string, kinds: Kind[]][];

export const MAX_SITES = 100;
/** As JSON. Settings share the storage, and must always find room. */
export const MAX_MEMORY_CHARS = 500_000;

export function readMemory(stored: unknown): Memory {
  const entries = Array.isArray(stored) ? stored.filter((entry) => Array.isArray(entry)) : [];
  return entries.filter(([site]) => typeof site === 'string').map(([site, kinds]) => [site, readKinds(kinds)]);
}

export const kindsOn = (memory: Memory, site: string): Kind[] => memory.find(([name]) => name === site)?.[1] ?? [];

/** A site's tabs and frames each know some of its kinds, so each tells only what it has kept and dropped. */
export function withKinds(memory: Memory, site: string, kept: Kind[], dropped: string[]): Memory {
  const replaced = new Set([...dropped, ...kept.map(({ selector }) => selector)]);
  const kinds = [...kept, ...kindsOn(memory, site).filter(({ selector }) => !replaced.has(selector))];
  const all: Memory = [[site, kinds.slice(0, MAX_KINDS)], ...memory.filter(([name]) => name !== site)];
  let chars = 0;
  return all
    .filter((entry) => entry[1].length > 0)
    .slice(0, MAX_SITES)
    .filter((entry) => {
      chars += JSON.stringify(entry).length;
      return chars <= MAX_MEMORY_CHARS;
    });
}

export function showsWholeTitles(profile: Profile, place: Place): boolean {
  const { isOn, settings } = resolve(profile, place);
  return isOn && settings.wholeTitles;
}

/** Forgets each site that no longer shows whole titles on any path. */
export function withoutEnded(memory: Memory, profile: Profile): Memory {
  const paths = new Set(['']);
  for (const [site, rule] of profile.rules) {
    if (rule.wholeTitles || rule.enabled) paths.add(placeOfSite(site)?.path ?? '');
  }
  return memory.filter(([site]) => {
    const place = placeOfSite(site);
    return place && [...paths].some((path) => showsWholeTitles(profile, { ...place, path }));
  });
}

/** The pages that need the early script. A match pattern covers every port. */
export function patternsFor(memory: Memory): string[] {
  const hosts = new Set(memory.flatMap(([site]) => placeOfSite(site)?.host ?? []));
  return [...hosts].map((host) => (host === FILES ? 'file:///*' : `*://${host}/*`)).sort();
}
