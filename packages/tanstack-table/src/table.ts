// The part of TanStack Table that the adapter uses, typed by shape. From 9, each feature is optional.

export interface TanStackColumn {
  id: string;
  accessorFn?: unknown;
  columnDef: { header?: unknown; filterFn?: unknown };
  parent?: TanStackColumn;
  columns: TanStackColumn[];
  getIsVisible?(): boolean;
  getCanHide?(): boolean;
  getCanSort?(): boolean;
  getCanFilter?(): boolean;
  getFilterFn?(): TanStackFilter | undefined;
  getIsPinned?(): string | false;
}

export interface TanStackFilter {
  (row: TanStackRow, colId: string, value: unknown, addMeta: () => void): boolean;
  resolveFilterValue?(value: unknown): unknown;
}

export interface TanStackRow {
  id: string;
  original: unknown;
  subRows: TanStackRow[];
  getValue(colId: string): unknown;
  getIsExpanded?(): boolean;
  getIsGrouped?(): boolean;
  getCanSelect?(): boolean;
}

export interface TanStackState {
  sorting?: { id: string; desc: boolean }[];
  columnFilters?: { id: string; value: unknown }[];
  globalFilter?: unknown;
  pagination?: { pageIndex: number; pageSize: number };
  columnSizing?: Record<string, number>;
  rowSelection?: Record<string, boolean>;
}

interface RowModel {
  rows: TanStackRow[];
  flatRows: TanStackRow[];
  rowsById: Record<string, TanStackRow | undefined>;
}

export interface TanStackTable {
  options: {
    getRowId?: unknown;
    manualFiltering?: boolean;
    manualPagination?: boolean;
    pageCount?: number;
    enableFilters?: boolean;
    enableGlobalFilter?: boolean;
    /** From 9, holds the row models. */
    features?: object;
    rowCount?: number;
    enableRowSelection?: unknown;
    enableMultiRowSelection?: unknown;
  };
  /** In 8, and in 9. */
  getState?(): TanStackState;
  store?: { state: TanStackState };
  getAllLeafColumns(): TanStackColumn[];
  getAllFlatColumns(): TanStackColumn[];
  getCoreRowModel(): RowModel;
  getSortedRowModel(): RowModel;
  getRowModel(): RowModel;
  setColumnVisibility?(visibility: Record<string, boolean>): void;
  setColumnOrder?(colIds: string[]): void;
  setColumnSizing?(sizes: Record<string, number>): void;
  setSorting?(sorting: TanStackState['sorting']): void;
  setColumnFilters?(filters: TanStackState['columnFilters']): void;
  setGlobalFilter?(value: unknown): void;
  setPagination?(pagination: TanStackState['pagination']): void;
  setRowSelection?(selection: Record<string, boolean>): void;
}
