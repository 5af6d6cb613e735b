import { appProgram, lastAction, REACT } from './app.ts';
import { click, shown } from './input.ts';

export const reactAria = appProgram({
  name: 'react-aria',
  file: 'projects.jsx',
  packages: { 'react-aria-components': '1.23.0', ...REACT },
  content: '.react-aria-GridList',
  wheel: { over: ['.react-aria-GridList', '.react-aria-Table'] },
  views: [
    {
      name: 'page',
      click: { on: '.react-aria-GridListItem:nth-child(2)', result: lastAction },
    },
    {
      name: 'menu',
      within: '.react-aria-Popover',
      menu: '.react-aria-Popover',
      async show(page) {
        await click(page, 'button', { text: 'Move to' });
        await shown(page, '.react-aria-MenuItem');
      },
      hide: (page) => page.keyboard.press('Escape'),
      click: { on: '.react-aria-MenuItem:nth-child(2)', result: lastAction },
    },
  ],
});
