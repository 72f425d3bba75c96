import { readNumbers } from './numbers.js';

/** A date in figures, with the day, the month and what follows the year. */
const FIGURES = /^(\d\d?)[./-](\d\d?)[./-](\d{4})/;

/**
 * Whether a column's texts can be read as ascending, and as descending. Texts that are all the same
 * are both. Blanks count for nothing, since apps put them at either end.
 */
export function orderOf(column: string[], locale?: string): [up: boolean, down: boolean] {
  const texts = column.filter((text) => /[\p{L}\d]/u.test(text));
  const numbers = readNumbers(texts, locale);
  const dates = (order: string): number[] =>
    texts.map((text) => (/\d{4}/.test(text) ? Date.parse(text.replace(FIGURES, order)) : NaN));
  const stepsOf = (values: (number | undefined)[]): number[] =>
    values.slice(1).map((value, at) => Number(value) - Number(values[at]));
  const stepsBy = (compare: (text: string, before: string) => number): number[] =>
    texts.slice(1).map((text, at) => compare(text, texts[at] as string));
  const byValue = [numbers, dates('$3/$1/$2'), dates('$3/$2/$1')]
    .map(stepsOf)
    .filter((steps) => !steps.some(Number.isNaN));
  // Databases differ on case, accents, punctuation and numbers within a text.
  const readings = byValue.length
    ? byValue
    : [
        ...[{}, { numeric: true }, { ignorePunctuation: true }].map((rules) =>
          stepsBy(new Intl.Collator(locale, { ...rules, sensitivity: 'base' }).compare),
        ),
        stepsBy((text, before) => Number(text > before) - Number(text < before)),
      ];
  const goes = (way: number): boolean =>
    readings.some((steps) => steps.every((step) => step * way >= 0));
  return [goes(1), goes(-1)];
}
