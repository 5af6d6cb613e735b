import { appProgram, lastAction } from './app.ts';
import { click, shown } from './input.ts';

export const agGrid = appProgram({
  name: 'ag-grid',
  file: 'grid.js',
  packages: { 'ag-grid-community': '36.3.0' },
  content: '.ag-row[row-index="3"]',
  views: [
    {
      name: 'grid',
      click: { on: '.ag-row[row-index="2"] [col-id=title]', result: lastAction },
    },
    {
      name: 'cell menu',
      within: '.ag-select-list',
      menu: '.ag-select-list',
      async show(page) {
        await click(page, '.ag-row[row-index="0"] [col-id=state]', { count: 2 });
        await click(page, '.ag-cell .ag-picker-field-wrapper');
        await shown(page, '.ag-select-list-item');
      },
      hide: (page) => click(page, '#filter'),
      click: { on: '.ag-select-list-item:nth-child(2)', result: lastAction },
    },
  ],
});
