/** The content script: it starts the frame once that is ready, or as soon as someone points or tabs into it. */
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { loadMainScript } from '../../utils/extension/link.ts';
import { isOverlay } from '../../utils/page/elements/tree.ts';
import { POINTER_EVENTS } from '../../utils/page/watching/pointer-watch.ts';
import { whenReady } from './ready.ts';

/** A popover with an anchor tells the anchor's page when it opens. Only the first listener can keep that from it. */
function hideOwnToggle(event: Event): void {
  if (isOverlay(event.target)) event.stopImmediatePropagation();
}

export default defineUnlistedScript(async () => {
  for (const type of ['beforetoggle', 'toggle']) addEventListener(type, hideOwnToggle, true);
  const { promise: asked, resolve: onAsked } = Promise.withResolvers<void>();
  // A pointer that comes to rest in the meantime sends no further event.
  let lastEvent: PointerEvent | undefined;
  const remember = (event: Event): void => {
    if (!event.isTrusted) return;
    if (event.type !== 'keyup') lastEvent = event as PointerEvent;
    onAsked();
  };
  const types = [...POINTER_EVENTS.split(' '), 'keyup'];
  for (const type of types) addEventListener(type, remember, true);

  const ready = whenReady(asked);
  await Promise.race([ready, asked]);
  // SVG and XML documents have no text boxes.
  if (document.documentElement instanceof HTMLElement) await loadMainScript();
  for (const type of types) removeEventListener(type, remember, true);
  await globalThis.fitscrollMain?.(ready, lastEvent);
});
