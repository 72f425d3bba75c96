import { expect, test } from 'vitest';
import { macros, macroTables } from '@ctrlk/core';
import { make } from '#support/instance.js';

const read = (source) => make({ features: [macros, macroTables] }).macros.readTable(source);
const TABLE = {
  columns: ['Code', 'Name'],
  lines: [
    ['00417', 'Müller; "Söhne", AG'],
    ['1,5', 'two\nlines'],
  ],
};
const cells = (mark, end = '\r\n') =>
  [TABLE.columns, ...TABLE.lines]
    .map((line) => line.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(mark))
    .join(end) + end;
const file = (text, encoding) => new Blob([Buffer.from(text, encoding)]);

test.each([
  ['pasted cells', cells('\t')],
  ['commas', cells(',', '\n')],
  ['old line ends', cells('|', '\r')],
  ['a fence', `\`\`\`csv\n${cells(',')}\`\`\`\n`],
  ['a stated separator', `sep=;\n${cells(';')}`],
  ['a title and empty lines', `New suppliers;\n;\n\n${cells(';', '\n;\n')}`],
  ['UTF-8 with its mark', file(`\ufeff${cells(';')}`, 'utf8')],
  ['UTF-16', file(`\ufeff${cells('\t')}`, 'utf16le')],
  ['the encoding of Windows', file(cells(';'), 'latin1')],
])('%s give the same table', async (_, source) => expect(await read(source)).toEqual(TABLE));

test('one column keeps its commas', async () =>
  expect((await read('Name\nBirch, Ann\nCedar, Bo\n')).lines).toEqual([
    ['Birch, Ann'],
    ['Cedar, Bo'],
  ]));

test.each([
  ['a workbook', file('PK\x03\x04\x14\0\0\0', 'latin1'), /copy its cells/],
  ['a header alone', 'Code,Name\n', /at least one line/],
  ['an open quotation mark', 'Code,Name\n1,"Acme\n2,Birch\n', /Line 2 /],
  ['201 columns', `${'a,'.repeat(200)}a\n`.repeat(2), /200 columns/],
  ['over 10 MB', 'a'.repeat(10_000_001), /10 MB/],
  ['10,001 lines', `Code,Name\n${'1,a\n'.repeat(10_001)}`, /at most 10,?000 lines/],
])('%s is refused', (_, source, message) => expect(read(source)).rejects.toThrow(message));

test('10,000 lines are taken', async () =>
  expect((await read(`Code,Name\n${'1,a\n'.repeat(10_000)}`)).lines).toHaveLength(10_000));
