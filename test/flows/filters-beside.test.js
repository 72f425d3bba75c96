import { expect, test } from 'vitest';
import { html, notices, COMPLETE, useBrowser } from '../support/browser.js';
import { columnTexts, command, table } from '../support/drawn-lists.js';

const site = useBrowser({}, COMPLETE);
const LIST = table(
  ['Customer', 'Status', 'Country', 'Total'],
  [
    ['Acme', 'Open', 'Peru', '25,990.00'],
    ['Birch', 'Held', 'Chile', '900.00'],
    ['Cedar', 'Open', 'Chile', '31,000.00'],
  ],
);
/** Stands in for a server: the page keeps the rows that its query asks for. Its search looks only at customers. */
const SERVE = `<script>
  const query = Object.fromEntries(new URLSearchParams(location.search));
  if (query.col) query[{ 'Customer~': 'q', 'Country=': 'c', 'Total>': 'min' }[query.col + query.op]] = query.val;
  for (const row of document.querySelectorAll('tbody tr')) {
    const [customer, status, country, total] = [...row.cells].map((cell) => cell.textContent.replace(',', ''));
    const fits = customer.includes(query.q ?? '') && status === (query.f1 ?? status) && country === (query.c || country) &&
      +total >= +(query.min || 0) && +total <= +(query.max || Infinity);
    if (!fits) row.remove();
  }
</script>`;
const SEARCH = '<form><input name="q"><input type="submit" value="Search"></form>';
const LINKS =
  '<div class="filters"><h3>By status</h3><ul><li><a href="?f1=Open">Open (2)</a><li><a href="?f1=Held">Held (1)</a></ul></div>';
const FIELDS = `<form><label>Countries <select name="c"><option value="">All<option>Chile<option>Peru</select></label>
  <label>Total from <input name="min"></label><label>Total to <input name="max"></label><button>Filter</button></form>`;

async function filtered(controls, column, value) {
  const page = await site.goto(site.file('/orders', html(controls + LIST + SERVE, COMPLETE)));
  await command(page, 'grid.filter', { column, value });
  const said = () => notices(page).catch(() => []);
  await expect.poll(said).not.toEqual([]);
  return [(await said())[0], String(await columnTexts(page, 1))];
}

test.each([
  ['Customer', 'Birch', 'Birch'],
  ['Status', 'open', 'Acme,Cedar'],
  ['Country', 'chile', 'Birch,Cedar'],
  ['Total', '>25000', 'Acme,Cedar'],
  ['Total', '25,990', 'Acme'],
])(
  "%s is filtered by %s through the page's own search, link or field",
  async (column, value, rows) => {
    expect(await filtered(SEARCH + LINKS + FIELDS, column, value)).toEqual([
      `Filtered “${column}” by “${value}”.`,
      rows,
    ]);
  },
);

test('a column’s field is used though it lies in a closed section', async () => {
  const closed = `<details class="filters"><summary>More</summary>${FIELDS.replace('Countries', 'Country')}</details>`;
  expect(await filtered(closed, 'Country', 'Chile')).toEqual([
    'Filtered “Country” by “Chile”.',
    'Birch,Cedar',
  ]);
});

/** As Adminer's: it starts closed, its button says nothing of searching, and its first select picks what to show. */
const CRITERIA = `<form action=""><select name="show"><option>Customer<option>Total</select>
  <a href="#where" onclick="where.hidden = false; return false">Search</a><div id="where" hidden>
  <select name="col"><option value="">(anywhere)<option>Customer<option>Country<option>Total</select>
  <select name="op"><option>=<option>&lt;<option>&gt;<option>LIKE</select><input type="search" name="val"></div>
  <input type="submit" value="Select"></form>`;

test.each([
  ['Country', 'Chile', 'Birch,Cedar'],
  ['Total', '>25000', 'Acme,Cedar'],
])('%s is filtered by %s through a choice of column and operator', async (column, value, rows) => {
  expect(await filtered(CRITERIA, column, value)).toEqual([
    `Filtered “${column}” by “${value}”.`,
    rows,
  ]);
});

