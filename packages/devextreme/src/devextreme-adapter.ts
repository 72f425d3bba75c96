import {
  CtrlKError,
  flashElements,
  gridChanges,
  Lifetime,
  markReviewed,
  type ColumnAbilities,
  type CsvOptions,
  type Dispose,
  sumOf,
  type GridAdapter,
  type GridCell,
  type GridChange,
  type GridColumn,
  type GridFilter,
  type GridRow,
  type GridState,
  type RestoreReport,
  type RowCount,
  type RowId,
} from '@ctrlk/core';
import { describeColumn } from './column-abilities.js';
import { exportCsv } from './csv.js';
import { columnFilter, describeFilters, PANEL, SEARCH, SOURCE } from './filters.js';
import { dataColumns, idOf, unwrap, type DxColumn, type DxGrid } from './grid.js';
import { styleRows } from './row-height.js';
import { StateKeeper } from './state-keeper.js';

/** A key made of several fields is an object, and its id is that object as JSON. */
function rowIdOf(key: unknown): RowId {
  return typeof key === 'string' || typeof key === 'number' ? key : JSON.stringify(key);
}

export class DevExtremeAdapter implements GridAdapter {
  private readonly grid: DxGrid;
  private readonly state: StateKeeper;
  private readonly heightStyles = new Lifetime();
  private readonly flashes = new Lifetime();
  private reviewed = new Set<string>();
  private removeMarks?: Dispose;
  private isSelecting = false;

  /** Make it before restoring any state of your own: links hold what differs from the columns it first sees. */
  constructor(grid: { beginUpdate(): void }) {
    this.grid = grid as DxGrid;
    if (typeof this.grid?.columnOption !== 'function') {
      throw new CtrlKError(
        'invalid-argument',
        'DevExtremeAdapter needs the instance of a DataGrid.',
      );
    }
    this.state = new StateKeeper(this.grid);
  }

  captureState(): GridState {
    return this.state.read();
  }

  captureChanges(): unknown {
    return gridChanges(this.state.read(), this.state.defaults());
  }

  restoreState(state: unknown): Promise<RestoreReport> {
    return this.state.write(state);
  }

  getElement(): Element | undefined {
    return unwrap(this.grid.element());
  }

  isDestroyed(): boolean {
    return !this.getElement()?.querySelector('.dx-datagrid');
  }

  /** Deferred selection is a filter and not a list of keys. */
  supports(method: keyof GridAdapter): boolean {
    const selects =
      /single|multiple/.test(String(this.grid.option('selection.mode'))) &&
      !this.grid.option('selection.deferred');
    return selects || (method !== 'getSelectedRows' && method !== 'setSelectedRows');
  }

  /** A row's id is its key in the grid's store. */
  hasStableIds(): boolean {
    return true;
  }

  getIdleKeys(): string[] {
    return ['Ctrl+→', 'Ctrl+←'];
  }

  onChange(listener: (change: GridChange) => void): Dispose {
    const { grid } = this;
    const lifetime = new Lifetime();
    const on = (event: string, handler: () => void): void => {
      grid.on(event, handler);
      lifetime.add(() => grid.off(event, handler));
    };
    on('contentReady', () => {
      this.state.defaults();
      this.paintMarks();
      listener('rows');
      listener('state');
    });
    on('selectionChanged', () => {
      if (!this.isSelecting)
        listener(grid.getDataSource()?.isLoading() === false ? 'selection' : 'rows');
    });
    lifetime.add(() => this.state.cancel());
    lifetime.add(() => this.flashes.end());
    return () => lifetime.end();
  }

  getColumns(): GridColumn[] {
    return dataColumns(this.grid).map((column) => ({
      colId: idOf(column),
      headerName: column.caption,
      visible: column.visible !== false,
    }));
  }

  describeColumn(colId: string): ColumnAbilities | undefined {
    return describeColumn(
      this.grid,
      colId,
      (id) => this.getRows().find((row) => String(row.id) === id)?.data,
    );
  }

  setColumnVisible(colId: string, visible: boolean): void {
    this.setColumnsVisible([colId], visible);
  }

