import { expect, test } from 'vitest';
import { matchColumns } from './matching.js';
import { SheetPlan } from './sheet-plan.js';

const edit = (name, value, more) => ({
  commandId: 'page.set',
  title: `Set “${name}”`,
  args: [{ target: name, where: { role: 'field', name }, value }],
  ...more,
});

test('a column that was searched for does not go to the passed field of its name', () => {
  const steps = [
    edit('Search term', 'Door'),
    edit('Hours', '7'),
    edit('Title', '', { isPassed: true }),
  ];
  const table = { columns: ['Title', 'Hours'], lines: [['Door', '7']] };
  expect(matchColumns(table, steps, []).map(({ slot }) => slot)).toEqual([
    'field:Search term',
    'field:Hours',
  ]);
});

test('a row that was chosen, and that no column goes to, is named among what every line gets', () => {
  const where = { role: 'link', name: 'Cedar', row: { id: '4', column: 'Name', text: 'Cedar' } };
  const steps = [
    edit('Title', 'Lamp'),
    { commandId: 'page.press', title: 'Press “Cedar”', args: [{ target: '', where }] },
  ];
  const table = { columns: ['Title', 'Customer'], lines: [['Lamp', 'Birch']] };
  const sheet = new SheetPlan(steps, table, matchColumns(table, steps, []));
  expect([sheet.constants().map(({ label }) => label), sheet.leftOut()]).toEqual([
    ['Cedar'],
    ['Customer'],
  ]);
});
