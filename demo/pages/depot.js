const PALLETS = [
  ['P-301', 'Roof tiles', 'North'],
  ['P-302', 'Copper pipe', 'South'],
  ['P-303', 'Cement', 'North'],
  ['P-304', 'Oak boards', 'East'],
];
const [list, note] = ['.z1', '.z0'].map((selector) => document.querySelector(selector));
const box = (className, ...children) => {
  const element = Object.assign(document.createElement('div'), { className });
  element.append(...children);
  return element;
};

list.append(...PALLETS.map((cells) => box('z3', ...cells.map((text) => box('', text)))));
// As in many old apps, one listener serves the whole page, so no element shows that it is clicked.
document.addEventListener('click', ({ target }) => {
  if (target.matches('.q1')) note.textContent = 'Booked to the ledger';
  if (target.matches('.q2')) note.textContent = 'Labels printed';
});
