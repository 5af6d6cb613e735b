import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, installPackages } from '../hosting/install.ts';
import { startNodeServer } from '../hosting/node-server.ts';
import { scratchFolder } from '../hosting/scratch.ts';
import { longName, longNames, SECOND_MARK } from '../names.ts';
import { click, LOAD_MS, load, movedBy, pointOn, shown, textOf, typeAndDelete, wheelOver } from './input.ts';

const PACKAGE = 'node_modules/code-server';
const WORKSPACE = longName(22, { mark: SECOND_MARK });
const FOLDERS = longNames(2, 23, { mark: SECOND_MARK });
const FILES = longNames(12).sort();

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'git.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.tabSizing': 'fixed',
  'workbench.editor.enablePreview': false,
  'editor.wordWrap': 'on',
  // Two windows have the folder open, and neither may change it for the other.
  'files.autoSave': 'off',
  'files.hotExit': 'off',
};

const contentOf = (index) => `note ${longName(index + 12)}\n${'A short line.\n'.repeat(60)}`;

const ROW = '.explorer-folders-view .monaco-list-row';
const EDITOR = '.part.editor .monaco-editor';

async function showSideBar(page, icon, content) {
  if (!(await pointOn(page, content))) await click(page, `.activitybar .action-item:has(.codicon-${icon})`);
  await shown(page, content);
}

function startWith(settings) {
  const paths = [...FILES, ...FOLDERS.map((folder, index) => `${folder}/${longName(30 + index)}`)];
  const home = scratchFolder({
    'data/User/settings.json': JSON.stringify(settings),
    ...Object.fromEntries(paths.map((path, index) => [`${WORKSPACE}/${path}`, contentOf(index)])),
  });
  const program = join(folderOf('code-server'), PACKAGE);
  // The other built-in extensions draw nothing here, and starting them keeps a small machine busy.
  for (const name of ['theme-defaults', 'theme-seti']) {
    cpSync(join(program, 'lib/vscode/extensions', name), join(home, 'built-in', name), { recursive: true });
  }
  const options = [
    '--auth=none',
    '--bind-addr=127.0.0.1:0',
    `--user-data-dir=${join(home, 'data')}`,
    `--builtin-extensions-dir=${join(home, 'built-in')}`,
    ...['telemetry', 'update-check', 'workspace-trust', 'proxy'].map((what) => `--disable-${what}`),
  ];
  return startNodeServer([program, ...options, join(home, WORKSPACE)], {
    home,
    env: { EXTENSIONS_GALLERY: '{}' },
    announcement: /listening on (http:\S+)\s/,
  });
}

export const codeServer = {
  name: 'code-server',
  install: () => installPackages('code-server', { 'code-server': '4.139.1' }, [`${PACKAGE}/lib/vscode`]),
  start: () => startWith(SETTINGS),
  async open(page, url) {
    await load(page, url, ROW);
    for (const file of FILES.slice(0, 2)) {
      await click(page, ROW, { text: file });
      await shown(page, '.tab.active', file, LOAD_MS);
    }
    await shown(page, EDITOR, 'short', LOAD_MS);
  },
  async type(page) {
    await click(page, EDITOR);
    await typeAndDelete(page, 'the quick brown fox');
  },
  scroll: (page) => wheelOver(page, EDITOR),
  wheel: {
    over: [EDITOR],
    offsetOf: (page) => movedBy(page, `${EDITOR} .lines-content`),
    async grow(page) {
      await click(page, EDITOR);
      await page.keyboard.type('\n\n\n');
    },
    dialog: { selector: '.quick-input-widget', show: (page) => click(page, '.command-center-center') },
  },
  views: [
    {
      name: 'explorer',
      show: (page) => showSideBar(page, 'explorer-view-icon', ROW),
      click: { on: `${ROW}[data-index="6"]`, result: (page) => textOf(page, '.tab.active') },
    },
    {
      name: 'search',
      within: '.search-view',
      async show(page) {
        await showSideBar(page, 'search-view-icon', '.search-view');
        if (await pointOn(page, '.search-view .filematch')) return;
        await click(page, '.search-view .search-container .monaco-inputbox');
        await page.keyboard.type('note\n');
        await shown(page, '.search-view .messages', `${FILES.length + FOLDERS.length} results`);
        // The icon's sign of work in progress outlasts the search.
        await page.waitForSelector('.activitybar .progress-badge', { hidden: true });
      },
    },
    {
      name: 'breadcrumb menu',
      within: '.monaco-breadcrumbs-picker',
      menu: '.monaco-breadcrumbs-picker',
      async show(page) {
        await click(page, '.monaco-breadcrumb-item');
        await shown(page, '.monaco-breadcrumbs-picker .monaco-list-row');
      },
      hide: (page) => page.keyboard.press('Escape'),
      click: {
        on: '.monaco-breadcrumbs-picker .monaco-list-row[data-index="8"]',
        result: (page) => textOf(page, '.tab.active'),
      },
    },
  ],
};

/** VS Code's own tooltips show most ends first. Without them, every text is left to the extension. */
export const codeServerWithoutTooltips = {
  ...codeServer,
  name: 'code-server-no-tooltips',
  start: () => startWith({ ...SETTINGS, 'workbench.hover.delay': 600_000 }),
};
