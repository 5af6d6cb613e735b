/** A kind of text that is shown whole, as plain data that can be stored. Pure. */
import { isObject } from '../settings/values.ts';

/** What keeps a box from growing: its greatest height, its height, its share of a flex column, or its grid's rows. */
export const LIMITS = ['maxHeight', 'height', 'flex', 'rows'] as const;

/** A box around the text that would not grow with it. */
export interface FreedBox {
  selector: string;
  limit: (typeof LIMITS)[number];
  /** The height that the site gave, which becomes the least. */
  heightPx: number;
}

/** The properties of a text's own box that cut it. */
export const CUTTING = ['text-wrap-mode', '-webkit-line-clamp', 'max-height'] as const;

export interface KindName {
  /** Matches the texts' own boxes. */
  selector: string;
  /** The tag names of the components in whose shadow trees its boxes are. */
  hosts: string[];
  /** The site's values for `CUTTING`, only where it insists on them in a way that no sheet of the page outranks. */
  insisted?: string[];
}

export interface Kind extends KindName {
  freed: FreedBox[];
  /** How many lines the site itself shows. */
  siteLines: number;
}

export const MAX_KINDS = 40;
export const MAX_FREED = 8;
const MAX_LIST = 20;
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

const isFreedBox = (value: unknown): boolean =>
  isObject(value) &&
  isSelector(value.selector) &&
  LIMITS.some((limit) => limit === value.limit) &&
  Number.isFinite(value.heightPx);

const isKind = (value: unknown): value is Kind =>
  isObject(value) &&
  isSelector(value.selector) &&
  isList(value.hosts, (host) => typeof host === 'string' && /^[a-z][\w-]{0,99}$/.test(host)) &&
  isList(value.insisted ?? [], (text) => typeof text === 'string' && /^[\w.%-]{1,20}$/.test(text)) &&
  isList(value.freed, isFreedBox) &&
  Number.isFinite(value.siteLines);

/** The well-formed kinds in what was stored or sent. The others are simply learnt again. */
export const readKinds = (value: unknown): Kind[] =>
  Array.isArray(value) ? value.filter(isKind).slice(0, MAX_KINDS) : [];