/** As Flask-AppBuilder's: a closed panel with a menu, each item of which draws a line. */
const ADD_FILTER = `<a href="#panel" onclick="panel.hidden = false; return false">Search</a><div id="panel" hidden><form>
  <button type="button">Add Filter</button><ul class="dropdown-menu" hidden>
  ${['Customer', 'Country', 'Total'].map((name) => `<li><a href="#" onclick="add('${name}'); return false">${name}</a>`).join('')}</ul>
  <div id="lines"></div><button>Search</button></form></div>
  <script>const add = (name) => (lines.innerHTML += '<input type="hidden" name="col" value="' + name + '">' + (name === 'Country'
    ? '<select name="op" hidden><option value="=">Equal to</select><select name="val" hidden><option>Peru<option>Chile</select>'
    : '<select name="op"><option value="^">Starts with<option value="~">Contains<option value=">">Greater than</select><input name="val" placeholder="' + name + '">'));</script>`;

test.each([
  ['Customer', 'irc', 'Birch'],
  ['Country', 'Chile', 'Birch,Cedar'],
  ['Total', '>25000', 'Acme,Cedar'],
])('%s is filtered by %s through an "Add filter" menu', async (column, value, rows) => {
  expect(await filtered(ADD_FILTER, column, value)).toEqual([
    `Filtered “${column}” by “${value}”.`,
    rows,
  ]);
});

test('a line that the form has for the column is used again', async () => {
  const page = await site.goto(
    site.file(
      '/orders',
      html(`${ADD_FILTER}<script>add('Total')</script>${LIST}${SERVE}`, COMPLETE),
    ),
  );
  await command(page, 'grid.filter', { column: 'Total', value: '>25000' });
  await page.waitForURL(/\?/);
  expect(new URL(page.url()).searchParams.getAll('val')).toEqual(['25000']);
});

test('a search that does not look in the column is not said to have filtered it', async () => {
  expect(await filtered(SEARCH, 'Country', 'Peru')).toEqual([
    '“Country” cannot be filtered by “Peru”.',
    '',
  ]);
});

test('a form in which a bulk action is chosen is not sent', async () => {
  const form = SEARCH.replace('</form>', '<select name="action"><option>delete</select></form>');
  const page = await site.goto(site.file('/orders', html(form + LIST + SERVE, COMPLETE)));
  await expect(
    page.evaluate(() =>
      ctrlk.commands.execute('grid.filter', { column: 'Customer', value: 'Birch' }),
    ),
  ).rejects.toThrow('cannot be filtered');
  expect(new URL(page.url()).search).toBe('');
});

test('a search of the whole app is no filter of this list', async () => {
  const form = SEARCH.replace('<form>', '<form action="/search">');
  const page = await site.goto(site.file('/orders', html(form + LIST, COMPLETE)));
  await expect(
    page.evaluate(() =>
      ctrlk.commands.execute('grid.filter', { column: 'Customer', value: 'Birch' }),
    ),
  ).rejects.toThrow('cannot be filtered');
  expect(new URL(page.url()).pathname).toBe('/orders');
});

test('a form that a script sends as one types is not sent to its bare results', async () => {
  const form = `<form action="/orders/results"><input type="search" name="q" aria-label="Search"
    oninput="for (const row of document.querySelectorAll('tbody tr')) row.hidden = !row.textContent.includes(this.value)"></form>`;
  const page = await site.goto(site.file('/orders', html(form + LIST, COMPLETE)));
  await command(page, 'grid.filter', { column: 'Customer', value: 'Birch' });
  await expect.poll(() => notices(page)).toEqual(['Filtered “Customer” by “Birch”.']);
  expect(new URL(page.url()).pathname).toBe('/orders');
});

test('a form with no button and no script is sent to its own address', async () => {
  site.file('/orders/found', html(LIST + SERVE, COMPLETE));
  const form =
    '<form action="/orders/found"><input type="search" name="q" aria-label="Search"></form>';
  expect(await filtered(form, 'Customer', 'Birch')).toEqual([
    'Filtered “Customer” by “Birch”.',
    'Birch',
  ]);
});
