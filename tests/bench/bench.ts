/** What the benchmark's parts share: a bare browser, one with the extension, and taking turns. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildFolder } from '../../scripts/launch.ts';
import { launch, startSession } from '../e2e/support/session.ts';
import { untilQuiet } from './meters.ts';

export const ROUNDS = Number(process.env.FITSCROLL_ROUNDS ?? 3);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1) throw new Error('FITSCROLL_ROUNDS has to be a whole number from 1 up.');

/** A row's rounds, given as their number in a normal run. One round for all is a smoke run. */
export const rounds = (normal) => (ROUNDS === 1 ? 1 : Math.ceil((normal * ROUNDS) / 3));

/** Time for a loaded page to go idle and be scanned. */
export const SETTLE_MS = 700;
/** By then the scans that follow a page's arrival are over. */
export const ARRIVAL_MS = 9000;
/** Time for a closed tab's process to end, which would slow the next contender. */
const CLOSING_MS = 150;
const LOAD_MS = 120_000;

/** Runs the contenders in turn, round after round, so that a slow minute hits all alike. Gives each figure's values. */
export async function compare(contenders, count = ROUNDS) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, {}]));
  for (let turn = 0; turn < count; turn++) {
    const order = turn % 2 ? Object.entries(contenders).reverse() : Object.entries(contenders);
    for (const [name, measure] of order) {
      for (const [key, value] of Object.entries(await measure()))
        results[name][key] = [...(results[name][key] ?? []), value];
    }
  }
  return results;
}

/** `use` gets a new tab, and a function that loads the address in it. */
export async function inTab(browser, url, use) {
  const page = await browser.newPage();
  try {
    return await use(page, () => page.goto(url, { timeout: LOAD_MS }));
  } finally {
    await page.close();
    await sleep(CLOSING_MS);
  }
}

/** `use` gets a new tab that has loaded the address. */
export const onPage = (browser, url, use) =>
  inTab(browser, url, async (page, load) => {
    await load();
    return use(page);
  });

/** `use` gets the browsers once they have done their start-up work. */
export async function withBrowsers(kind, options, use) {
  const [bare, session] = await Promise.all([launch(kind, options), startSession(kind, options)]);
  try {
    // The popup, through which settings are changed, stays behind a blank tab so that it draws nothing.
    await Promise.all([bare, session.browser].map(async (browser) => untilQuiet((await browser.newPage()).browser())));
    return await use({ kind, bare, session, ours: session.browser });
  } finally {
    await Promise.all([bare.close(), session.browser.close()]);
  }
}

/** `use` gets a browser with the same build, but with this content script and no style sheet. */
export async function withScript(kind, source, use) {
  const folder = '.cache/other-script';
  cpSync(buildFolder(kind), folder, { recursive: true });
  writeFileSync(`${folder}/content.js`, source);
  const manifest = JSON.parse(readFileSync(`${folder}/manifest.json`, 'utf8'));
  for (const script of manifest.content_scripts) delete script.css;
  writeFileSync(`${folder}/manifest.json`, JSON.stringify(manifest));
  const { browser } = await startSession(kind, { folder });
  try {
    await browser.newPage();
    await untilQuiet(browser);
    return await use(browser);
  } finally {
    await browser.close();
  }
}
