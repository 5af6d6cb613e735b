/** Checks stored values strictly, and reads typed ones generously. */
import { Problem } from './problem.ts';
import { type Amount, type Field, LIMITS } from './schema.ts';

export type Value = boolean | number | string;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isValid(field: Field, value: unknown): value is Value {
  if (field.kind === 'switch') return typeof value === 'boolean';
  if (field.kind === 'choice') return field.options.includes(value as string);
  return typeof value === 'number' && value >= field.min && value <= field.max;
}

/** The values that pass their field's check. A damaged one is left out alone. */
export function validValues(fields: Record<string, Field>, values: Record<string, unknown>): Record<string, Value> {
  const isKept = (entry: [string, unknown]): entry is [string, Value] =>
    Object.hasOwn(fields, entry[0]) && isValid(fields[entry[0]] as Field, entry[1]);
  return Object.fromEntries(Object.entries(values).filter(isKept));
}

export const isSelectorText = (value: unknown): value is string =>
  typeof value === 'string' && value.trim() !== '' && value.length <= LIMITS.selectorChars;

function readNumber(text: string, { max }: Amount): number {
  const digits = text.replace(/\s*(px\/s|px|ms)$/, '').replace(/(?<=\d)[\s'’](?=\d{3}\b)/g, '');
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && Number(digits.replace(/[.,]/, '')) <= max) {
    throw new Problem('ambiguousNumber', text);
  }
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) throw new Problem('notNumber', text);
  return Number(digits.replace(',', '.'));
}

/** Takes a value as people type it: in quotes, in any letter case, with a decimal comma or a unit. */
export function readValue(field: Field, typed: unknown): Value {
  const text = typeof typed === 'object' ? JSON.stringify(typed) : String(typed).normalize('NFKC').trim().toLowerCase();
  if (field.kind === 'switch') {
    if (/^(true|yes|on|1|false|no|off|0)$/.test(text)) return /^(true|yes|on|1)$/.test(text);
    throw new Problem('notSwitch', typed);
  }
  if (field.kind === 'choice') {
    if (field.options.includes(text)) return text;
    throw new Problem('notOption', typed, field.options.join(', '));
  }
  const value = typeof typed === 'number' ? typed : readNumber(text, field);
  if (!isValid(field, value)) throw new Problem('outOfRange', typed, field.min, field.max);
  return Number((Math.round(value / field.step) * field.step).toFixed(3));
}

/** Reads a time that is typed in seconds, unless it says that it is in ms. Gives ms, as `field` has them. */
export function readSeconds(field: Amount, typed: string): number {
  const text = typed.normalize('NFKC').trim();
  if (/\d\s*(ms|毫秒)$/i.test(text)) return readValue(field, text.replace('毫秒', 'ms')) as number;
  const inSeconds = { ...field, min: field.min / 1000, max: field.max / 1000, step: field.step / 1000 };
  return Math.round((readValue(inSeconds, text.replace(/(?<=\d)\s*(s|sec|seconds?|秒)$/i, '')) as number) * 1000);
}
