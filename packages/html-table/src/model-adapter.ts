import {
  forOneTask,
  LibraryAdapter,
  ModelChanges,
  type ColumnState,
  type GridAdapter,
  type GridCell,
  type GridState,
  type Lifetime,
  type ListModel,
  type RestoreReport,
  type RowBox,
  type RowId,
} from '@ctrlk/core';
import { withPresentIds } from './columns.js';
import { HOLDS_ROWS, holdsRows } from './html-table-adapter.js';
import { ModelSurface } from './model-surface.js';

/** Joins a library's `ListModel` to the table or ARIA grid that draws it. */
export class ModelAdapter extends LibraryAdapter<ListModel> {
  private readonly changes: ModelChanges;
  private ownIds?: () => Map<string, RowId>;
  private readonly drawn: ModelSurface;
  private readonly hiddenByUs = new Set<string>();

  constructor(model: ListModel) {
    super(model);
    this.changes = new ModelChanges(model, (change) => this.emit(change));
    this.drawn = new ModelSurface(model, (change) => {
      if (!model.selection()) this.emit(change);
    });
  }

  override captureState(): GridState {
    return { ...super.captureState(), ...HOLDS_ROWS };
  }

  override async restoreState(given: unknown): Promise<RestoreReport> {
    return super.restoreState(given);
  }

  override supports(method: keyof GridAdapter): boolean {
    return super.supports(method) || Boolean(this.drawn.get());
  }

  getHiddenColumns(): string[] {
    return [...this.hiddenByUs];
  }

  override setColumnsVisible(colIds: string[], visible: boolean): void {
    for (const { id, canHide } of this.model.columns())
      if (canHide && colIds.includes(id)) this.hiddenByUs[visible ? 'delete' : 'add'](id);
    super.setColumnsVisible(colIds, visible);
  }

  ensureColumnVisible(colId: string): void {
    this.model.scrollToCell?.({ colId });
    this.drawn.withColumn(colId, (cursor, id) => cursor.showColumn(id));
  }

  focusColumn(colId: string): void {
    const rowId = this.getFocusedCell()?.rowId ?? this.getRowsOnPage()[0];
    this.drawn.withColumn(colId, (cursor, id) => {
      if (this.model.focusCell && rowId !== undefined)
        this.model.focusCell(this.ownId(rowId), colId);
      else cursor.focusColumn(id);
    });
  }

  flashCells({ columns = [] }: { columns?: string[] } = {}): void {
    for (const colId of columns) this.drawn.withColumn(colId, (cursor, id) => cursor.flash([id]));
  }

  getFocusedCell(): { colId?: string; rowId?: RowId } | undefined {
    return this.drawn.focusedCell();
  }

  canEditCell(): boolean {
    const { rowId, colId } = this.getFocusedCell() ?? {};
    return Boolean(rowId !== undefined && colId && this.model.canEdit?.(this.ownId(rowId), colId));
  }

  editCell(): void {
    const { rowId, colId } = this.getFocusedCell() ?? {};
    if (rowId !== undefined && colId) this.model.edit?.(this.ownId(rowId), colId);
  }

  override hasRow(id: string): boolean {
    return this.model.selection()
      ? super.hasRow(id)
      : this.getRowsOnPage().map(String).includes(id);
  }

  async revealRow(id: string): Promise<boolean> {
    if (!(await this.turnToRow(id))) return false;
    this.model.scrollToCell?.({ rowId: this.ownId(id) });
    return this.drawn.showRow(id);
  }

  getRowElements(id: string): Element[] {
    return this.drawn.get()?.list.rows().get(id)?.elements ?? [];
  }

  cellAround(element: Element): GridCell | undefined {
    return this.drawn.cellAround(element);
  }

  getCellElement(cell: GridCell): HTMLElement | undefined {
    return this.drawn.cell(cell);
  }

  markRows(ids: string[]): void {
    this.drawn.reviewed = new Set(ids);
    this.drawn.paint();
  }

  override getSelectedRows(): RowId[] {
    const own = this.changes.selected();
    return this.model.selection() ? own : (this.drawn.get()?.selection.read() ?? []);
  }

  override setSelectedRows(ids: Iterable<RowId>): void {
    if (this.model.selection()) return this.changes.select(ids);
    this.drawn.get()?.selection.write(ids);
    this.drawn.paint();
  }

  getSelectionBoxes(): Map<string, RowBox> {
    return (this.model.selection() ? undefined : this.drawn.get()?.list.boxes()) ?? new Map();
  }

  setRowHeight(pixels: number | null): void {
    if (!this.model.setRowHeight?.(pixels)) this.drawn.get()?.layout.setRowHeight(pixels);
  }

  protected watch(lifetime: Lifetime): void {
    const { drawn } = this;
    drawn.get()?.list.columns();
    this.changes.watch(lifetime, () => {
      for (const { id, hidden } of this.model.columns()) if (!hidden) this.hiddenByUs.delete(id);
      if (drawn.pinned.size || drawn.reviewed.size) drawn.paint();
    });
    lifetime.add(() => drawn.end());
  }

  protected readScroll(): Pick<GridState, 'top' | 'left'> | undefined {
    return this.drawn.get()?.scroll();
  }

  protected writeScroll(state: GridState): boolean {
    this.drawn.paint();
    this.drawn.get()?.setScroll(state);
    return true;
  }

  protected override readState(given: unknown): GridState {
    const columns = this.model.columns();
    const state = super.readState(withPresentIds(given, columns));
    const sticks = (id: string): unknown => !columns.find((column) => column.id === id)?.canPin;
    this.drawn.pinned = new Set(
      state.columns.flatMap(({ id, pinned }) => (pinned && sticks(id) ? id : [])),
    );
    if (!holdsRows(given)) return { ...state, ...this.model.read() };
    return (given as GridState).pageSize === -1 ? { ...state, pageSize: -1 } : state;
  }

  protected override columnStates(): ColumnState[] {
    return super.columnStates().map((column) => ({
      ...column,
      pinned: column.pinned ?? (this.drawn.pinned.has(column.id) ? 'left' : undefined),
    }));
  }

  /** An app's own defaults cannot be read once the user has changed them. */
  protected defaultColumns(): ColumnState[] {
    const columns = this.model.columns().sort((a, b) => (a.place ?? 0) - (b.place ?? 0));
    return columns.map(({ id, defaultWidth }) => ({ id, width: defaultWidth }));
  }

  protected override canStickColumns(): boolean {
    return Boolean(this.drawn.get()?.canPin());
  }

  protected override ownId(id: RowId): RowId {
    this.ownIds ??= forOneTask(
      () => new Map(this.model.rows('all').map((row) => [String(row.id), row.id])),
    );
    return this.ownIds().get(String(id)) ?? id;
  }
}
