import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

/** Reads until the value is truthy or the time is up, and gives the last value. */
export async function waitFor(read, forMs) {
  for (const endMs = performance.now() + forMs; ; await sleep(40)) {
    const value = await read();
    if (value || performance.now() > endMs) return value;
  }
}

/** Reads until the value has stayed the same for `stillMs`, and gives it. */
export async function settled(read, stillMs = 150) {
  let last;
  let sinceMs;
  await waitFor(async () => {
    const now = JSON.stringify(await read());
    if (now !== last) sinceMs = performance.now();
    last = now;
    return performance.now() - sinceMs >= stillMs;
  }, 10_000);
  return JSON.parse(last);
}
