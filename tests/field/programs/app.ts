/** What the programs have in common that are a library in an app from apps/. */
import { installPackages } from '../hosting/install.ts';
import { serveApp } from '../hosting/page-server.ts';
import { click, load, textOf, typeAndDelete, wheelOver } from './input.ts';

export const REACT = { react: '19.3.1', 'react-dom': '19.3.1' };

/** What the app says that the user did last. */
export const lastAction = (page) => textOf(page, 'output');

/** The app can be used once its `content` shows. It is also what the wheel turns over, unless `wheel` says otherwise. */
export const appProgram = ({ name, file, packages, content, wheel, ...rest }) => ({
  name,
  install: () => installPackages(name, packages),
  start: () => serveApp(name, file),
  open: (page, url) => load(page, url, content),
  async type(page) {
    await click(page, '#filter');
    await typeAndDelete(page, 'harbour ferry');
  },
  scroll: (page) => wheelOver(page, content),
  wheel: {
    over: [content],
    grow: (page) => click(page, '#more'),
    dialog: { selector: 'dialog, [role=dialog]', show: (page) => click(page, '#dialog') },
    ...wheel,
  },
  ...rest,
});
