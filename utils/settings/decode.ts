import { Problem } from './problem.ts';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
  const zeros = [0, 0];
  bytes.subarray(0, 400).forEach((byte, index) => {
    if (byte === 0) zeros[index % 2] = (zeros[index % 2] ?? 0) + 1;
  });
  const [even = 0, odd = 0] = zeros;
  return odd > even ? 'utf-16le' : even > 0 ? 'utf-16be' : 'utf-8';
}

/** A file's text, with `\n` for every kind of line end. Bytes that cannot be read become U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text.includes('\0')) throw new Problem('notText');
  // DOS tools end a file with Ctrl-Z.
  return text
    .replaceAll('\x1a', '')
    .replace(/^\ufeff+/, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
}

/** Harmless in a comment, but in a value it would silently name something else. */
export function requireReadable(text: string): string {
  if (text.includes('\ufffd')) throw new Problem('notText');
  return text;
}
