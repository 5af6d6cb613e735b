import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState } from 'react';
import { long } from './texts.js';

const cut = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };

/** A text node that React adds, removes and replaces. */
function Conditional() {
  const [state, setState] = useState({ hasPrefix: true, text: long('A status') });
  window.setStatus = setState;
  return (
    <p id="status" style={{ ...cut, width: 260 }}>
      {state.hasPrefix && 'New: '}
      {state.text}
    </p>
  );
}

/** Rows are keyed by their slot, so scrolling gives the same elements other items. */
export function App() {
  const region = useRef(null);
  const list = useVirtualizer({
    count: 100_000,
    getScrollElement: () => region.current,
    estimateSize: () => 30,
    overscan: 0,
  });
  return (
    <>
      <Conditional />
      <div ref={region} id="list" data-region style={{ width: 300, height: 300, overflow: 'auto' }}>
        <div style={{ position: 'relative', height: list.getTotalSize() }}>
          {list.getVirtualItems().map((item) => (
            <div
              key={item.index - list.range.startIndex}
              className="row"
              style={{ ...cut, position: 'absolute', top: item.start, width: '100%', lineHeight: '30px' }}
            >
              {long(`Row ${item.index}`)}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
