import { DataGrid, useGridApiRef } from '@mui/x-data-grid';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { MuiXAdapter } from '../../../dist/modules/mui-x/index.js';
import { ORDERS } from './orders.js';

const STATUSES = [
  { value: 1, label: 'Open' },
  { value: 2, label: 'Shipped' },
];
const COLUMNS = [
  { field: 'id' },
  { field: 'status', type: 'singleSelect', valueOptions: STATUSES },
];

/** On a server, the rows of the last page stay until the next have come. */
function List({ isOnServer, ...props }) {
  const apiRef = useGridApiRef();
  const [paging, setPaging] = useState({ page: 0, pageSize: 10 });
  const [rows, setRows] = useState(isOnServer ? ORDERS.slice(0, 10) : ORDERS);
  const turn = (next) => {
    setPaging(next);
    if (isOnServer) setTimeout(() => setRows(ORDERS.slice(next.page * 10).slice(0, 10)), 400);
  };
  useEffect(() => {
    window.host = apiRef.current;
    window.adapter = new MuiXAdapter(apiRef);
    ctrlk.views.setGridAdapter(window.adapter);
  }, []);
  return (
    <div style={{ height: 700 }}>
      <DataGrid
        apiRef={apiRef}
        columns={COLUMNS}
        rows={rows}
        paginationModel={paging}
        onPaginationModelChange={turn}
        pageSizeOptions={[10]}
        checkboxSelection
        {...(isOnServer && {
          paginationMode: 'server',
          rowCount: ORDERS.length,
          keepNonExistentRowsSelected: true,
        })}
        {...props}
      />
    </div>
  );
}

window.show = (props) => createRoot(document.querySelector('#app')).render(<List {...props} />);
