/** Decides which sites' kinds are remembered, and where. Pure. */
import type { Profile } from '../settings/records.ts';
import { resolve } from '../settings/resolve.ts';
import { FILES, hostsOf, isIpAddress, type Place, placeOfSite } from '../settings/sites.ts';
import { type Kind, MAX_KINDS } from './kind.ts';
import { type PathRule, readEntry, type SiteEntry } from './site-entry.ts';

export type Memory = Map<string, SiteEntry>;

export interface Areas {
  /** On the disk: the sites that the user has named in a rule. */
  local: Memory;
  /** Until the browser closes: the others. */
  session: Memory;
}

/** In each area. With each site's share that makes 2 MB at the most, so settings always find room. */
export const MAX_SITES = 100;
/** As JSON. */
export const MAX_SITE_CHARS = 20_000;
/** The browser tries each pattern on every page. */
const MAX_PATTERNS = 500;

/** A site's tabs and frames each know some of its kinds, so each tells only what it has kept and dropped. */
export function withKinds(memory: Memory, site: string, kept: Kind[], dropped: string[]): Memory {
  const entry = memory.get(site) ?? readEntry(undefined);
  const replaced = new Set([...dropped, ...kept.map(({ selector }) => selector)]);
  const kinds = [...entry.kinds.filter(({ selector }) => !replaced.has(selector)), ...kept].slice(-MAX_KINDS);
  const otherRanks = [...memory].filter(([name]) => name !== site).map(([, { rank }]) => rank);
  return new Map(memory).set(site, { ...entry, kinds, rank: Math.max(0, ...otherRanks) + 1 });
}

/** The sites of all rules, by their hosts. */
function sitesByHost({ rules }: Profile): Map<string, string[]> {
  const hostOf = (site: string): string => (site.startsWith(FILES) ? FILES : site.replace(/(:\d+)?(\/.*)?$/, ''));
  return Map.groupBy(rules.keys(), hostOf);
}

/** `near` holds the sites of the rules that may apply. */
function pathRulesAt(profile: Profile, place: Place, near: string[]): PathRule[] {
  const paths = new Set(['', ...near.map((site) => placeOfSite(site)?.path ?? '')]);
  return [...paths]
    .sort((a, b) => b.length - a.length)
    .map((path) => {
      const { isOn, settings, exclusions } = resolve(profile, { ...place, path });
      return [path, isOn && settings.wholeTitles ? exclusions : null];
    });
}

/** A site that is over its share loses its own oldest kinds. */
function withinShare(entry: SiteEntry): SiteEntry {
  const isOver = entry.kinds.length > 0 && JSON.stringify(entry).length > MAX_SITE_CHARS;
  return isOver ? withinShare({ ...entry, kinds: entry.kinds.slice(1) }) : entry;
}

/** Brings each entry in step with the rules and puts it in its area. A site that shows no whole titles is forgotten. */
export function arrange(memory: Memory, profile: Profile): Areas {
  const areas: Areas = { local: new Map(), session: new Map() };
  if (memory.size === 0) return areas;
  const byHost = sitesByHost(profile);
  for (const [site, before] of [...memory].sort(([, a], [, b]) => b.rank - a.rank)) {
    const place = placeOfSite(site);
    if (!place) continue;
    const near = hostsOf(place).flatMap((host) => byHost.get(host) ?? []);
    const entry = withinShare({ ...before, paths: pathRulesAt(profile, place, near) });
    // A rule for a wider domain does not count: a subdomain can be somebody's name.
    const isNamed = near.some((name) => name === site || name.startsWith(`${site}/`));
    const area = isNamed ? areas.local : areas.session;
    const isUseful = entry.kinds.length > 0 && entry.paths.some(([, exclusions]) => exclusions);
    if (isUseful && area.size < MAX_SITES) area.set(site, entry);
  }
  return areas;
}

/**
 * The pages that need the early script. The browser keeps these patterns on the disk, so they follow from the settings
 * and never from what was visited. A pattern covers every port.
 */
export function patternsFor({ settings, rules }: Profile): string[] {
  if (!settings.enabled) return [];
  if (settings.wholeTitles && settings.mode === 'on') return ['<all_urls>'];
  const showing = [...rules].filter(([, rule]) => rule.wholeTitles ?? (settings.wholeTitles && rule.enabled));
  const hosts = new Set(showing.flatMap(([site]) => placeOfSite(site)?.host ?? []));
  if (hosts.size > MAX_PATTERNS) return ['<all_urls>'];
  return [...hosts]
    .map((host) => (host === FILES ? 'file:///*' : `*://${isIpAddress(host) ? '' : '*.'}${host}/*`))
    .sort();
}
