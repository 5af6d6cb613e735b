import { editor, languages } from 'monaco-editor';
import { longName, longNames } from '../names.ts';
import { drawPage, report } from './controls.js';

// Nothing here needs the editor's worker.
globalThis.MonacoEnvironment = { getWorker: () => new Worker(URL.createObjectURL(new Blob([]))) };

const linesOf = (count) =>
  Array.from({ length: count }, (_, index) => (index % 4 === 1 ? longName(index, { details: 4 }) : '')).join('\n');

languages.registerCompletionItemProvider('plaintext', {
  provideCompletionItems: () => ({
    suggestions: longNames(6, 3).map((label, index) => ({
      label,
      insertText: `Choice ${index}`,
      kind: languages.CompletionItemKind.Text,
    })),
  }),
});

drawPage('<div id="editor" style="height: 600px; border: 1px solid #ccc"></div>', {
  onMore: () => view.setValue(linesOf(70)),
});
const view = editor.create(document.querySelector('#editor'), {
  value: linesOf(20),
  fontFamily: '"Liberation Mono", monospace',
  scrollBeyondLastLine: false,
  wordBasedSuggestions: 'off',
  quickSuggestions: false,
});
view.onDidChangeCursorSelection(({ selection }) => report(`Selected ${selection}`));
view.onDidChangeModelContent(({ changes }) => report(`Wrote ${changes[0].text.slice(0, 20)}`));
