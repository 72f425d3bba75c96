const CITIES = [
  'Hamburg',
  'Rotterdam',
  'Antwerp',
  'Gdańsk',
  'Valencia',
  'Singapore',
  'Busan',
  'Santos',
  'Savannah',
  'Durban',
];
const COMPANIES = [
  'Alder Marine',
  'Birchwood',
  'Delta Fasteners',
  'Fjord Cold Storage',
  'Granite Peak',
  'Juniper Labs',
  'Kōyō Precision',
];
const STATUSES = ['Booked', 'In transit', 'At customs', 'Delayed', 'Delivered'];
const STAGES = [
  'Booking',
  'Pickup',
  'Origin Warehouse',
  'Export Customs',
  'Port of Loading',
  'Transshipment',
  'Port of Discharge',
  'Import Customs',
  'Inspection',
  'Rail Leg',
  'Final Delivery',
  'Empty Return',
];

/** The same number from 0 to below 1 for the same row and column, so that every visitor sees the same data. */
function noise(row, column) {
  const mixed = Math.imul(row + 1, 2654435761) ^ Math.imul(column + 1, 1597334677);
  return (Math.imul(mixed ^ (mixed >>> 15), 2246822519) >>> 0) / 2 ** 32;
}

const oneOf = (values) => (chance) => values[Math.floor(chance * values.length)];
const upTo = (most) => (chance) => Math.round(chance * most);
const day = (chance) => new Date(Date.UTC(2026, 0, 1 + chance * 364)).toISOString().slice(0, 10);

const FACTS = {
  Status: oneOf(['Open', 'Done', 'Done', 'Late']),
  'Planned Date': day,
  'Actual Date': day,
  'Delay Hours': upTo(96),
  Location: oneOf(CITIES),
  Agent: oneOf(COMPANIES),
  Reference: (chance) => `R${upTo(899_999)(chance) + 100_000}`,
  'Quoted Cost': upTo(4000),
  'Invoiced Cost': upTo(4400),
  Currency: oneOf(['EUR', 'USD', 'SGD']),
  Documents: oneOf(['Complete', 'Complete', 'Missing']),
  'Exception Code': oneOf(['', '', 'WEATHER', 'STRIKE', 'DAMAGE']),
};

const filterFor = (valueOf) =>
  typeof valueOf(0) === 'number' ? 'agNumberColumnFilter' : 'agTextColumnFilter';

/** The stages' values are worked out when a cell is drawn: 7 million of them would not fit a demo. */
export const columnDefs = [
  { field: 'shipment', pinned: 'left' },
  ...['customer', 'status', 'origin', 'destination'].map((field) => ({ field })),
  { field: 'weight', headerName: 'Gross Weight', filter: 'agNumberColumnFilter' },
  ...STAGES.flatMap((stage) =>
    Object.entries(FACTS).map(([fact, valueOf]) => [`${stage} ${fact}`, valueOf]),
  ).map(([headerName, valueOf], column) => ({
    headerName,
    colId: headerName.toLowerCase().replaceAll(' ', '_'),
    width: 220,
    editable: false,
    filter: filterFor(valueOf),
    valueGetter: ({ data }) => valueOf(noise(data.index, column + 5)),
    getQuickFilterText: () => '',
  })),
];

export const rowData = Array.from({ length: 50_000 }, (_, index) => ({
  index,
  shipment: `SH-${100_000 + index}`,
  customer: oneOf(COMPANIES)(noise(index, 0)),
  status: oneOf(STATUSES)(noise(index, 1)),
  origin: oneOf(CITIES)(noise(index, 2)),
  destination: oneOf(CITIES)(noise(index, 3)),
  weight: upTo(26_000)(noise(index, 4)),
}));
