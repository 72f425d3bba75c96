import { expect, test } from 'vitest';
import { endsWithTotal } from './check-lines.js';

const LINES = [
  ['Acme', 'Ghent', '1,500.50'],
  ['Birch', 'Oslo', '800'],
];

test.each([
  [['Total', '', '2,300.50'], true],
  [['Cedar', 'Bern', '2,300.50'], false],
  [['Cedar', '', '40'], false],
])('whether %j is a line of totals', (last, isTotal) =>
  expect(endsWithTotal([...LINES, last])).toBe(isTotal),
);
