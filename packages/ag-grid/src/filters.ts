import type { FilterOperator, GridFilter } from '@ctrlk/core';
import type { AgApi } from './api.js';
import { has } from './modules.js';

interface Model {
  filterType?: string;
  type?: string;
  filter?: unknown;
  filterTo?: unknown;
  dateFrom?: string | null;
  dateTo?: string | null;
  values?: unknown[];
  conditions?: Model[];
  filterModels?: (Model | null)[];
}

const OPERATORS =
  /^(equals|notEqual|contains|notContains|startsWith|endsWith|(less|greater)Than(OrEqual)?|inRange|blank|notBlank)$/;
const DATE_OPERATORS: Record<string, FilterOperator | undefined> = {
  lessThan: 'before',
  greaterThan: 'after',
};
const FILTER_MODULES = [
  'TextFilter',
  'NumberFilter',
  'DateFilter',
  'SetFilter',
  'CustomFilter',
  'MultiFilter',
];

export function hasColumnFilters(api: AgApi): boolean {
  return FILTER_MODULES.some((name) => has(api, `${name}Module`));
}

export function readFilters(api: AgApi): Record<string, unknown> {
  return (hasColumnFilters(api) && api.getFilterModel()) || {};
}

export function readSearch(api: AgApi): string {
  return (
    (has(api, 'QuickFilterModule') &&
      (api.getGridOption('quickFilterText') as string | undefined)) ||
    ''
  );
}

export function conditionsOf(model: Model): GridFilter['conditions'] {
  const parts = model.conditions ?? model.filterModels ?? [model];
  return parts.flatMap((part) => (part ? [conditionOf(part)] : []));
}

function conditionOf({
  filterType,
  type = '',
  filter,
  filterTo,
  dateFrom,
  dateTo,
  values,
}: Model): GridFilter['conditions'][0] {
  if (Array.isArray(values)) return { operator: 'oneOf', values };
  if (type === 'true' || type === 'false') return { operator: 'equals', values: [type] };
  const operator = OPERATORS.test(type) ? (type as FilterOperator) : 'other';
  if (filterType !== 'date') return { operator, values: [filter, filterTo] };
  return {
    operator: DATE_OPERATORS[type] ?? operator,
    values: [dateFrom, dateTo].map((date) => date?.replace(/[ T]00:00:00$/, '')),
  };
}
