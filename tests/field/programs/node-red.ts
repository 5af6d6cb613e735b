import { join } from 'node:path';
import { folderOf, installPackages } from '../hosting/install.ts';
import { startNodeServer } from '../hosting/node-server.ts';
import { scratchFolder } from '../hosting/scratch.ts';
import { longName, longNames } from '../names.ts';
import { click, load, pointOn, shown, textOf, typeAndDelete, wheelOver } from './input.ts';

const SETTINGS = {
  uiHost: '127.0.0.1',
  flowFile: 'flows.json',
  credentialSecret: false,
  telemetry: { enabled: false, updateNotification: false },
  externalModules: { autoInstall: false, palette: { allowInstall: false } },
  editorTheme: { tours: false, palette: { catalogues: [] } },
};

const FLOWS = [
  ...longNames(5).map((label, index) => ({ id: `flow${index}`, type: 'tab', label })),
  ...longNames(2, 5).map((name, index) => ({ id: `part${index}`, type: 'subflow', name, in: [], out: [] })),
  ...longNames(4, 7).map((name, index) => ({
    id: `node${index}`,
    type: ['change', 'debug'][index % 2],
    z: 'flow0',
    name,
    rules: [],
    x: 280,
    y: 60 + index * 60,
    wires: [],
  })),
];

const TREE_ROW = '.red-ui-info-outline .red-ui-treeList-label';
const DIALOG = '.red-ui-tray';

async function openNode(page) {
  if (!(await pointOn(page, '#node0'))) await click(page, '#red-ui-tab-flow0');
  await click(page, '#node0', { count: 2 });
  await shown(page, '#node-input-name');
  await click(page, '.red-ui-tray-titlebar');
}

async function closeNode(page) {
  await click(page, '#node-dialog-cancel');
  // The sidebar shows the flow again once no node is selected.
  await click(page, '#red-ui-workspace-chart');
}

export const nodeRed = {
  name: 'node-red',
  install: () => installPackages('node-red', { 'node-red': '5.0.7' }),
  start() {
    const home = scratchFolder({
      'settings.js': `module.exports = ${JSON.stringify(SETTINGS)}`,
      // The tips are picked at random, and would tell two windows apart.
      '.config.users.json': JSON.stringify({ _: { editor: { view: { 'view-show-tips': false } } } }),
      'flows.json': JSON.stringify(FLOWS),
    });
    const script = join(folderOf('node-red'), 'node_modules/node-red/red.js');
    return startNodeServer([script, '--no-telemetry', '--userDir', home, '--port', '0'], {
      home,
      announcement: /now running at (http:\S+)\s/,
    });
  },
  open: (page, url) => load(page, url, TREE_ROW, longName(0)),
  async type(page) {
    await click(page, '#red-ui-palette-search input');
    await typeAndDelete(page, 'http request');
  },
  scroll: (page) => wheelOver(page, '#red-ui-palette-container'),
  wheel: {
    over: ['#red-ui-palette-container', '#red-ui-workspace-chart'],
    grow: (page) => click(page, '#red-ui-view-zoom-in'),
    dialog: { selector: DIALOG, show: openNode, hide: closeNode },
  },
  views: [
    {
      name: 'editor',
      click: { on: '.red-ui-info-outline li li:nth-child(2)', result: (page) => textOf(page, `${TREE_ROW}.selected`) },
    },
    {
      name: 'node dialog',
      within: DIALOG,
      menu: DIALOG,
      show: openNode,
      hide: closeNode,
    },
  ],
};
