import { setTimeout as sleep } from 'node:timers/promises';
import { startDisplay, windowOn } from '../e2e/support/desktop.ts';
import { report, startBench } from './bench.ts';
import { peerPage } from './marquees.ts';
import { CONTENT, titlesPage } from './pages.ts';

/** Looks at the display twice while the page's script runs: the browser could not take a screenshot then. */
export async function blockedPage(kind, server) {
  const desktop = await startDisplay();
  const bench = await startBench(kind, server, windowOn(kind, desktop.display));
  async function keepsMoving(page) {
    await page.bringToFront();
    await sleep(1000);
    await page.evaluate(() =>
      setTimeout(() => {
        for (const endMs = Date.now() + 500; Date.now() < endMs; );
      }, 50),
    );
    await sleep(170);
    const first = await desktop.capture();
    await sleep(100);
    return !first.equals(await desktop.capture());
  }
  const results = [];
  for (const [name, content] of Object.entries(CONTENT))
    results.push([name, await bench.withExtension(titlesPage(1, content), keepsMoving)]);
  await bench.session.browser.close();
  results.push(['react-fast-marquee', await bench.without(await peerPage('react-fast-marquee', 1), keepsMoving)]);
  const figures = results.map(([name, moves]) => `${name}: ${moves ? 'moves' : 'stops'}`).join('; ');
  report(`The page blocks for 500 ms, ${kind}`, figures, 'plain and rich move', results[0][1] && results[1][1]);
  await bench.bare.close();
  desktop.stop();
}
