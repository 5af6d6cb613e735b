/** Shows a site's remembered kinds as early as they can be had. It runs only where whole titles are on. */
import type { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { send, sendUntilAnswered } from '../../utils/extension/link.ts';
import { openOrClosedShadowRoot } from '../../utils/extension/shadow-roots.ts';
import { type Recalled, thisPage } from '../../utils/extension/whole-titles-messages.ts';
import { adoptInTrees } from '../../utils/page/restyling/components.ts';
import { type Place, placeOf, siteOf } from '../../utils/settings/sites.ts';
import { cssFor, userCssFor } from '../../utils/whole-titles/css.ts';
import type { Kind } from '../../utils/whole-titles/kind.ts';
import { ENTRY_PREFIX, exclusionsAt, readEntry } from '../../utils/whole-titles/site-entry.ts';
import type { Recollection } from './handover.ts';
import { watchReadingPlace } from './reading-place.ts';

/** Not imported: that would set up the extension APIs also in the frames that have no memory. */
declare const chrome: typeof browser;

/** `undefined` in a frame of another origin. */
function topPlace(): Place | undefined {
  try {
    return placeOf(top?.location.href);
  } catch {
    return undefined;
  }
}

function show(kinds: Kind[], exclusions: string[], signal: AbortSignal): void {
  const css = kinds.map((kind) => cssFor(kind, { exclusions })).join('\n');
  const hosts = [...new Set(kinds.flatMap((kind) => kind.hosts))];
  const { renew } = adoptInTrees(css, { hosts, openRoot: openOrClosedShadowRoot }, signal);
  addEventListener('DOMContentLoaded', () => renew(), { signal });
}

async function recall(place: Place, signal: AbortSignal): Promise<Recollection> {
  const key = ENTRY_PREFIX + siteOf(place);
  // The disk answers without the worker, which may have to wake first.
  const fromDisk = chrome.storage.local.get(key).catch(() => undefined);
  const fromWorker = sendUntilAnswered<Recalled>({ type: 'recall', page: thisPage() });
  const keepingPlace = watchReadingPlace(
    fromWorker.then((recalled) => recalled?.offsets ?? []),
    signal,
  );
  const entry = readEntry((await fromDisk)?.[key] ?? (await fromWorker)?.entry);
  const exclusions = exclusionsAt(entry, place.path);
  if (!exclusions) return { kinds: entry.kinds, userKinds: [] };

  const kinds: Kind[] = [];
  const showKinds = (some: Kind[]): Promise<void> =>
    keepingPlace(() => {
      show(some, exclusions, signal);
      kinds.push(...some);
    });
  const { plainKinds, userKinds } = Object.groupBy(entry.kinds, (kind) =>
    userCssFor([kind]) ? 'userKinds' : 'plainKinds',
  );
  // Firefox adds a user style sheet only once the page has loaded. It changes nothing until its kinds' rules follow.
  const userSheet = userKinds && send({ type: 'swap-user-kinds', from: [], to: userKinds });
  if (userKinds) void userSheet?.then(() => showKinds(userKinds));
  if (plainKinds) await showKinds(plainKinds);
  return { kinds, userKinds: userKinds ?? [], userSheet };
}

export default defineUnlistedScript(() => {
  const place = topPlace();
  // In a private window, the rules would tell a site that it was visited in a normal one.
  if (!place || chrome.extension.inIncognitoContext) return;
  const controller = new AbortController();
  globalThis.fitscrollEarly = { recalled: recall(place, controller.signal), release: () => controller.abort() };
});
