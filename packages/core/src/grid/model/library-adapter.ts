import { forOneTask } from '../../kernel/for-one-task.js';
import { Lifetime, type Dispose } from '../../kernel/lifetime.js';
import type { Awaitable } from '../../kernel/values.js';
import type {
  ColumnAbilities,
  CsvOptions,
  GridAdapter,
  GridChange,
  GridColumn,
  GridFilter,
  GridRow,
  RestoreReport,
  RowCount,
  RowId,
} from '../adapter.js';
import type { ColumnState } from '../column-state.js';
import { emptyGridState, gridChanges, readGridState, type GridState } from '../grid-state.js';
import type { LibraryModel, ModelColumn } from './list-model.js';
import { modelToCsv } from './model-csv.js';
import { turnTo } from './pages.js';
import { Restoration } from './restoration.js';

/** The key of the search across all columns among the filters. */
const SEARCH = '';
/** So many columns tell one record from another. */
const TELLING_COLUMNS = 4;

/** All that an adapter can do through a library's model alone. A subclass adds what concerns the page. */
export abstract class LibraryAdapter<
  Model extends LibraryModel = LibraryModel,
> implements GridAdapter {
  private readonly listeners = new Set<(change: GridChange) => void>();
  private readonly watching = new Lifetime();
  private restoration?: Restoration;
  /** The columns that the list has been sorted by. An app may sort by one that its users may not. */
  private readonly sorted = new Set<string>();
  private readonly columnsById = forOneTask(
    () => new Map(this.model.columns().map((column) => [column.id, column])),
  );

  constructor(protected readonly model: Model) {}

  captureState(): GridState {
    const { model } = this;
    if (model.isDestroyed()) return emptyGridState();
    const order = model.read();
    for (const { id } of order.sort) this.sorted.add(id);
    return {
      ...emptyGridState(),
      columns: this.columnStates(),
      ...order,
      ...this.readScroll(),
      ...this.restoration?.waiting,
    };
  }

  captureChanges(): unknown {
    return gridChanges(this.captureState(), this.defaultColumns());
  }

  restoreState(given: unknown): Awaitable<RestoreReport> {
    this.restoration?.end();
    this.captureState();
    this.restoration = new Restoration(this.model, given, {
      read: () => this.readState(given),
      takesSort: ({ id, canSort }) => canSort || this.sorted.has(id),
      scroll: (state) => this.writeScroll(state),
    });
    return this.restoration.start();
  }

  getElement(): Element | undefined {
    return this.model.element();
  }

  isDestroyed(): boolean {
    return this.model.isDestroyed();
  }

  supports(method: keyof GridAdapter): boolean {
    return (
      !['getSelectedRows', 'setSelectedRows'].includes(method) || Boolean(this.model.selection())
    );
  }

  onChange(listener: (change: GridChange) => void): Dispose {
    if (!this.listeners.size) this.watch(this.watching);
    this.listeners.add(listener);
    return () => {
      if (!this.listeners.delete(listener) || this.listeners.size) return;
      this.watching.end();
      this.restoration?.end();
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
    const column = this.columnsById().get(colId);
    return (
      column && {
        stateId: column.stateId ?? colId,
        canSort: column.canSort,
        canPin: column.canPin ?? this.canStickColumns(),
        filterFor: column.filterFor,
        textIn: (rowId) => {
          const { text, value } = this.model.cell(this.ownId(rowId), colId);
          return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : text;
        },
      }
    );
  }

  getRowTexts(id: string): string[] {
    return [...this.columnsById().keys()]
      .slice(0, TELLING_COLUMNS)
      .map((colId) => this.model.cell(this.ownId(id), colId).text)
      .filter(Boolean);
  }

  setColumnVisible(colId: string, visible: boolean): void {
    this.setColumnsVisible([colId], visible);
  }

  setColumnsVisible(colIds: string[], visible: boolean): void {
    const columns = this.model.columns();
    const isChanged = ({ id, canHide }: ModelColumn): boolean => canHide && colIds.includes(id);
    if (columns.some(isChanged))
      this.model.setColumns(
        columns.map((column) => (isChanged(column) ? { ...column, hidden: !visible } : column)),
      );
  }

  getRows({ all = false } = {}): GridRow[] {
    return this.model.rows(all ? 'all' : 'filtered');
  }

  getRowsOnPage(): RowId[] {
    return this.model.rows('page').map(({ id }) => id);
  }

  hasRow(id: string): boolean {
    return this.model.rows('all').some((row) => String(row.id) === id);
  }

  hasStableIds(): boolean {
    return this.model.hasStableIds();
  }

  getSelectedRows(): RowId[] {
    return this.model.selection()?.read() ?? [];
  }

  setSelectedRows(ids: Iterable<RowId>): void {
    this.model.selection()?.write([...ids]);
  }

  selectsOneRow(): boolean {
    return this.model.selection()?.isSingle ?? false;
  }

  getFilters(): GridFilter[] {
    const { model } = this;
    const { filters, search } = model.read();
    const byColumn = Object.entries(filters).flatMap(([key, filter]) =>
      this.describeFilter(
        key,
        filter,
        model.nameOfFilter?.(key, filter) ?? this.columnsById().get(key)?.name ?? key,
      ),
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

  exportCsv({ separator }: CsvOptions = {}): string {
    return modelToCsv(this.model, this.getRows(), separator);
  }

  /** In the order shown, and then those that a filter hides. */
  exportRows(ids: string[]): string {
    const wanted = new Set(ids);
    const rows = [...this.getRows(), ...this.getRows({ all: true })];
    return modelToCsv(
      this.model,
      rows.filter(({ id }) => wanted.delete(String(id))),
      '\t',
    );
  }

  countRows(): RowCount | undefined {
    const total = this.model.total();
    return total === undefined
      ? undefined
      : { held: this.getRows().length, total: total < 0 ? undefined : total };
  }

  /** Calls `emit` for each change, until `lifetime` ends. */
  protected abstract watch(lifetime: Lifetime): void;

  protected abstract readScroll(): Partial<Pick<GridState, 'top' | 'left'>> | undefined;

  /** Returns whether it got there, which it cannot before the list is drawn at its full size. */
  protected abstract writeScroll(state: GridState): boolean;

  protected emit(change: GridChange): void {
    for (const listener of this.listeners) listener(change);
  }

  protected readState(given: unknown): GridState {
    return readGridState(given, this.columnStates(), this.defaultColumns());
  }

  protected columnStates(): ColumnState[] {
    return this.model.columns().map(({ id, hidden, width, flex, pinned }) => ({
      id,
      hidden: hidden || undefined,
      width,
      flex,
      pinned,
    }));
  }

  /** What a link's changes are counted from. */
  protected abstract defaultColumns(): ColumnState[];

  protected describeFilter(key: string, filter: unknown, column: string): GridFilter[] {
    return [{ key, column, conditions: this.model.describeFilter(filter, key) }];
  }

  /** Whether a column that the library does not pin can be pinned all the same. */
  protected canStickColumns(): boolean {
    return false;
  }

  /** The id in the type that the model has it in. */
  protected ownId(id: RowId): RowId {
    return id;
  }

  /** Goes to a row's page. False if the list does not show the row. */
  protected async turnToRow(id: string): Promise<boolean> {
    const { model } = this;
    const isIt = (row: GridRow): boolean => String(row.id) === id;
    const at = model.rows('filtered').findIndex(isIt);
    const { pageSize } = model.read();
    return (
      at >= 0 &&
      (model.rows('page').some(isIt) ||
        turnTo(model, { page: Math.floor(at / pageSize), pageSize }, this.watching))
    );
  }
}
