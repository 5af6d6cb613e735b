/** The site lists in JSON: a plain array, and the exports of Dark Reader, uBlock Origin (also Lite) and Vimium. */
import type { Node } from 'jsonc-parser';
import { Problem } from '../settings/problem.ts';
import { noSite, readRequiredEntry } from './entry.ts';
import { type Json, keywordOf, memberOf, membersOf } from './json.ts';
import { SITE_HEADINGS } from './list.ts';
import type { Reading } from './reading.ts';

/** What a file says about sites. A list that it lacks is `undefined`. */
interface Lists {
  off: (Node | undefined)[];
  on: (Node | undefined)[];
  /** The program, and its value that says that it runs only on the sites that are listed as on. */
  onlyListed?: { program: string; node: Node };
}

/** Older versions have one `siteList`, whose meaning `applyToListedOnly` decides. */
function darkReader(root: Node): Lists {
  const byDefault = memberOf(root, 'enabledByDefault');
  const listedOnly = memberOf(root, 'applyToListedOnly');
  const lists: Lists = {
    off: [memberOf(root, 'disabledFor')],
    on: [memberOf(root, 'enabledFor') ?? memberOf(root, 'siteListEnabled')],
  };
  (listedOnly?.value === true ? lists.on : lists.off).push(memberOf(root, 'siteList'));
  if (byDefault?.value === false) lists.onlyListed = { program: 'Dark Reader', node: byDefault };
  if (listedOnly?.value === true) lists.onlyListed = { program: 'Dark Reader', node: listedOnly };
  return lists;
}

/** The trusted sites, which older backups hold as lines of text. */
const uBlockOrigin = (root: Node): Lists => ({
  off: [memberOf(root, 'whitelist') ?? memberOf(root, 'netWhitelist')],
  on: [],
});

/** Each level of filtering has its sites, and the one for all other sites holds `all-urls`. */
function uBlockOriginLite(root: Node): Lists {
  const modes = memberOf(root, 'filteringModes');
  const none = memberOf(modes, 'none');
  const allUrls = none?.children?.find(({ value }) => keywordOf(value) === 'all-urls');
  if (!allUrls) return { off: [none], on: [] };
  const on = ['basic', 'optimal', 'complete'].map((mode) => memberOf(modes, mode));
  return { off: [], on, onlyListed: { program: 'uBlock Origin Lite', node: allUrls } };
}

const vimium = (root: Node): Lists => ({ off: [memberOf(root, 'exclusionRules')], on: [] });

/** Any other file: an array, or the arrays under keys such as `domains`. */
function plainLists(root: Node, listedState: boolean): Lists {
  const named = membersOf(root)
    .filter(([key, { type }]) => type === 'array' && SITE_HEADINGS.some((heading) => heading.test(key)))
    .map(([, node]) => node);
  const lists = root.type === 'array' ? [root] : named;
  return listedState ? { off: [], on: lists } : { off: lists, on: [] };
}

const hasList = ({ off, on }: Lists): boolean => [...off, ...on].some(Boolean);

/** An item may be a row of a table, or an object with the site among its fields. */
function siteIn(item: Node): Node | undefined {
  if (item.type === 'array')
    return item.children?.find(({ value }) => typeof value === 'string' && readRequiredEntry(value).site);
  if (item.type !== 'object') return item;
  const texts = membersOf(item).filter(([, { type }]) => type === 'string');
  return SITE_HEADINGS.map((heading) => texts.find(([key]) => heading.test(key))).find(Boolean)?.[1];
}

/** `listedState` is for a list that does not say whether its sites are on or off. */
export function readJsonLists({ root, lineOf, scalarOf }: Json, listedState: boolean, reading: Reading): void {
  const candidates = [darkReader, uBlockOrigin, uBlockOriginLite, vimium].map((listsIn) => listsIn(root));
  const lists = [...candidates, plainLists(root, listedState)].find(hasList);
  if (!lists) throw new Problem('notOurs');
  // A bare array may list anything. Under a key that says "sites", even one word is a host.
  const holdsOnlySites = root.type === 'object';

  function readItem(item: Node, enabled: boolean): void {
    const place = { line: lineOf(item) };
    const value = siteIn(item)?.value;
    if (typeof value !== 'string') reading.take(noSite(String(scalarOf(item))), enabled, place);
    // Vimium stays on where only some keys are passed to the page.
    else if (memberOf(item, 'passKeys')?.value) reading.skip(new Problem('onlySomeKeys', value), place);
    else {
      const lines = value.split('\n').map((line) => line.trim());
      for (const line of lines.filter((text) => text && !text.startsWith('#'))) {
        reading.take(readRequiredEntry(line, holdsOnlySites), enabled, place);
      }
    }
  }

  const itemsOf = (list: Node | undefined): Node[] => (list ? (list.children ?? [list]) : []);
  for (const item of lists.off.flatMap(itemsOf)) readItem(item, false);
  for (const item of lists.on.flatMap(itemsOf)) readItem(item, true);
  const { onlyListed } = lists;
  if (onlyListed && !listedState) {
    reading.skip(new Problem('onlyListed', onlyListed.program), { line: lineOf(onlyListed.node) });
  }
}
