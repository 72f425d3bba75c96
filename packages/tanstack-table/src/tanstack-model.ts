import {
  headerText,
  type ColumnState,
  type Dispose,
  type GridFilter,
  type GridRow,
  type GridState,
  type ListModel,
  type ModelColumn,
  type ModelRows,
  type RowId,
  type RowOrderState,
} from '@ctrlk/core';
import { filterFor, textOfValue, tryFilter } from './filters.js';
import { does, shownRows, totalOnServer } from './rows.js';
import type { TanStackColumn, TanStackState, TanStackTable } from './table.js';

/** The table tells only its own app of a change, so its state is compared this often. */
const LOOK_MS = 150;

/** The element that the app draws the table in, or a React or Vue ref to it. */
export type ElementSource =
  Element | { current: Element | null } | { value: Element | null | undefined };

export class TanStackModel implements ListModel {
  readonly keepsTicks = true;
  /** A header that a function draws has a name only while it is on the page. */
  private readonly drawnNames = new Map<string, string>();

  constructor(
    private readonly table: TanStackTable,
    private readonly source?: ElementSource,
  ) {}

  element(): HTMLElement | undefined {
    const { source } = this;
    const element =
      !source || 'nodeType' in source
        ? source
        : 'current' in source
          ? source.current
          : source.value;
    return (element ?? undefined) as HTMLElement | undefined;
  }

  isDestroyed(): boolean {
    return false;
  }

  subscribe(listener: () => void): Dispose {
    const look = (): unknown[] => [this.table.getRowModel().rows, ...Object.values(this.state())];
    let last = look();
    const timer = setInterval(() => {
      const [before, now] = [last, (last = look())];
      if (now.some((part, at) => part !== before[at])) listener();
    }, LOOK_MS);
    return () => clearInterval(timer);
  }

  columns(): ModelColumn[] {
    const { table } = this;
    const leaves = [...table.getAllLeafColumns()].sort((a, b) => sideOf(a) - sideOf(b));
    const [sorts, filters] = [does(table, 'sort'), does(table, 'filter')];
    const defined = table.getAllFlatColumns();
    const sizes = this.state().columnSizing;
    this.readDrawnNames(leaves.filter((column) => column.getIsVisible?.() !== false));
    return leaves.map((column) => ({
      id: column.id,
      name: this.drawnNames.get(column.id) ?? titleOf(column) ?? column.id,
      group: groupsOver(column).join(' '),
      hidden: column.getIsVisible?.() === false,
      width: sizes?.[column.id],
      place: defined.findIndex(({ id }) => id === column.id),
      hasData: Boolean(column.accessorFn),
      canHide: Boolean(column.getCanHide?.()),
      canSort: sorts && Boolean(column.getCanSort?.()),
      filterFor:
        filters && column.getCanFilter?.()
          ? (text) => filterFor(column, table.getCoreRowModel().flatRows, text)
          : undefined,
    }));
  }

  setColumns(columns: ColumnState[]): void {
    const { table } = this;
    const now = this.columns();
    const isHidden = ({ id, canHide, hidden }: ModelColumn): unknown =>
      canHide ? columns.find((column) => column.id === id)?.hidden : hidden;
    table.setColumnVisibility?.(
      Object.fromEntries(now.map((column) => [column.id, !isHidden(column)])),
    );
    const order = columns.map(({ id }) => id);
    if (String(order) !== String(now.map(({ id }) => id))) table.setColumnOrder?.(order);
    table.setColumnSizing?.(
      Object.fromEntries(columns.flatMap(({ id, width }) => (width ? [[id, width]] : []))),
    );
  }

  read(): RowOrderState {
    const { sorting = [], columnFilters = [], globalFilter } = this.state();
    const pagination = does(this.table, 'page') ? this.state().pagination : undefined;
    const isText = typeof (globalFilter ?? '') === 'string';
    return {
      sort: sorting.map(({ id, desc }) => ({ id, desc })),
      filters: Object.fromEntries(columnFilters.map(({ id, value }) => [id, value])),
      search: isText ? String(globalFilter ?? '') : '',
      page: pagination?.pageIndex ?? 0,
      pageSize: pagination?.pageSize ?? 0,
      ...(!isText && { unheld: ['filter'] }),
    };
  }

  takesFilter(colId: string, filter: unknown): boolean {
    const { table } = this;
    const column = table.getAllLeafColumns().find(({ id }) => id === colId);
    if (!column?.getCanFilter?.() || !does(table, 'filter') || filter === undefined) return false;
    // Where a server filters, the column's function is never called.
    const rows = table.options.manualFiltering ? [] : table.getCoreRowModel().flatRows;
    return rows.every((row) => tryFilter(column, row, filter) !== undefined);
  }

