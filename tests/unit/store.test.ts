import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { placeOf } from '../../utils/settings/sites.ts';
import { createStore, SYNC_DELAY_MS } from '../../utils/settings/store.ts';
import { recordsIn } from '../../utils/settings/sync-format.ts';

/** A storage area in memory. With `hasQuota` it refuses what `storage.sync` would. */
function area(items = {}, hasQuota = false) {
  return {
    items,
    writes: 0,
    async get(key) {
      return structuredClone(key === null ? this.items : { [key]: this.items[key] });
    },
    async set(values) {
      const next = { ...this.items, ...structuredClone(values) };
      const sizes = Object.entries(next).map(([key, value]) => key.length + JSON.stringify(value).length);
      if (hasQuota && (Math.max(...sizes) > 8192 || sizes.reduce((sum, size) => sum + size) > 102_400))
        throw new Error('quota');
      this.items = next;
      this.writes++;
    },
  };
}

function device(sync = area({}, true), local = area()) {
  const areas = { local, sync, session: area() };
  const store = createStore(areas);
  return {
    ...areas,
    store,
    edit: (edit) => store.edit(edit, false),
    sites: async () => [...(await store.profile(false)).rules.keys()].sort(),
  };
}

const off = (site) => ({ type: 'set-rule', site, values: { enabled: false } });
/** Names that share nothing, so that they compress worse than real ones. */
const hostAt = (index) =>
  `${createHash('sha1').update(`${index}`).digest('base64url').toLowerCase().replace(/[-_]/g, '').slice(0, 14)}.com`;
const importOf = (count) => ({
  type: 'import',
  settings: {},
  rules: Array.from({ length: count }, (_, index) => [hostAt(index), { enabled: false }]),
});

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: Date.UTC(2027, 0, 1) }));
afterEach(() => vi.useRealTimers());

test('version 1 storage opens whole, from this device and from sync', async () => {
  const { local, sync } = JSON.parse(readFileSync('tests/unit/fixtures/storage-v1.json', 'utf8'));
  const { settings, sites } = JSON.parse(readFileSync('tests/unit/fixtures/export-v1.json', 'utf8'));
  const fromSync = device(area(sync));
  await fromSync.store.sync();
  for (const { store } of [device(area(), area(local)), fromSync]) {
    const profile = await store.profile(false);
    expect(profile.settings).toMatchObject(settings);
    expect(Object.fromEntries(profile.rules)).toEqual(sites);
  }
});

test('2,000 rules, each made at its own time, reach another device', async () => {
  const records = importOf(2000).rules.map(([site, rule], index) => [
    `site:${site}`,
    [Date.now() - index * index * 7919, index % 5 ? rule : { rate: index % 300 || 5, trigger: 'hover' }],
  ]);
  const first = device(undefined, area({ v1: Object.fromEntries(records) }));
  await first.store.sync();
  const second = device(first.sync);
  await second.store.sync();
  expect(first.local.items.syncStatus).toBe('synced');
  expect(await second.sites()).toHaveLength(2000);
});

test('past the quota the rules stay here, the settings still sync, and deleting rules mends it', async () => {
  const first = device();
  await first.edit(importOf(9000));
  await first.edit({ type: 'set', values: { rate: 99 } });
  await first.store.sync();
  expect(first.local.items.syncStatus).toBe('full');
  expect(await first.sites()).toHaveLength(9000);
  const second = device(first.sync);
  await second.store.sync();
  expect((await second.store.profile(false)).settings.rate).toBe(99);
  await first.edit({ type: 'reset' });
  await first.store.sync();
  expect(first.local.items.syncStatus).toBe('synced');
});

test('when sync fails nothing is lost, and the next worker tries again', async () => {
  const first = device();
  vi.spyOn(first.sync, 'set').mockRejectedValueOnce(new Error('offline'));
  await first.edit(off('a.com'));
  await first.store.sync();
  expect([first.local.items.syncStatus, await first.sites()]).toEqual(['failed', ['a.com']]);
  await device(first.sync, first.local).store.resume();
  expect(first.local.items.syncStatus).toBe('synced');
});

test('a worker that is stopped before it syncs leaves the job to the next', async () => {
  const stopped = device();
  await stopped.edit(off('a.com'));
  await device(stopped.sync, stopped.local).store.resume();
  const other = device(stopped.sync);
  await other.store.sync();
  expect(await other.sites()).toEqual(['a.com']);
});

