import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { obstacleOf } from '../../utils/extension/tab-access.ts';
import { Problem } from '../../utils/settings/problem.ts';
import { dependsOnPath, resolve, rulesAt } from '../../utils/settings/resolve.ts';
import { DEFAULTS } from '../../utils/settings/schema.ts';
import { parseSite, placeOf, sitesCovering } from '../../utils/settings/sites.ts';
import { host, path, port, SEEDED, site } from './arbitraries.ts';

describe('the site parser', () => {
  test.each([
    ['  Example.COM  ', 'example.com'],
    ['*.example.com', 'example.com'],
    ['*://*.example.com/*', 'example.com'],
    ['example.com.', 'example.com'],
    ['https://ada:secret@www.example.com:443/Docs/?q=1#top', 'www.example.com/docs'],
    ['example.com:443', 'example.com:443'],
    ['"example.com"', 'example.com'],
    ['MÜNCHEN.de/straße', 'xn--mnchen-3ya.de/stra%c3%9fe'],
    ['例え。jp', 'xn--r8jz45g.jp'],
    ['localhost:3000', 'localhost:3000'],
    ['http://192.168.1.10:8080/', '192.168.1.10:8080'],
    ['::1', '[::1]'],
    ['[2001:DB8:0::1]:81', '[2001:db8::1]:81'],
    ['file:///home/Notes/', 'file:///home/notes'],
    ['file://', 'file://'],
  ])('reads %j as %s', (typed, stored) => {
    expect(parseSite(typed)).toBe(stored);
  });

  test.each([
    ['', 'emptySite'],
    ['two words', 'notSite'],
    ['ada@example.com', 'notSite'],
    ['exa*mple.com', 'notSite'],
    ['a..b', 'notSite'],
    ['42', 'notSite'],
    ['192.168.1', 'notSite'],
    ['example.com:70000', 'notSite'],
    ['javascript:alert(1)', 'notSite'],
    ['chrome://settings', 'siteScheme'],
    [`example.com/${'a'.repeat(600)}`, 'siteTooLong'],
  ])('refuses %j', (typed, code) => {
    expect(() => parseSite(typed)).toThrow(code);
  });

  test('gives one spelling however a site is pasted, and that spelling covers the page', () => {
    const dressing = fc.tuple(
      fc.constantFrom('', 'https://', 'HTTP://', '*.', ' '),
      fc.constantFrom('', '/', '?a=b', '/#c', ' '),
      fc.boolean(),
    );
    const property = fc.property(host, port, path, dressing, (name, number, rest, [before, after, isUpper]) => {
      const clean = name + number + rest;
      const stored = parseSite(before + (isUpper ? clean.toUpperCase() : clean) + after);
      expect(stored).toBe(parseSite(clean));
      expect(sitesCovering(placeOf(`https://${clean}/deeper`))).toContain(stored);
    });
    fc.assert(property, SEEDED);
  });

  test('either names the problem or gives a spelling that reads as itself', () => {
    const property = fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.webUrl(), site), (typed) => {
      let stored;
      try {
        stored = parseSite(typed);
      } catch (error) {
        expect(error).toBeInstanceOf(Problem);
        return;
      }
      expect(parseSite(stored)).toBe(stored);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});

describe('what is in effect', () => {
  const rules = new Map([
    ['example.com', { enabled: false, rate: 50, exclusions: ['.a'] }],
    ['app.example.com', { enabled: true }],
    ['app.example.com:8443', { gapPx: 1, rate: 60 }],
    ['app.example.com/admin', { enabled: false, rate: 70, exclusions: ['.b'] }],
  ]);
  const profile = { settings: DEFAULTS, rules };
  const at = (url, settings = {}) => resolve({ rules, settings: { ...DEFAULTS, ...settings } }, placeOf(url));

  test.each([
    ['https://example.com/', false, 50],
    ['https://deep.www.example.com./', false, 50],
    ['https://notexample.com/', true, 30],
    ['https://app.example.com/', true, 50],
    ['https://app.example.com:8443/', true, 60],
    ['https://app.example.com:8443/Admin/users', false, 70],
    ['https://app.example.com/administration', true, 50],
  ])('at %s', (url, isOn, rate) => {
    expect(at(url)).toMatchObject({ isOn, settings: { rate } });
  });

  test('exclusions add up', () => {
    expect(at('https://app.example.com/admin').exclusions).toEqual(['.a', '.b']);
  });

  test('the mode decides sites without a rule, and the global switch decides all', () => {
    expect([
      at('https://other.org/', { mode: 'off' }).isOn,
      at('https://app.example.com/', { mode: 'off' }).isOn,
    ]).toEqual([false, true]);
    expect(at('https://app.example.com/', { enabled: false }).isOn).toBe(false);
  });

  test('the rules at a place are listed from the most specific', () => {
    expect(rulesAt(profile, placeOf('https://app.example.com/admin/x')).map(([name]) => name)).toEqual([
      'app.example.com/admin',
      'app.example.com',
      'example.com',
    ]);
  });

  test('only a host with a path rule follows its history', () => {
    expect(
      ['https://app.example.com/', 'https://example.com/'].map((url) => dependsOnPath(profile, placeOf(url))),
    ).toEqual([true, false]);
  });
});

test.each([
  [{ url: 'https://example.com/' }, undefined],
  [{ url: 'about:addons' }, 'browserPage'],
  [{ url: undefined, hasFileAccess: true }, 'browserPage'],
  [{ url: undefined }, 'browserPageOrFile'],
  [{ url: 'https://chromewebstore.google.com/detail/x' }, 'store'],
  [{ url: 'https://addons.mozilla.org/' }, undefined],
  [{ url: 'https://addons.mozilla.org/', isFirefox: true }, 'store'],
  [{ url: 'https://microsoftedge.microsoft.com/addons/detail/x' }, 'store'],
  [{ url: 'file:///notes.html' }, 'fileAccess'],
  [{ url: undefined, hasHostAccess: false }, 'hostAccess'],
])('the obstacle for %j is %s', (access, obstacle) => {
  expect(obstacleOf({ hasHostAccess: true, hasFileAccess: false, isFirefox: false, ...access })).toBe(obstacle);
});
