/**
 * The content script: it waits until the frame is ready, and starts it. It is listed in wxt.config.ts as a plain script,
 * because WXT's content-script wrapper would add 3 kB to every frame.
 */
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { POINTER_EVENTS } from '../../utils/page/pointer-watch.ts';
import { runInFrame } from '../frame/run.ts';
import { link } from './link.ts';
import { whenReady } from './ready.ts';

/** Firefox compiles a content script once, in the background, so there it may as well be whole. */
async function frameScript(): Promise<typeof fitscrollFrame> {
  if (import.meta.env.FIREFOX) return runInFrame;
  await link.load('frame');
  return globalThis.fitscrollFrame;
}

export default defineUnlistedScript(async () => {
  // A pointer that comes to rest in the meantime sends no further event.
  let lastEvent: PointerEvent | undefined;
  const remember = (event: Event): void => {
    lastEvent = event as PointerEvent;
  };
  const types = POINTER_EVENTS.split(' ');
  for (const type of types) addEventListener(type, remember, true);

  const run = (await whenReady()) ? await frameScript() : undefined;
  for (const type of types) removeEventListener(type, remember, true);
  await run?.(link, lastEvent);
});
