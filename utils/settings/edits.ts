/** An edit says what to change, not what the result is, so edits from two windows both count. Pure. */
import { withFormerSpeedUp } from './former-pace.ts';
import { Problem } from './problem.ts';
import { type Changes, profileOf, type Records, readRule, SETTING, SITE, withChanges } from './records.ts';
import { resolve } from './resolve.ts';
import { GLOBAL_FIELDS, type GlobalSettings, LIMITS, type Rule, type RulePatch, type SettingKey } from './schema.ts';
import { scopesOf, usualScope } from './scopes.ts';
import { BEFORE_SWITCH, type StoredRule, switched, without } from './site-switch.ts';
import { type Place, parseSite, placeOfSite, siteOf } from './sites.ts';
import { isObject, isSelectorText, validValues } from './values.ts';

export type Edit =
  | { type: 'set'; values: Partial<GlobalSettings> }
  | { type: 'set-rule'; site: string; values: RulePatch }
  | { type: 'set-here'; place: Place; scope?: string; values: Rule }
  | { type: 'rename-rule'; site: string; to: string }
  | { type: 'delete-rule'; site: string }
  | { type: 'set-exclusion'; site: string; selector: string; isExcluded: boolean }
  | { type: 'import'; settings: Partial<GlobalSettings>; rules: [string, Rule][] }
  | { type: 'reset' };

const storedRule = (records: Records, site: string): StoredRule => {
  const value = records[SITE + site]?.[1];
  return isObject(value) ? value : undefined;
};

const settingChanges = (values: object): Changes =>
  Object.fromEntries(
    Object.entries(validValues(GLOBAL_FIELDS, { ...values })).map(([key, value]) => [SETTING + key, value]),
  );

function patchRule(records: Records, site: string, patch: RulePatch): [string, unknown] {
  const values: Record<string, unknown> = { ...storedRule(records, site), ...readRule(patch) };
  for (const [key, value] of Object.entries(patch)) if (value === null) delete values[key];
  if ('enabled' in patch) delete values[BEFORE_SWITCH];
  return [SITE + site, values];
}

/** A rule's rate comes and goes with its `speedUp`: a rate alone would be read as an earlier release's. */
function setRule(records: Records, site: string, patch: RulePatch): [string, unknown] {
  if (patch.rate === undefined) return patchRule(records, site, patch);
  const speedUp = patch.rate === null ? null : resolve(profileOf(records), placeOfSite(site)).settings.speedUp;
  return patchRule(records, site, { speedUp, ...patch });
}

/** Changes what is in effect at a place. A value that it would have anyway needs no override. */
function setHere(records: Records, place: Place, values: Rule, chosenScope?: string): Changes {
  const { settings, rules } = profileOf(records);
  const profile = { settings: { ...settings, enabled: true }, rules };
  const scope = scopesOf(profile, place).find((site) => site === chosenScope) ?? usualScope(profile, place);
  const anyway = resolve({ ...profile, rules: new Map(rules).set(scope, {}) }, place, scope);
  const { speedUp } = resolve(profile, place, scope).settings;
  const { enabled, ...overrides } = readRule('rate' in values ? { speedUp, ...values } : values);

  const before = storedRule(records, scope);
  let rule = before;
  for (const [key, value] of Object.entries(overrides)) {
    rule = value === anyway.settings[key as SettingKey] ? without(rule, key) : { ...rule, [key]: value };
  }
  // A rate keeps its `speedUp` beside it, as in `setRule`.
  if (rule?.rate !== undefined && 'speedUp' in overrides) rule = { ...rule, speedUp: overrides.speedUp };
  if (enabled !== undefined) {
    rule = switched(rule, enabled, { isOnAnyway: anyway.isOn, isOwnSite: scope === siteOf(place) });
  }
  return {
    ...(enabled && !settings.enabled && settingChanges({ enabled })),
    ...(rule !== before && { [SITE + scope]: rule ?? null }),
  };
}

function setExclusion(records: Records, site: string, selector: string, isExcluded: boolean): [string, unknown] {
  const others = (readRule(storedRule(records, site) ?? {}).exclusions ?? []).filter((other) => other !== selector);
  const exclusions = isExcluded ? [...others, selector] : others;
  if (exclusions.length > LIMITS.exclusions || !exclusions.every(isSelectorText)) {
    throw new Problem('notSelectors', LIMITS.exclusions, LIMITS.selectorChars);
  }
  return patchRule(records, site, { exclusions: exclusions.length > 0 ? exclusions : null });
}

/** An imported rule is laid over the one that is there, and their exclusions add up. */
export function importedRule(present: Rule | undefined, imported: Rule): Rule {
  const exclusions = [...new Set([...(present?.exclusions ?? []), ...(imported.exclusions ?? [])])];
  const laidOver = present?.speedUp === undefined ? imported : withFormerSpeedUp(imported);
  return { ...present, ...laidOver, ...(exclusions.length > 0 && { exclusions }) };
}

function rawChanges(records: Records, edit: Edit): Changes {
  switch (edit.type) {
    case 'set':
      return settingChanges(edit.values);
    case 'set-rule':
      return Object.fromEntries([setRule(records, parseSite(edit.site), edit.values)]);
    case 'set-here':
      return setHere(records, edit.place, edit.values, edit.scope);
    case 'rename-rule': {
      const to = parseSite(edit.to);
      // A renaming that is sent twice finds its work done.
      if (to === edit.site || (storedRule(records, to) && !storedRule(records, edit.site))) return {};
      if (storedRule(records, to)) throw new Problem('siteTaken', to);
      return { [SITE + edit.site]: null, [SITE + to]: storedRule(records, edit.site) ?? {} };
    }
    case 'delete-rule':
      return { [SITE + edit.site]: null };
    case 'set-exclusion':
      return Object.fromEntries([setExclusion(records, edit.site, edit.selector, edit.isExcluded)]);
    case 'import': {
      const rules = edit.rules.map(([site, rule]) =>
        patchRule(records, site, importedRule(readRule(storedRule(records, site) ?? {}), rule)),
      );
      return { ...settingChanges(edit.settings), ...Object.fromEntries(rules) };
    }
    case 'reset': {
      const isKnown = (key: string): boolean =>
        key.startsWith(SITE) || Object.hasOwn(GLOBAL_FIELDS, key.slice(SETTING.length));
      return Object.fromEntries(
        Object.keys(records)
          .filter((key) => isKnown(key) && records[key]?.[1] !== null)
          .map((key) => [key, null]),
      );
    }
  }
}

/** Two settings that are not stored follow from the rates that are. They are stored before a change can alter them. */
function keptPace(records: Records, changes: Changes): Changes {
  const before = profileOf(records).settings;
  const after = profileOf(withChanges(records, changes, 0)).settings;
  const altered = (['speedUp', 'maxWaitMs'] as const).filter((key) => before[key] !== after[key]);
  return Object.fromEntries(altered.map((key) => [SETTING + key, before[key]]));
}

/** The records that an edit changes. */
export function changesOf(records: Records, edit: Edit): Changes {
  const asked = rawChanges(records, edit);
  const bringsOwnPace = edit.type === 'import' || edit.type === 'reset';
  const changes = bringsOwnPace ? asked : { ...keptPace(records, asked), ...asked };
  const siteKeys = Object.keys(changes).filter((key) => key.startsWith(SITE));
  const added = siteKeys.filter((key) => changes[key]).length - siteKeys.filter((key) => records[key]?.[1]).length;
  if (added > 0 && added + profileOf(records).rules.size > LIMITS.rules) {
    throw new Problem('tooManyRules', LIMITS.rules);
  }
  return changes;
}
