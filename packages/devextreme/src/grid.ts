import type { RowId } from '@ctrlk/core';

// The part of the DevExtreme DataGrid that the adapter uses. It is typed by shape, because the
// grid is commercial and no dependency of ours.

export interface DxColumn {
  name?: string;
  dataField?: string;
  caption?: string;
  dataType?: string;
  type?: string;
  isBand?: boolean;
  ownerBand?: number;
  visible?: boolean;
  visibleIndex?: number;
  width?: number | string;
  fixed?: boolean;
  fixedPosition?: string;
  sortOrder?: string;
  sortIndex?: number;
  allowFiltering?: boolean;
  allowSorting?: boolean;
  allowFixing?: boolean;
  allowHiding?: boolean;
  showInColumnChooser?: boolean;
  calculateCellValue?(row: unknown): unknown;
  calculateDisplayValue?(row: unknown): unknown;
  lookup?: { calculateCellValue?(value: unknown): unknown; valueMap?: Record<string, unknown> };
  allowEditing?: boolean;
  filterValue?: unknown;
  selectedFilterOperation?: string;
  defaultFilterOperation?: string;
  filterValues?: unknown[];
  filterType?: string;
}

export interface DxScrollable {
  scrollTop(): number;
  scrollLeft(): number;
  scrollTo(position: { top?: number; left?: number }): void;
}

export interface DxSource {
  sort(): unknown;
  group(): unknown;
  isLoading(): boolean;
  totalCount(): number;
  store(): {
    load(options: object): { done(use: (rows: unknown[]) => void): unknown };
    _array?: unknown[];
  };
}

/** With jQuery on the page, elements come wrapped. */
export type DxElement = HTMLElement | ArrayLike<HTMLElement>;

export interface DxGrid {
  element(): DxElement;
  on(event: string, handler: (event: never) => void): unknown;
  off(event: string, handler: (event: never) => void): unknown;
  option(name: string, value?: unknown): unknown;
  beginUpdate(): void;
  endUpdate(): void;
  updateDimensions(): void;
  columnCount(): number;
  columnOption(id: number | string, options?: Partial<DxColumn>): DxColumn | undefined;
  getVisibleColumns(): DxColumn[];
  filter(expression?: unknown): unknown;
  clearFilter(name: string): void;
  getCombinedFilter(): unknown;
  pageIndex(index?: number): number;
  pageSize(size?: number): number;
  getScrollable(): DxScrollable | null | undefined;
  getDataSource(): DxSource | null | undefined;
  getVisibleRows(): { rowType: string; key: unknown; data: unknown }[];
  keyOf(row: unknown): unknown;
  getSelectedRowKeys(): unknown[];
  selectRows(keys: unknown[], preserve: boolean): unknown;
  getCellElement(rowIndex: number, column: string): DxElement | undefined;
  getRowElement(rowIndex: number): ArrayLike<Element> | undefined;
  navigateToRow(key: unknown): PromiseLike<void>;
  focus(element: DxElement): void;
  editCell(rowIndex: number, column: string): void;
  editRow(rowIndex: number): void;
}

export function unwrap(element: DxElement | undefined): HTMLElement | undefined {
  return element && ('nodeType' in element ? element : element[0]);
}

export function idOf({ name, dataField, caption }: DxColumn): string {
  return name ?? dataField ?? caption ?? '';
}

/** A key made of several fields is an object, and its id is that object as JSON. */
export function rowIdOf(key: unknown): RowId {
  return typeof key === 'string' || typeof key === 'number' ? key : JSON.stringify(key);
}

/** The outermost first. */
export function bandsOver(grid: DxGrid, { ownerBand }: DxColumn): DxColumn[] {
  const band = ownerBand === undefined ? undefined : grid.columnOption(ownerBand);
  return band ? [...bandsOver(grid, band), band] : [];
}

/** The data columns in the order shown, without bands and buttons. Each band numbers its own columns. */
export function dataColumns(grid: DxGrid): DxColumn[] {
  const placeOf = (column: DxColumn): string =>
    [...bandsOver(grid, column), column].map(({ visibleIndex }) => visibleIndex).join(' ');
  return Array.from({ length: grid.columnCount() }, (_, index) => grid.columnOption(index) ?? {})
    .filter((column) => idOf(column) && !column.isBand && !column.type)
    .sort((a, b) => placeOf(a).localeCompare(placeOf(b), 'en', { numeric: true }));
}
