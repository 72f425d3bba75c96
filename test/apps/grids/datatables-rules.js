import DataTable from 'datatables.net-dt';
import 'datatables.net-select-dt';
import { DataTablesAdapter } from '../../../dist/modules/datatables/index.js';
import { ORDERS } from './orders.js';

/** Answers late, reads no pattern, and numbers the rows as they come. */
function server({ draw, start, length, columns, order }, answer) {
  const rows = ORDERS.filter((row) =>
    columns.every(({ data, search }) => String(row[data]).includes(search.value)),
  );
  if (order[0]?.dir === 'desc') rows.reverse();
  const data = rows.map((row, at) => ({ ...row, number: at + 1 })).slice(start, start + length);
  setTimeout(
    () => answer({ draw, recordsTotal: ORDERS.length, recordsFiltered: rows.length, data }),
    300,
  );
}

window.ORDERS = ORDERS;
window.COLUMNS = ['id', 'customer', 'amount'].map((id) => ({ data: id, name: id, title: id }));
window.show = ({ markup = '', ...options }) => {
  const box = document.querySelector('#app');
  box.innerHTML = `<table>${markup}</table>`;
  window.host = new DataTable(box.firstChild, {
    ...(!markup && { columns: window.COLUMNS }),
    ...(!markup && (options.serverSide ? { ajax: server } : { data: ORDERS })),
    ...options,
  });
  window.adapter = new DataTablesAdapter(host);
  ctrlk.views.setGridAdapter(window.adapter);
};