  setColumnsVisible(colIds: string[], visible: boolean): void {
    this.grid.beginUpdate();
    for (const colId of colIds) this.grid.columnOption(colId, { visible });
    this.grid.endUpdate();
  }

  ensureColumnVisible(colId: string): void {
    const columns = this.grid.getVisibleColumns() as (DxColumn & { visibleWidth?: number })[];
    const [scrollable, root] = [this.grid.getScrollable(), this.getElement()];
    if (!scrollable || !root) return;
    const cell = this.cellOf(colId, 0)?.getBoundingClientRect();
    // With virtual columns a far cell is not drawn, and the widths before it have to do.
    const before = columns.slice(
      0,
      columns.findIndex((column) => idOf(column) === colId),
    );
    const left = cell
      ? scrollable.scrollLeft() + cell.left - root.getBoundingClientRect().left
      : sumOf(before.map(({ width, visibleWidth }) => Number(visibleWidth ?? width) || 0));
    scrollable.scrollTo({ left: left - (root.clientWidth - (cell?.width ?? 0)) / 2 });
  }

  focusColumn(colId: string): void {
    const cell = this.cellOf(colId, Math.max(0, this.focusedRowIndex()));
    if (cell) this.grid.focus(cell);
  }

  flashCells({ columns = [] }: { columns?: string[] } = {}): void {
    for (const colId of columns)
      flashElements(
        this.grid.getVisibleRows().flatMap((_, row) => this.cellOf(colId, row) ?? []),
        this.flashes,
      );
  }

  getFocusedCell(): { colId?: string; rowId?: RowId } | undefined {
    const column = this.focusedColumn();
    const row = this.grid.getVisibleRows()[this.focusedRowIndex()];
    return column && { colId: idOf(column), rowId: row && rowIdOf(row.key) };
  }

  /** Every row where the data is an array; with a remote store, those of the page. */
  getRows({ all = false } = {}): GridRow[] {
    const { grid } = this;
    const source = grid.getDataSource();
    let rows = grid
      .getVisibleRows()
      .flatMap(({ rowType, data }) => (rowType === 'data' ? [data] : []));
    if (source && Array.isArray(source.store()._array)) {
      const sort = this.state
        .read()
        .sort.map(({ id, desc }) => ({ selector: grid.columnOption(id)?.dataField ?? id, desc }));
      source
        .store()
        .load(all ? {} : { filter: grid.getCombinedFilter(), sort })
        .done((loaded) => (rows = loaded));
    }
    return rows.map((data) => ({ id: rowIdOf(grid.keyOf(data)), data }));
  }

  async revealRow(id: string): Promise<boolean> {
    const row = this.getRows().find((each) => String(each.id) === id);
    if (!row) return false;
    await this.grid.navigateToRow(this.grid.keyOf(row.data));
    const cell = this.cellOf(
      idOf(this.focusedColumn() ?? this.grid.getVisibleColumns().find(({ type }) => !type) ?? {}),
      this.indexOf(id),
    );
    if (cell) this.grid.focus(cell);
    return true;
  }

  getRowElements(id: string): Element[] {
    return this.indexOf(id) < 0 ? [] : Array.from(this.grid.getRowElement(this.indexOf(id)) ?? []);
  }

  cellAround(element: Element): GridCell | undefined {
    const cell = element.closest<HTMLTableCellElement>('.dx-data-row > td');
    const rowId =
      cell &&
      this.getRowsOnPage()
        .map(String)
        .find((id) => this.getRowElements(id).some((row) => row.contains(cell)));
    const column =
      rowId &&
      this.grid
        .getVisibleColumns()
        .find((each) => this.cellOf(idOf(each), this.indexOf(rowId)) === cell);
    return rowId && column ? { rowId, colId: idOf(column) } : undefined;
  }

  getCellElement({ rowId, colId }: GridCell): HTMLElement | undefined {
    return this.indexOf(rowId) < 0 ? undefined : this.cellOf(colId, this.indexOf(rowId));
  }

  markRows(ids: string[]): void {
    this.reviewed = new Set(ids);
    this.paintMarks();
  }

