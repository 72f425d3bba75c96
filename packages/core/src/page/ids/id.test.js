import { expect, test } from 'vitest';
import { baseId, isSameName, leastUnique, numbered } from './id.js';

test('a count in a name may change, and a record’s number may not', () => {
  expect([isSameName('Inbox (12)', 'Inbox (3)'), isSameName('Invoice 12', 'Invoice 123')]).toEqual([
    true,
    false,
  ]);
  expect([
    baseId({ kind: 'link', name: 'Inbox (12)' }),
    baseId({ kind: 'button', name: '+' }),
  ]).toEqual(['page:link:inbox', 'page:button:%2B']);
});

test('look-alikes take the least that sets them apart, and at last a number', () => {
  const least = leastUnique(
    [
      ['Oak', 'a'],
      ['Ash', 'b'],
      ['Ash', 'b'],
    ],
    ([first]) => first,
  );
  expect(numbered(least, (count) => ` (${count})`)).toEqual(['Oak', 'Ash · b', 'Ash · b (2)']);
});
