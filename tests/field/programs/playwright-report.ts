import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { folderOf, installPackages } from '../hosting/install.ts';
import { environmentIn } from '../hosting/node-server.ts';
import { serveHtml } from '../hosting/page-server.ts';
import { scratchFolder } from '../hosting/scratch.ts';
import { longNames, SECOND_MARK } from '../names.ts';
import { click, load, pointOn, shown, textOf, typeAndDelete, wheelOver } from './input.ts';

const PACKAGE = join(folderOf('playwright-report'), 'node_modules/@playwright/test');

/** Tests that need no browser, and only leave their names. */
const specOf = (index) => `const { test } = require(${JSON.stringify(PACKAGE)});
for (const title of ${JSON.stringify(longNames(5, index * 5, { details: 4 }))}) test(title, async () => {
  for (const step of ${JSON.stringify(longNames(4, 20, { details: 4 }))}) await test.step(step, () => test.step('Inner step', () => {}));
});`;

export const playwrightReport = {
  name: 'playwright-report',
  install: () => installPackages('playwright-report', { '@playwright/test': '1.66.1' }),
  async start() {
    const files = longNames(3, 15, { details: 4, mark: SECOND_MARK });
    const home = scratchFolder({
      'playwright.config.js': `module.exports = { testDir: 'specs', testMatch: /./, workers: 1, reporter: [['html', { open: 'never' }]] }`,
      ...Object.fromEntries(files.map((name, index) => [`specs/${name}.js`, specOf(index)])),
    });
    const args = [join(PACKAGE, 'cli.js'), 'test'];
    await promisify(execFile)(process.execPath, args, { cwd: home, env: environmentIn(home) });
    return serveHtml(await readFile(join(home, 'playwright-report/index.html'), 'utf8'));
  },
  open: (page, url) => load(page, url, '.test-file-title'),
  async type(page) {
    await click(page, '.subnav-search-input');
    await typeAndDelete(page, 'harbour ferry');
  },
  scroll: (page) => wheelOver(page, '.test-file-title'),
  wheel: {
    view: 'test',
    over: ['.tree-item-title, .test-file-title'],
    grow: (page) => click(page, '.subnav-item', { text: 'All' }),
    dialog: { selector: 'dialog', show: (page) => click(page, '[title=Settings]') },
  },
  views: [
    {
      name: 'list',
      async show(page) {
        if (!(await pointOn(page, '.test-file-title'))) await click(page, '.subnav-item', { text: 'All' });
        await shown(page, '.test-file-title');
      },
    },
    {
      name: 'test',
      async show(page) {
        if (!(await pointOn(page, '.tree-item-title'))) await click(page, '.test-file-title');
        await shown(page, '.tree-item-title');
      },
      click: { on: '.tree-item-title', result: (page) => textOf(page, '.tree-item-title') },
    },
  ],
};
