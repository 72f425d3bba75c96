import { safeMode } from './safe-mode.js';
import { wireTabs } from './tabs.js';

const status = document.querySelector('#status');
const find = document.querySelector('#find');
const onlyOpen = document.querySelector('#only-open');

wireTabs();
window.ctrlk.use(safeMode);

// There is no server behind this page, so each action only says that it happened.
document.addEventListener('click', ({ target }) => {
  if (!target.matches('button:not([role=tab]), nav a')) return;
  const order = target.closest('tr')?.cells[0].textContent;
  status.textContent = `Done: ${target.textContent}${order ? ` ${order}` : ''}`;
});
document.addEventListener('submit', (event) => event.preventDefault());

document.addEventListener('input', () => {
  for (const row of document.querySelector('#orders').tBodies[0].rows) {
    const isFound = row.cells[1].textContent.toLowerCase().includes(find.value.toLowerCase());
    row.hidden = !isFound || (onlyOpen.checked && row.cells[4].textContent !== 'Open');
  }
});
