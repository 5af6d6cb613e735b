import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The files in the `chrome`, `firefox` or `sources` zip. */
export const filesIn = (name) => unzipSync(readFileSync(`.output/fitscroll-${version}-${name}.zip`));

/** Unpacks a zip outside the checkout. */
export function unpack(name) {
  const folder = mkdtempSync(join(tmpdir(), `fitscroll-${name}-`));
  for (const [path, bytes] of Object.entries(filesIn(name))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (!path.endsWith('/')) writeFileSync(join(folder, path), bytes);
  }
  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}
