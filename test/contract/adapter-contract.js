import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { answer, html, notices, ours, run, useBrowser } from '../support/browser.js';
import { ROOT } from '../support/fetch-package.js';
import { play, record, steps } from '../support/macros.js';
import { GRID_BODY } from './grid-pages.js';

export const look = (page) => page.evaluate(() => host.look());
const selected = (page) => page.evaluate(() => [...ctrlk.selection.getSelected()].sort());
const ticked = (page) => page.evaluate(() => host.ticked());

/** Serves a grid's page, and returns how to open it with its rows drawn. */
export function useGridPage({ head, script }, mounts) {
  const site = useBrowser({ '/modules/': join(ROOT, 'node_modules'), ...mounts });
  beforeAll(() => {
    site.file('/host.js', script());
    site.file('/grid', html(GRID_BODY, head));
  });
  return async (path = '/grid', options) => {
    const page = await site.goto(path, options);
    if (!path.includes('late'))
      await page.locator('#grid').getByText('plain').first().waitFor({ state: 'attached' });
    return page;
  };
}

/** What every adapter must do. `isFull` adds what a plain table leaves to its page. */
export function adapterContract(
  gridPage,
  {
    isFull = true,
    canEdit = isFull,
    canPin = true,
    forgetsHidden = !isFull,
    spaciousHeight = 48,
    mounts,
  } = {},
) {
  const open = useGridPage(gridPage, mounts);

  async function arrange(page) {
    await page.evaluate(() => ctrlk.commands.execute('columns.hide', { column: 'Extra 2' }));
    if (isFull) {
      await page.evaluate(() => (host.arrange(), host.filter(), host.sort()));
      await expect.poll(() => look(page)).toMatchObject({ first: 'r499' });
      await page.evaluate(() => host.turnPage());
      await expect.poll(() => look(page)).toMatchObject({ first: 'r399', page: 1 });
    }
    await expect
      .poll(() => page.evaluate(() => (host.scroll(), host.look().scroll)))
      .toEqual([300, 500]);
    const arranged = await look(page);
    expect(arranged.columns).not.toContain('Extra 2');
    return arranged;
  }

  test('a saved view comes back on its key after a reload, and Ctrl+1 of the plain view resets it', async () => {
    const page = await open();
    const plain = await look(page);
    await page.evaluate(() => ctrlk.views.save('Plain'));
    const arranged = await arrange(page);
    await run(page, 'save view', 'Monday review');
    await page.reload();
    // Where the grid forgets which columns were hidden, CtrlK hides them again.
    await expect
      .poll(() => look(page))
      .toEqual(
        forgetsHidden
          ? { ...plain, columns: plain.columns.filter((id) => id !== 'Extra 2') }
          : plain,
      );
    await page.keyboard.press('Control+2');
    await expect.poll(() => look(page)).toEqual(arranged);
    await page.keyboard.press('Control+1');
    await expect.poll(() => look(page)).toEqual(plain);
  });

  test('a link waits for the rows, is not erased meanwhile, and carries no selection', async () => {
    const page = await open();
    await page.evaluate(() => ctrlk.selection.select('r1'));
    const arranged = await arrange(page);
    const link = await page.evaluate(() => ctrlk.share.createLink());
    const other = await open(link.replace('/grid', '/grid?late'));
    await expect.poll(async () => (await look(other)).columns).toEqual(arranged.columns);
    await other.evaluate(() => ctrlk.views.autoSave());
    await other.evaluate(() => arrive());
    await expect.poll(() => look(other)).toEqual(arranged);
    expect(await selected(other)).toEqual([]);

    await other.reload();
    expect(await other.evaluate(() => (arrive(), ctrlk.views.autoRestore()))).toBe(true);
    await expect.poll(() => look(other)).toEqual(arranged);
  });

  test('with a column gone and one added, the rest applies and a lost filter is named', async () => {
    const page = await open();
    const { columns } = await arrange(page);
    await page.evaluate(() => ctrlk.views.save('Old'));
    const later = await open('/grid?without=Status&extra', { beside: page });
    await later.keyboard.press('Control+1');
    await expect
      .poll(async () => (await look(later)).columns)
      .toEqual(columns.map((id) => (id === 'Status' ? 'Newcomer' : id)));
    await expect
      .poll(async () =>
        (await notices(later)).some((text) => text.startsWith('The filter on Status')),
      )
      .toBe(isFull);
  });

  test('from a cell, Ctrl+G reveals a hidden column, and Ctrl+arrow and Ctrl+D work', async () => {
    const page = await open();
    await page.evaluate(() => {
      ctrlk.commands.execute('columns.hide', { column: 'Far away' });
      ['Extra 9', 'Far away'].forEach((id) => ctrlk.columns.bookmark(id));
    });
    await page.click(gridPage.cell('r2', 'Extra 3'));
    const focused = () =>
      page.evaluate(() => {
        const { left, right } = document.activeElement.getBoundingClientRect();
        return left > 0 && right < 920 && document.activeElement.textContent;
      });
    await page.keyboard.press('Control+g');
    await answer(page, 'far');
    await expect.poll(focused).toBe('Far away 2');
    await page.keyboard.press('Control+ArrowRight');
    await expect.poll(focused).toBe('Extra 9 2');
    await page.keyboard.press('Control+ArrowLeft');
    await expect.poll(focused).toBe('Far away 2');

    const height = () =>
      page
        .locator(gridPage.cell('r2', 'Far away'))
        .evaluate((cell) => cell.closest('tr, [role=row]').offsetHeight);
    const own = await height();
    await page.keyboard.press('Control+d');
    await expect.poll(height).toBe(spaciousHeight);
    await page.evaluate(() => ctrlk.density.reset());
    await expect.poll(height).toBe(own);
  });

  test('the selection is in step both ways, and outlasts paging, filters, new data and a reload', async () => {
    const page = await open();
    await page.evaluate(() => ctrlk.selection.select(['r2', 'r3', 'r498']));
    await expect.poll(() => ticked(page)).toEqual(expect.arrayContaining(['r2', 'r3']));
    await page.evaluate(() => (host.tick('r3'), host.tick('r4')));
    await expect.poll(() => selected(page)).toEqual(['r2', 'r4', 'r498']);
    if (isFull) {
      await page.evaluate(() => (host.filter(), host.sort()));
      await expect.poll(() => look(page)).toMatchObject({ first: 'r499' });
      await page.evaluate(() => host.turnPage());
    }
    await page.evaluate(() => host.newData());
    await expect.poll(async () => (await look(page)).first).toBeDefined();
    expect(await selected(page)).toEqual(['r2', 'r4', 'r498']);
    await expect
      .poll(() => ours(page).locator('[part~=selection] .text').textContent())
      .toBe('3 selected');
    await page.reload();
    await expect.poll(() => ticked(page)).toEqual(expect.arrayContaining(['r2', 'r4']));
    expect(await page.evaluate(() => ctrlk.selection.where((row) => row.Order === 'r5'))).toBe(1);
    await expect.poll(() => ticked(page)).toEqual(['r5']);
  });

  test('in exported CSV, text is never a formula and numbers stay numbers', async () => {
    const page = await open();
    const [download] = await Promise.all([page.waitForEvent('download'), run(page, 'export csv')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/"r1","Open","-5(\.00)?","'=1\+1"/);
  });

  test('Alt+R marks a row, Alt+N goes to the next of the batch wherever it is, and Ctrl+Z works in a cell', async () => {
    const page = await open();
    const far = (await page.evaluate(() => ctrlk.selection.where(() => true))) > 55 ? 'r55' : 'r45';
    await page.evaluate((id) => (ctrlk.selection.clear(), ctrlk.session.setBatch(['r2', id])), far);
    await page.click(gridPage.cell('r2', 'Extra 3'));
    await page.keyboard.press('Alt+r');
    const tint = () =>
      page
        .locator(gridPage.cell('r2', 'Extra 3'))
        .evaluate((cell) => getComputedStyle(cell.closest('tr, [role=row]')).backgroundImage);
    await expect.poll(tint).toContain('gradient');
    await page.keyboard.press('Control+z');
    await expect.poll(tint).toBe('none');
    await page.keyboard.press('Alt+n');
    await expect
      .poll(() =>
        page.evaluate(() => document.activeElement.closest('tr, [role=row]')?.textContent),
      )
      .toContain(`Extra 3 ${far.slice(1)}`);
  });

  if (!isFull) return open;

  test.runIf(canEdit)('F2 edits a cell', async () => {
    const page = await open();
    await page.click(gridPage.cell('r2', 'Extra 3'));
    await page.keyboard.press('F2');
    await expect.poll(() => page.evaluate(() => document.activeElement.value)).toBe('Extra 3 2');
  });

  test.runIf(canEdit)(
    'a macro takes an edit of a cell, and makes it in each selected row',
    async () => {
      const page = await open();
      await record(page, 'Routine', async () => {
        await page.dblclick(gridPage.cell('r2', 'Extra 2'));
        await page.keyboard.press('End');
        await page.keyboard.type(' checked', { delay: 20 });
        await page.keyboard.press('Enter');
      });
      expect(await steps(page)).toEqual(['Change “Extra 2”']);
      const far = gridPage.loadsRowsLate ? 40 : 70;
      expect(await play(page, { rows: ['r4', `r${far}`] })).toBe('played');
      expect(
        await page.evaluate((all) => all.map((n) => host.record(`r${n}`)['Extra 2']), [3, 4, far]),
      ).toEqual(['Extra 2 3', 'Extra 2 4 checked', `Extra 2 ${far} checked`]);
    },
  );

  test('the palette sorts, filters and pins, and Ctrl+Z takes each back', async () => {
    const page = await open();
    const first = async () => (await look(page)).first;
    const undo = () => page.keyboard.press('Control+z');
    await page.click(gridPage.cell('r2', 'Extra 3'));
    for (const [said, id] of [
      ['ascending', 'r1'],
      ['descending', 'r499'],
    ]) {
      await run(page, 'sort by column', 'Amount');
      await expect.poll(() => notices(page)).toContain(`Sorted by “Amount”, ${said}.`);
      expect(await first()).toBe(id);
    }
    await undo();
    await expect.poll(first).toBe('r1');
    await undo();
    await expect.poll(first).toBe('r0');

    await run(page, 'filter by column', 'Status', 'Open');
    await expect.poll(() => notices(page)).toContain('Filtered “Status” by “Open”.');
    expect(await first()).toBe('r1');
    await undo();
    await expect.poll(first).toBe('r0');
    await page.click(gridPage.cell('r2', 'Extra 3'));
    await run(page, 'filter by this cell');
    await expect.poll(first).toBe('r2');
    await undo();
    await expect.poll(first).toBe('r0');

    if (!canPin) return;
    await run(page, 'pin column', 'Extra 2');
    await expect.poll(() => notices(page)).toContain('Pinned “Extra 2”.');
    await page.evaluate(() => ctrlk.columns.jumpTo('Far away'));
    const isInSight = (colId) =>
      page.locator(gridPage.cell('r2', colId)).evaluateAll((cells) =>
        cells.some((cell) => {
          const { left, right } = cell.getBoundingClientRect();
          return left > 0 && right < 920;
        }),
      );
    await expect.poll(() => isInSight('Far away')).toBe(true);
    expect(await isInSight('Extra 2')).toBe(true);
  });

  test('“Copy rows” gives the selected rows as cells of a spreadsheet', async () => {
    const page = await open('/grid', { permissions: ['clipboard-read', 'clipboard-write'] });
    const far = gridPage.loadsRowsLate ? 'r48' : 'r498';
    await page.evaluate((id) => ctrlk.selection.select(['r1', id]), far);
    await run(page, 'copy rows');
    await expect.poll(() => notices(page)).toContain('Rows copied: 2');
    const lines = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
    expect(lines.map((line) => line.replaceAll('"', '').split('\t').slice(0, 2))).toEqual([
      ['Order', 'Status'],
      ['r1', 'Open'],
      [far, 'Closed'],
    ]);
  });

  test('the filter bar words a filter and removes it by key', async () => {
    const page = await open();
    await page.evaluate(() => host.filter());
    await expect.poll(() => page.evaluate(() => ctrlk.filters.getActive().length)).toBe(1);
    await run(page, 'filter bar');
    await ours(page)
      .getByRole('button', { name: /^Remove filter: Status (is Open|contains “Open”)$/ })
      .waitFor();
    await page.keyboard.press('Delete');
    await expect.poll(() => look(page)).toMatchObject({ first: 'r0' });
    expect(await page.evaluate(() => ctrlk.filters.getActive())).toEqual([]);
  });
  return open;
}
