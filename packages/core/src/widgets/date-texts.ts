import { daysIn, isSameDay, monthIn, type Day } from './dates.js';
import type { Widget } from './widget.js';

export type DateOrder = 'day-first' | 'month-first';

/** Three figures, perhaps with the midnight that a spreadsheet adds. */
const FIGURES = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})(?:[ T]0?0:00(?::00)?)?$/;
/** A year of two digits below this is in the present century. */
const PIVOT = 70;

function figuresIn(text: string): { parts: [string, string, string]; mark: string } | undefined {
  const [, first = '', mark, second = '', third = ''] = FIGURES.exec(text.trim()) ?? [];
  return mark ? { parts: [first, second, third], mark } : undefined;
}

/** In figures, and with its whole year. */
export function isDateInFigures(text: string): boolean {
  return Boolean(figuresIn(text)?.parts.some(({ length }) => length === 4));
}

/** The order that some dates must have: `open` if it matters and they do not tell, and nothing if it does not matter. */
export function orderIn(texts: string[]): DateOrder | 'open' | undefined {
  const all = texts
    .flatMap((text) => figuresIn(text) ?? [])
    .filter(({ parts }) => parts[0].length <= 2);
  const isDayFirst = all.some(({ parts, mark }) => Number(parts[0]) > 12 || mark === '.');
  const isMonthFirst = all.some(({ parts }) => Number(parts[1]) > 12);
  if (isDayFirst !== isMonthFirst) return isDayFirst ? 'day-first' : 'month-first';
  return all.some(({ parts }) => Number(parts[0]) !== Number(parts[1])) ? 'open' : undefined;
}

/** Nothing for a text that is no day of the calendar. `element` has the language of a month's name. */
export function readDay(
  text: string,
  order: DateOrder | undefined,
  element: Element,
): Day | undefined {
  const parts = figuresIn(text)?.parts.map(Number) as [number, number, number] | undefined;
  let day = !parts && monthIn(text, element) ? daysIn(text, element)[0] : undefined;
  if (parts) {
    const [a, b, c] = parts;
    const year = c < 100 ? c + (c < PIVOT ? 2000 : 1900) : c;
    day =
      a > 31
        ? { year: a, month: b, day: c }
        : order === 'month-first'
          ? { year, month: a, day: b }
          : { year, month: b, day: a };
  }
  return day && day.year > 999 && isSameDay(dayOf(new Date(day.year, day.month - 1, day.day)), day)
    ? day
    : undefined;
}

export function dayOf(date: Date): Day {
  return { year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() };
}

/** Writes a day as `model` is written, or else as `2026-12-24`, which every picker takes. */
export function writeDay({ year, month, day }: Day, model: string, order?: DateOrder): string {
  const { parts = ['2000', '01', '01'], mark = '-' } = figuresIn(model) ?? {};
  const figures =
    parts[0]?.length === 4
      ? [year, month, day]
      : order === 'month-first'
        ? [month, day, year]
        : [day, month, year];
  const width = parts.some(({ length }) => length === 1) ? 1 : 2;
  return figures.map((figure) => String(figure).padStart(width, '0')).join(mark);
}

/** Writes a day as the field writes its value or its placeholder. Where neither tells the order, the page's language does. */
export function writeDayFor(day: Day, widget: Widget): string {
  const { element } = widget;
  const example = (element.getAttribute('placeholder') ?? '')
    .toLowerCase()
    .replace(/y{4}|j{4}|a{4}/, '2000')
    .replace('mm', '11')
    .replace(/dd|tt|jj/, '22');
  const model = [example, String(widget.read())].find(isDateInFigures) ?? '';
  const order = orderIn([model]);
  const [likeliest] = daysIn('01/02/2000', element);
  return writeDay(
    day,
    model,
    order && order !== 'open' ? order : likeliest?.month === 1 ? 'month-first' : 'day-first',
  );
}
