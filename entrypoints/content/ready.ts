/** When a frame may start unasked. Until then it touches few APIs, because a script's first use of each one is slow. */

/** A page that is never idle is waited for this long. */
const IDLE_TIMEOUT_MS = 3000;
/** Many frames are gone again sooner than this, and then cost nothing more. */
const FRAME_SETTLE_MS = 1000;

function whenSeen(): Promise<unknown> {
  let observer: IntersectionObserver;
  return new Promise((done) => {
    observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && done(true));
    observer.observe(document.documentElement);
  }).finally(() => observer.disconnect());
}

const whenIdle = (): Promise<unknown> =>
  new Promise((done) => window.requestIdleCallback(done, { timeout: IDLE_TIMEOUT_MS }));

const whenLater = (delayMs: number): Promise<unknown> => new Promise((done) => setTimeout(done, delayMs));

/** Waits until the page has loaded and gone idle. A frame also has to last and to come into view, unless it is `asked`. */
export async function whenReady(asked: Promise<void>): Promise<void> {
  // Even reading the document would hold up its loading.
  await (window === top ? whenIdle() : Promise.race([asked, whenLater(FRAME_SETTLE_MS).then(whenSeen)]));
  if (document.readyState !== 'complete') await new Promise((done) => addEventListener('load', done));
  await whenIdle();
}
