import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readImport } from '../../utils/backup/import.ts';
import { Problem } from '../../utils/settings/problem.ts';
import { profileOf } from '../../utils/settings/records.ts';
import { parseSite } from '../../utils/settings/sites.ts';
import { SEEDED } from './arbitraries.ts';

/** The sites, with `+` before those that are switched on, and each note as `line:code`. */
async function read(text) {
  const { rules, skipped, altered } = await readImport(new Blob([text]), profileOf({}));
  return [
    rules.map(([site, { enabled }]) => (enabled ? '+' : '') + site).join(' '),
    [...skipped, ...altered].map(({ line, code }) => `${line}:${code}`).join(' '),
  ];
}

const cases = (title, table) =>
  describe(title, () => {
    test.each(table.map(([text, sites, notes = '']) => [text, sites, notes]))('%j', async (text, sites, notes) => {
      expect(await read(text)).toEqual([sites, notes]);
    });
  });

cases('columns', [
  ['Website\r\na.com\r\nb.org\r\n', 'a.com b.org'],
  ['Adresse;Notiz\na.com;1,5\nb.org;siehe c.net', 'a.com b.org'],
  ['#,Site,URL\n1,Shop.com,https://a.com/\n2,News,b.org/x', 'a.com b.org/x'],
  ['Quiet sites\nFrom:,c.net\n\nName,Link\nMail,a.com\nTotal,', 'a.com', '1:noSite 2:inRemark 6:noSite'],
  ['sep=;\n;a.com;x\n;b.org;y', 'a.com b.org'],
  ['Mail\ta.com\t3\nNews\tb.org\t4', 'a.com b.org'],
  ['Mail,a.com\nb.org,News', 'a.com b.org'],
  ['Work,Home\na.com,b.org\nc.net,', 'a.com b.org c.net', '1:noSite'],
  ['"Mail, old","a.com","two\nlines"\n"News","oops","x"\n"Shop","b.org","y"', 'a.com b.org', '3:noSite'],
  ['a.com,"5 inch\nb.org,fine\nc.net,fine', 'a.com b.org c.net'],
  ['a.com,work\nb.org,old.net\nc.net,fun', 'a.com b.org c.net', '2:inRemark'],
  ['Issue #4,a.com\n#N/A,b.org', 'a.com b.org'],
  ['| Site | Why |\n|---|---|\n| a.com | jumpy |\n| `b.org` | slow |', 'a.com b.org'],
  ['https://a.com/docs,work', 'a.com/docs'],
  ['192.168.1.10,router\n10.0.0.2\tprinter', '192.168.1.10 10.0.0.2'],
  ['Name,Host\nRouter,192.168.1.1\nMe,127.0.0.1', '192.168.1.1 127.0.0.1'],
  ['127.0.0.1\tMy own server\n10.0.0.2\tPrinter', '127.0.0.1 10.0.0.2'],
]);

cases('notes', [
  ['a.com b.org  c.net', 'a.com b.org c.net'],
  ['a.com; b.org ; c.net', 'a.com b.org c.net'],
  ['a.com、b.org，c.net。', 'a.com b.org c.net'],
  ['a.com, b.org and c.net.', 'a.com b.org c.net'],
  ['a.com, borg, c.net', 'a.com c.net', '1:noSite'],
  ['a.com\nb.org,c.net/x,d.io|e.de\nf.fr', 'a.com b.org c.net/x d.io e.de f.fr'],
  ["['a.com', 'b.org']", 'a.com b.org'],
  ['Sites to keep still\n=====\n- a.com\n* b.org\n•c.net\n  + d.io', 'a.com b.org c.net d.io', '1:noSite'],
  ['1. a.com\n2) b.org\n(3) c.net\n4)d.io\n5、e.de', 'a.com b.org c.net d.io e.de'],
  ['#1 a.com\n#2 b.org\u200b', 'a.com b.org'],
  ['The bank that I use   a.com   slow\nMail                  b.org   jumpy', 'a.com b.org'],
  ['Turn it off on a.com, b.org and c.net', 'b.org c.net', '1:inRemark'],
  ['1.a.com\n2.b.org', 'a.com b.org'],
  ['1.cdn.com\n2.cdn.com\n163.com', '1.cdn.com 2.cdn.com 163.com'],
  ['[ ] a.com\n- [x] **b.org**', 'a.com b.org'],
  [
    '[Shop.com, sale](https://a.com/x)\n<https://b.org>\n<li><a href="https://c.net/">d.io</a></li>',
    'a.com/x b.org c.net',
  ],
  ['The bank that I use: a.com\nMail - b.org\nNews (c.net)\nWork: d.io, e.de', 'a.com b.org c.net d.io e.de'],
  ['a.com - too jumpy, like b.org\nc.net (not d.io)\ne.de', 'a.com c.net e.de', '1:inRemark 2:inRemark'],
  ['a.com - jumpy, slow\nc.net - slow, loud', 'a.com c.net'],
  ['A list that I took from b.org today\nSee notes.md\na.com', 'a.com', '1:inRemark 2:noSite'],
  ['; mine\n! mine\n#b.org\na.com ; jumpy\nc.net # d.io', 'a.com c.net'],
  ['https://en.a.org/wiki/Rome,_Ohio', 'en.a.org/wiki/rome,_ohio'],
  ['https://a.org/wiki/Io_(moon)\nb.org', 'a.org/wiki/io_(moon) b.org'],
  [
    'nas:5000\nhttp://intranet\nlocalhost\nprinter.local\n*.gov\n[::1]:81',
    'nas:5000 intranet localhost printer.local gov [::1]:81',
  ],
  ['file:///home/notes\nmünchen.de\n例え。jp', 'file:///home/notes xn--mnchen-3ya.de xn--r8jz45g.jp'],
]);

