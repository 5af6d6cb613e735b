/** What is in effect at an address. */
import { withFormerRegions } from './aid-regions.ts';
import { withFormerSpeedUp } from './former-pace.ts';
import type { Profile } from './records.ts';
import type { Rule, Settings } from './schema.ts';
import { hostsOf, type Place, sitesCovering } from './sites.ts';

export interface Resolved {
  isOn: boolean;
  settings: Settings;
  exclusions: string[];
}

/** A rule from an earlier release, with the values that it implies. */
export const spelledOut = (rule: Rule): Rule => withFormerSpeedUp(withFormerRegions(rule));

/**
 * For each value, the most specific rule that sets it wins. Exclusions add up.
 * With a `scope`, the rules that are more specific than that site are left out.
 */
export function resolve({ settings: globals, rules }: Profile, place: Place | undefined, scope?: string): Resolved {
  const { enabled: isOnAnywhere, mode, ...base } = globals;
  const sites = place ? sitesCovering(place) : [];
  const covering = sites
    .slice(0, scope ? sites.indexOf(scope) + 1 : undefined)
    .flatMap((site) => rules.get(site) ?? [])
    .map(spelledOut);
  const { enabled = mode === 'on', exclusions: _, ...overrides }: Rule = Object.assign({}, ...covering);
  return {
    isOn: isOnAnywhere && enabled,
    settings: { ...base, ...overrides },
    exclusions: covering.flatMap((rule) => rule.exclusions ?? []),
  };
}

/** The rules that apply at a place, the most specific first. */
export const rulesAt = ({ rules }: Profile, place: Place): [string, Rule][] =>
  sitesCovering(place)
    .reverse()
    .flatMap((site) => (rules.has(site) ? [[site, rules.get(site)] as [string, Rule]] : []));

/** Whether moving to another path of this host can change anything. */
export function dependsOnPath({ rules }: Profile, place: Place): boolean {
  const starts = hostsOf(place).flatMap((host) => [`${host}/`, `${host}:${place.port}/`]);
  for (const site of rules.keys())
    if (site.includes('/') && starts.some((start) => site.startsWith(start))) return true;
  return false;
}
