/** Reads a list of sites in text: one a line, several a line, in columns, or as a hosts file. Pure. */
import { Problem } from '../settings/problem.ts';
import { LIMITS } from '../settings/schema.ts';
import { type Cell, inRemark, type ReadEntry, readCell } from './cell.ts';
import { type Entry, noSite, readEntry } from './entry.ts';
import { hostsEntries, isHostsFile } from './hosts-file.ts';
import type { Reading } from './reading.ts';
import { type Row, rowsOf } from './rows.ts';

/** The headings of a column of sites, the surest first: a column "Site" may hold names. */
export const SITE_HEADINGS = [
  /^((site|web|page)[ _-]?)?(urls?|uri|href|links?|address(es)?|adresse|patterns?)$|^(网址|链接|地址)$/i,
  /^(domains?|hosts?)([ _-]?names?)?$|^域名$/i,
  /^(web ?)?(sites?|seite)$|^home ?page$|^网站$/i,
];
const HEADER_ROWS = 20;
/** A quick test that spares plain words the reading: an address, `<all_urls>` or `about-scheme` passes it. */
const MAY_BE_ENTRY = /[.:/<。．]|-s|localhost/i;

interface Header {
  index: number;
  /** Those that it names as holding sites. */
  columns: number[];
}

interface ReadRow extends Row {
  read: Cell[];
}

/** Lists repeat their words, and reading one is the slow part. */
function entryReader(): ReadEntry {
  const known = new Map<string, Entry | undefined>();
  return (word) => {
    if (!MAY_BE_ENTRY.test(word)) return undefined;
    if (!known.has(word)) known.set(word, readEntry(word));
    if (known.size > LIMITS.lines * 2) throw new Problem('tooManyRules', LIMITS.rules);
    return known.get(word);
  };
}

const hasEntries = (cell: Cell | undefined): boolean => Boolean(cell?.entries.length);

/** `1.example.com` may be a host. It is a number when the lines count up from 1, and differ in more than that. */
function withoutNumbers(rows: Row[]): Row[] {
  const listed = rows.filter(({ cells }) => /\.[a-z]/i.test(cells[0] ?? ''));
  const rests = listed
    .map(({ cells }) => cells[0]?.match(/^(\d+)\.([a-z].*\..*)/i))
    .map((match, index) => (Number(match?.[1]) === index + 1 ? match?.[2] : undefined));
  if (rests.length < 2 || rests.includes(undefined) || new Set(rests).size < rests.length) return rows;
  return rows.map(({ line, cells: [first = '', ...others] }) => ({
    line,
    cells: [first.replace(/^\d+\./, ''), ...others],
  }));
}

/** The header is a row above the sites that names their column. */
function findHeader(rows: Row[], read: ReadEntry): Header | undefined {
  const top = rows.slice(0, HEADER_ROWS);
  const found = top.flatMap(({ cells }, index) => {
    const below = rows.slice(index + 1, index + 1 + HEADER_ROWS);
    const holdsSites = (column: number): boolean =>
      below.some((row) => hasEntries(readCell(row.cells[column] ?? '', read)));
    const named = (heading: RegExp): number[] =>
      cells
        .flatMap((cell, column) => (heading.test(cell.replace(/:$/, '')) ? column : []))
        .slice(0, HEADER_ROWS)
        .filter(holdsSites);
    const columns = SITE_HEADINGS.map(named).find((some) => some.length > 0);
    return columns && !cells.some((cell) => hasEntries(readCell(cell, read))) ? [{ index, columns }] : [];
  });
  return found[0];
}

/** Without a header, the columns of sites are those that hold little else; or else the one that holds the most. */
function findColumns(rows: ReadRow[]): Set<number> {
  const columns: { filled: number; plain: number; found: number }[] = [];
  for (const { cells, read } of rows) {
    read.forEach((cell, index) => {
      columns[index] ??= { filled: 0, plain: 0, found: 0 };
      const column = columns[index];
      if (cells[index]) column.filled++;
      if (hasEntries(cell)) column.found++;
      if (hasEntries(cell) && cell.isPlain) column.plain++;
    });
  }
  const mostPlain = columns.reduce((most, { plain }) => Math.max(most, plain), 0);
  const holdsSites = ({ filled, plain, found }: (typeof columns)[number]): boolean =>
    plain > 0 ? plain * 2 > filled || plain === mostPlain : mostPlain === 0 && found > 0;
  return new Set(columns.flatMap((column, index) => (holdsSites(column) ? index : [])));
}

function entriesWithoutHeader({ cells, read }: ReadRow, columns: Set<number>, isOnlyRow: boolean): Entry[] {
  const inColumns = read.filter((cell, index) => columns.has(index) && hasEntries(cell)).length;
  return read.flatMap(({ entries }, index) => {
    const text = cells[index] ?? '';
    // In a run of sites, what is none is more likely a slip than a note.
    const isSlip = entries.length === 0 && text && (columns.has(index) || isOnlyRow) && inColumns > 1;
    if (isSlip) return [noSite(text)];
    const isTaken = columns.has(index) || inColumns === 0 || (isOnlyRow && read[index]?.isPlain);
    return isTaken ? entries : entries.map(inRemark);
  });
}

/** A row, and the entries that it gives. */
type Found = [row: Row, entries: Entry[]];

/** What stands above the header is a title or a remark. */
function readTable(rows: Row[], header: Header, read: ReadEntry): Found[] {
  const entriesIn = (cells: (string | undefined)[]): Entry[] =>
    cells.flatMap((cell = '') => readCell(cell, read).entries);
  const above = rows.slice(0, header.index).map((row): Found => [row, entriesIn(row.cells).map(inRemark)]);
  const below = rows
    .slice(header.index + 1)
    .map((row): Found => [row, entriesIn(header.columns.map((column) => row.cells[column]))]);
  return [...above, ...below];
}

function readLines(rows: Row[], isHosts: boolean, read: ReadEntry): Found[] {
  const hostLines: Found[] = [];
  const others: ReadRow[] = [];
  for (const row of rows) {
    const names = isHosts ? hostsEntries(row) : undefined;
    if (names) hostLines.push([row, names]);
    else others.push({ ...row, read: row.cells.map((cell) => readCell(cell, read)) });
  }
  const listed = others.filter((row) => row.read.some(hasEntries));
  const columns = findColumns(listed);
  return [...hostLines, ...others.map((row): Found => [row, entriesWithoutHeader(row, columns, listed.length === 1)])];
}

function findEntries(text: string): Found[] {
  const rows = withoutNumbers(rowsOf(text));
  if (rows.length === 0) throw new Problem('emptyFile');
  const read = entryReader();
  const header = findHeader(rows, read);
  if (header && (rows[header.index]?.cells.length ?? 0) > 1) return readTable(rows, header, read);
  const hasColumns = /^[^#\n]*[,;|]/m.test(text);
  return readLines(header ? rows.toSpliced(header.index, 1) : rows, isHostsFile(rows, hasColumns), read);
}

export function readList(text: string, enabled: boolean, reading: Reading): void {
  for (const [{ line, cells }, entries] of findEntries(text)) {
    if (entries.length === 0) reading.take(noSite(cells.filter(Boolean).join(', ')), enabled, { line });
    for (const entry of entries) reading.take(entry, enabled, { line });
  }
}
