/** A kind of text that is shown whole, as plain data that can be stored. Pure. */
import { isObject } from '../settings/values.ts';

/** CSS values by the names of their properties. */
export type Styles = Record<string, string>;

export interface KindName {
  /** Matches the texts' own boxes. */
  selector: string;
  /** The tag names of the components in whose shadow trees its boxes are. */
  hosts: string[];
  /** The site's own cutting styles, only where they are important in a way that no sheet of the page outranks. */
  siteImportantValues?: Styles;
}

export interface Kind extends KindName {
  /** What its texts, under the kind's own selector, and the boxes around them need to make room. */
  rules: { selector: string; styles: Styles }[];
}

export const MAX_KINDS = 40;
export const MAX_LIST = 30;
const MAX_SELECTOR_CHARS = 1500;

/** Whether a selector can stand in `:is()` without reaching out of it. There, one that is invalid matches nothing. */
export function isSelfContained(selector: string): boolean {
  const open: string[] = [];
  const bare = selector.replace(/\\.|"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'/gs, '_');
  for (const [bracket] of bare.matchAll(/[()[\]]/g)) {
    if (bracket === '(' || bracket === '[') open.push(bracket);
    else if (open.pop() !== (bracket === ')' ? '(' : '[')) return false;
  }
  return open.length === 0 && !/["'\\{};]|\/\*/.test(bare);
}

const isSelector = (value: unknown): boolean =>
  typeof value === 'string' && value.length <= MAX_SELECTOR_CHARS && isSelfContained(value);

const isList = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length <= MAX_LIST && value.every(isItem);

/** Words, lengths and a grid's rows: nothing that could load anything. */
const isStyles = (value: unknown): boolean =>
  isObject(value) &&
  isList(
    Object.entries(value).flat(),
    (text) => typeof text === 'string' && /^([\w. -]|minmax\([\w.]+,auto\)){1,300}$/.test(text),
  );

const isKind = (value: unknown): value is Kind =>
  isObject(value) &&
  isSelector(value.selector) &&
  isList(value.hosts, (host) => typeof host === 'string' && /^[a-z][\w-]{0,99}$/.test(host)) &&
  isStyles(value.siteImportantValues ?? {}) &&
  isList(value.rules, (rule) => isObject(rule) && isSelector(rule.selector) && isStyles(rule.styles));

/** The well-formed kinds in what was stored or sent. The others are simply learnt again. */
export const readKinds = (value: unknown): Kind[] =>
  Array.isArray(value) ? value.filter(isKind).slice(0, MAX_KINDS) : [];
