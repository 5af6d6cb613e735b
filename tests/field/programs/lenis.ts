import { appProgram, lastAction } from './app.ts';

export const lenis = appProgram({
  name: 'lenis',
  file: 'magazine.js',
  packages: { '@shoelace-style/shoelace': '2.20.1', lenis: '1.3.30' },
  content: '.shelf',
  views: [{ name: 'magazine', click: { on: 'sl-menu-item:nth-child(2)', result: lastAction } }],
});
