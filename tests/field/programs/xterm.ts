import { appProgram, lastAction } from './app.ts';
import { click, textOf, typeAndDelete } from './input.ts';

export const xterm = appProgram({
  name: 'xterm',
  file: 'terminal.js',
  packages: { '@xterm/xterm': '6.0.0' },
  content: '.xterm-screen',
  hasNoCutText: true,
  async type(page) {
    await click(page, '.xterm-screen');
    await typeAndDelete(page, 'harbour ferry');
  },
  wheel: {
    // Each line starts with its number, and is about 16 px high.
    offsetOf: async (page) => ({ x: 0, y: 16 * Number.parseInt(await textOf(page, '.xterm-rows > :first-child'), 10) }),
  },
  views: [{ name: 'terminal', drag: { on: '.xterm-screen', by: { x: 200, y: 40 }, result: lastAction } }],
});
