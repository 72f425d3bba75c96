import { columnDefs, rowData } from './shipments.js';

const grid = window.agGrid.createGrid(document.querySelector('#shipments'), {
  columnDefs,
  rowData,
  defaultColDef: { width: 150, filter: 'agTextColumnFilter', editable: true, cellDataType: false },
  getRowId: ({ data }) => data.shipment,
  rowSelection: { mode: 'multiRow' },
  selectionColumnDef: { pinned: 'left' },
  pagination: true,
  paginationPageSize: 100,
});

const search = document.querySelector('#search');
search.addEventListener('input', () => grid.setGridOption('quickFilterText', search.value));
grid.addEventListener(
  'filterChanged',
  () => (search.value = grid.getGridOption('quickFilterText') ?? ''),
);
