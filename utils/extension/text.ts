/** The extension's own text, in the browser's language. */
import { toUnicode } from 'punycode/';
import browser from 'webextension-polyfill';
import type { ProblemFacts } from '../settings/problem.ts';
import { type Field, GLOBAL_FIELDS, type GlobalKey, type Rule } from '../settings/schema.ts';
import { FILES } from '../settings/sites.ts';

export const t = (key: string, ...details: unknown[]): string => browser.i18n.getMessage(key, details.map(String));

/** A time is stored in ms, and shown in seconds. */
export const isTime = (key: GlobalKey): boolean => key.endsWith('Ms');

export function unitOf(key: GlobalKey): string {
  if (key === 'rate') return t('unit_pxPerSecond');
  if (isTime(key)) return t('unit_seconds');
  return key.endsWith('Px') ? t('unit_px') : '';
}

/** A label that can stand alone: each aid has a "Where". */
export const labelOf = (key: string): string =>
  key.endsWith('In') ? t('labelOfAid', t(`label_${key.slice(0, -2)}`), t(`label_${key}`)) : t(`label_${key}`);

export function describeValue(key: GlobalKey, value: unknown): string {
  const field: Field = GLOBAL_FIELDS[key];
  if (field.kind === 'switch') return t(value ? 'on' : 'off');
  if (field.kind === 'choice') return t(`option_${key}_${value}`);
  return `${isTime(key) ? Number(value) / 1000 : value} ${unitOf(key)}`.trim();
}

export function describeRule({ enabled, exclusions, ...overrides }: Rule): string {
  const parts = Object.entries(overrides).map(([key, value]) =>
    t('pair', labelOf(key), describeValue(key as GlobalKey, value)),
  );
  if (enabled !== undefined) parts.unshift(t(enabled ? 'on' : 'off'));
  if (exclusions) parts.push(t('pair', t('exclusions'), exclusions.length));
  return parts.join(' · ') || t('ruleEmpty');
}

export function describeProblem({ code, details, line, field }: ProblemFacts): string {
  const cause = t(`problem_${code}`, ...details);
  if (line === undefined) return cause;
  return field ? t('atField', line, field, cause) : t('atLine', line, cause);
}

/** A stored site as people write it: international names and paths in their own letters. */
export function describeSite(site: string): string {
  if (site === FILES) return t('localFiles');
  try {
    return decodeURI(site.replace(/^[^/:]*/, (host) => toUnicode(host)));
  } catch {
    return site;
  }
}
