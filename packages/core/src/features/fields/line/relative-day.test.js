import { expect, test } from 'vitest';
import { relativeDay } from './relative-day.js';

test.each([
  ['Today', 'en', '2028,1,31'],
  ['morgen', 'de', '2028,2,1'],
  ["aujourd'hui", 'fr', '2028,1,31'],
  ['yesterday', 'ja', '2028,1,30'],
  ['+3d', 'en', '2028,2,3'],
  ['-5w', 'en', '2027,12,27'],
  ['+1m', 'en', '2028,2,29'],
  ['+1y', 'en', '2029,1,31'],
  ['3d', 'en', ''],
  ['2028-02-03', 'en', ''],
])('“%s” in %s is %s', (text, locale, day) =>
  expect(String(Object.values(relativeDay(text, locale, new Date(2028, 0, 31)) ?? {}))).toBe(day),
);
