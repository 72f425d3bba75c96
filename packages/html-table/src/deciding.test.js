import { expect, test } from 'vitest';
import { listColumns, withPresentIds } from './columns.js';
import { sortsShown } from './sort-state.js';
import { isSameSort } from './sorting.js';

function columnsOf(...headers) {
  document.body.innerHTML = `<table><thead><tr>${headers.join('')}</tr></thead></table>`;
  return Array.from(document.querySelectorAll('th'), (header, at) => ({
    id: 'abc'[at],
    name: header.textContent,
    at,
    header,
  }));
}

test.each([
  [
    'ARIA',
    ['<th aria-sort="none" class="asc">A</th>', '<th aria-sort="descending">B</th>'],
    [{ id: 'b', desc: true }],
  ],
  [
    'a class',
    ['<th class="sorted ascending">A</th>', '<th class="sortable desc">B</th>'],
    [{ id: 'a', desc: false }],
  ],
  [
    'a class in camel case',
    ['<th class="iconDesc">A</th>', '<th>B</th>'],
    [{ id: 'a', desc: true }],
  ],
  ['an arrow', ['<th>A</th>', '<th>B ▼</th>'], [{ id: 'b', desc: true }]],
  [
    'nothing where every header has an idle arrow',
    ['<th class="sort-up">A</th>', '<th class="sort-up">B</th>'],
    [],
  ],
])('a sort is read from %s', (_, headers, sort) =>
  expect(sortsShown(columnsOf(...headers))).toEqual(sort),
);

test('two sorts are the same in any order of their columns', () => {
  const [a, b] = [
    { id: 'a', desc: true },
    { id: 'b', desc: false },
  ];
  expect([isSameSort([a, b], [b, a]), isSameSort([a], [{ ...a, desc: false }])]).toEqual([
    true,
    false,
  ]);
});

test('each column gets an id of its own, and one that was stored under its title gets the present id', () => {
  const headers = new Map(['', 'Total', 'Total'].map((name, at) => [at, { id: name, name }]));
  expect(listColumns(headers).map(({ id }) => id)).toEqual(['#1', 'Total', 'Total 2']);
  expect(withPresentIds({ columns: [{ id: 'Total' }] }, [{ id: 'sum', name: 'Total' }])).toEqual({
    columns: [{ id: 'sum' }],
  });
});
