import { appProgram, lastAction, REACT } from './app.ts';
import { click, shown } from './input.ts';

export const mantine = appProgram({
  name: 'mantine',
  file: 'shop.jsx',
  packages: { '@mantine/core': '9.9.1', '@mantine/hooks': '9.9.1', ...REACT },
  content: '.mantine-Card-root',
  views: [
    {
      name: 'shop',
      click: { on: '.mantine-Card-root a', result: (page) => page.evaluate(() => location.hash) },
    },
    {
      name: 'menu',
      within: '.mantine-Menu-dropdown',
      menu: '.mantine-Menu-dropdown',
      async show(page) {
        await click(page, 'button', { text: 'Lists' });
        await shown(page, '.mantine-Menu-item');
      },
      hide: (page) => page.keyboard.press('Escape'),
      click: { on: '.mantine-Menu-item:nth-of-type(2)', result: lastAction },
    },
  ],
});
