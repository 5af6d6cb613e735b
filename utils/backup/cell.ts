/** Finds the sites in one cell or line, among bullets, labels, markup and remarks. Pure. */
import { Problem } from '../settings/problem.ts';
import { type Entry, isOnePattern, noSite, skipped } from './entry.ts';

export interface Cell {
  entries: Entry[];
  /** No words stand beside its entries. */
  isPlain: boolean;
}

export type ReadEntry = (word: string) => Entry | undefined;

const EMPTY: Cell = { entries: [], isPlain: true };
const INVISIBLE = /[\u200b-\u200f\u2060]/g;
/** A bullet, a number or a tick box. */
const MARKER = /^(?:[-–—+>]*|[(#]?\d{1,5}[.)、:]?|\(?[a-z][.)]|\[?[x✓]?\]?)$/i;
const JOINER = /^(?:and|or|und|et|y|&|\+|\/|和|或)$/i;
/** What stands before a colon, a dash or a bracket names the site after it. */
const LABEL_END = /[:：=→]$|^[-–—]+>?$|^=>$/;
/** More words than this before a site make a sentence that only mentions it. */
const MAX_LABEL_WORDS = 2;
/** Countries and companies own these endings, but among words they are files'. */
const FILE_NAME = /^[\w-]+\.(md|py|sh|zip|mov|ps|rs|so|pl)$/i;

/** A link's words may be anything, so only its address counts. */
const withoutMarkup = (text: string): string =>
  text
    .replace(/\[[^[\]]*\]\(((?:[^\s()]|\([^\s()]*\))+)(?: "[^"]*")?\)/g, ' $1 ')
    .replace(/<a\s[^<>]*?href=["']([^"'<>]+)["'][^<>]*>[^<]*/gi, ' $1 ')
    .replace(/<\/?[a-z][a-z\d]*(?:\s[^<>]*)?\/?>/gi, ' ')
    .replace(/(\*\*|__|~~)(?=\w)([^*_~]+)\1/g, '$2');

/** Bullets, quotes and brackets, but not the bracket of `(www\.)?` or of an IPv6 address. */
const withoutOpeners = (word: string): string =>
  word
    .replace(/^\d{1,5}[)）](?=\S)|^[-–—•‣◦▪●○·・+>✓✔☐☑]+/, '')
    .replace(/^(?:["'`“‘„«<（「]|\((?!www\\?\.\))|\[(?![\da-f]*:))+/i, '');

/** Quotes and punctuation, but not a bracket that the word itself opened, or the end of an IPv6 address. */
function withoutClosers(word: string): string {
  let closers = `"'\`”’“»>.,;!?。：）」`;
  if (!word.includes('(')) closers += ')';
  if (!word.includes('[')) closers += ']';
  if (!word.endsWith('::')) closers += ':';
  let end = word.length;
  while (end > 0 && closers.includes(word.charAt(end - 1))) end--;
  return word.slice(0, end);
}

const bareWord = (word: string): string =>
  word === '<all_urls>' ? word : withoutClosers(withoutOpeners(word.replace(INVISIBLE, '')));

const SEPARATOR = new RegExp(
  [
    /[\t\n、，；]/,
    // A comma or semicolon before a space, a quote or the next address.
    /[,;](?=\s|$|["']|[a-z*?]{1,8}:\/\/|[\w-]{1,63}\.[a-z])/,
    // Any other, unless it is in an address's path.
    /(?<!\/\S{0,200})[,;]/,
    // A bar, unless it is a filter's `||` or a choice in a regular expression.
    /(?<![|@]|^|\(\S{0,200})\|(?!\|)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** Before the sites, bullets and numbers are no words; between them, neither is "and". */
function isWord(word: string, isAfterSite: boolean): boolean {
  if (isAfterSite) return word !== '' && !JOINER.test(word) && !/^(\d+[.)]|[*•·])$/.test(word);
  return !MARKER.test(word) && /[\p{L}\d]/u.test(word);
}

/** Reads the text between two separators: perhaps a label, then sites, then perhaps a remark. */
function readPiece(piece: string, maxLabelWords: number, read: ReadEntry): Cell & { endsInRemark: boolean } {
  const entries: Entry[] = [];
  let isPlain = true;
  let wordCount = 0;
  // Columns may be lined up with spaces, and the words in an earlier one are a label.
  for (const word of piece.replace(/(?<=\p{L}) {2,}(?=\S)/gu, ': ').split(/\s+/)) {
    const entry = MARKER.test(word) ? undefined : read(bareWord(word));
    const isFirst = entries.length === 0;
    if (entry && !(wordCount > 0 && FILE_NAME.test(entry.text))) {
      const isBracketed = word.startsWith('(');
      const isRemark = isFirst ? wordCount > maxLabelWords && !isBracketed : wordCount > 0 || isBracketed;
      entries.push(isRemark ? inRemark(entry) : entry);
      if (isFirst && !isRemark) wordCount = 0;
    } else if (isFirst && LABEL_END.test(word)) {
      isPlain &&= MARKER.test(word);
      wordCount = 0;
    } else if (isWord(word, !isFirst)) {
      isPlain = false;
      wordCount++;
    }
  }
  return { entries, isPlain, endsInRemark: wordCount > 0 };
}

/** An entry that is skipped anyway keeps its own reason. */
export const inRemark = (entry: Entry): Entry =>
  entry.site ? skipped(entry.text, new Problem('inRemark', entry.text)) : entry;

export function readCell(text: string, read: ReadEntry): Cell {
  if (!text) return EMPTY;
  const whole = isOnePattern(text) && read(text);
  if (whole) return { entries: [whole], isPlain: true };
  let isInRemark = false;
  const pieces = withoutMarkup(text)
    .split(SEPARATOR)
    .map((piece) => {
      const found = readPiece(piece, isInRemark ? 0 : MAX_LABEL_WORDS, read);
      isInRemark = found.endsInRemark;
      return { piece: piece.trim(), ...found };
    });
  // In a run of sites, what is none is more likely a slip than a remark.
  const isRun = pieces.filter(({ entries }) => entries.length > 0).length > 1;
  return {
    entries: pieces.flatMap(({ piece, entries, isPlain }) =>
      isRun && !isPlain && entries.length === 0 ? [noSite(piece)] : entries,
    ),
    isPlain: isRun || pieces.every(({ isPlain }) => isPlain),
  };
}
