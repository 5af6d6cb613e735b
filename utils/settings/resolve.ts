/** What is in effect at an address. */
import type { Profile } from './records.ts';
import type { Rule, Settings } from './schema.ts';
import { hostsOf, type Place, siteOf, sitesCovering } from './sites.ts';

export interface Resolved {
  isOn: boolean;
  settings: Settings;
  exclusions: string[];
}

/** For each value, the most specific rule that sets it wins. Exclusions add up. */
export function resolve({ settings: globals, rules }: Profile, place: Place | undefined): Resolved {
  const { enabled: isOnAnywhere, mode, ...base } = globals;
  const covering = (place ? sitesCovering(place) : []).flatMap((site) => rules.get(site) ?? []);
  const { enabled = mode === 'on', exclusions: _, ...overrides }: Rule = Object.assign({}, ...covering);
  return {
    isOn: isOnAnywhere && enabled,
    settings: { ...base, ...overrides },
    exclusions: covering.flatMap((rule) => rule.exclusions ?? []),
  };
}

/** The site whose rule has to change for a value to change here: the page's own, unless a narrower one decides. */
export function decidingSite({ rules }: Profile, place: Place, key: string): string {
  const sites = sitesCovering(place);
  const own = siteOf(place);
  return sites.slice(sites.indexOf(own)).findLast((site) => Object.hasOwn(rules.get(site) ?? {}, key)) ?? own;
}

/** Whether moving to another path of this host can change anything. */
export function dependsOnPath({ rules }: Profile, place: Place): boolean {
  const starts = hostsOf(place).flatMap((host) => [`${host}/`, `${host}:${place.port}/`]);
  for (const site of rules.keys())
    if (site.includes('/') && starts.some((start) => site.startsWith(start))) return true;
  return false;
}
