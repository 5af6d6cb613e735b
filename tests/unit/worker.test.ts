/** The background worker, driven by the messages that pages and the options send. */
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { answer } from '../../entrypoints/background/answers.ts';
import { runCommand } from '../../entrypoints/background/commands.ts';
import background from '../../entrypoints/background/index.ts';
import { updateMemory } from '../../entrypoints/background/kind-memory.ts';
import { excludeMenuTarget } from '../../entrypoints/background/menu.ts';
import { store } from '../../entrypoints/background/state.ts';
import { recordsIn } from '../../utils/settings/sync-format.ts';
import { SEEDED } from './arbitraries.ts';
import { browser, clearBrowser, optionsIn, pageIn, scripts, sheets, tabs } from './fake-browser.ts';
import { kindNamed } from './remembered-kind.ts';

vi.mock('webextension-polyfill', async () => ({ default: (await import('./fake-browser.ts')).browser }));
vi.stubEnv('FIREFOX', 'true');

const { local, session, sync } = browser.storage;
const tabAt = (url, incognito = false) => tabs[tabs.push({ id: tabs.length + 1, url, incognito }) - 1];
const edit = (message, isPrivate = false) => answer(message, optionsIn(isPrivate));
const setRule = (site, values) => edit({ type: 'set-rule', site, values });
const remember = (sender) => answer({ type: 'remember-kinds', kept: [kindNamed('.learnt')], dropped: [] }, sender);
const areasWithKinds = () =>
  ['local', 'sync', 'session'].filter((name) => JSON.stringify(browser.storage[name].items).includes('.learnt'));

/** Chooses "Never scroll this" on a text with this selector, and gives what the notice said. */
async function neverScroll(tab, selector, isUndone) {
  let said;
  const page = vi.spyOn(browser.tabs, 'sendMessage').mockImplementation(async (_, { type, outcome }) => {
    said = outcome;
    return type === 'describe-menu-target' ? selector : isUndone;
  });
  await excludeMenuTarget({}, tab);
  page.mockRestore();
  return said;
}

function startAfresh() {
  clearBrowser();
  store().forgetCache();
}

beforeEach(startAfresh);
afterEach(() => vi.restoreAllMocks());

describe('the memory of kinds', () => {
  test('the command switches whole titles on for the site, and off again, which forgets its kinds', async () => {
    const tab = tabAt('https://shop.example/search');
    await runCommand('toggle-whole-titles', tab);
    await remember(pageIn(tab));
    await store().sync();
    expect([areasWithKinds(), scripts.length]).toEqual([['local'], 1]);
    await runCommand('toggle-whole-titles', tab);
    await updateMemory();
    expect([areasWithKinds(), scripts.length]).toEqual([[], 0]);
  });

  test.each([
    ['a private window', () => pageIn(tabAt('https://shop.example/', true))],
    [
      "a frame in another site's page",
      () => ({ tab: tabAt('https://news.example/'), url: 'https://shop.example/', frameId: 3 }),
    ],
  ])('%s neither writes nor reads it', async (_, senderOf) => {
    await edit({ type: 'set', values: { wholeTitles: true } });
    const [stranger, own] = [senderOf(), pageIn(tabAt('https://shop.example/'))];
    const leave = { type: 'remember-offsets', page: '/my-orders', offsets: [[':root', 9]] };
    await Promise.all([remember(stranger), answer(leave, stranger)]);
    expect(session.items).toEqual({});
    await Promise.all([remember(own), answer(leave, own)]);
    const recall = { type: 'recall', page: '/my-orders' };
    expect(await answer(recall, own)).toMatchObject({
      entry: { kinds: [kindNamed('.learnt')] },
      offsets: leave.offsets,
    });
    expect(await answer(recall, stranger)).toEqual({});
    expect(JSON.stringify(session.items)).not.toContain('my-orders');
  });

  test('the early script is never unregistered on the way to other sites', async () => {
    const unregister = vi.spyOn(browser.scripting, 'unregisterContentScripts');
    for (const site of ['a.example', 'b.example'])
      await setRule(site, { wholeTitles: true }).then(() => updateMemory());
    expect(scripts).toMatchObject([{ matches: ['*://*.a.example/*', '*://*.b.example/*'], runAt: 'document_start' }]);
    expect(unregister).not.toHaveBeenCalled();
  });

  test('a worker that starts repairs the early script, and an update drops the kinds but no rule', async () => {
    await setRule('shop.example', { wholeTitles: true });
    await remember(pageIn(tabAt('https://shop.example/')));
    local.items.wholeTitleKinds = [['old.example', [kindNamed('.learnt')]]];
    const records = structuredClone(local.items.v1);
    scripts.splice(0);
    background.main();
    await vi.waitFor(() => expect(scripts).toHaveLength(1));
    await browser.runtime.onInstalled.fire({ reason: 'update' });
    expect([areasWithKinds(), scripts.length, local.items.v1]).toEqual([[], 1, records]);
  });
});

