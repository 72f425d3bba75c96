import { expect, test } from 'vitest';
import { sumsOfLine } from './jobs.js';

const ENTERED = sumsOfLine(['From', 'To', 'Note'], ['Ghent', 'Oslo', '']);

test.each([
  ['with its columns in another order', ['To', 'From'], ['Oslo', 'Ghent'], true],
  ['under other headers', ['Origin', 'Destination'], [' Ghent', 'Oslo'], true],
  ['with its cells swapped', ['From', 'To'], ['Oslo', 'Ghent'], false],
  ['with a cell in another column', ['From', 'To', 'Note'], ['Ghent', '', 'Oslo'], false],
])('whether a line %s is the one that was entered', (_, columns, cells, isSame) =>
  expect(sumsOfLine(columns, cells).some((sum) => ENTERED.includes(sum))).toBe(isSame),
);
