import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { exportedLines, table } from '../support/drawn-lists.js';

const site = useBrowser();

test('CSV has what a person sees in each cell, and no column of boxes or buttons', async () => {
  const unseen = (text) =>
    `<span style="position:absolute;width:1px;height:1px;overflow:hidden">${text}</span>`;
  const row = (name, picture, paid) => [
    `<label>${unseen(`Select ${name}`)}<input type="checkbox" name="ids"></label>`,
    `<a href="/${name}" aria-label="Edit ${name}">${name}</a><div class="row-actions">Trash</div><p style="position:relative;left:-9999px">View</p>`,
    picture,
    `<span aria-hidden="true">-</span>${unseen('No tags')}`,
    '<span class="badge">3</span>',
    `<input type="checkbox" name="paid" ${paid}>`,
    '<table><tr><td>Bolts<td>4<tr><td>Nuts<td>9</table>',
    '<button>Open</button>',
  ];
  const page = await site.open(
    table(
      ['<input type="checkbox">', 'Order', 'Sent', 'Tags', 'Notes', 'Paid', 'Lines', ''],
      [
        row('A1', '<img alt="True" width="9" height="9">', 'checked'),
        row('A2', '<i title="Held"></i>', ''),
      ],
    ),
  );
  expect(await exportedLines(page)).toEqual([
    'Order,Sent,Tags,Notes,Paid,Lines',
    'A1,True,-,3,true,Bolts 4 Nuts 9',
    'A2,Held,-,3,,Bolts 4 Nuts 9',
  ]);
});

test("an English page's amounts get a decimal comma in a German browser", async () => {
  const page = await site.open(
    table(
      ['Item', 'Sum'],
      [
        ['A', '1,125'],
        ['B', '-2.50'],
      ],
    ),
    { locale: 'de-DE' },
  );
  expect(await exportedLines(page)).toEqual(['Item;Sum', 'A;1125', 'B;-2,50']);
});

test('an Edit link beside each box, or in a column without a title, is no data', async () => {
  const edit = (id) => `<a href="/edit/${id}">edit</a>`;
  const row = (id, name) => [`<input type="checkbox" value="${id}"> ${edit(id)}`, name, edit(id)];
  const page = await site.open(
    table(['<input type="checkbox"> Modify', 'Task', ''], [row(1, 'Edit'), row(2, 'Print')]),
  );
  expect(await exportedLines(page)).toEqual(['Task', 'Edit', 'Print']);
});

test('"No results" in both parts of a frozen list is no record', async () => {
  const part = (name, titles) =>
    `<div class="${name}"><table><thead><tr><th>${titles.join('<th>')}<tbody><tr><td colspan="${titles.length}">No results</table></div>`;
  const page = await site.open(
    `<div style="display:flex">${part('frozen', ['Order', 'Day'])}${part('body', ['Buyer', 'City', 'Sum'])}</div>`,
  );
  expect(await exportedLines(page)).toEqual(['Buyer,City,Sum,Order,Day']);
});
