import { groupBy, isRecord, type FilterOperator, type GridFilter } from '@ctrlk/core';
import type { MuiColumn, MuiFilterItem, MuiFilterModel } from './api.js';

const OPERATORS: Record<string, FilterOperator | undefined> = {
  contains: 'contains',
  doesNotContain: 'notContains',
  equals: 'equals',
  is: 'equals',
  '=': 'equals',
  doesNotEqual: 'notEqual',
  not: 'notEqual',
  '!=': 'notEqual',
  startsWith: 'startsWith',
  endsWith: 'endsWith',
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanOrEqual',
  before: 'before',
  after: 'after',
  isEmpty: 'blank',
  isNotEmpty: 'notBlank',
  isAnyOf: 'oneOf',
};

/** A column's filter as a view holds it. `or` is the whole grid's. */
type Condition = Omit<MuiFilterItem, 'field'> & { or?: true };

/** The filter panel keeps an item with no value, which filters nothing. */
function isInForce({ operator, value }: MuiFilterItem): boolean {
  return /empty/i.test(operator) || [value ?? ''].flat().some((each) => each !== '');
}

export function readFilters({ items, logicOperator }: MuiFilterModel): Record<string, Condition[]> {
  const used = items.filter(isInForce);
  const or = logicOperator === 'or' && used.length > 1 ? { or: true as const } : {};
  return Object.fromEntries(
    Array.from(
      groupBy(used, ({ field }) => field),
      ([field, own]) => [field, own.map(({ operator, value }) => ({ operator, value, ...or }))],
    ),
  );
}

export function modelOf(
  filters: Record<string, unknown>,
  search: string,
  columns: MuiColumn[],
): MuiFilterModel {
  const conditions = Object.entries(filters as Record<string, Condition[]>).flatMap(
    ([field, own]) => own.map((condition) => ({ ...condition, field })),
  );
  const isDate = (field: string): unknown =>
    columns.find((column) => column.field === field)?.type?.startsWith('date');
  return {
    items: conditions.map(({ field, operator, value }, id) => ({
      id,
      field,
      operator,
      // JSON turned dates into text.
      value:
        isDate(field) && typeof value === 'string' && value.endsWith('Z') ? new Date(value) : value,
    })),
    logicOperator: conditions.some(({ or }) => or) ? 'or' : 'and',
    quickFilterValues: search.split(' ').filter(Boolean),
  };
}

/** The grid throws on an operator that the column lacks. */
export function fits(column: MuiColumn, filter: unknown): boolean {
  const isKnown = (condition: unknown): unknown =>
    isRecord(condition) &&
    column.filterOperators?.some(({ value }) => value === condition.operator);
  return column.filterable !== false && Array.isArray(filter) && filter.every(isKnown);
}

export function filterFor(
  column: MuiColumn,
  text: string,
  isExact: boolean,
): Condition[] | undefined {
  const wanted = [...(isExact ? [] : ['contains']), 'equals', '=', 'is', 'contains'];
  const operator = wanted.find((name) =>
    column.filterOperators?.some(({ value }) => value === name),
  );
  const value = valueFor(column, text, isExact);
  return operator && value !== undefined ? [{ operator, value }] : undefined;
}

/** As the grid's own filter panel would give it. A cell's text is its value, and a typed one a label. */
function valueFor(column: MuiColumn, text: string, isExact: boolean): unknown {
  const { type = '' } = column;
  if (type === 'number') return Number.isNaN(Number(text)) ? undefined : Number(text);
  if (type === 'boolean')
    return /^(true|yes|false|no)$/i.test(text) ? String(/^[ty]/i.test(text)) : undefined;
  if (type === 'date') return /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  if (type === 'dateTime')
    return /^\d{4}-\d\d-\d\dT\d\d:\d\d/.exec(`${text} 00:00`.replace(' ', 'T'))?.[0];
  const options = optionsOf(column);
  const named = options.find(([, label]) => !isExact && label.toLowerCase() === text.toLowerCase());
  return options.length ? (named ?? options.find(([value]) => String(value) === text))?.[0] : text;
}

/** Each choice of a `singleSelect` column, as its value and its label. */
function optionsOf(column: MuiColumn): [unknown, string][] {
  const { field, valueOptions: given = [] } = column;
  return (Array.isArray(given) ? given : given({ field })).map((option) => [
    column.getOptionValue?.(option) ?? option,
    String(column.getOptionLabel?.(option) ?? option),
  ]);
}

export function conditionsOf(filter: unknown, column?: MuiColumn): GridFilter['conditions'] {
  const labels = new Map(column && optionsOf(column));
  return (filter as Condition[]).map(({ operator, value }) => ({
    operator: OPERATORS[operator] ?? 'other',
    values: [value]
      .flat()
      .map((each) =>
        each instanceof Date ? each.toLocaleDateString() : (labels.get(each) ?? each),
      ),
  }));
}