test.each(
  'Favourites work e.g. i.e. etc. v1.2 3.14 1.2.3 31.01.2024 12:30 12:30:45 Total:120 and/or n/a w/o sites.txt report.pdf Node.js ada@a.com mailto:ada@a.com co.uk .com C:\\Users\\ada /home/ada/ exam\0ple.org Mr.Smith'.split(
    ' ',
  ),
)('the word %j makes no rule, and is named', async (word) => {
  expect(await read(`${word}\na.com`)).toEqual(['a.com', expect.stringMatching(/^1:\w+$/)]);
});

cases('patterns', [
  [
    '*://*.a.com/*\nhttps?://b.org/docs/*\nhttp*://c.net:*/*\n||d.io^\n@@||e.de^$document',
    'a.com b.org/docs c.net d.io e.de',
  ],
  ['https?://(www\\.)?a\\.com/.*\nhttps?://b.org/* jk', 'a.com b.org'],
  ['https://a.com/blog*', 'a.com/blog', '1:narrowed'],
  ['https://a.com*\n*://*b.org/*', 'a.com b.org', '1:narrowed 2:narrowed'],
  ['https://a.com/find?q=1\nb.org/#/inbox', 'a.com/find b.org', '1:queryDropped 2:fragmentDropped'],
  ['^a.com\nb.org/home$', 'a.com b.org/home', '1:widened 2:widened'],
  [
    'edge-scheme\nchrome://flags\nabout:blank\nftp://a.com',
    '',
    '1:browserPages 2:siteScheme 3:siteScheme 4:siteScheme',
  ],
  ['/^https:\\/\\/(a|b)\\.com\\/x{1,2}/\n/a.com/', '', '1:regularExpression 2:regularExpression'],
]);

test.each([
  'https://a.com/*/edit',
  '*://a.com/*.png',
  'a.*',
  'https://mail.*.com/*',
  'https://mail*',
  'https://mail.*',
  '*://*/*',
  '<all_urls>',
  'https?://(a|b).com/*',
  'https?://a.com/(mail|chat)/*',
  'https?://a.com/[0-9]+',
  'https?://www[0-9].a.com/*',
  'https?://a.com/.+',
  'a.com##.advert',
  'a.com,c.net##.advert',
  '||a.com^$script',
  'file:///*/notes',
])('%s cannot be expressed, and is skipped', async (pattern) => {
  expect(await read(`${pattern}\nb.org`)).toEqual(['b.org', '1:notExpressible']);
});

cases('hosts files', [
  [
    '# Hosts, mine\n127.0.0.1\tlocalhost\n::1 ip6-localhost\n127.0.1.1 laptop\n0.0.0.0 0.0.0.0\n0.0.0.0 a.com b.org # ads, more\n10.0.0.5 wiki.corp',
    'a.com b.org wiki.corp',
    '2:ownName 3:ownName 4:ownName 5:ownName',
  ],
  ['0.0.0.0\ta.com\n0.0.0.0\tb.org', 'a.com b.org'],
  ['192.168.1.1 router\n10.0.0.1 10.0.0.2', '192.168.1.1 10.0.0.1 10.0.0.2'],
  ['127.0.0.1 my own server\na.com', '127.0.0.1 a.com'],
]);

