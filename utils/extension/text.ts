/** The extension's own text, in the browser's language. */
import { toUnicode } from 'punycode/';
import browser from 'webextension-polyfill';
import type { ProblemCode, ProblemFacts } from '../settings/problem.ts';
import { type Field, GLOBAL_FIELDS, type GlobalKey, type Rule } from '../settings/schema.ts';
import { FILES } from '../settings/sites.ts';
import { formatNumber, translate } from './translate.ts';

export const t = (key: string, ...details: unknown[]): string => translate(browser.i18n, key, ...details);

export const describeNumber = (number: number): string => formatNumber(browser.i18n, number);

/** A time is stored in ms, and shown in seconds. */
export const isTime = (key: GlobalKey): boolean => key.endsWith('Ms');

export function unitOf(key: GlobalKey): string {
  if (key === 'rate') return t('unit_pxPerSecond');
  if (isTime(key)) return t('unit_seconds');
  return key.endsWith('Px') ? t('unit_px') : '';
}

const isAidRegions = (key: string): boolean => key.endsWith('In');

/** Each aid has a "Where", and they share one label and one set of options. */
const wordsKeyOf = (key: string): string => (isAidRegions(key) ? 'aidRegions' : key);

export const shortLabelOf = (key: string): string => t(`label_${wordsKeyOf(key)}`);

/** A label that can stand alone. */
export const labelOf = (key: string): string =>
  isAidRegions(key) ? t('labelOfAid', shortLabelOf(key.slice(0, -2)), shortLabelOf(key)) : shortLabelOf(key);

export function describeValue(key: GlobalKey, value: unknown): string {
  const field: Field = GLOBAL_FIELDS[key];
  if (field.kind === 'switch') return t(value ? 'on' : 'off');
  if (field.kind === 'choice') return t(`option_${wordsKeyOf(key)}_${value}`);
  return `${describeNumber(Number(value) / (isTime(key) ? 1000 : 1))} ${unitOf(key)}`.trim();
}

export function describeRule({ enabled, exclusions, ...overrides }: Rule): string {
  const parts = Object.entries(overrides).map(([key, value]) =>
    t('pair', labelOf(key), describeValue(key as GlobalKey, value)),
  );
  if (enabled !== undefined) parts.unshift(t(enabled ? 'on' : 'off'));
  if (exclusions) parts.push(t('pair', t('exclusions'), exclusions.length));
  return parts.join(' · ') || t('ruleEmpty');
}

/** A problem's details arrive as text. These have limits among them, from this index on, which are written as numbers. */
const FIRST_LIMIT: Partial<Record<ProblemCode, number>> = {
  outOfRange: 1,
  notSelectors: 0,
  siteTooLong: 0,
  tooManyRules: 0,
  fileTooLarge: 0,
  tooManyLines: 0,
  tooManyNotes: 0,
};

export function describeProblem({ code, details, line, field }: ProblemFacts): string {
  const firstLimit = FIRST_LIMIT[code] ?? Infinity;
  const cause = t(`problem_${code}`, ...details.map((detail, index) => (index < firstLimit ? detail : Number(detail))));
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
