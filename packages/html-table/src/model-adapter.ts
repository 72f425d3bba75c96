import {
  cellsToCsv,
  emptyGridState,
  gridChanges,
  Lifetime,
  readGridState,
  waitFor,
  type ColumnAbilities,
  type ColumnState,
  type CsvOptions,
  type Dispose,
  type GridAdapter,
  type GridCell,
  type GridChange,
  type GridColumn,
  type GridFilter,
  type GridRow,
  type GridState,
  type RestoreReport,
  type RowBox,
  type RowCount,
  type RowId,
} from '@ctrlk/core';
import { withPresentIds } from './columns.js';
import { HOLDS_ROWS, holdsRows } from './html-table-adapter.js';
import type { ListModel } from './list-model.js';
import { ModelSelection, textOfIds } from './model-selection.js';
import { ModelState } from './model-state.js';
import { ModelSurface } from './model-surface.js';

/** The key of the search across all columns among the filters. */
const SEARCH = '';
const AFTER_FILTER_MS = 500;

/** An adapter for any library that can be put as a `ListModel`. It holds the whole state, whatever is drawn. */
export class ModelAdapter implements GridAdapter {
  private readonly state: ModelState;
  private readonly selection: ModelSelection;
  private readonly drawn: ModelSurface;
  private readonly listeners = new Set<(change: GridChange) => void>();
  private readonly watching = new Lifetime();
  private readonly hiddenByUs = new Set<string>();
  private rowsChangedAt = 0;
  /** Set while the model has had a change that has not been told. */
  private tellChange?: () => void;

  constructor(private readonly model: ListModel) {
    this.state = new ModelState(model);
    this.selection = new ModelSelection(model, () => this.emit('selection'));
    this.drawn = new ModelSurface(model, (change) => {
      if (!model.selection()) this.emit(change);
    });
  }

  captureState(): GridState {
    const scroll = this.drawn.get()?.scroll();
    return {
      ...emptyGridState(),
      columns: this.columnStates(),
      ...this.model.read(),
      ...scroll,
      ...HOLDS_ROWS,
    };
  }

  captureChanges(): unknown {
    return gridChanges(this.captureState(), this.defaults());
  }

  async restoreState(given: unknown): Promise<RestoreReport> {
    const { model, drawn } = this;
    await waitFor(this.watching, Infinity, () => model.columns().length);
    const state = readGridState(
      withPresentIds(given, model.columns()),
      this.columnStates(),
      this.defaults(),
    );
    const sticks = (id: string): unknown =>
      !model.columns().find((column) => column.id === id)?.canPin;
    drawn.pinned = new Set(
      state.columns.flatMap(({ id, pinned }) => (pinned && sticks(id) ? id : [])),
    );
    const report = await this.state.write(state, { withRows: holdsRows(given) });
    drawn.paint();
    drawn.get()?.setScroll(state);
    const { sort } = given as Partial<GridState>;
    return Array.isArray(sort) && sort.length > state.sort.length
      ? { ...report, missed: ['sort'] }
      : report;
  }

  getElement(): Element | undefined {
    return this.model.element();
  }

  isDestroyed(): boolean {
    return this.model.isDestroyed();
  }

  supports(method: keyof GridAdapter): boolean {
    return (
      !['getSelectedRows', 'setSelectedRows'].includes(method) ||
      Boolean(this.model.selection() ?? this.drawn.get())
    );
  }

  onChange(listener: (change: GridChange) => void): Dispose {
    if (!this.listeners.size) this.watch();
    this.listeners.add(listener);
    return () => {
      if (this.listeners.delete(listener) && !this.listeners.size) this.watching.end();
    };
  }

  getColumns(): GridColumn[] {
    const offered = this.model.columns().filter(({ hidden, canHide }) => canHide || !hidden);
    return offered.map(({ id, name, hidden }) => ({
      colId: id,
      headerName: name,
      visible: !hidden,
    }));
  }

