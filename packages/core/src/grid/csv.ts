import { decimalMarkOf, pageLocale, readNumbers } from './numbers.js';

/** Spreadsheets skip leading space, and some read the full-width signs too. */
const FORMULA_START = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;
const PLAIN_NUMBER = /^[+-]?\p{Sc}?[\d\s.,'’]+(e[+-]?\d+)?\s?[%\p{Sc}]?$/u;

/** Of a text that has only one reading: its last mark is a point before decimals, or it has several commas. */
const POINT_STYLE = /^[^.]*(\.\d+[^.,]*$|,.*,)/;
/** A dash that stands for "none", and a negative amount with its currency after it. */
const HARMLESS = /^(-+|-\s?\p{Sc}?\d[\d\s.,'’]*[%\p{Sc}\p{L}]{0,3})$/u;

/**
 * Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers stay numbers,
 * and where the separator is a semicolon they get a decimal comma.
 */
export function inertText(shown: unknown, value?: unknown, separator?: string): string {
  let text = String(shown ?? '');
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if (isNumber && separator === ';') {
    // The text may be rounded, so the reading that is nearer to the value counts.
    const [byPoint, byComma] = ['en', 'de'].map((locale) =>
      Math.abs((readNumbers([text], locale)[0] ?? Infinity) - Number(value)),
    ) as [number, number];
    const hasPoint =
      byPoint === byComma ? byPoint < Infinity && POINT_STYLE.test(text) : byPoint < byComma;
    if (hasPoint) text = text.replace(/,/g, '').replace(/\.(?=\d)/, ',');
  }
  const isSafe = HARMLESS.test(text) || (isNumber && PLAIN_NUMBER.test(text));
  return FORMULA_START.test(text) && !isSafe ? `'${text}` : text;
}

/** A column that holds only numbers counts as numbers, even where the grid has them as texts. */
export function cellsToCsv(
  columns: { title: string; cells: { text: string; value?: unknown }[] }[],
  separator?: string,
): string {
  const written = columns.map(({ title, cells }) => {
    const numbers = readNumbers(
      cells.map(({ text }) => text),
      pageLocale(),
    );
    const areNumbers = cells.every(({ text }, at) => numbers[at] !== undefined || !/\d/.test(text));
    return [
      inertText(title),
      ...cells.map(({ text, value }, at) =>
        inertText(text, areNumbers && typeof value !== 'number' ? numbers[at] : value, separator),
      ),
    ];
  });
  return toCsv(
    (written[0] ?? []).map((_, at) => written.map((column) => column[at] as string)),
    separator,
  );
}

/** Cells must have been through `inertText`. */
export function toCsv(rows: string[][], separator = ','): string {
  return rows
    .map((cells) => cells.map((cell) => `"${cell.replace(/"/g, '""')}"`).join(separator))
    .join('\r\n');
}

/** Where a comma marks decimals, spreadsheets expect a semicolon between cells. */
export function separatorFor(locale: string | undefined): string {
  return decimalMarkOf(locale) === ',' ? ';' : ',';
}

/** In the user's own time zone, where UTC may be another day. */
export function localDateText(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return Number.isNaN(local.getTime())
    ? ''
    : local.toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}
