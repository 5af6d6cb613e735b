import { appProgram, lastAction } from './app.ts';

export const handsontable = appProgram({
  name: 'handsontable',
  file: 'sheet.js',
  packages: { handsontable: '18.1.1' },
  content: '.ht_master tr:nth-child(3) td:nth-of-type(2)',
  views: [
    {
      name: 'sheet',
      click: { on: '.ht_master tbody tr:nth-child(2)', result: lastAction },
      drag: { on: '.ht_master tr:nth-child(5) td:nth-of-type(4)', by: { x: 190, y: 90 }, result: lastAction },
    },
  ],
});
