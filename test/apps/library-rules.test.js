/* global adapter, show, ORDERS, COLUMNS, tanStack */
import { beforeAll, describe, expect, test } from 'vitest';
import { html, notices, useBrowser } from '../support/browser.js';
import { serveApp } from './support/libraries.js';

const site = useBrowser();

/** Returns how to open a page on which `start` shows a list of that file. */
function useLists(file) {
  beforeAll(() =>
    site.file(`/${file}.html`, html(serveApp(site, file, `import './grids/${file}'`))),
  );
  return async (start) => {
    const page = await site.goto(`/${file}.html`);
    await page.evaluate(start);
    await page.waitForFunction(() => window.adapter?.getRows().length);
    return page;
  };
}

const filter = (page, column, value) =>
  page.evaluate((args) => void ctrlk.commands.execute('grid.filter', args), { column, value });
const offered = (page) => page.evaluate(() => ctrlk.commands.list().map(({ id }) => id));
const csvLines = async (page) => (await page.evaluate(() => adapter.exportCsv())).split('\r\n');

/** Gives the report, and the first row as it is once the report is there. */
const restore = (page, change) =>
  page.evaluate(async (parts) => {
    const { droppedFilters, missed } = await adapter.restoreState({
      ...adapter.captureState(),
      ...parts,
    });
    return { droppedFilters, missed, first: adapter.getRowsOnPage()[0] };
  }, change);

describe('TanStack Table', () => {
  const open = useLists('tanstack-rules.jsx');
  const filters = (page) => page.evaluate(() => host.table.getState().columnFilters);

  test.each([
    ['customer', "'arrIncludesSome'", 'Acme', ['Acme']],
    ['customer', '(row, id, wanted) => wanted.includes(row.getValue(id))', 'Acme', ['Acme']],
    ['customer', "'auto'", 'Acme', 'Acme'],
    ['amount', "'equals'", '101', 101],
    ['amount', "'auto'", '101', [101, 101]],
  ])('%s with the filter function %s gets the value that it takes', async (id, fn, text, value) => {
    const page = await open(`show({ column: { ${id}: { filterFn: ${fn} } } })`);
    await filter(page, id, text);
    await expect.poll(() => filters(page)).toEqual([{ id, value }]);
  });

  test('a link’s filter on which the function would throw is left out, and named', async () => {
    const page = await open(() => show({ column: { customer: { filterFn: 'arrIncludesSome' } } }));
    expect(await restore(page, { filters: { customer: 'Acme' } })).toMatchObject({
      droppedFilters: ['customer'],
    });
    expect(await filters(page)).toEqual([]);
  });

  test('what has no row model is not offered', async () => {
    const ids = await offered(await open(() => show({ getFilteredRowModel: undefined })));
    expect(ids.filter((id) => /^grid\.(sort|filter|exportCsv)$/.test(id))).toEqual([
      'grid.exportCsv',
    ]);
  });

  test('CSV holds open sub-rows, and pinned columns where they are drawn', async () => {
    const page = await open(() =>
      show({
        rows: [0, 2].map((at) => ({ ...ORDERS[at], lines: [ORDERS[at + 1]] })),
        getSubRows: ({ lines }) => lines,
        getExpandedRowModel: tanStack.getExpandedRowModel(),
        initialState: { expanded: { 'SO-1001': true }, columnPinning: { left: ['amount'] } },
      }),
    );
    expect(await csvLines(page)).toEqual([
      '"amount","id","customer"',
      '"100","SO-1001","Acme"',
      '"101","SO-1002","Birch"',
      '"102","SO-1003","Cedar"',
    ]);
  });

  test('an untick that is seen together with new rows is the user’s', async () => {
    const page = await open(() => show({}));
    await page.evaluate(() => ctrlk.selection.select(['SO-1001', 'SO-1002']));
    await page.waitForFunction(() => host.table.getRow('SO-1002').getIsSelected());
    await page.evaluate(() =>
      host.flushSync(() => {
        host.setData(ORDERS.slice(0, 20));
        host.table.getRow('SO-1002').toggleSelected(false);
      }),
    );
    await expect
      .poll(() => page.evaluate(() => [...ctrlk.selection.getSelected()]))
      .toEqual(['SO-1001']);
  });
});

