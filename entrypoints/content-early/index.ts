/** Shows a site's remembered kinds before its first paint. It is registered only for the sites that have some. */
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { send } from '../../utils/extension/link.ts';
import { openOrClosedShadowRoot } from '../../utils/extension/shadow-roots.ts';
import { type Recalled, topUrl } from '../../utils/extension/whole-titles-messages.ts';
import { cssFor } from '../../utils/whole-titles/css.ts';
import { keepCss } from '../../utils/whole-titles/sheet.ts';

/** The page waits for the kinds, but no longer than this, whatever becomes of this script. */
const MAX_WAIT_MS = 700;

function show({ kinds, exclusions }: Recalled, signal: AbortSignal): void {
  if (!exclusions) return;
  const css = kinds.map((kind) => cssFor(kind, { exclusions })).join('\n');
  const hosts = [...new Set(kinds.flatMap((kind) => kind.hosts))];
  const { renew } = keepCss(css, { hosts, openRoot: openOrClosedShadowRoot }, signal);
  addEventListener('DOMContentLoaded', renew, { signal });
}

export default defineUnlistedScript(() => {
  const url = topUrl();
  if (!url) return;
  const controller = new AbortController();
  const unseen = document.documentElement?.animate({ opacity: [0, 0] }, { id: 'fitscroll', duration: MAX_WAIT_MS });
  const recalled = send<Recalled>({ type: 'recall-kinds', url })
    .then((answer) => {
      if (answer) show(answer, controller.signal);
      return answer;
    })
    .finally(() => unseen?.cancel());
  globalThis.fitscrollEarly = { recalled, release: () => controller.abort() };
});
