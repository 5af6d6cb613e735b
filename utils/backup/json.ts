/** JSON as people save and edit it, with the line of each value. Pure. */
import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { Problem } from '../settings/problem.ts';
import { lineFinder } from './decode.ts';

/** The files that are read nest a few levels. The parser recurses, so far deeper input is refused before it. */
const MAX_DEPTH = 20;

export interface Json {
  root: Node;
  lineOf(node: Node): number;
  /** A value, or for a group its text. */
  scalarOf(node: Node): unknown;
}

/** A list may begin with a bracket too: an IPv6 address, a tick box, a link or a heading. */
export function isJson(text: string): boolean {
  const start = text.search(/^[^\S\n]*(?!#|\/\/)\S/m);
  return start >= 0 && /^\s*(\{|\/\*|\[\s*(["{[]|\/[/*]|\]\s*$))/.test(text.slice(start));
}

/** What mending looks at. Strings and comments are matched so that nothing in them is. */
const TOKEN = new RegExp(
  [
    /"(?:[^"\\\n]|\\.)*"?/,
    /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|#.*/,
    /(?<![\d.])\d+,\d+/,
    /-?\b(?:true|false|nan|infinity)\b/,
    /[[\]{}\u00a0]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** Mends what people type that JSON with comments does not allow. Strings and line numbers stay as they are. */
function mend(text: string): string {
  const openBrackets: string[] = [];
  return text.replace(TOKEN, (token) => {
    if (token === '[' || token === '{') openBrackets.push(token);
    if (token === ']' || token === '}') openBrackets.pop();
    if (openBrackets.length > MAX_DEPTH) throw new Problem('notOurs');
    if (token.startsWith('#') || token === '\u00a0') return ' ';
    if (/^(true|false)$/i.test(token)) return token.toLowerCase();
    // In an array, a comma between digits parts two numbers.
    const hasDecimalComma = /^\d/.test(token) && openBrackets.at(-1) === '{';
    // As a string, such a value is read or refused alone, and does not break the file.
    return hasDecimalComma || /^-?[a-z]/i.test(token) ? `"${token}"` : token;
  });
}

export function parseJson(source: string): Json {
  const text = mend(source);
  const lineAt = lineFinder(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error || !root) throw new Problem('notJson').at({ line: lineAt(error?.offset ?? 0) });
  return {
    root,
    lineOf: ({ offset }) => lineAt(offset),
    scalarOf: (node) => (node.children ? text.slice(node.offset, node.offset + node.length) : node.value),
  };
}

/** A keyword as people type it: in any letter case or width, with spaces or a full stop. */
export const keywordOf = (typed: unknown): string =>
  String(typed)
    .normalize('NFKC')
    .trim()
    .replace(/[.。]$/, '')
    .toLowerCase();

export const membersOf = (node: Node | undefined): [key: string, value: Node][] =>
  node?.type === 'object'
    ? (node.children ?? []).map(({ children = [] }) => [children[0]?.value, children[1] as Node])
    : [];

export const memberOf = (node: Node | undefined, name: string): Node | undefined =>
  membersOf(node).find(([key]) => keywordOf(key) === name.toLowerCase())?.[1];
