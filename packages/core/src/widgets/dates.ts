import { closestAcross } from '../dom/tree.js';
import { isLocale } from '../kernel/i18n.js';
import { entryOf } from '../kernel/values.js';

export interface Day {
  year: number;
  /** From 1. */
  month: number;
  day: number;
}

export const isSameDay = (a: Day, b: Day): boolean =>
  a.year === b.year && a.month === b.month && a.day === b.day;

const languageOf = (element: Element): string | undefined =>
  [closestAcross(element, '[lang]')?.getAttribute('lang')].find(isLocale);

const monthNames = new Map<string | undefined, string[][]>();

/** The month that a text names in the page's language or in English, from 1. 0 if it names none. */
export function monthIn(text: string, element: Element): number {
  const language = languageOf(element);
  const names = entryOf(monthNames, language, () =>
    Array.from({ length: 12 }, (_, month) =>
      [language, 'en'].flatMap((tag) =>
        (['long', 'short'] as const).map((style) =>
          new Date(2000, month, 15)
            .toLocaleDateString(tag, { month: style })
            .toLowerCase()
            .replace('.', ''),
        ),
      ),
    ),
  );
  const words = text.toLowerCase().match(/\d+月|\p{L}+/gu) ?? [];
  return names.findIndex((forms) => words.some((word) => forms.includes(word))) + 1;
}

/** The days that a text can mean, the likeliest first: "03/04/2026" is two. */
export function daysIn(text: string, element: Element): Day[] {
  const numbers = text.match(/\d+/g) ?? [];
  const yearAt = numbers.findIndex((number) => number.length === 4);
  const year = Number(numbers[yearAt]);
  const [first = 0, second = 0] = numbers.filter((_, at) => at !== yearAt).map(Number);
  const named = text.includes('月') ? 0 : monthIn(text, element);
  const isMonthFirst =
    yearAt === 0 || /^\D*11/.test(new Date(2000, 10, 22).toLocaleDateString(languageOf(element)));
  const orders = [
    { year, month: first, day: second },
    ...(yearAt === 0 ? [] : [{ year, month: second, day: first }]),
  ];
  const readings = named
    ? [{ year, month: named, day: first }]
    : isMonthFirst
      ? orders
      : orders.reverse();
  return readings.filter(
    ({ month, day }) => year && month >= 1 && month <= 12 && day >= 1 && day <= 31,
  );
}

/** Whether a picker shows the wanted date. One given as `2026-12-24` or `24 Dec 2026` may be shown in any format. */
export function showsDate(shown: string, wanted: string, element: Element): boolean {
  const [day] = /^(\d{4}-\d\d-\d\d|\d+ \p{L}+ \d{4})$/u.test(wanted) ? daysIn(wanted, element) : [];
  const [likeliest] = daysIn(shown, element);
  return shown === wanted || Boolean(day && likeliest && isSameDay(day, likeliest));
}