describe('the worker believes the sender', () => {
  const rateFor = async (sender, claim) =>
    (await answer({ type: 'get-config', url: claim, openerUrl: claim }, sender)).config.settings.rate;
  beforeEach(async () => {
    for (const [site, rate] of [
      ['bank.example', 11],
      ['own.example', 22],
      ['own.example/app', 33],
    ])
      await setRule(site, { rate });
  });

  test('a page and its frames get the rule for their own tab, whatever they claim', async () => {
    const tab = tabAt('https://own.example/');
    expect(await rateFor(pageIn(tab), 'https://bank.example/')).toBe(22);
    expect(await rateFor({ tab, url: 'https://bank.example/', frameId: 2 }, 'https://bank.example/')).toBe(22);
  });

  test('a page that has changed its path follows its tab, and a prerendered one its own address', async () => {
    const tab = tabAt('https://own.example/app');
    expect(await rateFor({ ...pageIn(tab), url: 'https://own.example/' })).toBe(33);
    expect(await rateFor({ tab, url: 'https://own.example/', frameId: 7, documentLifecycle: 'prerender' })).toBe(22);
  });

  test('a blank window is believed about its own origin only', async () => {
    const blank = { ...pageIn(tabAt('about:blank')), origin: 'https://own.example' };
    expect(await rateFor(blank, 'https://own.example/app/inbox')).toBe(33);
    expect(await rateFor(blank, 'https://bank.example/')).toBe(22);
    blank.tab.openerTabId = tabAt('https://bank.example/').id;
    expect(await rateFor(blank, 'https://bank.example/')).toBe(11);
  });

  test('a page can change no setting, and put no rule of its own in the user style sheet', async () => {
    const sender = pageIn(tabAt('https://own.example/'));
    const before = structuredClone(local.items);
    await answer({ type: 'reset' }, sender);
    const css = 'body{display:none}';
    await answer({ type: 'swap-user-css', from: '', to: css }, sender);
    await answer(
      { type: 'swap-user-kinds', from: [], to: [css, kindNamed(`${css}p`, true), kindNamed('.good', true)] },
      sender,
    );
    expect(local.items).toEqual(before);
    expect(sheets).toEqual([expect.stringContaining('.good')]);
    expect(sheets[0]).not.toContain(css);
  });

  test('the popup, which is in no tab, counts as private over a private window', async () => {
    tabAt('https://secret.example/', true).active = true;
    await answer(
      { type: 'set-rule', site: 'secret.example', values: {} },
      { url: browser.runtime.getURL('/popup.html') },
    );
    expect([local, session].map(({ items }) => JSON.stringify(items).includes('secret'))).toEqual([false, true]);
  });
});

test('"Never scroll this" says that it failed when its selector cannot be stored', async () => {
  expect(await neverScroll(tabAt('https://a.example/'), `x-${'long'.repeat(200)}`, false)).toBe('failed');
  expect(local.items).toEqual({});
});

describe('after any run of actions in a private window', () => {
  const KNOWN = ['known.example', 'shop.example'];
  const SECRET = ['secret.example', 'deleted.example'];
  /** Pages use values of their own, so that it shows if one of them reaches the disk by way of the options. */
  const FROM_PAGE = /secret|fromPage|"gapPx":77|deleted.example":\[\d+,\{/;
  const site = fc.constantFrom(...KNOWN, ...SECRET);
  const tabOn = (name) => tabAt(`https://${name}/`, true);

  const onPage = fc.oneof(
    fc.record({
      site,
      values: fc.constantFrom({ gapPx: 77 }, { enabled: false }, { enabled: true }, { wholeTitles: true }),
    }),
    fc.record({ site, isUndone: fc.boolean() }),
    fc.record({ site, learns: fc.constant(true) }),
  );
  const typed = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
  const values = fc.constantFrom({ delayMs: 1 }, { delayMs: 2 }, { fadeText: true });
  const inOptions = fc.record({
    message: fc.oneof(
      typed('set', { values }),
      typed('set-rule', { site, values }),
      typed('rename-rule', { site, to: site }),
      typed('delete-rule', { site }),
      typed('set-exclusion', {
        site,
        selector: fc.constantFrom('p.fromPage', 'p.stored'),
        isExcluded: fc.constant(false),
      }),
      typed('import', { settings: values, rules: fc.array(fc.tuple(site, values), { maxLength: 2 }) }),
      typed('reset'),
    ),
    isRepeated: fc.boolean(),
    isUndone: fc.boolean(),
  });

  async function act({ site: name, values, learns, message, isRepeated, isUndone }) {
    if (learns)
      return answer({ type: 'remember-kinds', kept: [kindNamed('.fromPage')], dropped: [] }, pageIn(tabOn(name)));
    if (values) return edit({ type: 'set-site', tabId: tabOn(name).id, values }, true);
    if (!message) return neverScroll(tabOn(name), 'p.fromPage', isUndone);
    const seenBefore = await store().profile(true);
    if (isRepeated) await edit(message, true);
    const { undo } = await edit(message, true);
    if (!undo || !isUndone) return;
    await edit({ type: 'restore', changes: undo }, true);
    if (message.type === 'delete-rule' && seenBefore.rules.has(message.site)) {
      expect(await store().profile(true), 'Undo works').toEqual(seenBefore);
    }
  }

  /** What is on the disk and in sync afterwards. */
  async function diskAfter(actions) {
    startAfresh();
    const rule = { wholeTitles: true, exclusions: ['p.stored'] };
    await edit({ type: 'import', settings: {}, rules: [...KNOWN, 'deleted.example'].map((name) => [name, rule]) });
    await edit({ type: 'delete-rule', site: 'deleted.example' });
    for (const action of actions) await act(action);
    await updateMemory();
    await store().sync();
    return structuredClone({ local: local.items, scripts, synced: await recordsIn(sync.items) });
  }

  beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
  afterEach(() => vi.useRealTimers());

  test('the disk and sync name no new site, and are as if nothing had been done on any page', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(onPage, inOptions), { maxLength: 10 }), async (actions) => {
        const disk = await diskAfter(actions);
        expect(JSON.stringify(disk)).not.toMatch(FROM_PAGE);
        expect(disk).toEqual(await diskAfter(actions.filter(({ message }) => message)));
      }),
      { ...SEEDED, numRuns: process.env.FITSCROLL_LONG ? 5000 : 120 },
    ));
});
