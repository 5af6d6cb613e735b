/** Where the reader was on the pages with whole titles that were left last. It is kept in memory, with no address. */
import browser from 'webextension-polyfill';
import type { Offsets } from '../../utils/extension/whole-titles-messages.ts';
import { hash } from '../../utils/settings/hash.ts';

const OFFSETS_KEY = 'leftAt';
const MAX_PAGES = 100;

type Left = [pageHash: number, offsets: Offsets][];

const readLeft = async (): Promise<Left> =>
  ((await browser.storage.session.get(OFFSETS_KEY))[OFFSETS_KEY] ?? []) as Left;

/** `page` names a page in one tab. */
export async function rememberOffsets(page: string, offsets: Offsets): Promise<void> {
  const others = (await readLeft()).filter(([pageHash]) => pageHash !== hash(page));
  await browser.storage.session.set({ [OFFSETS_KEY]: [...others, [hash(page), offsets]].slice(-MAX_PAGES) });
}

export const offsetsOf = async (page: string): Promise<Offsets | undefined> =>
  (await readLeft()).find(([pageHash]) => pageHash === hash(page))?.[1];
