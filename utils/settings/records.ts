/**
 * The stored form: one record for each setting and each site rule, with the time of its last change.
 * Records are kept as they came, so that what a later version wrote survives this one.
 */
import { withFormerPace } from './former-pace.ts';
import { DEFAULTS, GLOBAL_FIELDS, type GlobalSettings, RULE_FIELDS, type Rule } from './schema.ts';
import { isObject, isSelectorText, validValues } from './values.ts';

/** The format's version is part of every storage key, so no version writes over another's data. */
export const FORMAT_VERSION = 1;
export const STORAGE_KEY = `v${FORMAT_VERSION}`;

export const SETTING = 'setting:';
export const SITE = 'site:';

/** A deletion is remembered this long, so that another device does not bring the record back. */
const DELETION_MS = 90 * 24 * 60 * 60 * 1000;

/** A value of `null` marks a deletion. */
export type Entry = [changedAtMs: number, value: unknown];
export type Records = Record<string, Entry>;
export type Changes = Record<string, unknown>;

export interface Profile {
  settings: GlobalSettings;
  rules: Map<string, Rule>;
}

export function readRecords(stored: unknown): Records {
  const isEntry = (entry: unknown): entry is Entry =>
    Array.isArray(entry) && Number.isFinite(entry[0]) && entry.length > 1;
  const entries = Object.entries(isObject(stored) ? stored : {});
  return Object.fromEntries(entries.filter((pair): pair is [string, Entry] => isEntry(pair[1])));
}

export function readRule(value: Record<string, unknown>): Rule {
  const exclusions = Array.isArray(value.exclusions) ? value.exclusions.filter(isSelectorText) : [];
  return { ...validValues(RULE_FIELDS, value), ...(exclusions.length > 0 && { exclusions }) };
}

export function profileOf(records: Records): Profile {
  const settings: [string, unknown][] = [];
  const rules = new Map<string, Rule>();
  for (const [key, [, value]] of Object.entries(records)) {
    if (key.startsWith(SETTING)) settings.push([key.slice(SETTING.length), value]);
    else if (key.startsWith(SITE) && isObject(value)) rules.set(key.slice(SITE.length), readRule(value));
  }
  const chosen = validValues(GLOBAL_FIELDS, Object.fromEntries(settings));
  return { settings: { ...DEFAULTS, ...withFormerPace(chosen, [...rules.values()]) }, rules };
}

/** A change is always later than what it replaces, whatever the clock says. */
export function withChanges(records: Records, changes: Changes, nowMs: number): Records {
  const stamped = Object.entries(changes).map(([key, value]) => [
    key,
    [Math.max(nowMs, (records[key]?.[0] ?? 0) + 1), value],
  ]);
  return { ...records, ...Object.fromEntries(stamped) };
}

/** The later change to each record wins. Ties go by content, so that every device picks the same. */
export function mergeRecords(ours: Records, theirs: Records, nowMs: number): Records {
  const merged = new Map(Object.entries(ours));
  for (const [key, entry] of Object.entries(theirs)) {
    const [atMs, value] = merged.get(key) ?? [Number.NEGATIVE_INFINITY];
    if (entry[0] > atMs || (entry[0] === atMs && canonical(entry[1]) > canonical(value))) merged.set(key, entry);
  }
  return Object.fromEntries([...merged].filter(([, [atMs, value]]) => value !== null || nowMs - atMs < DELETION_MS));
}

/** JSON with sorted keys: browsers do not keep their order in storage. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, inner) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );

/** Whether a later version of the format has left data under these storage keys. */
export const holdsNewerData = (keys: string[]): boolean =>
  keys.some((key) => Number(/^v(\d+)/.exec(key)?.[1]) > FORMAT_VERSION);
