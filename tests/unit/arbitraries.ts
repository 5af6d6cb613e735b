import fc from 'fast-check';
import { GLOBAL_FIELDS, RULE_FIELDS } from '../../utils/settings/schema.ts';
import { parseSite } from '../../utils/settings/sites.ts';

export const SEEDED = { seed: 7, numRuns: 200 };

const label = fc.stringMatching(/^[a-w][a-z0-9]{0,7}(-[a-z0-9]{1,4})?$/);
export const host = fc.oneof(
  fc.array(label, { minLength: 1, maxLength: 4 }).map((labels) => labels.join('.')),
  fc.ipV4(),
  fc.constantFrom('münchen.de', '例え.jp', 'localhost', '[::1]'),
);
export const port = fc.oneof(
  fc.constant(''),
  fc.integer({ min: 444, max: 65_535 }).map((number) => `:${number}`),
);
export const path = fc
  .array(label, { maxLength: 3 })
  .map((segments) => segments.map((segment) => `/${segment}`).join(''));
export const site = fc.tuple(host, port, path).map((parts) => parseSite(parts.join('')));

function anyValueOf(field) {
  if (field.kind === 'switch') return fc.boolean();
  return field.kind === 'choice' ? fc.constantFrom(...field.options) : fc.integer({ min: field.min, max: field.max });
}
const valuesOf = (fields) => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, anyValueOf(field)]));

const selector = fc
  .string({ unit: 'grapheme', minLength: 1 })
  .map((text) => `p${text.replace(/[\ufffd\u00a0]/g, '')}`.trim());
const rule = fc.record(
  { ...valuesOf(RULE_FIELDS), exclusions: fc.uniqueArray(selector, { minLength: 1, maxLength: 3 }) },
  { requiredKeys: [], noNullPrototype: true },
);

export const profile = fc.record(
  {
    settings: fc.record(valuesOf(GLOBAL_FIELDS), { noNullPrototype: true }),
    rules: fc.array(fc.tuple(site, rule), { maxLength: 6 }).map((rules) => new Map(rules)),
  },
  { noNullPrototype: true },
);
