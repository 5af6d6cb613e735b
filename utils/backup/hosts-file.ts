/** The lines of a hosts file: an IP address, and the names that lead to it. Pure. */
import { Problem } from '../settings/problem.ts';
import { type Entry, readRequiredEntry, skipped } from './entry.ts';
import type { Row } from './rows.ts';

const IP = /^(\d+(\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:]*(%\w+)?)$/i;
/** Where hosts files send names: nowhere, or to the machine itself. */
const NOWHERE = /^(0\.0\.0\.0|127\.|255\.255\.255\.255|::[01]?$|f[ef]\w\w::)/i;
const OWN_NAME = /^([^.]+|.*\.localdomain|0\.0\.0\.0)$/i;

function partsOf({ cells }: Row): { address: string; names: string[] } | undefined {
  const [address = '', ...names] = cells.join(' ').trim().split(/\s+/);
  return IP.test(address) && names.length > 0 ? { address, names } : undefined;
}

/** Elsewhere, an address with a word after it is a site with a note. */
export function isHostsFile(rows: Row[], hasColumns: boolean): boolean {
  const mapsName = (row: Row): boolean => {
    const { address = '', names: [name = ''] = [] } = partsOf(row) ?? {};
    return address === '0.0.0.0' || (!IP.test(name) && /^(localhost|[\w-]+\.[\w.-]+)$/i.test(name));
  };
  return !hasColumns && rows.some(mapsName);
}

/** Gives `undefined` for a row of another kind. */
export function hostsEntries(row: Row): Entry[] | undefined {
  const parts = partsOf(row);
  return parts?.names.map((name) =>
    NOWHERE.test(parts.address) && OWN_NAME.test(name)
      ? skipped(name, new Problem('ownName', name))
      : readRequiredEntry(name),
  );
}
