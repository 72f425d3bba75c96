import type { ModelColumn } from '@ctrlk/core';
import type { AgApi, AgColDef, AgColumn } from './api.js';
import { hasColumnFilters } from './filters.js';

/** How a text becomes the column's filter, with one of the conditions that the app offers on it. */
export function filterMaker(api: AgApi, column: AgColumn): ModelColumn['filterFor'] {
  const def = column.getColDef();
  const kind = column.isFilterAllowed() && hasColumnFilters(api) && filterKind(api, def);
  const types = (kind === 'text' ? ['contains', 'equals'] : ['equals']).filter(
    (type) => kind === 'boolean' || (def.filterParams?.filterOptions?.includes(type) ?? true),
  );
  return kind && types.length
    ? (text, isExact) => modelFor(kind, text, types.at(isExact ? -1 : 0))
    : undefined;
}

type FilterKind = 'text' | 'number' | 'date' | 'boolean' | 'set';

/** Nothing for a filter of the app's own, whose model only the app knows. */
function filterKind(api: AgApi, { filter, cellDataType }: AgColDef): FilterKind | undefined {
  if (filter !== true)
    return /^ag(Text|Number|Date|Set)ColumnFilter$/.exec(String(filter))?.[1]?.toLowerCase() as
      FilterKind | undefined;
  if (api.isModuleRegistered?.('SetFilterModule')) return 'set';
  return (
    (/^(number|date|boolean)/.exec(String(cellDataType))?.[1] as FilterKind | undefined) ?? 'text'
  );
}

function modelFor(kind: FilterKind, text: string, type?: string): unknown {
  if (kind === 'set') return { filterType: 'set', values: [text] };
  if (kind === 'text') return { filterType: 'text', type, filter: text };
  if (kind === 'boolean')
    return /^(true|false)$/i.test(text)
      ? { filterType: 'text', type: text.toLowerCase() }
      : undefined;
  if (kind === 'number')
    return Number.isNaN(Number(text))
      ? undefined
      : { filterType: 'number', type, filter: Number(text) };
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  return day && { filterType: 'date', type, dateFrom: `${day} 00:00:00`, dateTo: null };
}
