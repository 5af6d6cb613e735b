import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { filesIn } from '../e2e/support/release.ts';

const SUMMARY_CHARS = 132;

const parse = (bytes) => JSON.parse(Buffer.from(bytes).toString());

test('the listing gives a reason for each permission that the builds ask for, and for no other', () => {
  const explained = [...readFileSync('docs/listing.md', 'utf8').matchAll(/^\| `(.+?)` \| \w/gm)].map(
    ([, name]) => name,
  );
  for (const browser of ['chrome', 'firefox']) {
    const { permissions, host_permissions } = parse(filesIn(browser)['manifest.json']);
    expect(explained.toSorted()).toEqual([...permissions, ...host_permissions].sort());
  }
});

test("each language's summary fits the Chrome Web Store's limit", () => {
  const locales = Object.entries(filesIn('chrome')).filter(([path]) => path.endsWith('/messages.json'));
  expect(locales.length).toBeGreaterThan(0);
  for (const [path, bytes] of locales)
    expect(parse(bytes).description.message.length, path).toBeLessThanOrEqual(SUMMARY_CHARS);
});

test("each description that is written is long enough for Edge, and uses the product's words", () => {
  for (const name of readdirSync('docs/store')) {
    const description = readFileSync(`docs/store/${name}`, 'utf8');
    const messages = parse(filesIn('chrome')[`_locales/${name.replace('.txt', '')}/messages.json`]);
    expect(description.length, name).toBeGreaterThanOrEqual(250);
    expect(description, name).toContain(messages.label_wholeTitles.message);
  }
});
