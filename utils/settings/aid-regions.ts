/** Where a site rule's aids apply. Pure. */
import { AID_KEYS } from './aid-keys.ts';
import { FIELDS, type Rule, type RulePatch, type SettingKey, type Settings } from './schema.ts';

/** The setting that says where an aid applies, for the aids that have one. */
export function regionsKeyOf(key: string): SettingKey | undefined {
  return Object.hasOwn(FIELDS, `${key}In`) ? (`${key}In` as SettingKey) : undefined;
}

/** A rule that switches an aid on and does not say where was made when aids applied in every region. */
export function withFormerRegions(rule: Rule): Rule {
  const keys = AID_KEYS.flatMap((aid) => (rule[aid] && regionsKeyOf(aid)) || []);
  return { ...Object.fromEntries(keys.map((key) => [key, 'every'])), ...rule };
}

/**
 * Adds where an aid applies to a patch that switches it on, or the rule would be read as an earlier release's.
 * A patch that removes the aid removes that setting too.
 */
export function withRegions(patch: RulePatch, rule: Rule, globals: Settings): RulePatch {
  const added = AID_KEYS.flatMap((aid): [SettingKey, unknown][] => {
    const key = regionsKeyOf(aid);
    if (key && patch[aid] === null) return [[key, null]];
    return key && patch[aid] && !rule[aid] && !rule[key] ? [[key, globals[key]]] : [];
  });
  return { ...Object.fromEntries(added), ...patch };
}
