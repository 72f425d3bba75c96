import { expect, test } from 'vitest';
import { daysIn, monthIn, showsDate } from './dates.js';

const inLanguage = (lang) => Object.assign(document.createElement('div'), { lang });
const days = (text, lang) =>
  daysIn(text, inLanguage(lang)).map(({ year, month, day }) => `${year}-${month}-${day}`);

test("a month is known in the page's language and in English", () => {
  const german = inLanguage('de');
  expect(['März 2026', 'Dec 2026', 'Mayor'].map((text) => monthIn(text, german))).toEqual([
    3, 12, 0,
  ]);
});

test.each([
  ['03/04/2026', 'en-US', ['2026-3-4', '2026-4-3']],
  ['03.04.2026', 'de', ['2026-4-3', '2026-3-4']],
  ['24/12/2026', 'en-US', ['2026-12-24']],
  ['2026-03-04', 'de', ['2026-3-4']],
  ['4 March 2026', 'en-US', ['2026-3-4']],
  ['2026年3月4日', 'ja', ['2026-3-4']],
  ['03/04', 'en-US', []],
])('%s in %s may mean %j', (text, lang, expected) => {
  expect(days(text, lang)).toEqual(expected);
});

test('only the likeliest reading counts as showing a date', () => {
  expect(showsDate('03.04.2026', '2026-04-03', inLanguage('de'))).toBe(true);
  expect(showsDate('03.04.2026', '2026-03-04', inLanguage('de'))).toBe(false);
});

test('a date with its month’s name may be shown in figures', () => {
  const shows = (shown) => showsDate(shown, '5 March 2027', document.body);
  expect([shows('2027-03-05'), shows('2027-05-03')]).toEqual([true, false]);
});
