/** Reads a file that is an export or any list of sites, and says what importing it would change. */
import { importedRule } from '../settings/edits.ts';
import { Problem } from '../settings/problem.ts';
import { canonical, type Profile } from '../settings/records.ts';
import { GLOBAL_FIELDS, type GlobalKey, LIMITS, type Rule } from '../settings/schema.ts';
import { decodeText } from './decode.ts';
import { isExport, readExport } from './export-file.ts';
import { isJson, parseJson } from './json.ts';
import { readJsonLists } from './json-lists.ts';
import { readList } from './list.ts';
import { type Imported, startReading } from './reading.ts';

export interface Preview {
  settings: { key: GlobalKey; from: unknown; to: unknown }[];
  added: [string, Rule][];
  changed: [string, Rule][];
  unchangedCount: number;
}

export async function readImport(file: Blob, { settings }: Profile): Promise<Imported> {
  if (file.size > LIMITS.fileBytes) throw new Problem('fileTooLarge', LIMITS.fileBytes / 1024 / 1024);
  const decoded = decodeText(new Uint8Array(await file.arrayBuffer()));
  // Text that was copied from a chat or an issue may keep its code fence.
  const text = decoded.text.replace(/^```.*/gm, '');
  const reading = startReading(decoded.guessedEncoding);
  // A listed site is an exception to the mode: switched off where sites are on, and on where they are off.
  const listedState = settings.mode === 'off';
  const json = isJson(text) ? parseJson(text) : undefined;
  if (!json) readList(text, listedState, reading);
  else if (isExport(json)) readExport(json, reading);
  else readJsonLists(json, listedState, reading);
  return reading.result();
}

export function previewImport(imported: Imported, { settings, rules }: Profile): Preview {
  const added = imported.rules.filter(([site]) => !rules.has(site));
  if (rules.size + added.length > LIMITS.rules) throw new Problem('tooManyRules', LIMITS.rules);
  const changed = imported.rules.filter(
    ([site, rule]) => rules.has(site) && canonical(importedRule(rules.get(site), rule)) !== canonical(rules.get(site)),
  );
  return {
    settings: (Object.keys(GLOBAL_FIELDS) as GlobalKey[])
      .filter((key) => key in imported.settings)
      .map((key) => ({ key, from: settings[key], to: imported.settings[key] }))
      .filter(({ from, to }) => from !== to),
    added,
    changed,
    unchangedCount: imported.rules.length - added.length - changed.length,
  };
}
