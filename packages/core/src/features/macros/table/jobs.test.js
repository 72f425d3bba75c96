import { expect, onTestFinished, test, vi } from 'vitest';
import { make } from '#support/instance.js';
import { Jobs, sumsOfLine } from './jobs.js';

const ENTERED = sumsOfLine(['From', 'To', 'Note'], ['Ghent', 'Oslo', '']);

test.each([
  ['with its columns in another order', ['To', 'From'], ['Oslo', 'Ghent'], true],
  ['under other headers', ['Origin', 'Destination'], [' Ghent', 'Oslo'], true],
  ['with its cells swapped', ['From', 'To'], ['Oslo', 'Ghent'], false],
  ['with a cell in another column', ['From', 'To', 'Note'], ['Ghent', '', 'Oslo'], false],
])('whether a line %s is the one that was entered', (_, columns, cells, isSame) =>
  expect(sumsOfLine(columns, cells).some((sum) => ENTERED.includes(sum))).toBe(isSame),
);

test('a table, and the sums of its entered lines, go after a week', () => {
  const jobs = new Jobs(make());
  const job = { id: 'a', columns: ['Code'], lines: [['7']], uses: [] };
  jobs.set(job);
  jobs.addNote('a', 0, { result: 'done' });
  onTestFinished(() => vi.useRealTimers());
  const keptAfter = (days) => {
    vi.setSystemTime(job.at + days * 24 * 3600_000);
    jobs.dropExpired();
    return [jobs.list().length, jobs.enteredBefore({ id: 'b' }).size];
  };
  expect([keptAfter(6.9), keptAfter(7.1)]).toEqual([
    [1, 2],
    [0, 0],
  ]);
});