describe('MUI X Data Grid', () => {
  const open = useLists('mui-x-rules.jsx');
  const selection = (page) =>
    page.evaluate(() => [host.state.rowSelection.type, ...host.state.rowSelection.ids]);

  test('a server’s page is restored with its rows, and other pages’ ticks stay', async () => {
    const page = await open(() => show({ isOnServer: true }));
    await page.evaluate(() => host.selectRow('SO-1001'));
    expect(await restore(page, { page: 1 })).toMatchObject({ missed: [], first: 'SO-1011' });
    expect(await page.evaluate(() => adapter.countRows())).toEqual({ held: 10, total: 30 });
    await page.evaluate(() => ctrlk.selection.toggle('SO-1011'));
    await expect.poll(() => selection(page)).toEqual(['include', 'SO-1001', 'SO-1011']);
  });

  test('“all but these” outlasts an untick, and not another selection', async () => {
    const page = await open(() => show({ isOnServer: true }));
    await page.evaluate(() =>
      host.setRowSelectionModel({ type: 'exclude', ids: new Set(['SO-1030']) }),
    );
    await page.evaluate(() => ctrlk.selection.toggle('SO-1002'));
    await expect.poll(() => selection(page)).toEqual(['exclude', 'SO-1030', 'SO-1002']);
    await page.evaluate(() => ctrlk.selection.replace(['SO-1003']));
    await expect.poll(() => selection(page)).toEqual(['include', 'SO-1003']);
  });

  test('a column of codes is filtered by a label', async () => {
    const page = await open(() => show({}));
    await filter(page, 'status', 'shipped');
    await expect
      .poll(() => page.evaluate(() => host.state.filter.filterModel.items))
      .toMatchObject([{ operator: 'is', value: 2 }]);
  });

  test('what the grid turns off is not offered, and a link’s filter is named', async () => {
    const page = await open(() => show({ disableColumnFilter: true, disableColumnSorting: true }));
    expect((await offered(page)).filter((id) => /^grid\.(sort|filter)/.test(id))).toEqual([]);
    expect(await restore(page, { filters: { status: [{ operator: 'is', value: 2 }] } })).toEqual({
      droppedFilters: ['status'],
      missed: [],
      first: 'SO-1001',
    });
  });
});

describe('DataTables', () => {
  const open = useLists('datatables-rules.js');
  const shown = (page) => page.evaluate(() => host.page.info().recordsDisplay);
  const filterByFirstCell = (page, colId) =>
    page.evaluate((id) => {
      const { filterFor, textIn } = adapter.describeColumn(id);
      const filters = { [id]: filterFor(textIn(adapter.getRowsOnPage()[0]), true) };
      return adapter.restoreState({ ...adapter.captureState(), filters });
    }, colId);

  test('on a server, a cell’s filter finds its rows, and a number that counts them is no id', async () => {
    const page = await open(() =>
      show({
        serverSide: true,
        order: [[1, 'asc']],
        columns: [{ data: 'number', title: 'No', orderable: false }, ...COLUMNS],
      }),
    );
    expect(await restore(page, { page: 2 })).toMatchObject({ missed: [], first: 'SO-1021' });
    await filterByFirstCell(page, 'customer');
    await expect.poll(() => shown(page)).toBe(10);
  });

  test('the ticks of a server’s other pages are read, and cleared', async () => {
    const page = await open(() => show({ serverSide: true, rowId: 'id', select: 'multi' }));
    await page.evaluate(() => void host.row('#SO-1001').select());
    await restore(page, { page: 1 });
    expect(await page.evaluate(() => adapter.getSelectedRows())).toEqual(['SO-1001']);
    await page.evaluate(() => ctrlk.selection.clear());
    expect(await page.evaluate(() => host.select.cumulative().rows)).toEqual([]);
  });

  test('a text after an icon is found, and CSV has groups, pictures and no hidden column', async () => {
    const page = await open(() =>
      show({
        markup: `<thead><tr><th rowspan="2">Order<th colspan="2">Buyer<th rowspan="2" hidden>Cost
          <tr><th>Name<th>Paid<tbody>
          <tr><td>SO-1<td><i></i> Acme<td><img alt="Yes"><td hidden>7
          <tr><td>SO-2<td>Acme East<td><td hidden>8`,
      }),
    );
    await filterByFirstCell(page, 'Name');
    expect(await csvLines(page)).toEqual([
      '"Order","Buyer Name","Buyer Paid"',
      '"SO-1","Acme","Yes"',
    ]);
  });

  test('with searching off no filter is offered, and a link’s search is named', async () => {
    const page = await open(() => show({ searching: false }));
    expect(await offered(page)).not.toContain('grid.filter');
    expect(await restore(page, { search: 'Acme' })).toMatchObject({ droppedFilters: [''] });
  });

  test('a view holds an order that was set by name, and the page length “All”', async () => {
    const page = await open(() => show({ pageLength: -1 }));
    await page.evaluate(() => {
      host.order({ name: 'amount', dir: 'desc' }).draw();
      ctrlk.views.save('Largest');
      host
        .order([[0, 'asc']])
        .page.len(10)
        .draw();
      ctrlk.views.load('Largest');
    });
    await expect
      .poll(() => page.evaluate(() => [host.page.len(), host.rows().data()[0].id]))
      .toEqual([-1, 'SO-1030']);
    expect((await notices(page)).join()).not.toContain('not');
  });
});

test('Vue: a view brings back the number that v-model took from a field', async () => {
  const app = `import { createApp, h, vModelText, withDirectives } from 'vue';
    import { CtrlKPlugin, useCtrlk, useCtrlkView } from '../../dist/modules/vue/index.js';
    const app = createApp({
      setup() {
        const [least, set] = useCtrlkView('least', '');
        window.host = least;
        return () => withDirectives(h('input', { 'onUpdate:modelValue': set }), [[vModelText, least.value, '', { number: true }]]);
      },
    }).use(CtrlKPlugin);
    window.ctrlk = app.runWithContext(useCtrlk);
    app.mount('#app');`;
  const page = await site.open(serveApp(site, 'vue', app), { head: '' });
  await page.fill('input', '500');
  await page.evaluate(() => void ctrlk.views.save('Large'));
  await page.reload();
  await page.evaluate(() => void ctrlk.views.load('Large'));
  await expect.poll(() => page.evaluate(() => host.value)).toBe(500);
});
