import { expect, test } from 'vitest';
import { basisOf } from './record.js';
import { RowNamer } from './row-namer.js';
import { rowTexts } from './titles.js';

const row = ({ texts = [], link = '', ...more }) => ({
  mark: '',
  elementId: '',
  key: '',
  boxValue: '',
  link: () => link,
  firstText: () => texts[0] ?? '',
  allTexts: () => texts,
  ...more,
});
const idsOf = (rows, firstTitle = 'Name') => new RowNamer().identify(rows.map(row), firstTitle);

test.each([
  [
    'its mark',
    [
      { mark: 'a', texts: ['SO-1'] },
      { mark: 'b', texts: ['SO-2'] },
    ],
    ['a', 'b'],
  ],
  [
    'a text that looks like a key',
    [
      { texts: ['SO-1'], boxValue: '8' },
      { texts: ['SO-2'], boxValue: '3' },
    ],
    ['SO-1', 'SO-2'],
  ],
  [
    'its checkbox',
    [
      { texts: ['Oak'], boxValue: '8' },
      { texts: ['Ash'], boxValue: '3' },
    ],
    ['8', '3'],
  ],
  [
    'its link',
    [
      { texts: ['Oak'], link: '/t/8' },
      { texts: ['Ash'], link: '/t/3' },
    ],
    ['/t/8', '/t/3'],
  ],
  [
    'its texts, where the boxes only count',
    [
      { texts: ['Oak', 'x'], boxValue: '0' },
      { texts: ['Ash', 'y'], boxValue: '1' },
    ],
    ['Oak|x', 'Ash|y'],
  ],
])('a row is known by %s', (_, rows, ids) => expect(idsOf(rows)).toEqual(ids));

test('an id rests on a key, a text or a position', () => {
  expect([basisOf('SO-1', true), basisOf('Oak|x', true), basisOf('3', false)]).toEqual([
    'key',
    'text',
    'position',
  ]);
});

test.each([
  [
    (name) =>
      `<td><a href="/${name}">${name}</a><div><a href="/e">Edit</a> | <a href="/d">Trash</a></div></td>`,
    ['Oak'],
  ],
  [
    (name) =>
      `<td><a href="/m${name}">Muokkaa</a> <a href="/p${name}">Poista</a></td><td>${name}</td>`,
    ['Oak'],
  ],
  [
    (name) =>
      `<td><span class="sr-only">Select ${name}</span><input type="checkbox"></td><td>${name} <button>Sell</button></td>`,
    ['Oak'],
  ],
  [
    (name, at) =>
      `<td><a href="/t/${at}">${at}</a></td><td>Tree</td><td><a href="/t/${at}">${name}</a></td>`,
    ['1', 'Oak', 'Tree'],
  ],
])('a row is named by the cells that identify it: %#', (cells, texts) => {
  document.body.innerHTML = `<table><tbody>${['Oak', 'Ash'].map((name, at) => `<tr>${cells(name, at + 1)}</tr>`).join('')}</tbody></table>`;
  expect(rowTexts(document.querySelector('tr'))).toEqual(texts);
});
