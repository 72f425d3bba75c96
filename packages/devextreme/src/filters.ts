import type { FilterOperator, GridFilter } from '@ctrlk/core';
import { dataColumns, idOf, type DxColumn, type DxGrid } from './grid.js';

/** Filters that span columns, under keys that no column has: the filter panel's, and `filter()`. */
export const PANEL = '*panel';
export const SOURCE = '*source';
export const SEARCH = '';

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
export function fieldsIn(expression: unknown): string[] {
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

export function describeFilters(grid: DxGrid): GridFilter[] {
  const captionOf = (field: string): string => grid.columnOption(field)?.caption ?? field;
  const filters = Object.entries(readFilters(grid)).flatMap(([key, filter]): GridFilter[] => {
    if (key === PANEL || key === SOURCE) {
      // With the filter panel on, the grid mirrors each column's filter into it.
      const fields = [...new Set(fieldsIn(filter))];
      if (key === PANEL && fields.every((field) => field in readFilters(grid))) return [];
      const [field, operation, value] = filter as unknown[];
      const conditions =
        typeof field === 'string' && field !== '!' ? [condition(String(operation), value)] : [];
      return [{ key, column: fields.map(captionOf).join(', ') || undefined, conditions }];
    }
    const { filterValue, selectedFilterOperation, filterValues, filterType } =
      filter as ColumnFilter;
    const operation =
      selectedFilterOperation ?? grid.columnOption(key)?.defaultFilterOperation ?? '=';
    const conditions = isSet(filterValue) ? [condition(operation, filterValue)] : [];
    if (filterValues)
      conditions.push({
        operator: filterType === 'exclude' ? 'noneOf' : 'oneOf',
        values: filterValues,
      });
    return [{ key, column: captionOf(key), conditions }];
  });
  const search = grid.option('searchPanel.text');
  return search
    ? [...filters, { key: SEARCH, conditions: [condition('contains', search)] }]
    : filters;
}
