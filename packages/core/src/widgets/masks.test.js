import { expect, test } from 'vitest';
import { isEmptyMask, isFormatOf } from './masks.js';

test.each([
  ['(___) ___-____', true],
  ['+1 (___) ___', true],
  ['(555) ___-____', false],
  ['snake__case', false],
  ['', false],
])('%j is an empty mask: %s', (text, expected) => {
  expect(isEmptyMask(text)).toBe(expected);
});

test.each([
  ['(555) 010-1234', '5550101234', true],
  ['$1,234.50', '1234.5', true],
  ['1.234,50 €', '1234.50', true],
  ['99.00', '99', true],
  ['(___) ___', '', true],
  ['12.50', '1250', false],
  ['-5', '5', false],
  ['(555) 0__-____', '5550', false],
])('%j shows the typed %j: %s', (shown, typed, expected) => {
  expect(isFormatOf(shown, typed)).toBe(expected);
});
