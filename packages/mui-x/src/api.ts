import type { RowId } from '@ctrlk/core';

// The part of the MUI X Data Grid's API that the adapter uses, typed by shape.

export interface MuiColumn {
  field: string;
  headerName?: string;
  type?: string;
  width?: number;
  flex?: number;
  hasBeenResized?: boolean;
  hideable?: boolean;
  sortable?: boolean;
  filterable?: boolean;
  pinnable?: boolean;
  disableExport?: boolean;
  filterOperators?: { value: string }[];
  valueOptions?: unknown[] | ((params: { field: string }) => unknown[]);
  getOptionValue?(option: unknown): unknown;
  getOptionLabel?(option: unknown): string;
}

export interface MuiFilterItem {
  field: string;
  operator: string;
  value?: unknown;
}

export interface MuiFilterModel {
  items: (MuiFilterItem & { id?: number })[];
  logicOperator?: string;
  quickFilterValues?: unknown[];
}

/** The grid's rules, which its public API does not tell. */
export interface MuiProps {
  disableColumnFilter?: boolean;
  disableColumnSorting?: boolean;
  disableColumnSelector?: boolean;
  disableColumnPinning?: boolean;
  disableMultipleRowSelection?: boolean;
  checkboxSelection?: boolean;
  rowSelection?: boolean;
  pagination?: boolean;
  paginationMode?: string;
  rowCount?: number;
  onRowsScrollEnd?: unknown;
  editMode?: string;
  treeData?: boolean;
}

export interface MuiApi {
  rootElementRef?: { current: HTMLElement | null };
  state: {
    /** An object in 6. */
    density: string | { value: string };
    columns: { columnVisibilityModel: Record<string, boolean> };
    pinnedColumns?: { left?: string[]; right?: string[] };
    filter: { filterModel: MuiFilterModel; filteredRowsLookup: Record<string, boolean> };
    pagination: {
      paginationModel: { page: number; pageSize: number };
      rowCount?: number;
    };
    visibleRowsLookup?: Record<string, boolean>;
    /** A list of ids before 8. `exclude` is every row but these. */
    rowSelection: RowId[] | { type: 'include' | 'exclude'; ids: Set<RowId> };
  };
  subscribeEvent(name: string, listener: () => void): () => void;
  getAllColumns(): MuiColumn[];
  getColumnGroupPath?(field: string): string[];
  getAllGroupDetails?(): Record<string, { headerName?: string } | undefined>;
  getColumnIndex(field: string): number;
  setColumnVisibilityModel(model: Record<string, boolean>): void;
  setColumnWidth(field: string, width: number): void;
  /** In the Pro and Premium grids. */
  setColumnIndex?(field: string, index: number): void;
  setPinnedColumns?(pinned: { left: string[]; right: string[] }): void;
  getSortModel(): readonly { field: string; sort?: string | null }[];
  setSortModel(model: { field: string; sort: string }[]): void;
  setFilterModel(model: MuiFilterModel): void;
  setPaginationModel(model: { page: number; pageSize: number }): void;
  getAllRowIds(): RowId[];
  getSortedRowIds(): RowId[];
  getRow(id: RowId): unknown;
  getCellParams(
    id: RowId,
    field: string,
  ): { value: unknown; formattedValue: unknown; isEditable?: boolean; cellMode?: string };
  startCellEditMode(cell: { id: RowId; field: string }): void;
  startRowEditMode(row: { id: RowId; fieldToFocus: string }): void;
  isRowSelectable(id: RowId): boolean;
  setRowSelectionModel(model: unknown): void;
  scrollToIndexes(place: { rowIndex?: number; colIndex?: number }): unknown;
  setCellFocus(id: RowId, field: string): void;
  setDensity(density: string): void;
}
