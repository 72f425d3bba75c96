import * as tanStack from '@tanstack/react-table';
import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { TanStackTableAdapter } from '../../../dist/modules/tanstack-table/index.js';
import { ORDERS } from './orders.js';

function List({ column = {}, rows = ORDERS, ...options }) {
  const [data, setData] = useState(rows);
  const [columns] = useState(() =>
    ['id', 'customer', 'amount'].map((id) => ({ accessorKey: id, header: id, ...column[id] })),
  );
  const element = useRef(null);
  const table = tanStack.useReactTable({
    data,
    columns,
    getRowId: ({ id }) => id,
    getCoreRowModel: tanStack.getCoreRowModel(),
    getFilteredRowModel: tanStack.getFilteredRowModel(),
    ...options,
  });
  window.host = { table, setData, flushSync };
  useEffect(() => {
    window.adapter = new TanStackTableAdapter(table, { element });
    ctrlk.views.setGridAdapter(window.adapter);
  }, []);
  return (
    <table ref={element}>
      <tbody>
        {table.getRowModel().rows.map(({ id }) => (
          <tr key={id}>
            <td>{id}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

Object.assign(window, {
  ORDERS,
  tanStack,
  show: (props) => createRoot(document.querySelector('#app')).render(<List {...props} />),
});
