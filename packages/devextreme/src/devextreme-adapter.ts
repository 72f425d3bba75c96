import {
  CtrlKError,
  flashElements,
  LibraryAdapter,
  Lifetime,
  markReviewed,
  sumOf,
  type ColumnState,
  type Dispose,
  type GridCell,
  type GridFilter,
  type GridState,
  type RestoreReport,
  type RowId,
} from '@ctrlk/core';
import { DxModel } from './dx-model.js';
import { columnFilter, fieldsOf, PANEL, SOURCE } from './filters.js';
import { idOf, rowIdOf, unwrap, type DxColumn, type DxGrid } from './grid.js';
import { styleRows } from './row-height.js';

export class DevExtremeAdapter extends LibraryAdapter<DxModel> {
  private readonly grid: DxGrid;
  private readonly heightStyles = new Lifetime();
  private readonly flashes = new Lifetime();
  private reviewed = new Set<string>();
  private removeMarks?: Dispose;
  private readonly firstSeen = new Map<string, ColumnState>();

  /** Make it before restoring any state of your own: links hold what differs from the columns it first sees. */
  constructor(grid: { beginUpdate(): void }) {
    super(new DxModel(grid as DxGrid));
    this.grid = grid as DxGrid;
    if (typeof this.grid?.columnOption !== 'function') {
      throw new CtrlKError(
        'invalid-argument',
        'DevExtremeAdapter needs the instance of a DataGrid.',
      );
    }
    this.defaultColumns();
  }

  override async restoreState(state: unknown): Promise<RestoreReport> {
    return super.restoreState(state);
  }

  getIdleKeys(): string[] {
    return ['Ctrl+→', 'Ctrl+←'];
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

  override removeFilter(key: string): void {
    const name = { '': 'search', [PANEL]: 'filterValue', [SOURCE]: 'dataSource' }[key];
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

  protected watch(lifetime: Lifetime): void {
    const { grid } = this;
    const on = (event: string, handler: (event: never) => void): void => {
      grid.on(event, handler);
      lifetime.add(() => grid.off(event, handler));
    };
    on('contentReady', () => {
      this.defaultColumns();
      this.paintMarks();
      this.emit('rows');
      this.emit('state');
    });
    on(
      'selectionChanged',
      ({ currentDeselectedRowKeys: gone }: { currentDeselectedRowKeys: unknown[] }) => {
        if (this.model.isSelecting) return;
        if (grid.getDataSource()?.isLoading() !== false) return this.emit('rows');
        // The grid keeps the keys of a server's other pages, so it has dropped those too.
        const isCleared =
          !this.getSelectedRows().length && gone.some((key) => !this.hasRow(String(rowIdOf(key))));
        this.emit(isCleared ? 'selection-cleared' : 'selection');
      },
    );
    lifetime.add(() => this.flashes.end());
  }

  protected readScroll(): Pick<GridState, 'top' | 'left'> {
    const scrollable = this.grid.getScrollable();
    return {
      top: Math.round(scrollable?.scrollTop() ?? 0),
      left: Math.round(scrollable?.scrollLeft() ?? 0),
    };
  }

  protected writeScroll({ top, left }: GridState): boolean {
    const scrollable = this.grid.getScrollable();
    scrollable?.scrollTo({ top, left });
    const now = this.readScroll();
    return (
      !this.grid.getDataSource()?.isLoading() && Math.hypot(now.top - top, now.left - left) < 2
    );
  }

  /** The grid writes changes into its own options, so the columns as first seen stand for its defaults. */
  protected defaultColumns(): ColumnState[] {
    const { firstSeen } = this;
    const now = this.columnStates();
    for (const column of now) if (!firstSeen.has(column.id)) firstSeen.set(column.id, column);
    return [...firstSeen.values()].filter(({ id }) => now.some((column) => column.id === id));
  }

  /** With the filter panel on, the grid mirrors each column's filter into it. */
  protected override describeFilter(key: string, filter: unknown, column: string): GridFilter[] {
    const { filters } = this.model.read();
    const isMirror = key === PANEL && fieldsOf(key, filter).every((field) => field in filters);
    return isMirror ? [] : super.describeFilter(key, filter, column);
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
