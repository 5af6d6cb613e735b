/** Whether titles keep moving while the page's script runs. */
import { setTimeout as sleep } from 'node:timers/promises';
import { onPage } from './bench.ts';
import { ourCount, PEER, peerCount, peerPage, untilMoving } from './marquees.ts';
import { CONTENT, RATE, titlesPage } from './pages.ts';
import { report } from './report.ts';
import { screenRectsOf, withWindow } from './screen.ts';

const BLOCK_MS = 500;
/** Frames that were on their way have come by the first look. */
const LOOKS_AT_MS = [200, 400];
const LEAD_MS = 150;

/** Looks at the display twice during the block, and counts the titles that differ. */
async function countMoving(page, rowOf, count, countIn) {
  await untilMoving(page, count, countIn);
  const rects = await screenRectsOf(page, '#titles > *');
  const startMs = Date.now() + LEAD_MS;
  await page.evaluate(
    (fromMs, toMs) => {
      setTimeout(() => {
        window.blockedAtMs = Date.now();
        while (Date.now() < toMs);
      }, fromMs - Date.now());
    },
    startMs,
    startMs + BLOCK_MS,
  );
  const captures = [];
  for (const atMs of LOOKS_AT_MS) {
    await sleep(Math.max(0, startMs + atMs - Date.now()));
    captures.push(rects.map(rowOf));
  }
  const wasInTime = Date.now() < startMs + BLOCK_MS && (await page.evaluate(() => window.blockedAtMs)) < startMs + 100;
  if (!wasInTime) throw new Error('The machine was too busy to look at the display during the block.');
  return captures[0].filter((row, index) => !row.equals(captures[1][index])).length;
}

export const blockedPage = ({ kind, urlOf }) =>
  withWindow(kind, async ({ session, rowOf }) => {
    const movingOn = (html, count, countIn) =>
      onPage(session.browser, urlOf(html), (page) => countMoving(page, rowOf, count, countIn));
    await session.set({ rate: RATE, speedUp: false, trigger: 'visible' });
    for (const count of [1, 50]) {
      const results = [];
      for (const [name, content] of Object.entries(CONTENT))
        results.push([name, await movingOn(titlesPage(count, content), count, ourCount)]);
      report(
        `${count} × each kind, while the page blocks for ${BLOCK_MS} ms`,
        results.map(([name, moving]) => `${name}: ${moving}`).join('; '),
        'all keep moving',
        results.every(([, moving]) => moving === count),
      );
    }
    await session.set({ enabled: false });
    report(`50 × ${PEER}, in the same block`, `${await movingOn(await peerPage(PEER, 50), 50, peerCount)} keep moving`);
  });
