import { expect, test } from 'vitest';
import { cellsToCsv, inertText } from './csv.js';

test.each(['-', '--', '-12.50', '-$1,200.50', '-1 234,50 zł', '-12.00 EUR'])(
  'the text %s gets no apostrophe',
  (text) => expect(inertText(text, text)).toBe(text),
);

test.each(['-A1', '-$A1', '-1+1', '-1-cmd|x', '--1+A1', '-2 SUM(A1)', '+49 30 1234567', '=-5'])(
  'the text %s stays inert',
  (text) => expect(inertText(text, text)).toBe(`'${text}`),
);

test.each([
  ['1.125', 1.125, '1,125'],
  ['1.125', 1125, '1.125'],
  ['1,125', 1125, '1125'],
  ['1,125', 1.125, '1,125'],
  ['-$1,200.50', -1200.5, '-$1200,50'],
  ['1.200,50 €', 1200.5, '1.200,50 €'],
  ['1,234,567', 1234567, '1234567'],
  ['12.5%', 0.125, '12,5%'],
  ['25.12.2026', 1798156800000, '25.12.2026'],
  ['1.10', '1.10', '1.10'],
])('beside a semicolon, %s for %j is written %s', (text, value, written) => {
  expect(inertText(text, value, ';')).toBe(written);
  expect(inertText(text, value, ',')).toBe(text);
});

test('texts count as numbers only in a column that holds nothing else', () => {
  const column = (title, ...texts) => ({ title, cells: texts.map((text) => ({ text })) });
  const columns = [column('Sum', '1,125', '2.50', '-'), column('Version', '1.2', '1.2.3', '')];
  expect(cellsToCsv(columns, ';').replaceAll('"', '').split('\r\n')).toEqual([
    'Sum;Version',
    '1125;1.2',
    '2,50;1.2.3',
    '-;',
  ]);
});
