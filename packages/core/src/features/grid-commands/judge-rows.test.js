import { expect, test } from 'vitest';
import { judgeFilter, judgeSort, readComparison } from './judge-rows.js';

const seen = (texts, hasMoved) => ({
  texts: texts ? texts.split('|') : [],
  hasMoved,
  locale: 'en',
});

test.each([
  ['confirmed', '9|10|1,200.50', false, true],
  ['confirmed', '|-|5|-3', true, true],
  ['confirmed', 'Äpfel|apple|Birch', false, true],
  ['confirmed', 'Birch|apple|apple|cedar', false, false],
  ['confirmed', 'SO-9|SO-10', false, false],
  ['confirmed', '31.01.2025|01.02.2025|15.01.2026', false, false],
  ['confirmed', 'Jan 5, 2026|Dec 1, 2025|Feb 2, 2025', true, false],
  ['confirmed', 'Low|Low|Normal|High', false, true],
  ['confirmed', 'Open|Open', true, false],
  ['confirmed', '', false, false],
  ['refused', '10|9|200', false, false],
  ['refused', '1|2|3', true, false],
  ['refused', 'Birch|Acme|Cedar', false, false],
  ['unconfirmed', '10|200|9', false, true],
  ['unconfirmed', '1|2|3', true, true],
  ['unconfirmed', 'Open|Held|Open', false, true],
  ['unconfirmed', 'Low|Low|Normal|High', false, false],
  ['unconfirmed', '||', false, true],
])('a sort is %s by %s (descending: %s, moved: %s)', (verdict, texts, desc, hasMoved) =>
  expect(judgeSort(desc, seen(texts, hasMoved))).toBe(verdict),
);

test.each([
  ['confirmed', 'muller', 'Müller AG|Gebr. Müller', false, {}],
  ['confirmed', '25,990', '$25,990.00', true, {}],
  ['confirmed', '>25000', '25,990|100,000', true, {}],
  ['confirmed', '<=-5', '(12.00)|-5', true, {}],
  ['confirmed', 'No', 'False|False', false, {}],
  ['confirmed', 'Open', '1|1', true, {}],
  ['confirmed', 'Zeta', '', true, {}],
  ['refused', 'Acme', 'Acme|Birch', false, { hadMatch: true }],
  ['refused', 'Zeta', 'Acme|Acme', false, {}],
  ['refused', '>25000', '25,000|25,990', false, {}],
  ['refused', 'Acme', '', true, { hadMatch: true }],
  ['unconfirmed', 'Acme', 'Acme|Birch', true, {}],
  ['unconfirmed', 'Acme', 'Birch', true, { isSearch: true }],
  ['unconfirmed', 'Zeta', '', true, { isSearch: true }],
  ['unconfirmed', '>25000', '12', true, {}],
])('a filter is %s for %s by %s (moved: %s, %j)', (verdict, value, texts, hasMoved, more) => {
  const asked = { value, comparison: readComparison(value, 'en'), ...more };
  expect(judgeFilter(asked, seen(texts, hasMoved))).toBe(verdict);
});
