import Handsontable from 'handsontable';
import { longName, longNames } from '../names.ts';
import { drawPage, report } from './controls.js';

const STATES = longNames(4, 20);

const rowsOf = (count) =>
  Array.from({ length: count }, (_, index) => [
    longName(index),
    index * 37,
    STATES[index % STATES.length],
    ...longNames(5, index + 5),
  ]);

drawPage('<div id="sheet"></div>', {
  onMore: () => sheet.updateData(rowsOf(90)),
  onFilter: (text) => sheet.updateData(rowsOf(14).filter(([name]) => name.toLowerCase().includes(text))),
});
const sheet = new Handsontable(document.querySelector('#sheet'), {
  licenseKey: 'non-commercial-and-evaluation',
  data: rowsOf(14),
  height: 600,
  colWidths: 190,
  rowHeaders: true,
  colHeaders: ['Title', 'Count', 'State', ...longNames(5, 28)],
  columns: [{}, { type: 'numeric' }, { type: 'dropdown', source: STATES }, {}, {}, {}, {}, {}],
  fixedColumnsStart: 1,
  wordWrap: false,
  textEllipsis: true,
  afterSelectionEnd: (...corners) => report(`Selected ${corners.slice(0, 4)}`),
});