  describeColumn(colId: string): ColumnAbilities | undefined {
    const column = this.model.columns().find(({ id }) => id === colId);
    return (
      column && {
        stateId: colId,
        canSort: column.canSort,
        canPin: Boolean(column.canPin ?? this.drawn.get()?.canPin()),
        filterFor: column.filterFor,
        textIn: (rowId) => filterText(this.model.cell(this.ownId(rowId), colId)),
      }
    );
  }

  getHiddenColumns(): string[] {
    return [...this.hiddenByUs];
  }

  setColumnVisible(colId: string, visible: boolean): void {
    this.setColumnsVisible([colId], visible);
  }

  setColumnsVisible(colIds: string[], visible: boolean): void {
    const columns = this.model.columns();
    const changing = columns.filter(({ id, canHide }) => canHide && colIds.includes(id));
    if (!changing.length) return;
    for (const { id } of changing) this.hiddenByUs[visible ? 'delete' : 'add'](id);
    this.model.setColumns(
      columns.map((column) =>
        changing.includes(column) ? { ...column, hidden: !visible } : column,
      ),
    );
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
    return (
      rowId !== undefined &&
      colId !== undefined &&
      Boolean(this.model.canEdit?.(this.ownId(rowId), colId))
    );
  }

  editCell(): void {
    const { rowId, colId } = this.getFocusedCell() ?? {};
    if (rowId !== undefined && colId !== undefined) this.model.edit?.(this.ownId(rowId), colId);
  }

  getRows({ all = false } = {}): GridRow[] {
    return this.model.rows(all ? 'all' : 'filtered');
  }

  getRowsOnPage(): RowId[] {
    return this.model.rows('page').map(({ id }) => id);
  }

  hasRow(id: string): boolean {
    const rows = this.model.selection() ? this.model.rows('all') : this.model.rows('page');
    return rows.some((row) => String(row.id) === id);
  }

  hasStableIds(): boolean {
    return this.model.hasStableIds();
  }

