import { describe, expect, test } from 'vitest';
import { adapterContract, look } from './adapter-contract.js';
import { agGridPage } from './grid-pages.js';

export function agGridContract(packageName) {
  describe('infinite rows', () => void adapterContract(agGridPage(packageName, true)));

  describe('client-side rows', () => {
    const open = adapterContract(agGridPage(packageName, false));

    test("the quick filter is part of a view, and density scales the app's getRowHeight", async () => {
      const page = await open('/grid?tall');
      await page.evaluate(() => ctrlk.density.set('compact'));
      const heights = () =>
        page.evaluate(() => ['r0', 'r1'].map((id) => host.api.getRowNode(id).rowHeight));
      await expect.poll(heights).toEqual([28, 56]);
      await page.evaluate(() => {
        host.api.setGridOption('quickFilterText', 'r77');
        ctrlk.views.save('One');
        ctrlk.filters.clear();
      });
      await expect.poll(() => look(page)).toMatchObject({ first: 'r0' });
      await page.keyboard.press('Control+1');
      await expect.poll(() => look(page)).toMatchObject({ first: 'r77' });
    });

    test('rows are copied in the order shown, and then those that a filter hides', async () => {
      const page = await open('/grid', { permissions: ['clipboard-read', 'clipboard-write'] });
      await page.evaluate(() => {
        host.filter();
        host.sort();
        ctrlk.selection.select(['r2', 'r3', 'r5']);
      });
      await expect.poll(() => look(page)).toMatchObject({ first: 'r499' });
      await page.evaluate(() => ctrlk.commands.execute('grid.copyRows'));
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      expect(copied.match(/^"\w+"/gm)).toEqual(['"Order"', '"r5"', '"r3"', '"r2"']);
    });

    // Before 33 the community package always held every module.
    if (packageName.endsWith('31')) return;

    test('modules that the app left out are named once, and what needs them is not offered', async () => {
      const page = await open(
        '/grid?modules=ClientSideRowModelModule,ColumnApiModule,ScrollApiModule',
      );
      const logged = [];
      page.on('console', (message) => logged.push(message.text()));
      const offered = await page.evaluate(() => {
        ctrlk.columns.jumpTo('Far away');
        ctrlk.views.load(ctrlk.views.save('Any').name);
        ctrlk.density.set('compact');
        return ctrlk.commands.list().map(({ id }) => id);
      });
      expect(offered).toContain('navigate.goTo');
      expect(offered).not.toContain('grid.exportCsv');
      expect(logged).toEqual([
        expect.stringMatching(/HighlightChangesModule \(for flashing\), CsvExportModule/),
      ]);
    });
  });
}
