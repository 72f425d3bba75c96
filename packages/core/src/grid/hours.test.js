import { expect, test } from 'vitest';
import { readAmounts, writeHours } from './hours.js';

test('hours and minutes are an amount, and are written back as they were', () => {
  expect(readAmounts(['8:45', '120:30', '2.5', '8:75'], 'en')).toEqual([
    8.75,
    120.5,
    2.5,
    undefined,
  ]);
  expect([129.25, 0.999].map(writeHours)).toEqual(['129:15', '1:00']);
});
