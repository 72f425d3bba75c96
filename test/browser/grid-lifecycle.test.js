import { beforeAll, expect, test } from 'vitest';
import { answer, html, notices, run, SCRIPT, useBrowser } from '../support/browser.js';

const site = useBrowser();

/** A hash router that makes its grid anew for each route. */
function app() {
  const rowData = Array.from({ length: 30 }, (_, n) => ({
    id: `r${n}`,
    city: n % 2 ? 'Oslo' : 'Rome',
    net: n,
    tax: n,
  }));
  const money = {
    headerName: 'Money',
    groupId: 'money',
    children: [{ field: 'net' }, { field: 'tax', columnGroupShow: 'open' }],
  };
  window.columnDefs = [{ field: 'id' }, { field: 'city', filter: true }, money];
  window.route = (options) => {
    window.api?.destroy();
    document.body.innerHTML = '<div style="height: 300px"></div>';
    const defaults = {
      columnDefs: window.columnDefs,
      rowData,
      getRowId: ({ data }) => data.id,
      rowSelection: { mode: 'multiRow' },
    };
    window.api = window.agGrid.createGrid(document.body.firstChild, { ...defaults, ...options });
  };
  window.rowData = rowData;
  addEventListener('hashchange', () => window.route());
  window.route();
}
beforeAll(() =>
  site.file(
    '/app',
    html(
      `<script>(${app})()</script>`,
      `${SCRIPT}<script src="/vendor/ag-grid/ag-grid-community.min.js"></script>`,
    ),
  ),
);

const shown = (page) =>
  page.evaluate(() =>
    window.api
      .getAllDisplayedColumns()
      .map((column) => column.getColId())
      .slice(1),
  );
const goTo = (page, route) =>
  page.evaluate(
    (hash) =>
      new Promise(
        (done) => (addEventListener('hashchange', () => setTimeout(done)), (location.hash = hash)),
      ),
    route,
  );
async function open(route) {
  const page = await site.goto(`/app${route}`);
  await page.waitForSelector('[row-id=r1]');
  return page;
}

test('a link to another route reaches the new grid, with its open column group', async () => {
  const page = await open('#/orders');
  await page.keyboard.press('Control+g');
  await answer(page, 'tax');
  await run(page, 'hide column', 'city');
  const link = await page.evaluate(() => ctrlk.share.createLink());
  await goTo(page, '/customers');
  await page.goto(link);
  await expect.poll(() => shown(page)).toEqual(['id', 'net', 'tax']);
  expect(new URL(page.url()).hash).toBe('#/orders');
});

test('each route has a selection and a last view of its own', async () => {
  const page = await open('#/orders');
  await page.evaluate(() => ctrlk.init({ autoRestore: true }).selection.select('r1'));
  await run(page, 'hide column', 'city');
  await page.waitForFunction(() => ctrlk.views.hasAutoSave());
  await goTo(page, '/customers');
  expect([await page.evaluate(() => ctrlk.selection.count()), await shown(page)]).toEqual([
    0,
    ['id', 'city', 'net'],
  ]);
  await goTo(page, '/orders');
  await expect.poll(() => shown(page)).toEqual(['id', 'net']);
  expect(await page.evaluate(() => window.api.getSelectedRows().length)).toBe(1);
});

test('a view waits for a destroyed grid’s successor and its later columns, across an init', async () => {
  const page = await open('#/orders');
  await page.evaluate(() => {
    window.api.setFilterModel({ city: { filterType: 'text', type: 'equals', filter: 'Oslo' } });
    ctrlk.views.save('Oslo');
    window.api.destroy();
    ctrlk.views.load('Oslo');
    window.route({ columnDefs: [{ field: 'id' }], rowData: undefined });
  });
  await page.waitForFunction(() => ctrlk.columns.list().length);
  await page.evaluate(() => {
    ctrlk.init({ maxViews: 9 });
    window.api.updateGridOptions({ columnDefs: window.columnDefs, rowData: window.rowData });
  });
  await expect.poll(() => page.evaluate(() => window.api.getDisplayedRowCount())).toBe(15);
  expect(await notices(page)).toEqual([]);
});

test("a state of the app's own adapter is left for it", async () => {
  const page = await open('#/orders');
  const restored = await page.evaluate(() => {
    const remove = ctrlk.views.setGridAdapter({ captureState: () => 'mine', restoreState() {} });
    ctrlk.views.save('Mine');
    remove();
    ctrlk.views.load('Mine');
    return new Promise((restoreState) =>
      ctrlk.views.setGridAdapter({ captureState: () => null, restoreState }),
    );
  });
  expect([restored, await notices(page)]).toEqual(['mine', []]);
});

test('hidden columns outlast a second init and a table that the page replaces', async () => {
  const table = '<table><tr><th>Name<th>City<tr><td>Ana<td>Rome</table>';
  const page = await site.open(`<div>${table}</div>`);
  await run(page, 'hide column', 'city');
  await page.evaluate((markup) => {
    ctrlk.init({ maxViews: 9 });
    document.querySelector('div').innerHTML = markup;
  }, table);
  await expect.poll(() => page.locator('td:visible').allTextContents()).toEqual(['Ana']);
});

test('the doctor names a grid that cannot be connected, and no other', async () => {
  const page = await open('#orders');
  const findings = () =>
    page.evaluate(() => ctrlk.doctor().issues.filter(({ code }) => code === 'grid-not-served'));
  expect(await findings()).toEqual([]);
  // As in a major that keeps its API elsewhere.
  await page.evaluate(() =>
    document.body.append(document.querySelector('.ag-root-wrapper').cloneNode(true)),
  );
  await expect.poll(findings).toMatchObject([{ message: expect.stringContaining('AG Grid 31') }]);
});
