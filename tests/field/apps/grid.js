import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';
import { CHINESE_NAME, longName, longNames, RIGHT_TO_LEFT_NAME } from '../names.ts';
import { drawPage, report } from './controls.js';

ModuleRegistry.registerModules([AllCommunityModule]);

const STATES = longNames(4, 20);
const OWNERS = ['Stores', CHINESE_NAME, 'Accounts', RIGHT_TO_LEFT_NAME];

function link({ value }) {
  return Object.assign(document.createElement('a'), { href: '#source', textContent: value });
}

drawPage('<div id="grid" style="height: 600px"></div>', {
  onFilter: (text) => grid.setGridOption('quickFilterText', text),
});

const grid = createGrid(document.querySelector('#grid'), {
  rowSelection: { mode: 'multiRow', enableClickSelection: true },
  stopEditingWhenCellsLoseFocus: true,
  defaultColDef: { flex: 1 },
  columnDefs: [
    { field: 'title', pinned: 'left', width: 260, flex: 0, filter: true },
    { field: 'owner', headerName: longName(30) },
    { field: 'source', cellRenderer: link },
    {
      field: 'state',
      editable: true,
      cellEditor: 'agSelectCellEditor',
      cellEditorParams: { values: STATES, valueListMaxWidth: 220 },
    },
    { field: 'remark', wrapText: true, cellStyle: { lineHeight: '20px' } },
    { field: 'count', type: 'numericColumn', width: 90, flex: 0 },
  ],
  rowData: Array.from({ length: 200 }, (_, index) => ({
    title: longName(index),
    owner: OWNERS[index % OWNERS.length],
    source: longName(index + 9),
    state: STATES[index % STATES.length],
    remark: index % 2 ? 'None' : longName(index + 17, { details: 2 }),
    count: index * 37,
  })),
  onRowClicked: ({ rowIndex }) => report(`Row ${rowIndex}`),
  onCellValueChanged: ({ newValue }) => report(`State ${STATES.indexOf(newValue)}`),
});
