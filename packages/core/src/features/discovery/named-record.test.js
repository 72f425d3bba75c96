import { expect, test } from 'vitest';
import { namedAmong, namesDestruction } from './named-record.js';

const RECORDS = [
  'Hazel prices',
  'Hazel season',
  'Trash day',
  'Tomato',
  'Orders',
  'Order lines',
  '45',
  'SO-0041',
  '山田太郎',
];
const actions = RECORDS.map((name) => ({
  words: 'Trash Move to the',
  texts: [name],
  record: name,
}));

test.each([
  ['trash', undefined],
  ['trash hazel', undefined],
  ['move to trash', undefined],
  ['trash 4', undefined],
  ['trash hazel prices 7', undefined],
  ['trash haz pri', 'Hazel prices'],
  ['trash trash day', 'Trash day'],
  ['trash order', 'Orders'],
  ['trash 41', 'SO-0041'],
  ['trash 太郎', '山田太郎'],
])('“%s” names %s', (query, name) => expect(namedAmong(query, actions)?.record).toBe(name));

test.each([
  ['del', 'Delete order', true],
  ['trash', 'Move to Trash', true],
  ['empty trash', 'Empty Trash', true],
  ['d', 'Delete', false],
  ['order', 'Delete order', false],
  ['trash', 'Empty Trash', false],
])('“%s” asks for “%s”: %s', (query, name, isNamed) =>
  expect(namesDestruction(query, name)).toBe(isNamed),
);
