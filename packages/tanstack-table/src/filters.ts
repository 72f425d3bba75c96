import { localDateText } from '@ctrlk/core';
import type { TanStackColumn, TanStackRow } from './table.js';

/** A filter function is tried on at most this many rows. */
const SAMPLE_ROWS = 200;

type Shape = (value: unknown) => unknown;

const alone: Shape = (value) => value;
const inList: Shape = (value) => [value];
const asRange: Shape = (value) => [value, value];

export function textOfValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOfValue).join(', ');
  return value instanceof Date ? localDateText(value) : String(value ?? '');
}

/** Whether the row passes. Nothing if the function throws, which would take the app down as it draws. */
export function tryFilter(
  column: TanStackColumn,
  row: TanStackRow,
  value: unknown,
): boolean | undefined {
  const filter = column.getFilterFn?.();
  try {
    return (
      !filter ||
      Boolean(filter(row, column.id, filter.resolveFilterValue?.(value) ?? value, () => {}))
    );
  } catch {
    return undefined;
  }
}

/**
 * The filter for a text. A column's function may be the app's own, and takes a value, a list or a
 * range, so each is tried on the table's rows.
 */
export function filterFor(column: TanStackColumn, allRows: TanStackRow[], text: string): unknown {
  const valueIn = (row: TanStackRow): unknown => [row.getValue(column.id)].flat()[0];
  const rows = allRows.slice(0, SAMPLE_ROWS).filter((row) => textOfValue(valueIn(row)));
  const [first] = rows;
  if (!first) return shapeByName(column)(text);
  const value = typedLike(valueIn(first), text);
  if (value === undefined) return undefined;

  const holds = (row: TanStackRow, source: TanStackRow): boolean =>
    textOfValue(row.getValue(column.id))
      .toLowerCase()
      .includes(textOfValue(valueIn(source)).toLowerCase());
  const other = rows.find((row) => !holds(row, first) && !holds(first, row));
  const samples = other ? [first, other] : [first];
  const finds = (shape: Shape): boolean =>
    samples.every((row) => tryFilter(column, row, shape(valueIn(row))));
  const findsOnly = (shape: Shape): boolean =>
    samples.every((row) =>
      samples.every(
        (source) => tryFilter(column, row, shape(valueIn(source))) === (row === source),
      ),
    );
  // A function for lists often takes a text too, which the app's own filter menu would not understand.
  const takesList = other && samples.every((row) => tryFilter(column, row, samples.map(valueIn)));
  const shapes = takesList
    ? [inList, asRange, alone]
    : [shapeByName(column), alone, asRange, inList];
  return (shapes.find(findsOnly) ?? shapes.find(finds))?.(value);
}

function shapeByName({ columnDef: { filterFn } }: TanStackColumn): Shape {
  const name = typeof filterFn === 'string' ? filterFn : '';
  return /^arr.*(Some|All)$/.test(name) ? inList : /Range|between/.test(name) ? asRange : alone;
}

/** Nothing if the text is no value of that type. */
function typedLike(sample: unknown, text: string): unknown {
  if (typeof sample === 'boolean')
    return /^(true|false)$/i.test(text) ? /true/i.test(text) : undefined;
  if (typeof sample === 'number') return Number.isNaN(Number(text)) ? undefined : Number(text);
  // A view holds JSON, from which no date would come back.
  return typeof sample === 'object' ? undefined : text;
}
