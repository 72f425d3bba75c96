// The part of AG Grid's API that the adapter uses, as it is in majors 31 to 36. It is typed by
// shape so that the drop-in script needs no copy of the grid.

export interface AgColDef {
  field?: string;
  colId?: string;
  headerName?: string;
  lockVisible?: boolean;
  lockPinned?: boolean;
  filter?: unknown;
  filterParams?: { filterOptions?: unknown[] };
  valueGetter?: unknown;
  valueFormatter?: unknown;
  showRowGroup?: unknown;
  cellDataType?: unknown;
  useValueFormatterForExport?: boolean;
  hide?: boolean | null;
  initialHide?: boolean;
  width?: number;
  initialWidth?: number;
  minWidth?: number;
  maxWidth?: number;
  flex?: number | null;
  initialFlex?: number;
  pinned?: boolean | string | null;
  initialPinned?: boolean | string;
}

export interface AgGroup {
  getGroupId(): string;
  getColumnGroupShow(): string | undefined;
  getOriginalParent(): AgGroup | null;
  isExpandable(): boolean;
}

export interface AgColumn extends Pick<AgGroup, 'getColumnGroupShow' | 'getOriginalParent'> {
  getColId(): string;
  getColDef(): AgColDef;
  getUserProvidedColDef(): AgColDef | null;
  isFilterAllowed(): boolean;
  isSortable(): boolean;
  isCellEditable(node: AgRowNode): boolean;
}

export interface AgColumnState {
  colId: string;
  hide?: boolean | null;
  width?: number;
  flex?: number | null;
  pinned?: boolean | string | null;
  sort?: string | null;
  sortType?: string;
  sortIndex?: number | null;
}

export interface AgRowNode {
  id?: string;
  data?: Record<string, unknown>;
  group?: boolean;
  rowIndex: number | null;
  rowTop: number | null;
  selectable: boolean;
  isSelected(): boolean | undefined;
}

export interface AgEvent {
  source?: string;
}

export interface AgCsvParams {
  columnSeparator?: string;
  columnKeys?: (string | AgColumn)[];
  onlySelected?: boolean;
  exportedRows?: 'all' | 'filteredAndSorted';
  skipColumnHeaders?: boolean;
  skipColumnGroupHeaders?: boolean;
  skipPinnedTop?: boolean;
  skipPinnedBottom?: boolean;
  shouldRowBeSkipped?(row: { node: AgRowNode }): boolean;
  processCellCallback(cell: {
    column: AgColumn;
    value: unknown;
    formatValue(value: unknown): unknown;
  }): unknown;
  processHeaderCallback(header: { column: AgColumn }): unknown;
  processGroupHeaderCallback(header: { columnGroup: unknown }): unknown;
}

export interface AgApi {
  isDestroyed(): boolean;
  /** From 33. Before, the community package held every module. */
  isModuleRegistered?(name: string): boolean;
  getGridElement?(): Element | undefined;
  getGridOption(name: string): unknown;
  setGridOption(name: string, value: unknown): void;
  addEventListener(type: string, listener: (event: AgEvent) => void): void;
  removeEventListener(type: string, listener: (event: AgEvent) => void): void;

  getColumns(): AgColumn[] | null;
  getAllDisplayedColumns(): AgColumn[];
  getColumn(key: string | AgColumn): AgColumn | null;
  getColumnGroupState(): { groupId: string; open: boolean }[];
  setColumnGroupState(state: { groupId: string; open: boolean }[]): void;
  getDisplayNameForColumn(column: AgColumn, location: string | null): string | null;
  getDisplayNameForColumnGroup(group: unknown, location: string): string;
  getColumnState(): AgColumnState[];
  applyColumnState(params: { state: AgColumnState[]; applyOrder?: boolean }): boolean;
  setColumnsVisible(colIds: string[], visible: boolean): void;

  getFilterModel(): Record<string, unknown> | null;
  setFilterModel(model: Record<string, unknown>): void;

  paginationGetCurrentPage(): number;
  paginationGetPageSize(): number;
  paginationGoToPage(page: number): void;
  getVerticalPixelRange(): { top: number; bottom: number };
  getHorizontalPixelRange(): { left: number };
  ensureColumnVisible(colId: string, position: 'middle' | 'auto'): void;
  ensureIndexVisible(index: number, position?: 'top' | 'middle'): void;

  getRowNode(id: string): AgRowNode | undefined;
  /** From 31.3. */
  getCellValue?(cell: { rowNode: AgRowNode; colKey: string }): unknown;
  getRenderedNodes(): AgRowNode[];
  getDisplayedRowAtIndex(index: number): AgRowNode | undefined;
  getDisplayedRowCount(): number;
  forEachNode(visit: (node: AgRowNode) => void): void;
  forEachNodeAfterFilterAndSort(visit: (node: AgRowNode) => void): void;
  isLastRowIndexKnown(): boolean | undefined;
  setRowCount(count: number, isLastKnown: boolean): void;
  resetRowHeights(): void;

  getSelectedNodes(): AgRowNode[];
  setNodesSelected(params: { nodes: AgRowNode[]; newValue: boolean }): void;
  getFocusedCell(): { rowIndex: number; rowPinned?: string | null; column: AgColumn } | null;
  setFocusedCell(rowIndex: number, colId: string): void;
  setFocusedHeader?(colId: string): void;
  startEditingCell(params: { rowIndex: number; colKey: string }): void;
  flashCells(params: { columns?: string[] }): void;
  getDataAsCsv(params: AgCsvParams): string | undefined;
}
