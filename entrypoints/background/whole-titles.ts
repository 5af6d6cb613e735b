/** Answers what frames ask for whole titles. */
import type { Recalled, WholeTitlesRequest } from '../../utils/extension/whole-titles-messages.ts';
import { placeOf, siteOf } from '../../utils/settings/sites.ts';
import { readKinds } from '../../utils/whole-titles/kind.ts';
import { withKinds } from '../../utils/whole-titles/site-memory.ts';
import { isTopPage, type PageSender } from './addresses.ts';
import { sessionEntryOf, updateMemory } from './kind-memory.ts';
import { offsetsOf, rememberOffsets } from './offsets.ts';
import { swapUserKinds } from './user-sheet.ts';

function siteAt(url: string | undefined): string | undefined {
  const place = placeOf(url);
  return place && siteOf(place);
}

/**
 * The site whose memory a sender may use: its own. A private window and a frame in another site's page have none,
 * or the site could recognise the user there.
 */
function memorySiteOf(sender: PageSender): string | undefined {
  const site = siteAt(sender.url);
  return !sender.tab.incognito && (isTopPage(sender) || site === siteAt(sender.tab.url)) ? site : undefined;
}

export async function answerWholeTitles(message: WholeTitlesRequest, sender: PageSender): Promise<Recalled> {
  const site = memorySiteOf(sender);
  const pageInTab = (page: string): string => `${sender.tab.id} ${site}${page}`;
  if (message.type === 'swap-user-kinds') {
    await swapUserKinds(sender, message.from, message.to);
  } else if (site && message.type === 'recall') {
    const [entry, offsets] = await Promise.all([sessionEntryOf(site), offsetsOf(pageInTab(message.page))]);
    return { entry, offsets };
  } else if (site && message.type === 'remember-kinds') {
    await updateMemory((memory) => withKinds(memory, site, readKinds(message.kept), message.dropped));
  } else if (site && message.type === 'remember-offsets') {
    await rememberOffsets(pageInTab(message.page), message.offsets);
  }
  return {};
}
