/** The exported file, and reading it back. */
import type { Node } from 'jsonc-parser';
import { withFormerSpeedUp } from '../settings/former-pace.ts';
import { Problem, type ProblemPlace } from '../settings/problem.ts';
import { FORMAT_VERSION, type Profile } from '../settings/records.ts';
import { type Field, GLOBAL_FIELDS, LIMITS, RULE_FIELDS, type Rule } from '../settings/schema.ts';
import { parseSite } from '../settings/sites.ts';
import { isSelectorText, readValue, type Value } from '../settings/values.ts';
import { readEntry } from './entry.ts';
import { type Json, keywordOf, memberOf, membersOf } from './json.ts';
import type { Reading } from './reading.ts';

const FORMAT = 'fitscroll';
const VERSION_FIELD: Field = { kind: 'amount', default: FORMAT_VERSION, min: 1, max: 999, step: 1 };

/** One line for each site keeps 20,000 of them under the size limit, and easy to edit. */
export function exportText({ settings, rules }: Profile): string {
  const block = (entries: [string, unknown][]): string =>
    `{${entries.map(([key, value]) => `\n    ${JSON.stringify(key)}: ${JSON.stringify(value)}`).join()}\n  }`;
  const sites = [...rules].sort(([a], [b]) => (a < b ? -1 : 1));
  const parts = [
    `"format": "${FORMAT}"`,
    `"version": ${FORMAT_VERSION}`,
    `"settings": ${block(Object.entries(settings))}`,
    `"sites": ${block(sites)}`,
  ];
  return `{\n  ${parts.join(',\n  ')}\n}\n`;
}

/** A file that has lost its `format` is still known by its shape. */
export function isExport({ root }: Json): boolean {
  const format = memberOf(root, 'format')?.value;
  if (format) return keywordOf(format) === FORMAT;
  const settings = membersOf(memberOf(root, 'settings'));
  const ours = settings.filter(([key]) => Object.hasOwn(GLOBAL_FIELDS, key));
  return ours.length * 2 > settings.length || (settings.length === 0 && memberOf(root, 'sites')?.type === 'object');
}

type NameOf = (typed: string, place: ProblemPlace) => string;

function oneOf(names: string[]): NameOf {
  const known = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (typed) => {
    const name = known.get(keywordOf(typed));
    if (!name) throw new Problem('unknownField');
    return name;
  };
}

const topKey = oneOf(['format', 'version', 'settings', 'sites']);
const settingKey = oneOf(Object.keys(GLOBAL_FIELDS));
const ruleKey = oneOf([...Object.keys(RULE_FIELDS), 'exclusions']);

/** A later format may mean something else by any field, so none of it is read. */
function requireKnownVersion({ root, lineOf, scalarOf }: Json): void {
  const version = memberOf(root, 'version');
  if (!version) return;
  try {
    if (Number(readValue(VERSION_FIELD, scalarOf(version))) > FORMAT_VERSION)
      throw new Problem('newerFile', version.value);
  } catch (error) {
    throw error instanceof Problem ? error.at({ line: lineOf(version), field: 'version' }) : error;
  }
}

export function readExport(json: Json, reading: Reading): void {
  const { root, lineOf, scalarOf } = json;
  requireKnownVersion(json);
  if ((memberOf(root, 'sites')?.children?.length ?? 0) > LIMITS.rules) throw new Problem('tooManyRules', LIMITS.rules);

  /** Reads each member of an object under its proper name. One that cannot be read is skipped alone. */
  function members<Result>(
    node: Node,
    path: string,
    nameOf: NameOf,
    read: (name: string, value: Node, place: ProblemPlace) => Result,
  ): Map<string, Result> {
    if (node.type !== 'object') throw new Problem('notObject');
    const results = new Map<string, Result>();
    for (const [key, value] of membersOf(node)) {
      const place = { line: lineOf(value.parent ?? value), field: path + key.slice(0, 80) };
      try {
        const name = nameOf(key, place);
        if (results.has(name)) throw new Problem('repeated', name);
        results.set(name, read(name, value, place));
      } catch (error) {
        if (!(error instanceof Problem) || error.facts.code === 'tooManyNotes') throw error;
        reading.skip(error, place);
      }
    }
    return results;
  }

  const valueIn = (fields: Record<string, Field>, name: string, node: Node): Value =>
    readValue(fields[name] as Field, scalarOf(node));

  function readExclusions({ type, children = [] }: Node, place: ProblemPlace): string[] {
    const selectors = children.map(({ value }) => value);
    if (type !== 'array' || selectors.length > LIMITS.exclusions || !selectors.every(isSelectorText)) {
      throw new Problem('notSelectors', LIMITS.exclusions, LIMITS.selectorChars);
    }
    for (const selector of selectors) reading.checkLetters(selector, place);
    return selectors.map((selector) => selector.replaceAll('\u00a0', ' ').trim());
  }

  /** A stored site reads as itself. Anything else was typed, and may be a pattern. */
  function siteKey(typed: string, place: ProblemPlace): string {
    const site = parseSite(typed);
    if (site === typed) return site;
    const entry = readEntry(typed.trim());
    if (entry && !entry.site) throw entry.problems[0];
    for (const problem of entry?.problems ?? []) reading.alter(problem, place);
    reading.checkLetters(typed, place);
    return site;
  }

  const readRule = (site: string, node: Node): Rule =>
    Object.fromEntries(
      members(node, `sites.${site}.`, ruleKey, (name, value, place) =>
        name === 'exclusions' ? readExclusions(value, place) : valueIn(RULE_FIELDS, name, value),
      ),
    );

  members(root, '', topKey, (name, node) => {
    if (name === 'sites') reading.rules = members(node, 'sites.', siteKey, readRule);
    if (name !== 'settings') return;
    const values = members(node, 'settings.', settingKey, (key, value) => valueIn(GLOBAL_FIELDS, key, value));
    reading.settings = withFormerSpeedUp(Object.fromEntries(values));
  });
}
