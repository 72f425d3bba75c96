import { expect, test } from 'vitest';
import { composeSelector, composeTest } from './compose.js';
import { addSigns, fromSigns, says, sign } from './table.js';

test('a later layer adds to a selector, and takes back what earlier ones said', () => {
  const layers = [
    { selectors: { menu: '.a, .b' } },
    { except: { menu: '.b' }, selectors: { menu: '.c' } },
  ];
  expect(composeSelector(layers, 'menu')).toBe(':is(.a, .b):not(.b), .c');
  expect(composeSelector(layers, 'pager')).toBe(':not(*)');
});

test('the last layer that knows a text decides what it says', () => {
  const layers = [
    { words: { destroys: 'drop' } },
    { except: { destroys: 'drop-off' } },
    { words: { destroys: 'drop-off point' } },
  ];
  expect(
    ['Drop', 'Drop-off', 'Drop-off point', 'Open'].map(composeTest(layers, 'destroys')),
  ).toEqual([true, false, true, false]);
});

test('a layer counts from when it is added until it is taken back, also in what was derived', () => {
  const derived = fromSigns(() => sign('menu'));
  const look = () => [derived().includes('.m1'), says('destroys', 'Poista')];
  expect(look()).toEqual([false, false]);
  const remove = addSigns({ selectors: { menu: '.m1' }, words: { destroys: 'poista' } });
  expect(look()).toEqual([true, true]);
  remove();
  expect(look()).toEqual([false, false]);
});

test.each([
  [
    'destroys',
    ['Delete', 'Move to Trash', 'Löschen', '削除', 'Drop'],
    ['Deleted items', 'Dropdown', 'Drop files here'],
  ],
  ['acts', ['/orders/7/archive', 'Approve'], ['Archived', 'Runner']],
  ['opens', ['Edit order', 'Öffnen'], ['Editors', 'Credit']],
  ['signsOut', ['Log Out', '?loggedout=true'], ['Log time']],
])('%s', (name, yes, no) => {
  expect([...yes, ...no].filter((text) => says(name, text))).toEqual(yes);
});