  async revealRow(id: string): Promise<boolean> {
    const { model } = this;
    const isIt = (row: GridRow): boolean => String(row.id) === id;
    const at = model.rows('filtered').findIndex(isIt);
    const { pageSize } = model.read();
    if (at < 0) return false;
    if (
      !model.rows('page').some(isIt) &&
      !(await this.state.turnTo({ page: Math.floor(at / pageSize), pageSize }))
    )
      return false;
    model.scrollToCell?.({ rowId: this.ownId(id) });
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

  getSelectedRows(): RowId[] {
    // Ticks that went with the rows must be told as such, before a reader takes them for the user's doing.
    this.tellChange?.();
    return this.model.selection()
      ? this.selection.read()
      : (this.drawn.get()?.selection.read() ?? []);
  }

  setSelectedRows(ids: Iterable<RowId>): void {
    if (this.model.selection()) return this.selection.write(ids);
    this.drawn.get()?.selection.write(ids);
    this.drawn.paint();
  }

  getSelectionBoxes(): Map<string, RowBox> {
    return (this.model.selection() ? undefined : this.drawn.get()?.list.boxes()) ?? new Map();
  }

  selectsOneRow(): boolean {
    return this.model.selection()?.isSingle ?? false;
  }

  getFilters(): GridFilter[] {
    const { filters, search } = this.model.read();
    const byColumn = this.model
      .columns()
      .flatMap(({ id, name }) =>
        Object.hasOwn(filters, id)
          ? { key: id, column: name, conditions: this.model.describeFilter(filters[id]) }
          : [],
      );
    return search
      ? [...byColumn, { key: SEARCH, conditions: [{ operator: 'contains', values: [search] }] }]
      : byColumn;
  }

  removeFilter(key: string): void {
    const { sort, filters, search } = this.model.read();
    const kept = Object.fromEntries(Object.entries(filters).filter(([id]) => id !== key));
    this.model.setOrder({ sort, filters: kept, search: key === SEARCH ? '' : search });
  }

  setRowHeight(pixels: number | null): void {
    if (!this.model.setRowHeight?.(pixels)) this.drawn.get()?.layout.setRowHeight(pixels);
  }

  exportCsv({ separator }: CsvOptions = {}): string {
    return modelToCsv(this.model, this.getRows(), separator);
  }

  exportRows(ids: string[]): string {
    const wanted = new Set(ids);
    const rows = new Map(
      [...this.getRows(), ...this.getRows({ all: true })].map((row) => [String(row.id), row]),
    );
    return modelToCsv(
      this.model,
      [...rows.values()].filter(({ id }) => wanted.has(String(id))),
      '\t',
    );
  }

  countRows(): RowCount | undefined {
    const total = this.model.total();
    return total === undefined
      ? undefined
      : { held: this.getRows().length, total: total < 0 ? undefined : total };
  }

  /** Tells what kind of change the model has had, which it does not say itself. */
  private watch(): void {
    const { model, watching } = this;
    const look = (): Record<string, string> => ({
      rows: `${model.rows('all').length} ${this.getRowsOnPage().join()}`,
      selection: model.selection() ? textOfIds(this.selection.read()) : '',
      state: JSON.stringify([this.columnStates(), model.read()]),
    });
    let last = look();
    let filtering = model.lastFiltering?.();
    const compare = (): void => {
      this.tellChange = undefined;
      if (model.isDestroyed()) return;
      const [before, now] = [last, (last = look())];
      for (const { id, hidden } of model.columns()) if (!hidden) this.hiddenByUs.delete(id);
      if (this.drawn.pinned.size || this.drawn.reviewed.size) this.drawn.paint();
      const isRefiltered = filtering !== (filtering = model.lastFiltering?.());
      if (now.rows !== before.rows || isRefiltered) this.rowsChangedAt = Date.now();
      // A tick that went with a change of the rows was not taken off by the user.
      if (now.rows !== before.rows) this.emit('rows');
      else if (now.selection !== before.selection)
        this.emit(this.isOnlyFilteredOut(before.selection, now.selection) ? 'rows' : 'selection');
      if (now.state !== before.state) this.emit('state');
    };
    const compareSoon = watching.throttle(0, compare);
    this.drawn.get()?.list.columns();
    watching.add(
      model.subscribe(() => {
        this.tellChange = compare;
        compareSoon();
      }),
    );
    watching.add(() => {
      this.tellChange = undefined;
      this.state.cancel();
      this.selection.end();
      this.drawn.end();
    });
  }

  /** Some grids untick the rows that a filter hides, a moment after they have hidden them. */
  private isOnlyFilteredOut(before = '', now = ''): boolean {
    const [had, has] = [before, now].map((ids) => ids.split('\n').filter(Boolean)) as [
      string[],
      string[],
    ];
    const shown = new Set(this.getRows().map(({ id }) => String(id)));
    const kept = had.filter((id) => shown.has(id));
    return textOfIds(kept) === textOfIds(has) && Date.now() - this.rowsChangedAt < AFTER_FILTER_MS;
  }

  private ownId(id: RowId): RowId {
    return this.model.rows('all').find((row) => String(row.id) === String(id))?.id ?? id;
  }

  private columnStates(): ColumnState[] {
    return this.model.columns().map(({ id, hidden, width, pinned }) => ({
      id,
      hidden: hidden || undefined,
      width,
      pinned: pinned ?? (this.drawn.pinned.has(id) ? 'left' : undefined),
    }));
  }

  /** What a link's changes are counted from. An app's own defaults cannot be read once the user has changed them. */
  private defaults(): ColumnState[] {
    const columns = this.model.columns().sort((a, b) => (a.place ?? 0) - (b.place ?? 0));
    return columns.map(({ id, defaultWidth }) => ({ id, width: defaultWidth }));
  }

  private emit(change: GridChange): void {
    for (const listener of this.listeners) listener(change);
  }
}

function filterText({ text, value }: { text: string; value: unknown }): string {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : text;
}

function modelToCsv(model: ListModel, rows: GridRow[], separator?: string): string {
  const columns = model.columns().filter(({ hidden, hasData }) => hasData && !hidden);
  return cellsToCsv(
    columns.map((column) => ({
      title: [column.group, column.name].filter(Boolean).join(' '),
      cells: rows.map(({ id }) => model.cell(id, column.id)),
    })),
    separator,
  );
}
