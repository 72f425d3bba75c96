import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyGridState, gridChanges, inertText, readGridState } from '@ctrlk/core';
import linkV1 from '../../../../test/fixtures/link-v1.json';
import { check } from '#support/properties.js';

const IDS = ['order', 'customer name', 'status', '__proto__', 'a=b', 'total'];
const DEFAULTS = IDS.map((id) => ({ id, width: 100, hidden: id === 'total' }));
const asJson = (value) => JSON.parse(JSON.stringify(value));

test('any arrangement of columns survives the short form', () => {
  const layout = fc.record({
    hidden: fc.boolean(),
    width: fc.constantFrom(100, 250),
    pinned: fc.constantFrom(undefined, 'left'),
  });
  const property = fc.property(
    fc.shuffledSubarray(IDS, { minLength: IDS.length }),
    fc.array(layout, { minLength: IDS.length }),
    (order, layouts) => {
      const state = {
        ...emptyGridState(),
        columns: order.map((id, at) => ({ id, ...layouts[at] })),
      };
      expect(readGridState(asJson(gridChanges(state, DEFAULTS)), DEFAULTS, DEFAULTS)).toEqual(
        state,
      );
    },
  );
  check(property, 300);
});

test('one moved column is one move', () => {
  const columns = [...DEFAULTS.slice(1), DEFAULTS[0]];
  expect(gridChanges({ ...emptyGridState(), columns }, DEFAULTS).changes.moves).toHaveLength(1);
});

test('junk in any field leaves a usable state', () => {
  const junk = fc.jsonValue({ maxDepth: 2 });
  const changes = fc.record({ hide: fc.string(), layout: junk, moves: junk });
  const property = fc.property(
    fc.record({ changes, columns: junk, sort: junk, page: junk, filters: junk }),
    (given) => {
      const { columns, page } = readGridState(given, DEFAULTS, DEFAULTS);
      expect([columns.map(({ id }) => id).sort(), page >= 0]).toEqual([[...IDS].sort(), true]);
    },
  );
  check(property, 300);
});

test('the short form of version 1 is read as it was meant', () => {
  const { columns, sort } = readGridState(linkV1.grid, DEFAULTS, DEFAULTS);
  expect([
    columns.filter(({ hidden }) => !hidden).map(({ id, width }) => `${id} ${width}`),
    sort,
  ]).toEqual([
    ['total 250', 'order 100', 'customer name 100', '__proto__ 100', 'a=b 100'],
    [{ id: 'total', desc: true }],
  ]);
});

test.each([
  ['=1+1', undefined, "'=1+1"],
  [' @SUM(A1)', undefined, "' @SUM(A1)"],
  ['\t1', undefined, "'\t1"],
  ['＝1', undefined, "'＝1"],
  ['-5', '-5', '-5'],
  ['-$1,200.50', -1200.5, '-$1,200.50'],
  ['-2+3', -2, "'-2+3"],
])('the cell %j is exported safely', (shown, value, expected) => {
  expect(inertText(shown, value)).toBe(expected);
});
