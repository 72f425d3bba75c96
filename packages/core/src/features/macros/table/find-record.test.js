import { expect, test } from 'vitest';
import { namesResult } from './find-record.js';

test.each([
  ['Bug #2 (New): Lamp', 'Task #9 (Closed): chair', true],
  ['Bug #2 (New): Lamp', 'Bug #9 (New): Chair leg', false],
  ['Bug #2 (New): Lamp', 'Bug #9 (New): Old chair', false],
  ['Lamp', 'Chair', true],
  ['Lamp', 'Bug: Chair', false],
  ['Lamp (Oslo)', 'Chair (Ghent)', true],
  ['Order Lamp', 'Order Chair', true],
  ['Order Lamp', 'Order old Chair', false],
])('where “Lamp” opened %s, whether %s is the result for “Chair”', (model, name, isIt) =>
  expect(namesResult(name, 'Chair', model, 'Lamp')).toBe(isIt),
);
