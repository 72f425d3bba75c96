import { expect, test } from 'vitest';
import { run, COMPLETE, useBrowser } from '../support/browser.js';
import { exportedLines, table } from '../support/drawn-lists.js';

const site = useBrowser({}, COMPLETE);
const BOX = '<input type="checkbox">';

test("a record's further lines and its group go with it, and totals are no record", async () => {
  const page = await site.open(`<table><thead><tr><th>${BOX}<th>Order<th>Sum<tbody>
    <tr class="group"><td colspan="3">North
    <tr><td>${BOX}<td>SO-1<td>5<tr><td><td colspan="2">Leave at the gate
    <tr><td rowspan="2">${BOX}<td>SO-2<td>7<tr><td>Fragile<td>Insured
    <tr><td><td>Subtotal:<td>12
    <tr class="group"><td colspan="3">South
    <tr><td>${BOX}<td>Total<td>1
    <tr><td colspan="3"><button>More</button></table>`);
  expect(await exportedLines(page)).toEqual([
    'Order,Sum,,',
    'SO-1,5,North,Leave at the gate',
    'SO-2,7,North,Fragile Insured',
    'Total,1,South,',
  ]);
  await run(page, 'select all rows');
  expect(await page.evaluate(() => [...ctrlk.selection.getSelected()])).toHaveLength(3);
});

test('a header of two lines names the cells of both, and a cell that spans records joins none', async () => {
  const record = (key, name, city) => `<tr><td rowspan="2">${key}<td>${name}<tr><td>${city}`;
  const page = await site.open(
    `<table><thead><tr><th rowspan="2">Order<th>Name<tr><th>City<tbody>${record('SO-1', 'Acme', 'Lima')}${record('SO-2', 'Birch', 'Oslo')}</table>`,
  );
  expect(await exportedLines(page)).toEqual([
    'Order,Name,City',
    'SO-1,Acme,Lima',
    'SO-2,Birch,Oslo',
  ]);
  const grouped = await site.open(`<table><thead><tr><th>Region<th>Name<th>Sum<tbody>
    <tr><td rowspan="2">North<td>Acme<td>1<tr><td>Birch<td>2</table>`);
  expect(await exportedLines(grouped)).toEqual(['Region,Name,Sum', 'North,Acme,1', ',Birch,2']);
});

test('a table of titles without a <thead> heads the table under it', async () => {
  const page = await site.open(`<div><div><table><tr><th>Order<th>Note<th>Sum</table></div>
    <div><table><tr><td>SO-1<td>A long note<td>5<tr><td>SO-2<td>None<td>7</table></div></div>`);
  await run(page, 'hide column', 'Note');
  expect(await exportedLines(page)).toEqual(['Order,Sum', 'SO-1,5', 'SO-2,7']);
  const starts = await page
    .locator('tr > :last-child')
    .evaluateAll((cells) => cells.map((cell) => Math.round(cell.getBoundingClientRect().x)));
  expect(new Set(starts).size).toBe(1);
});

test('a row is ticked through the box that a script draws for its hidden input', async () => {
  const skinned = `<input type="checkbox" hidden><span onclick="picked.push(this.previousSibling.checked = true)">☐</span>`;
  const page = await site.open(
    `${table(
      [BOX, 'Order'],
      [
        [skinned, 'SO-1'],
        [skinned, 'SO-2'],
      ],
    )}<script>picked = []</script>`,
  );
  await run(page, 'select all rows');
  expect(await page.evaluate(() => window.picked)).toEqual([true, true]);
});

test('records of two lines, each in a <tbody>, have the columns of both, and the header may come again', async () => {
  const head = '<tbody><tr><th>Order<th>Name<tr><th>&nbsp;<th>City';
  const unseen = '<svg class="fa-pencil" data-icon="pencil" style="visibility:hidden"></svg>';
  const record = (key, name, city) => `<tbody><tr><td>${key}<td>${name}<tr><td><td>${city}`;
  const page = await site.open(
    `<table>${head}${record('SO-1', 'Acme', 'Lima')}${record('SO-2', 'Birch', unseen)}${head}${record('SO-3', 'Cedar', 'Oslo')}</table>`,
  );
  expect(await exportedLines(page)).toEqual([
    'Order,Name,City',
    'SO-1,Acme,Lima',
    'SO-2,Birch,',
    'SO-3,Cedar,Oslo',
  ]);
});
