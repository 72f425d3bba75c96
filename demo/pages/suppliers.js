const KEY = 'meridian-suppliers';
const COLUMNS = ['code', 'name', 'terms', 'since', 'limit'];
const FIRST = [
  { code: '00101', name: 'Northwind Steel', terms: '30 days', since: '2019-03-04', limit: '20000' },
  { code: '00102', name: 'Harbour Paper', terms: '60 days', since: '2021-09-15', limit: '4500' },
];

const suppliers = JSON.parse(sessionStorage.getItem(KEY)) ?? FIRST;
const find = (selector) => document.querySelector(selector);
const form = find('form');

function addRow(supplier) {
  const row = find('tbody').insertRow();
  for (const column of COLUMNS) row.insertCell().textContent = supplier[column];
  row.lastChild.className = 'number';
}

function show({ isEditing, status = '' }) {
  form.reset();
  form.hidden = !isEditing;
  find('#list').hidden = isEditing;
  find('.error').textContent = '';
  find('#status').textContent = status;
}

suppliers.forEach(addRow);
find('#add').addEventListener('click', () => show({ isEditing: true }));
find('#cancel').addEventListener('click', () => show({ isEditing: false }));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const supplier = Object.fromEntries(new FormData(form));
  if (suppliers.some(({ code }) => code === supplier.code)) {
    find('.error').textContent = `The code ${supplier.code} is taken.`;
    return;
  }
  suppliers.push(supplier);
  sessionStorage.setItem(KEY, JSON.stringify(suppliers));
  addRow(supplier);
  show({ isEditing: false, status: `${supplier.name} was added.` });
});
