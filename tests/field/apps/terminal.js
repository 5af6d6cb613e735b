import '@xterm/xterm/css/xterm.css';
import { Terminal } from '@xterm/xterm';
import { longName } from '../names.ts';
import { drawPage, report } from './controls.js';

let lineCount = 0;

function print(count) {
  for (const last = lineCount + count; lineCount < last; lineCount++)
    terminal.writeln(`${lineCount} ${longName(lineCount)}`);
}

drawPage('<div id="terminal"></div>', { onMore: () => print(40) });
const terminal = new Terminal({ cols: 110, rows: 32, fontFamily: '"Liberation Mono", monospace', fontSize: 14 });
terminal.open(document.querySelector('#terminal'));
terminal.onData((data) => terminal.write(data === '\x7f' ? '\b \b' : data));
terminal.onSelectionChange(() => report(`Selected ${terminal.getSelection().length}`));
print(50);