test('a write that fails changes nothing, and blocks no later one', async () => {
  const first = device();
  await first.edit(off('a.com'));
  vi.spyOn(first.local, 'set').mockRejectedValueOnce(new Error('stopped'));
  await expect(first.edit(importOf(50))).rejects.toThrow('stopped');
  await first.edit(off('b.com'));
  expect(await first.sites()).toEqual(['a.com', 'b.com']);
});

test('a minute of dragging a slider is one sync write', async () => {
  const first = device();
  for (let step = 0; step < 400; step++) {
    await first.edit({ type: 'set', values: { gapPx: step } });
    await vi.advanceTimersByTimeAsync(150);
  }
  expect(first.sync.writes).toBe(0);
  await vi.advanceTimersByTimeAsync(SYNC_DELAY_MS);
  await vi.waitFor(() => expect(first.sync.writes).toBe(1));
});

test('two windows editing at once lose nothing, even in the same rule', async () => {
  const first = device();
  await Promise.all(
    [off('a.com'), off('b.com'), { type: 'set-rule', site: 'a.com', values: { rate: 9 } }].map(first.edit),
  );
  expect(Object.fromEntries((await first.store.profile(false)).rules)).toEqual({
    'a.com': { enabled: false, rate: 9, speedUp: true },
    'b.com': { enabled: false },
  });
});

test("two devices that overwrite each other's sync items end with all rules, and a deletion holds", async () => {
  const [first, second] = [device(), device()];
  await first.edit(importOf(40));
  await second.edit(off('b.com'));
  await Promise.all([first.store.sync(), second.store.sync()]);
  const deliver = async (from, to) => {
    Object.assign(to.sync.items, from.sync.items);
    await to.store.sync();
  };
  await deliver(second, first);
  await deliver(first, second);
  expect(await second.sites()).toHaveLength(41);
  await second.edit({ type: 'delete-rule', site: hostAt(0) });
  await second.store.sync();
  await deliver(second, first);
  expect(await first.sites()).toEqual(await second.sites());
  expect(await first.sites()).toHaveLength(40);
});

test("a deleted rule's name leaves the disk and sync after 90 days", async () => {
  const first = device();
  const isNamedAfter = async (days) => {
    vi.setSystemTime(Date.now() + days * 86_400_000);
    await first.store.sync();
    return [first.local.items.v1, await recordsIn(first.sync.items)].map((records) => 'site:a.com' in records);
  };
  await first.edit(off('a.com'));
  await first.store.sync();
  await first.edit({ type: 'delete-rule', site: 'a.com' });
  expect(await isNamedAfter(89)).toEqual([true, true]);
  expect(await isNamedAfter(2)).toEqual([false, false]);
});

test("a newer version's data is kept: its own keys, its settings and its fields in a rule", async () => {
  const local = area({
    v2: 'newer',
    v1: { 'setting:sparkle': [1, true], 'site:a.com': [1, { sparkle: 1, rate: 'damaged', gapPx: 3 }] },
  });
  const first = device(area({ 'v2.all': 'newer', 'v1.sites.0': 'damaged' }), local);
  await first.edit(off('a.com'));
  expect((await first.store.profile(false)).rules.get('a.com')).toEqual({ enabled: false, gapPx: 3 });
  expect(local.items.v1['site:a.com'][1].sparkle).toBe(1);
  await first.edit({ type: 'reset' });
  await first.store.sync();
  expect([
    local.items.v2,
    first.sync.items['v2.all'],
    local.items.v1['setting:sparkle'],
    local.items.syncStatus,
  ]).toEqual(['newer', 'newer', [1, true], 'newer']);
});

