import { expect, test } from 'vitest';
import { answer, run, useBrowser } from '../support/browser.js';

const site = useBrowser();

const look = (page) =>
  page.evaluate(() => {
    const api = window.agGrid.getGridApi('#shipments');
    const columns = api
      ?.getColumnState()
      .map(({ colId, hide, width, sort }) => [colId, hide, width, sort]);
    return (
      api && {
        columns,
        filters: api.getFilterModel(),
        rows: api.getDisplayedRowCount(),
        first: api.getDisplayedRowAtIndex(0)?.id,
        left: api.getHorizontalPixelRange().left,
      }
    );
  });

async function openGrid(path, options) {
  const page = await site.goto(path, options);
  await page.waitForSelector('[col-id=shipment][role=gridcell]');
  return page;
}

async function goTo(page, column) {
  await page.keyboard.press('Control+g');
  await answer(page, column);
}

test('a view arranged by keyboard is the same in a second browser', async () => {
  const page = await openGrid('/operations.html', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const plain = await look(page);
  expect([plain.columns.filter(([id]) => !id.startsWith('ag-')).length, plain.rows]).toEqual([
    150, 50_000,
  ]);

  await run(page, 'hide column', 'origin');
  await goTo(page, 'gross weight');
  for (const key of ['ArrowUp', 'Enter', 'Alt+ArrowRight', 'Shift+ArrowLeft'])
    await page.keyboard.press(key);
  await run(page, 'search shipments');
  await page.keyboard.insertText('Delayed');
  await goTo(page, 'imp cus delay');
  await expect.poll(async () => (await look(page)).left).toBeGreaterThan(10_000);
  const arranged = await look(page);
  expect(arranged.columns).toContainEqual(['weight', false, expect.any(Number), 'asc']);
  expect(arranged.rows).toBeLessThan(15_000);

  await page.keyboard.press('Control+Shift+s');
  const colleague = await openGrid(await page.evaluate(() => navigator.clipboard.readText()));
  await expect.poll(() => look(colleague), { timeout: 20_000 }).toEqual(arranged);
});

test("rows' checkboxes and the history have the names that the user sees", async () => {
  const page = await openGrid('/operations.html');
  const titleOfCheckbox = () =>
    page.evaluate(() => {
      const box = document.querySelector('[row-index="0"] .ag-selection-checkbox input');
      return ctrlk.commands.list().find(({ element }) => element === box)?.title;
    });
  await expect.poll(titleOfCheckbox).toBe(`Select · ${(await look(page)).first}`);
  await run(page, 'hide column', 'gross weight');
  await expect
    .poll(() => page.evaluate(() => ctrlk.history.getHistory().at(-1)?.title))
    .toBe('Hide column: Gross Weight');
});

test('a quarter of 150 columns hidden, some moved and resized, a sort and a filter fit 1,200 characters', async () => {
  const page = await openGrid('/operations.html');
  const link = await page.evaluate(() => {
    const api = window.agGrid.getGridApi('#shipments');
    const ids = api.getColumns().map((column) => column.getColId());
    api.setColumnsVisible(
      ids.filter((_, at) => at % 4 === 1),
      false,
    );
    [40, 90, 120, 7].forEach((from, at) => api.moveColumns([ids[from]], 3 + at * 9));
    api.setColumnWidths([10, 30, 62, 100, 140].map((at) => ({ key: ids[at], newWidth: 100 + at })));
    api.applyColumnState({ state: [{ colId: ids[20], sort: 'desc' }] });
    api.setFilterModel({
      [ids[22]]: { filterType: 'text', type: 'contains', filter: 'Rotterdam' },
    });
    return ctrlk.share.createLink({ name: 'Monday review' });
  });
  expect(link.length).toBeLessThanOrEqual(1200);
  const colleague = await openGrid(link);
  await expect.poll(() => look(colleague)).toEqual(await look(page));
});
