/** From a file's bytes to its text. */
import { Problem } from '../settings/problem.ts';

interface Decoded {
  /** With `\n` for every kind of line end. */
  text: string;
  /** The code page that was taken for a file that is not Unicode. Such a file does not say which it is in. */
  guessedEncoding?: string;
}

const WESTERN = 'windows-1252';
/** What Windows saves as "ANSI", by the user's language. */
const CODE_PAGES: [RegExp, string][] = [
  [/^zh-(tw|hk|hant)/i, 'big5'],
  [/^ja/, 'shift_jis'],
  [/^ko/, 'euc-kr'],
  [/^(ru|uk|be|bg|sr)/, 'windows-1251'],
];
/** These match text that has one character for each byte. */
const UTF8_LETTERS = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]/g;
const NOT_WESTERN = /[\x80-\xff]{4}|[\xa1-\xbf]{2}/;
const CHUNK_BYTES = 8192;

function utf16Of(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
  const sample = [...bytes.subarray(0, 400)];
  const isOftenZero = (half: number): boolean =>
    sample.filter((byte, index) => byte === 0 && sample[index ^ 1] && index % 2 === half).length * 5 > sample.length;
  if (isOftenZero(1)) return 'utf-16le';
  return isOftenZero(0) ? 'utf-16be' : undefined;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLegacy(bytes: Uint8Array): Decoded {
  let raw = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    raw += String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES));
  if (NOT_WESTERN.test(raw.replace(UTF8_LETTERS, ' '))) {
    const guessedEncoding = CODE_PAGES.find(([language]) => language.test(navigator.language))?.[1] ?? 'gbk';
    const text = decodeStrictly(bytes, guessedEncoding);
    if (text) return { text, guessedEncoding };
  }
  // A file that was edited in two programs holds UTF-8 too.
  const utf8 = new TextDecoder();
  const western = new TextDecoder(WESTERN).decode(bytes);
  let text = '';
  let from = 0;
  for (const { 0: letter, index } of raw.matchAll(UTF8_LETTERS)) {
    text += western.slice(from, index) + utf8.decode(bytes.subarray(index, index + letter.length));
    from = index + letter.length;
  }
  return { text: text + western.slice(from), guessedEncoding: WESTERN };
}

function decodeBytes(bytes: Uint8Array): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  if (head === 'PK\x03\x04' || head === '\xd0\xcf\x11\xe0') throw new Problem('officeFile');
  const utf16 = utf16Of(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeStrictly(bytes, 'utf-8');
  return text === undefined ? decodeLegacy(bytes) : { text };
}

export function decodeText(bytes: Uint8Array): Decoded {
  const { text, guessedEncoding } = decodeBytes(bytes);
  // Terminals leave colour codes, fixed-width exports pad with NUL, and DOS tools end a file with Ctrl-Z.
  const clean = text
    .replaceAll('\x1b[', '\uffff')
    .replace(/\uffff[\d;]*m|\ufeff|(?<!\0)\0+(?![\0\w.])/g, '')
    .replaceAll('\x1a', '')
    .replace(/\r{0,2}\n|\r/g, '\n');
  if (/\p{Cc}[\s\S]*\p{Cc}[\s\S]*\p{Cc}/u.test(clean.slice(0, 400).replace(/\s/g, ''))) throw new Problem('notText');
  return { text: clean, guessedEncoding };
}

/** Gives a function that finds the line of an offset in the text. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle - 1] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  };
}
