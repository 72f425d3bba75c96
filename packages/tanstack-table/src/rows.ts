import type { TanStackRow, TanStackTable } from './table.js';

/** For each stage: the option that leaves it to a server, and the name of its row model in 8 and in 9. */
const STAGES = {
  filter: ['manualFiltering', 'getFilteredRowModel', 'filteredRowModel'],
  sort: ['manualSorting', 'getSortedRowModel', 'sortedRowModel'],
  expand: ['manualExpanding', 'getExpandedRowModel', 'expandedRowModel'],
  page: ['manualPagination', 'getPaginationRowModel', 'paginatedRowModel'],
};

/** A table takes any state, but its rows follow only the parts that it or a server works out. */
export function does({ options }: TanStackTable, stage: keyof typeof STAGES): boolean {
  const given = { ...options, ...options.features } as Record<string, unknown>;
  return STAGES[stage].some((name) => given[name]);
}

/** The records that pass the filters, in the order shown: with open sub-rows, and a group's rows in its place. */
export function shownRows(table: TanStackTable): TanStackRow[] {
  const opens = does(table, 'expand');
  const flatten = (row: TanStackRow): TanStackRow[] =>
    row.getIsGrouped?.()
      ? row.subRows.flatMap(flatten)
      : [row, ...(opens && row.getIsExpanded?.() ? row.subRows.flatMap(flatten) : [])];
  return table.getSortedRowModel().rows.flatMap(flatten);
}

/** A server counts only the top rows of a tree. */
export function totalOnServer(table: TanStackTable): number | undefined {
  const { manualPagination, rowCount, pageCount } = table.options;
  if (!manualPagination) return undefined;
  const { rows } = table.getCoreRowModel();
  const total = rowCount ?? (pageCount === 0 || pageCount === 1 ? rows.length : -1);
  return total < 0 ? -1 : total + Math.max(0, shownRows(table).length - rows.length);
}
