import { schema } from 'prosemirror-schema-basic';
import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { long, rows } from './texts.js';

const root = document.getElementById('root');
root.innerHTML = `
  <style>#root { width: 320px } h2, .ProseMirror p, li { overflow: hidden; white-space: pre; text-overflow: ellipsis }</style>
  <h2>${long('The document')}</h2>
  <ul data-region style="height: 120px; overflow: auto; padding: 0">${rows(20)
    .map((row) => `<li>${long(`Note ${row}`)}</li>`)
    .join('')}</ul>`;
const doc = schema.node('doc', null, [
  schema.node('heading', { level: 2 }, schema.text(long('An edited heading'))),
  schema.node('paragraph', null, schema.text(long('An edited paragraph'))),
]);
window.editor = new EditorView(root, { state: EditorState.create({ doc }) });
window.isReady = true;