  describeFilter(filter: unknown): GridFilter['conditions'] {
    if (!Array.isArray(filter))
      return [{ operator: typeof filter === 'string' ? 'contains' : 'equals', values: [filter] }];
    const isRange = filter.length === 2 && filter.some((each) => typeof each === 'number');
    return [{ operator: isRange ? 'inRange' : 'oneOf', values: filter }];
  }

  setOrder({ sort, filters, search }: Pick<GridState, 'sort' | 'filters' | 'search'>): void {
    const { table } = this;
    table.setSorting?.(sort.map(({ id, desc }) => ({ id, desc })));
    table.setColumnFilters?.(Object.entries(filters).map(([id, value]) => ({ id, value })));
    const { enableFilters = true, enableGlobalFilter = true } = table.options;
    const searches = enableFilters && enableGlobalFilter && does(table, 'filter');
    if (search !== this.read().search && (searches || !search)) table.setGlobalFilter?.(search);
  }

  /** The table would go to a page beyond its last, and show nothing. */
  setPage(page: number, pageSize: number): void {
    const { table } = this;
    const { manualPagination, pageCount = -1, rowCount = -1 } = table.options;
    const rows = manualPagination ? rowCount : shownRows(table).length;
    const pages = rows < 0 ? pageCount : Math.ceil(rows / pageSize);
    const pageIndex = pages < 0 ? page : Math.max(0, Math.min(page, pages - 1));
    if (pageSize > 0) table.setPagination?.({ pageIndex, pageSize });
  }

  rows(which: ModelRows): GridRow[] {
    const { table } = this;
    const rows = {
      all: () => table.getCoreRowModel().flatRows,
      filtered: () => shownRows(table),
      page: () => table.getRowModel().rows.filter((row) => !row.getIsGrouped?.()),
    }[which]();
    return rows.map(({ id, original }) => ({ id, data: original }));
  }

  total(): number | undefined {
    return totalOnServer(this.table);
  }

  hasStableIds(): boolean {
    return Boolean(this.table.options.getRowId);
  }

  cell(rowId: RowId, colId: string): { text: string; value: unknown } {
    const value = this.table.getCoreRowModel().rowsById[rowId]?.getValue(colId);
    return { text: textOfValue(value), value: Array.isArray(value) ? value[0] : value };
  }

  /** A virtual list numbers its rows. Otherwise they count only if each has its element. */
  idOfRow(element: HTMLElement, at: number): string | undefined {
    const { rows } = this.table.getRowModel();
    const { index } = element.dataset;
    const isWhole = (element.parentElement?.childElementCount ?? 0) >= rows.length;
    return index === undefined && !isWhole ? undefined : rows[Number(index ?? at)]?.id;
  }

  selection(): ReturnType<ListModel['selection']> {
    const { table } = this;
    if (!table.setRowSelection || table.options.enableRowSelection === false) return undefined;
    const canSelect = (id: RowId): boolean =>
      table.getCoreRowModel().rowsById[id]?.getCanSelect?.() !== false;
    return {
      read: () =>
        Object.entries(this.state().rowSelection ?? {}).flatMap(([id, isOn]) => (isOn ? id : [])),
      write: (ids) =>
        table.setRowSelection?.(Object.fromEntries(ids.filter(canSelect).map((id) => [id, true]))),
      isSingle: table.options.enableMultiRowSelection === false,
    };
  }

  private state(): TanStackState {
    return this.table.getState?.() ?? this.table.store?.state ?? {};
  }

  private readDrawnNames(shown: TanStackColumn[]): void {
    if (shown.every((column) => titleOf(column) ?? this.drawnNames.has(column.id))) return;
    const rows = [
      ...(this.element()?.querySelectorAll('thead tr, [role=row]:has([role=columnheader])') ?? []),
    ];
    const headers = rows.findLast(
      (row) => row.childElementCount === shown.length && row.textContent?.trim(),
    )?.children;
    shown.forEach((column, at) => {
      const header = headers?.[at] as HTMLElement | undefined;
      if (header && !titleOf(column))
        this.drawnNames.set(column.id, headerText(header) || column.id);
    });
  }
}

function titleOf({ columnDef: { header } }: TanStackColumn): string | undefined {
  return typeof header === 'string' && header ? header : undefined;
}

function groupsOver({ parent }: TanStackColumn): string[] {
  return parent ? [...groupsOver(parent), titleOf(parent) ?? []].flat() : [];
}

/** Pinned columns are drawn first or last. The sides have other names from 9. */
function sideOf(column: TanStackColumn): number {
  const side = column.getIsPinned?.();
  return side ? (['left', 'start'].includes(side) ? -1 : 1) : 0;
}