cases('JSON', [
  ['[\n"a.com",\n"work",\n7,\n"https://b.org/x",\n]', 'a.com b.org/x', '3:noSite 4:noSite'],
  ['[{"name": "Shop.com", "url": "a.com"}, ["Mail", "b.org"]]', 'a.com b.org'],
  ['{"version": 3, "domains": ["a.com"]}', 'a.com'],
  [
    '{"enabledByDefault": true, "enabledFor": ["x.a.com"], "disabledFor": ["a.com", "b.*"], "time": [1,2]}',
    'a.com +x.a.com',
    '1:notExpressible',
  ],
  ['{"enabledByDefault": false,\n"enabledFor": ["a.com"], "disabledFor": []}', '+a.com', '1:onlyListed'],
  ['{"applyToListedOnly": false, "siteList": ["a.com"], "siteListEnabled": []}', 'a.com'],
  [
    '{"version": "1.60.0", "userFilters": "c.net##p", "whitelist": ["#b.org", "a.com",\n"about-scheme"]}',
    'a.com',
    '2:browserPages',
  ],
  ['{"userSettings": {}, "netWhitelist": "a.com\\nb.org\\n"}', 'a.com b.org'],
  [
    '{"settingsVersion": "2.1", "exclusionRules": [\n{"passKeys": "", "pattern": "https?://a.com/*"},\n{"passKeys": "jk", "pattern": "https?://b.org/*"}]}',
    'a.com',
    '3:onlySomeKeys',
  ],
  ['{"filteringModes": {"none": ["a.com", "wiki"], "basic": ["b.org"], "optimal": ["all-urls"]}}', 'a.com wiki'],
  [
    '{"filteringModes": {\n"none": ["all-urls"], "basic": ["b.org"], "complete": ["c.net"]}}',
    '+b.org +c.net',
    '2:onlyListed',
  ],
]);

cases("in another extension's own list, one word is a host", [
  [
    '{"disabledFor": ["wiki", "NAS:21", "git.acme/docs"], "enabledFor": ["wiki/help"]}',
    'wiki nas:21 git.acme/docs +wiki/help',
  ],
  ['{"siteList": ["^wiki", "two words", "mail*", "42"]}', 'wiki', '1:notSite 1:notExpressible 1:notSite 1:widened'],
  ['{"whitelist": ["wiki", "about-scheme", "chat.about-scheme"]}', 'wiki', '1:browserPages 1:browserPages'],
  ['{"exclusionRules": [{"pattern": "wiki", "passKeys": ""}]}', 'wiki'],
  ['{"hosts": ["wiki"]}', 'wiki'],
]);

test('any table gives its column of sites, wherever that stands and whatever is beside it', async () => {
  const site = fc.stringMatching(/^(https:\/\/)?[a-z]{3,8}\.(com|org|de)(\/[a-z]{1,5})?$/);
  const note = fc.constantFrom(
    'work',
    '12.5',
    '2026-01-02',
    '',
    'one, two; three',
    'say "hi"',
    'two\nlines',
    'é',
    'no. #1',
  );
  const rows = fc.array(fc.tuple(site, note, note), { minLength: 1, maxLength: 6 });
  const layout = fc.tuple(fc.constantFrom(',', ';', '\t', '|'), fc.nat(2), fc.boolean());
  const property = fc.asyncProperty(rows, layout, async (table, [separator, column, hasHeader]) => {
    const quoted = (cell) => (/[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const lines = [...(hasHeader ? [['URL', 'Note', 'Date']] : []), ...table].map(([first, ...others]) =>
      others.toSpliced(column, 0, first).map(quoted).join(separator),
    );
    const sites = new Set(table.map(([typed]) => parseSite(typed)));
    expect(await read(lines.join('\r\n'))).toEqual([[...sites].join(' '), '']);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('any text is refused with a cause, or gives only sites in their stored spelling', async () => {
  const part = fc.constantFrom(
    ...'a.com b.org/x https:// * . / , ; | " \' ( ) [ ] { } # ? ^ $ \\ : 1 é \t \n'.split(' '),
    ' ',
  );
  const property = fc.asyncProperty(fc.array(part, { maxLength: 14 }), async (parts) => {
    const result = await read(parts.join('')).catch((error) => error);
    if (!Array.isArray(result)) expect(result).toBeInstanceOf(Problem);
    else for (const site of result[0].split(' ').filter(Boolean)) expect(parseSite(site)).toBe(site);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 3000 });
});
