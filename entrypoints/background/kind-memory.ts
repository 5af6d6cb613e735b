/** Keeps the kinds that sites show whole, and the early script registered where whole titles are on. */
import browser from 'webextension-polyfill';
import { canonical } from '../../utils/settings/records.ts';
import { ENTRY_PREFIX, readEntry } from '../../utils/whole-titles/site-entry.ts';
import { type Areas, arrange, type Memory, patternsFor } from '../../utils/whole-titles/site-memory.ts';
import { store } from './state.ts';

const SCRIPT_ID = 'content-early';
/** Release 1.0 kept every site's kinds under this key. */
const FORMER_KEY = 'wholeTitleKinds';

let queue: Promise<unknown> = Promise.resolve();

async function read(area: keyof Areas): Promise<Memory> {
  const items = Object.entries(await browser.storage[area].get(null)).filter(([key]) => key.startsWith(ENTRY_PREFIX));
  return new Map(items.map(([key, item]) => [key.slice(ENTRY_PREFIX.length), readEntry(item)]));
}

async function write(area: keyof Areas, before: Memory, after: Memory): Promise<void> {
  const gone = [...before.keys()].filter((site) => !after.has(site));
  const changed = [...after].filter(([site, entry]) => canonical(entry) !== canonical(before.get(site)));
  if (gone.length > 0) await browser.storage[area].remove(gone.map((site) => ENTRY_PREFIX + site));
  if (changed.length === 0) return;
  await browser.storage[area].set(Object.fromEntries(changed.map(([site, entry]) => [ENTRY_PREFIX + site, entry])));
}

/** An update in place leaves no moment in which a page would miss the script. */
async function registerFor(matches: string[]): Promise<void> {
  const ids = [SCRIPT_ID];
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids });
  if (canonical(registered?.matches?.toSorted() ?? []) === canonical(matches)) return;
  if (matches.length === 0) return browser.scripting.unregisterContentScripts({ ids });
  if (registered) return browser.scripting.updateContentScripts([{ id: SCRIPT_ID, matches }]);
  await browser.scripting.registerContentScripts([
    { id: SCRIPT_ID, js: ['content-early.js'], matches, runAt: 'document_start', allFrames: true },
  ]);
}

/** Changes the memory, and brings it and the early script in step with the stored settings. */
export function updateMemory(change = (memory: Memory): Memory => memory): Promise<void> {
  const updating = queue.then(async () => {
    const [local, session, profile] = await Promise.all([read('local'), read('session'), store().profile(false)]);
    const after = arrange(change(new Map([...session, ...local])), profile);
    await Promise.all([
      write('local', local, after.local),
      write('session', session, after.session),
      registerFor(patternsFor(profile)),
    ]);
  });
  queue = updating.catch(() => {});
  return updating;
}

/** Kinds are a cache, and a new release may name and judge them otherwise. */
export async function forgetKinds(): Promise<void> {
  await Promise.all([browser.storage.local.remove(FORMER_KEY), updateMemory(() => new Map())]);
}

/** The early script reads the disk by itself, but only the worker can read what is in memory. */
export const sessionEntryOf = async (site: string): Promise<unknown> =>
  (await browser.storage.session.get(ENTRY_PREFIX + site))[ENTRY_PREFIX + site];