describe('in a private window', () => {
  const onPage = (host, values) => ({ type: 'set-here', place: placeOf(`https://${host}/`), values });
  const onDisk = async ({ store, local, sync }) => {
    await store.sync();
    return JSON.stringify([local.items, await recordsIn(sync.items)]);
  };

  test.each([
    off('secret.com'),
    onPage('secret.com', { enabled: false }),
    { type: 'set-exclusion', site: 'secret.com', selector: 'p', isExcluded: true },
    { type: 'import', settings: { rate: 9 }, rules: [['secret.com', { enabled: false }]] },
  ])("a site's name is seen only there, and is never stored: $type", async (edit) => {
    const first = device();
    await first.store.edit(edit, true);
    expect([(await first.store.profile(true)).rules.size, await first.sites()]).toEqual([1, []]);
    expect(await onDisk(first)).not.toContain('secret');
    await first.store.forgetPrivate();
    expect((await first.store.profile(true)).rules.size).toBe(0);
  });

  test('nor is it stored as a deletion, by a reset or its undoing', async () => {
    const first = device();
    await first.edit(off('known.com'));
    await first.store.edit(off('secret.com'), true);
    const changes = await first.store.edit({ type: 'reset' }, true);
    expect([(await first.store.profile(true)).rules.size, await first.sites()]).toEqual([0, []]);
    await first.store.edit({ type: 'restore', changes }, true);
    expect([(await first.store.profile(true)).rules.size, await first.sites()]).toEqual([2, ['known.com']]);
    expect(await onDisk(first)).not.toContain('secret');
  });

  test('settings last, and so do changes in the options to a rule that is stored', async () => {
    const first = device();
    await first.edit(off('known.com'));
    await first.store.edit({ type: 'set', values: { rate: 99 } }, true);
    await first.store.edit({ type: 'set-rule', site: 'known.com', values: { gapPx: 1 } }, true);
    const { settings, rules } = await device(first.sync, first.local).store.profile(true);
    expect([settings.rate, rules.get('known.com')]).toEqual([99, { enabled: false, gapPx: 1 }]);
  });

  test('the site switch and renaming leave a stored rule untouched', async () => {
    const first = device();
    await Promise.all([off('known.com'), off('old.com')].map(first.edit));
    const before = await onDisk(first);
    await first.store.edit(onPage('known.com', { enabled: true }), true);
    await first.store.edit({ type: 'rename-rule', site: 'old.com', to: 'secret.com' }, true);
    expect([...(await first.store.profile(true)).rules.keys()]).toEqual(['secret.com']);
    expect(await onDisk(first)).toBe(before);
  });

  test('a reset deletes a stored rule that is switched away there', async () => {
    const first = device();
    await first.edit(off('known.com'));
    await first.store.edit(onPage('known.com', { enabled: true }), true);
    await first.store.edit({ type: 'reset' }, true);
    expect([await first.sites(), first.session.items.privateRecords]).toEqual([[], {}]);
  });

  test('a site lasts once the user says so, and no other does', async () => {
    const first = device();
    for (const site of ['wanted.com', 'secret.com']) await first.store.edit(off(site), true);
    await first.store.edit({ type: 'keep', sites: ['wanted.com'] }, true);
    expect(await first.sites()).toEqual(['wanted.com']);
    expect(Object.keys(first.session.items.privateRecords)).toEqual(['site:secret.com']);
  });
});

test('renaming keeps the rule, and refuses a site that has one', async () => {
  const first = device();
  await Promise.all([off('a.com'), off('b.com')].map(first.edit));
  await expect(first.edit({ type: 'rename-rule', site: 'a.com', to: 'B.com' })).rejects.toThrow('siteTaken');
  await first.edit({ type: 'rename-rule', site: 'a.com', to: 'c.com' });
  expect(Object.fromEntries((await first.store.profile(false)).rules)).toEqual({
    'b.com': { enabled: false },
    'c.com': { enabled: false },
  });
});

test.each([
  [{ type: 'rename-rule', site: 'a.com', to: 'b.com' }, ['b.com']],
  [{ type: 'delete-rule', site: 'a.com' }, []],
  [{ type: 'reset' }, []],
  [importOf(1), ['a.com', hostAt(0)].sort()],
])('an edit that is sent again to a new worker counts once, and can still be undone: %j', async (edit, sites) => {
  for (const isPrivate of [false, true]) {
    const first = device();
    await first.edit(off('a.com'));
    await first.store.edit(edit, isPrivate);
    const next = createStore(first);
    const changes = await next.edit(edit, isPrivate);
    expect([...(await next.profile(isPrivate)).rules.keys()].sort()).toEqual(sites);
    await next.edit({ type: 'restore', changes }, isPrivate);
    expect(Object.fromEntries((await next.profile(isPrivate)).rules)).toEqual({ 'a.com': { enabled: false } });
  }
});

test("dropping a rule's last override deletes it, unless it holds a newer version's field", async () => {
  const records = { 'site:a.com': [1, { enabled: false }], 'site:b.com': [1, { enabled: false, sparkle: 1 }] };
  const first = device(undefined, area({ v1: records }));
  for (const site of ['a.com', 'b.com'])
    await first.edit({ type: 'set-here', place: placeOf(`https://${site}`), values: { enabled: true } });
  expect(Object.values(first.local.items.v1).map(([, value]) => value)).toEqual([null, { sparkle: 1 }]);
});
