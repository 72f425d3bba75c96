import type { FilterOperator, GridFilter } from '@ctrlk/core';
import { dataColumns, idOf, type DxColumn, type DxGrid } from './grid.js';

/** Filters that span columns, under keys that no column has: the filter panel's, and `filter()`. */
export const PANEL = '*panel';
export const SOURCE = '*source';

type ColumnFilter = Pick<
  DxColumn,
  'filterValue' | 'selectedFilterOperation' | 'filterValues' | 'filterType'
>;

const OPERATORS: Record<string, FilterOperator | undefined> = {
  '=': 'equals',
  '<>': 'notEqual',
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanOrEqual',
  contains: 'contains',
  notcontains: 'notContains',
  startswith: 'startsWith',
  endswith: 'endsWith',
  between: 'inRange',
};
const ISO_DATE = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

const isSet = (value: unknown): boolean =>
  [value].flat().some((each) => each !== undefined && each !== null && each !== '');

export function readFilters(grid: DxGrid): Record<string, unknown> {
  const filters: [string, unknown][] = [];
  for (const column of dataColumns(grid)) {
    const { filterValue, selectedFilterOperation, filterValues, filterType } = column;
    const filter = {
      ...(isSet(filterValue) && { filterValue, selectedFilterOperation }),
      ...(filterValues?.length && { filterValues, filterType }),
    };
    if (Object.keys(filter).length) filters.push([idOf(column), filter]);
  }
  if (grid.option('filterValue')) filters.push([PANEL, grid.option('filterValue')]);
  if (grid.filter()) filters.push([SOURCE, grid.filter()]);
  return Object.fromEntries(filters);
}

/** JSON turned dates into text. */
function revive<T>(value: T): T {
  if (Array.isArray(value)) return value.map(revive) as T;
  return typeof value === 'string' && ISO_DATE.test(value) ? (new Date(value) as T) : value;
}

export function columnFilter(saved: unknown): ColumnFilter {
  const { filterValue, selectedFilterOperation, filterValues, filterType } = (saved ??
    {}) as ColumnFilter;
  return {
    filterValue: revive(filterValue),
    selectedFilterOperation,
    filterValues: Array.isArray(filterValues) ? revive(filterValues) : undefined,
    filterType,
  };
}

export function writeSpanningFilters(grid: DxGrid, filters: Record<string, unknown>): void {
  const differs = (key: string, now: unknown): boolean =>
    JSON.stringify(filters[key] ?? null) !== JSON.stringify(now ?? null);
  if (differs(PANEL, grid.option('filterValue')))
    grid.option('filterValue', revive(filters[PANEL]) ?? null);
  if (!differs(SOURCE, grid.filter())) return;
  if (filters[SOURCE]) grid.filter(revive(filters[SOURCE]));
  else grid.clearFilter('dataSource');
}

/** The fields that an expression such as `[['a', '>', 1], 'and', ['b', '=', 2]]` names. */
function fieldsIn(expression: unknown): string[] {
  if (!Array.isArray(expression)) return [];
  const [first] = expression as unknown[];
  return typeof first === 'string' && first !== '!' ? [first] : expression.flatMap(fieldsIn);
}

function condition(operation: string | undefined, value: unknown): GridFilter['conditions'][0] {
  const values = [value]
    .flat()
    .map((each) => (each instanceof Date ? each.toLocaleDateString() : each));
  return { operator: OPERATORS[operation ?? ''] ?? 'other', values };
}

/** The columns that the filter under a key concerns. */
export function fieldsOf(key: string, filter: unknown): string[] {
  return key === PANEL || key === SOURCE ? [...new Set(fieldsIn(filter))] : [key];
}

/** A lookup's column holds codes, and shows their labels. */
export function conditionsOf(filter: unknown, column?: DxColumn): GridFilter['conditions'] {
  if (Array.isArray(filter)) {
    const [field, operation, value] = filter as unknown[];
    return typeof field === 'string' && field !== '!' ? [condition(String(operation), value)] : [];
  }
  const { filterValue, selectedFilterOperation, filterValues, filterType } = filter as ColumnFilter;
  const labelOf = (value: unknown): unknown => column?.lookup?.valueMap?.[String(value)] ?? value;
  const operation = selectedFilterOperation ?? column?.defaultFilterOperation ?? '=';
  const conditions = isSet(filterValue) ? [condition(operation, labelOf(filterValue))] : [];
  if (filterValues)
    conditions.push({
      operator: filterType === 'exclude' ? 'noneOf' : 'oneOf',
      values: filterValues.map(labelOf),
    });
  return conditions;
}

export function filterFor(
  { dataType = 'string', lookup }: DxColumn,
  given: string,
  isExact: boolean,
): unknown {
  const isNamed = ([, label]: [string, unknown]): boolean =>
    !isExact && String(label).toLowerCase() === given.toLowerCase();
  const text = Object.entries(lookup?.valueMap ?? {}).find(isNamed)?.[0] ?? given;
  if (dataType === 'string')
    return { filterValue: text, selectedFilterOperation: isExact || lookup ? '=' : 'contains' };
  // With no time, a date would be read as UTC's.
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00` : text.replace(' ', 'T'));
  const filterValue =
    { number: Number(text), boolean: /^(true|yes)$/i.test(text) }[dataType] ?? date;
  return Number.isNaN(Number(filterValue))
    ? undefined
    : { filterValue, selectedFilterOperation: '=' };
}
