// Runs only through `npm run test:devextreme`: the grid is commercial, and needs its maker's licence.
import { expect, test } from 'vitest';
import { fetchPackage } from '../support/fetch-package.js';
import { adapterContract } from './adapter-contract.js';
import { devExtremePage } from './grid-pages.js';

const version = process.env.DEVEXTREME_VERSION ?? '26.1.5';

const open = adapterContract(devExtremePage, {
  mounts: { '/dx/': fetchPackage(`devextreme-dist@${version}`) },
});

test('CSV has the bands, a lookup’s labels and the order of the groups, and a label filters', async () => {
  const page = await open();
  const lines = await page.evaluate(async () => {
    const box = document.body.appendChild(document.createElement('div'));
    const states = [
      { code: 1, label: 'Open' },
      { code: 2, label: 'Shipped' },
    ];
    const lookup = { dataSource: states, valueExpr: 'code', displayExpr: 'label' };
    document.querySelector('#grid').remove();
    await new Promise((onContentReady) => {
      new window.DevExpress.ui.dxDataGrid(box, {
        keyExpr: 'id',
        dataSource: ['Rome', 'Oslo', 'Rome', 'Oslo'].map((city, id) => ({
          id,
          city,
          state: id < 3 ? 2 : 1,
        })),
        columns: [
          'id',
          {
            caption: 'Delivery',
            columns: [
              { dataField: 'city', groupIndex: 0 },
              { dataField: 'state', lookup },
            ],
          },
        ],
        onContentReady,
      });
    });
    await ctrlk.commands.execute('grid.filter', { column: 'state', value: 'shipped' });
    const blob = new Promise((done) => (URL.createObjectURL = (made) => (done(made), '#')));
    ctrlk.commands.execute('grid.exportCsv');
    return (await (await blob).text()).split('\r\n');
  });
  expect(lines).toEqual([
    '"Id","Delivery City","Delivery State"',
    '"1","Oslo","Shipped"',
    '"0","Rome","Shipped"',
    '"2","Rome","Shipped"',
  ]);
});
