import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

const table = (count, action) =>
  `<table><thead><tr><th><input type="checkbox" aria-label="Select all"><th>Order<th>Status<th>Action<tbody>${Array.from(
    { length: count },
    (_, at) =>
      `<tr><td><input type="checkbox" aria-label="Select"><td><a href="/${at}">SO-${1000 + at}</a><td>Open<td>${action(at)}`,
  ).join('')}</table>
  <script>addEventListener('click', (event) => {
    if (!event.target.matches('.act')) return;
    event.preventDefault();
    event.target.closest('tr').cells[2].textContent = 'Held';
  })</script>`;

async function recorded(body) {
  const page = await site.open(body);
  await page.evaluate(() => void window.ctrlk.macros.startRecording('Hold'));
  await page.locator('.act').first().click();
  await page.evaluate(() => window.ctrlk.macros.stopRecording());
  return page;
}
const play = (page, rows) =>
  page.evaluate((ids) => window.ctrlk.macros.play('Hold', {}, { rows: ids }), rows);
const statuses = (page) => page.locator('td:nth-child(3)').allTextContents();

// Recording names a control by the scan of the page, and a run by that of its cell.
test.each([
  ['its text', () => '<button>Edit</button> <button class="act">Hold</button>'],
  ['its record', (at) => `<button class="act" aria-label="Hold SO-${1000 + at}">x</button>`],
  ['a label elsewhere', () => '<button class="act" aria-labelledby="hold">x</button>'],
  ['a mark', () => '<a href="#" class="act" data-ctrlk="Hold">x</a>'],
  ['its looks', () => '<button class="one"></button><button class="act"></button>'],
  ['its text, beside a field', () => '<input aria-label="Note"><button class="act">Hold</button>'],
])('a run finds in each row a control that is known by %s', async (_, action) => {
  const page = await recorded(`<p id="hold">Hold</p>${table(4, action)}`);
  await play(page, ['SO-1001', 'SO-1003']);
  expect(await statuses(page)).toEqual(['Held', 'Held', 'Open', 'Held']);
});

test('a run does not read the controls of other rows', async () => {
  const page = await recorded(table(30, () => '<button class="act">Hold</button>'));
  await page.evaluate(() => {
    const far = [...document.querySelectorAll('.act')].at(-1);
    window.reads = 0;
    far.getAttribute = function (name) {
      if (name === 'data-ctrlk') window.reads++;
      return Element.prototype.getAttribute.call(this, name);
    };
  });
  await play(page, ['SO-1001', 'SO-1002', 'SO-1003']);
  expect(await page.evaluate(() => window.reads)).toBe(0);
});

test('a row that comes to show another record is known by that one', async () => {
  const page = await recorded(table(3, () => '<button class="act">Hold</button>'));
  await page
    .locator('td a')
    .last()
    .evaluate((link) => (link.firstChild.data = 'SO-2000'));
  await play(page, ['SO-2000']);
  expect(await statuses(page)).toEqual(['Held', 'Open', 'Held']);
});

const orderGrid = (
  prefix,
) => `<div id="grid" style="height: 200px"></div><h2></h2><button id="sign" hidden>Sign</button>
  <script src="/vendor/ag-grid/ag-grid-community.min.js"></script><script>
    window.signed = [];
    const heading = document.querySelector('h2');
    const opener = ({ data }) => Object.assign(document.createElement('button'), {
      className: 'act',
      textContent: 'Open',
      onclick() { heading.textContent = data.id; sign.hidden = false; },
    });
    sign.onclick = () => { signed.push(heading.textContent); heading.textContent = ''; sign.hidden = true; };
    window.api = agGrid.createGrid(grid, {
      rowData: Array.from({ length: 40 }, (_, at) => ({ id: '${prefix}' + (1000 + at), party: 'Party ' + at })),
      getRowId: ({ data }) => data.id,
      rowSelection: { mode: 'multiRow' },
      columnDefs: [
        { field: 'id' },
        { field: 'party' },
        ...Array.from({ length: '${prefix}' ? 0 : 30 }, (_, at) => ({ headerName: 'Extra ' + at, valueGetter: ({ data }) => at + ' of ' + data.party })),
        { colId: 'open', headerName: 'Action', cellRenderer: opener },
      ],
    });
  </script>`;

test.each([
  ['names each row by its first cell', 'SO-', ['SO-1002', 'SO-1030']],
  ['knows a counted row again once other columns are drawn', '', ['1002', '1003', '1030']],
])('a run over AG Grid %s', async (_, prefix, rows) => {
  const page = await site.open(orderGrid(prefix));
  await page.evaluate(() => window.api.ensureColumnVisible('open'));
  await page.evaluate(() => void window.ctrlk.macros.startRecording('Hold'));
  await page.locator(`[row-id="${prefix}1000"] .act`).click();
  await page.click('#sign');
  await page.evaluate(() => window.ctrlk.macros.stopRecording());
  await page.evaluate(() => window.api.ensureColumnVisible('id'));
  await page.locator('[col-id=id]').getByText(rows[0]).waitFor();
  await play(page, rows);
  expect(await page.evaluate(() => window.signed)).toEqual([`${prefix}1000`, ...rows]);
  expect(await page.evaluate(() => window.ctrlk.macros.exportReport())).not.toContain(
    `${rows[0]} Party`,
  );
});

test('a run over AG Grid tells renumbered rows apart where only renderers fill the columns', async () => {
  const page = await site.open(`<div id="grid" style="height: 400px"></div>
  <script src="/vendor/ag-grid/ag-grid-community.min.js"></script><script>
    window.towns = ['Ayr', 'Bath', 'Corby', 'Derby', 'Ely'];
    const numbered = () => towns.map((town, at) => ({ no: String(at + 1), town }));
    const remover = ({ data }) => Object.assign(document.createElement('button'), {
      className: 'act',
      textContent: 'Remove',
      onclick() { towns = towns.filter((town) => town !== data.town); api.setGridOption('rowData', numbered()); api.redrawRows(); },
    });
    const api = agGrid.createGrid(grid, {
      rowData: numbered(),
      getRowId: ({ data }) => data.no,
      rowSelection: { mode: 'multiRow' },
      animateRows: false,
      columnDefs: [{ headerName: 'Town', cellRenderer: ({ data }) => data.town }, { headerName: 'Action', cellRenderer: remover }],
    });
  </script>`);
  await page.evaluate(() => void window.ctrlk.macros.startRecording('Hold'));
  await page.locator('[row-id="1"] .act').click();
  await page.evaluate(() => window.ctrlk.macros.stopRecording());
  await play(page, ['1', '2']);
  expect(await page.evaluate(() => window.towns)).toEqual(['Derby', 'Ely']);
});
