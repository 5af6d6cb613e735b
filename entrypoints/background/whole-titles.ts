/** Keeps the kinds that sites show whole in `storage.local`, and the early script registered for those sites. */
import browser, { type Runtime } from 'webextension-polyfill';
import type { Recalled, WholeTitlesRequest } from '../../utils/extension/whole-titles-messages.ts';
import { canonical } from '../../utils/settings/records.ts';
import { resolve } from '../../utils/settings/resolve.ts';
import { type Place, placeOf, siteOf } from '../../utils/settings/sites.ts';
import { userCssFor } from '../../utils/whole-titles/css.ts';
import { readKinds } from '../../utils/whole-titles/kind.ts';
import {
  kindsOn,
  type Memory,
  patternsFor,
  readMemory,
  showsWholeTitles,
  withKinds,
  withoutEnded,
} from '../../utils/whole-titles/memory.ts';
import { store } from './state.ts';

const MEMORY_KEY = 'wholeTitleKinds';
const SCRIPT_ID = 'content-early';

type Sender = Runtime.MessageSender & { documentId?: string };

let queue: Promise<unknown> = Promise.resolve();

const storedMemory = async (): Promise<Memory> => readMemory((await browser.storage.local.get(MEMORY_KEY))[MEMORY_KEY]);

async function registerFor(matches: string[]): Promise<void> {
  const ids = [SCRIPT_ID];
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids });
  if (canonical(registered?.matches?.toSorted() ?? []) === canonical(matches)) return;
  if (registered) await browser.scripting.unregisterContentScripts({ ids });
  if (matches.length === 0) return;
  await browser.scripting.registerContentScripts([
    { id: SCRIPT_ID, js: ['content-early.js'], matches, runAt: 'document_start', allFrames: true },
  ]);
}

/** Changes the memory, and drops what no rule asks for any more. An update of the extension needs this too. */
export function updateMemory(change = (memory: Memory): Memory => memory): Promise<void> {
  const updating = queue.then(async () => {
    const before = await storedMemory();
    const changed = change(before);
    if (before.length + changed.length === 0) return;
    const after = withoutEnded(changed, await store().profile(false));
    await registerFor(patternsFor(after));
    if (canonical(after) === canonical(before)) return;
    await (after.length > 0
      ? browser.storage.local.set({ [MEMORY_KEY]: after })
      : browser.storage.local.remove(MEMORY_KEY));
  });
  queue = updating.catch(() => {});
  return updating;
}

async function swapUserCss({ tab, frameId = 0, documentId }: Sender, from: string, to: string): Promise<void> {
  const frame = documentId ? { documentIds: [documentId] } : { frameIds: [frameId] };
  const target = { tabId: tab?.id ?? browser.tabs.TAB_ID_NONE, ...frame };
  if (to) await browser.scripting.insertCSS({ target, origin: 'USER', css: to });
  if (from) await browser.scripting.removeCSS({ target, origin: 'USER', css: from });
}

async function recall(place: Place, sender: Sender): Promise<Recalled> {
  const [memory, profile] = await Promise.all([storedMemory(), store().profile(false)]);
  const kinds = kindsOn(memory, siteOf(place));
  if (!showsWholeTitles(profile, place)) return { kinds };
  await swapUserCss(sender, '', userCssFor(kinds));
  return { kinds, exclusions: resolve(profile, place).exclusions };
}

/** A page reaches only its own site's kinds. A private window neither writes nor reads any, or the site could know it. */
export async function answerWholeTitles(message: WholeTitlesRequest, sender: Sender): Promise<unknown> {
  if (message.type === 'swap-user-css') return swapUserCss(sender, message.from, message.to);
  const [place, own] = [placeOf(message.url), placeOf(sender.url)];
  if (!place || !own || siteOf(place) !== siteOf(own) || sender.tab?.incognito) return undefined;
  if (message.type === 'recall-kinds') return recall(place, sender);
  return updateMemory((memory) => withKinds(memory, siteOf(place), readKinds(message.kept), message.dropped));
}
