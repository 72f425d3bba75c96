export const ORDERS = [
  { id: 'SO-1', customer: 'Alder Marine', status: 'Open' },
  { id: 'SO-2', customer: 'Birchwood Dental', status: 'Shipped' },
  { id: 'SO-3', customer: 'Café Lumière', status: 'Open' },
  { id: 'SO-4', customer: 'Delta Fasteners', status: 'Shipped' },
];

/** The order that the address names, as in `#/SO-1`. */
export function orderInAddress() {
  return ORDERS.find(({ id }) => location.hash.split('?')[0] === `#/${id}`);
}