  /** The grid keeps the keys of rows on other pages, so a key that it dropped was deselected. */
  getSelectedRows(): RowId[] {
    return this.supports('getSelectedRows') ? this.grid.getSelectedRowKeys().map(rowIdOf) : [];
  }

  setSelectedRows(ids: Iterable<RowId>): void {
    if (!this.supports('setSelectedRows')) return;
    const { grid } = this;
    const keys = [
      ...grid.getSelectedRowKeys(),
      ...this.getRows({ all: true }).map(({ data }) => grid.keyOf(data)),
    ];
    const byId = new Map(keys.map((key) => [String(rowIdOf(key)), key]));
    const wanted = Array.from(ids, (id) => byId.get(String(id))).filter((key) => key !== undefined);
    const selected = new Set(grid.getSelectedRowKeys());
    if (wanted.length === selected.size && wanted.every((key) => selected.has(key))) return;
    this.isSelecting = true;
    grid.selectRows(wanted, false);
    this.isSelecting = false;
  }

  selectsOneRow(): boolean {
    return this.grid.option('selection.mode') === 'single';
  }

  getFilters(): GridFilter[] {
    return describeFilters(this.grid);
  }

  removeFilter(key: string): void {
    const name = { [SEARCH]: 'search', [PANEL]: 'filterValue', [SOURCE]: 'dataSource' }[key];
    if (typeof name === 'string') this.grid.clearFilter(name);
    else this.grid.columnOption(key, columnFilter(undefined));
  }

  setRowHeight(pixels: number | null): void {
    const root = this.getElement();
    this.heightStyles.end();
    if (root && pixels) styleRows(root, pixels, this.heightStyles);
    this.grid.updateDimensions();
  }

  canEditCell(): boolean {
    return Boolean(
      this.grid.option('editing.allowUpdating') &&
      this.focusedColumn()?.allowEditing &&
      this.focusedRowIndex() >= 0,
    );
  }

  editCell(): void {
    const row = this.focusedRowIndex();
    if (/cell|batch/.test(String(this.grid.option('editing.mode'))))
      this.grid.editCell(row, idOf(this.focusedColumn() ?? {}));
    else this.grid.editRow(row);
  }

  exportCsv({ separator }: CsvOptions = {}): string {
    return exportCsv(this.grid, this.getRows(), separator);
  }

  exportRows(ids: string[]): string {
    return exportCsv(
      this.grid,
      this.getRows({ all: true }).filter(({ id }) => ids.includes(String(id))),
      '\t',
    );
  }

  countRows(): RowCount | undefined {
    const source = this.grid.getDataSource();
    if (!source || Array.isArray(source.store()._array)) return undefined;
    return {
      held: this.getRows().length,
      total: source.totalCount() < 0 ? undefined : source.totalCount(),
    };
  }

  getRowsOnPage(): RowId[] {
    return this.grid
      .getVisibleRows()
      .flatMap(({ rowType, key }) => (rowType === 'data' ? rowIdOf(key) : []));
  }

  private indexOf(id: string): number {
    return this.grid.getVisibleRows().findIndex(({ key }) => String(rowIdOf(key)) === id);
  }

  /** Rows carry their place and not their key, so the marks are made anew at each drawing. */
  private paintMarks(): void {
    const root = this.getElement();
    const places = this.grid
      .getVisibleRows()
      .flatMap(({ key }) =>
        this.reviewed.has(String(rowIdOf(key))) ? this.getRowElements(String(rowIdOf(key))) : [],
      );
    this.removeMarks?.();
    this.removeMarks =
      root &&
      markReviewed(
        root,
        places.map((row) => `.dx-data-row[aria-rowindex="${row.getAttribute('aria-rowindex')}"]`),
        ':first-child',
      );
  }

  private cellOf(colId: string, row: number): HTMLElement | undefined {
    return unwrap(this.grid.getCellElement(row, colId));
  }

  private focusedColumn(): DxColumn | undefined {
    return this.grid.getVisibleColumns()[this.grid.option('focusedColumnIndex') as number];
  }

  private focusedRowIndex(): number {
    return this.grid.option('focusedRowIndex') as number;
  }
}
