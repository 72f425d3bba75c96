import { ensure } from '../kernel/errors.js';
import { isListOf, isRecord } from '../kernel/values.js';
import {
  applyColumnChanges,
  columnChanges,
  mergeColumns,
  readColumn,
  type ColumnState,
} from './column-state.js';

export interface SortState {
  id: string;
  desc: boolean;
  /** By size, whatever the sign. */
  isAbsolute?: true;
}

/** `outside-filter` is one that the page applies with controls of its own, beside the grid. */
export type UnheldPart = 'sort' | 'filter' | 'outside-filter';

/** The state of a grid as CtrlK's own adapters store it. */
export interface GridState {
  /** In the order shown. */
  columns: ColumnState[];
  sort: SortState[];
  /** The column groups that are open. */
  groups: string[];
  /** By column, in the grid's own format. */
  filters: Record<string, unknown>;
  search: string;
  /** From 0. */
  page: number;
  /** 0 leaves it as it is. */
  pageSize: number;
  top: number;
  left: number;
  /** What the list had when this was captured, and this cannot hold. */
  unheld?: UnheldPart[];
}

export function emptyGridState(): GridState {
  return {
    columns: [],
    sort: [],
    groups: [],
    filters: {},
    search: '',
    page: 0,
    pageSize: 0,
    top: 0,
    left: 0,
  };
}

/** The short form for links: columns as changes to their defaults, and nothing that is empty. */
export function gridChanges({ columns, ...rest }: GridState, defaults: ColumnState[]): unknown {
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' ? !Object.keys(value ?? {}).length : !value;
  const withoutEmpty = (record: object): object =>
    Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value)));
  return { changes: withoutEmpty(columnChanges(columns, defaults)), ...withoutEmpty(rest) };
}

export function isGridState(given: unknown): given is Record<string, unknown> {
  return (
    isRecord(given) &&
    (isRecord(given.changes) ||
      (Array.isArray(given.columns) && Array.isArray(given.sort) && given.columns.every(isRecord)))
  );
}

/**
 * Reads either form, from a source that is not trusted, for the columns that the grid has now.
 * Filters are left for the adapter to check.
 */
export function readGridState(
  given: unknown,
  current: ColumnState[],
  defaults: ColumnState[],
): GridState {
  ensure(isGridState(given), 'invalid-argument', 'This is not a state that this adapter captured.');
  const count = (value: unknown): number =>
    Number.isFinite(value) ? Math.round(value as number) : 0;
  const saved = Array.isArray(given.columns)
    ? given.columns.flatMap(readColumn)
    : applyColumnChanges(given.changes as Record<string, unknown>, defaults);
  const known = new Set(current.map(({ id }) => id));
  const sort = (Array.isArray(given.sort) ? given.sort : []).filter((entry) =>
    known.has(entry?.id),
  );
  return {
    columns: mergeColumns(saved, current),
    sort: sort.map(({ id, desc, isAbsolute }) => ({
      id,
      desc: Boolean(desc),
      ...(isAbsolute === true && { isAbsolute }),
    })),
    groups: isListOf<string>(given.groups, 'string') ? given.groups : [],
    filters: isRecord(given.filters) ? given.filters : {},
    search: typeof given.search === 'string' ? given.search : '',
    page: Math.max(0, count(given.page)),
    pageSize: Math.max(0, count(given.pageSize)),
    top: Math.max(0, count(given.top)),
    left: count(given.left),
  };
}

/** Splits filters into those that the grid can apply and the columns of those that it cannot. */
export function splitFilters(
  filters: GridState['filters'],
  canApply: (colId: string, filter: unknown) => boolean,
): { kept: GridState['filters']; dropped: string[] } {
  const kept = Object.fromEntries(
    Object.entries(filters).filter(([colId, filter]) => canApply(colId, filter)),
  );
  return { kept, dropped: Object.keys(filters).filter((colId) => !Object.hasOwn(kept, colId)) };
}

export function unheldIn(state: unknown, withOutside = true): ('sort' | 'filter')[] {
  const given: unknown[] = isGridState(state) && Array.isArray(state.unheld) ? state.unheld : [];
  return (['sort', 'filter'] as const).filter(
    (part) => given.includes(part) || (withOutside && given.includes(`outside-${part}`)),
  );
}
