import { appProgram, lastAction } from './app.ts';
import { click, movedBy, shown, typeAndDelete } from './input.ts';

export const monaco = appProgram({
  name: 'monaco',
  file: 'editor.js',
  packages: { 'monaco-editor': '0.58.0' },
  content: '.view-lines',
  async type(page) {
    await click(page, '.view-lines');
    await typeAndDelete(page, 'harbour ferry');
  },
  wheel: { offsetOf: (page) => movedBy(page, '.lines-content') },
  views: [
    {
      name: 'editor',
      scrolledByScript: '.view-lines',
      drag: { on: '.view-line:nth-child(2)', by: { x: 200, y: 76 }, result: lastAction },
    },
    {
      name: 'suggestions',
      within: '.suggest-widget',
      menu: '.suggest-widget',
      async show(page) {
        await click(page, '.view-line');
        await page.keyboard.down('Control');
        await page.keyboard.press('Space');
        await page.keyboard.up('Control');
        await shown(page, '.suggest-widget .monaco-list-row');
      },
      hide: (page) => page.keyboard.press('Escape'),
      click: { on: '.suggest-widget .monaco-list-row[data-index="2"]', result: lastAction },
    },
  ],
});
