import '@glideapps/glide-data-grid/dist/index.css';
import { DataEditor, GridCellKind } from '@glideapps/glide-data-grid';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { longName } from '../names.ts';
import { drawPage, report } from './controls.js';

function cellAt([column, row]) {
  const data = column === 0 ? longName(row) : `${row * column}`;
  return { kind: GridCellKind.Text, data, displayData: data, allowOverlay: false };
}

function reportSelection({ current }) {
  if (current) report(`Selected ${Object.values(current.range)}`);
}

/** It starts with rows that fit, and with columns that only an empty spacer makes room for. */
function draw(rows, columnCount) {
  const columns = Array.from({ length: columnCount }, (_, index) => ({ title: `Week ${index + 1}`, width: 120 }));
  root.render(<Grid columns={columns} rows={rows} />);
}

function Grid(size) {
  const [selection, select] = useState();
  function onChange(next) {
    select(next);
    reportSelection(next);
  }
  return (
    <DataEditor
      {...size}
      width="100%"
      height={600}
      getCellContent={cellAt}
      gridSelection={selection}
      onGridSelectionChange={onChange}
    />
  );
}

drawPage('<div id="grid"></div>', { onMore: () => draw(80, 24), onFilter: (text) => draw(12 - (text.length % 5), 16) });
const root = createRoot(document.querySelector('#grid'));
draw(12, 16);
