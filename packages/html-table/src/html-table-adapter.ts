import {
  andThen,
  CtrlKError,
  emptyGridState,
  gridChanges,
  isRecord,
  press,
  readGridState,
  sign,
  textOf,
  type Awaitable,
  type ColumnAbilities,
  type ColumnState,
  type CsvOptions,
  type Dispose,
  type GridAdapter,
  type GridCell,
  type GridChange,
  type GridColumn,
  type GridRow,
  type GridState,
  type RestoreReport,
  type RowBox,
  type RowCount,
  type RowId,
} from '@ctrlk/core';
import { ARIA_GRID } from './aria-drawing.js';
import { Arrangement } from './arrangement.js';
import { withPresentIds } from './columns.js';
import { countRows } from './count-rows.js';
import { DrawnList } from './drawn-list.js';
import { ListSurface } from './list-surface.js';
import { wholeText } from './row-ids.js';
import { canPressToSort, sortLinkIn } from './sorting.js';
import { CellTexts } from './table-csv.js';
import { isVirtual } from './table-viewport.js';

/** Marks a state as one that holds the sort, filters and page. The first release left those to the page. */
export const HOLDS_ROWS = { holdsRows: true };

export function holdsRows(state: unknown): boolean {
  return isRecord(state) && state.holdsRows === true;
}

/** A list as the page draws it: a `<table>`, which may be in parts, or an ARIA grid. It works the list's own controls. */
export class HtmlTableAdapter implements GridAdapter {
  private readonly surface: ListSurface;
  private readonly list: DrawnList;
  private readonly arrangement: Arrangement;
  private readonly texts: CellTexts;
  private readonly listeners = new Set<(change: GridChange) => void>();
  private loading?: Promise<void>;
  private hasLoaded = false;

  constructor(element: HTMLElement) {
    if (!element?.matches?.(`table, ${ARIA_GRID}, ${sign('list')}`))
      throw new CtrlKError(
        'invalid-argument',
        'HtmlTableAdapter needs a <table>, or an element with the role grid.',
      );
    this.surface = new ListSurface(element, {
      onChange: (change) => this.emit(change),
      onWatch: (box, lifetime) => this.arrangement.filters.watch(box, lifetime),
    });
    this.list = this.surface.list;
    this.arrangement = new Arrangement(this.list);
    this.texts = new CellTexts(this.list);
  }

  captureState(): GridState {
    return { ...this.captureColumns(), ...this.arrangement.read(), ...HOLDS_ROWS };
  }

  captureChanges(): unknown {
    return gridChanges(this.captureState(), this.defaultColumns());
  }

  /** Where the list's own controls must be pressed, it is also a promise of the whole report. */
  restoreState(given: unknown): RestoreReport | (RestoreReport & Promise<RestoreReport>) {
    const report = this.write(given);
    return 'then' in report
      ? Object.assign(Promise.resolve(report), { droppedFilters: [] })
      : report;
  }

  private write(given: unknown): Awaitable<RestoreReport> {
    return andThen(this.loadColumns(), () => {
      const { surface } = this;
      const state = readGridState(
        withPresentIds(given, this.list.columns()),
        this.captureColumns().columns,
        this.defaultColumns(),
      );
      surface.hidden = new Set(state.columns.flatMap(({ id, hidden }) => (hidden ? id : [])));
      surface.pinned = new Set(state.columns.flatMap(({ id, pinned }) => (pinned ? id : [])));
      surface.setScroll(state);
      if (!holdsRows(given)) return { droppedFilters: Object.keys(state.filters) };
      const { sort, unheld } = given as Partial<GridState>;
      const lostSort = Array.isArray(sort) && sort.length > state.sort.length;
      return andThen(
        this.arrangement.write(state, Array.isArray(unheld) && unheld.includes('filter')),
        (report) => {
          if (this.list.isRead) surface.setScroll(state);
          return lostSort ? { ...report, missed: ['sort' as const] } : report;
        },
      );
    });
  }

  handOver(): GridState | undefined {
    return this.surface.hidden.size || this.surface.pinned.size ? this.captureColumns() : undefined;
  }

  getElement(): Element {
    return this.list.element;
  }

  isDestroyed(): boolean {
    return !this.list.element.isConnected && this.list.isRead;
  }

  /** When the last listener goes, so do the marks on the list. */
  onChange(listener: (change: GridChange) => void): Dispose {
    this.listeners.add(listener);
    this.list.columns();
    return () => {
      if (this.listeners.delete(listener) && !this.listeners.size) this.destroy();
    };
  }

  /** Leaves the list as it was found. */
  destroy(): void {
    this.arrangement.cancel();
    this.surface.end();
  }

  getColumns(): GridColumn[] {
    return this.list.columns().map(({ id, name }) => ({
      colId: id,
      headerName: name,
      visible: !this.surface.hidden.has(id),
    }));
  }

  loadColumns({ withCells = false } = {}): Awaitable<void> {
    const isNeeded = withCells
      ? this.list.hasFarColumns()
      : this.list.lacksColumns() && !this.hasLoaded;
    if (isNeeded && this.list.rows().size)
      this.loading ??= this.texts.load().finally(() => {
        this.loading = undefined;
        this.hasLoaded = this.list.lacksColumns();
      });
    return this.loading;
  }

  describeColumn(colId: string): ColumnAbilities | undefined {
    const column = this.list.column(colId);
    if (!column) return undefined;
    const { filters } = this.arrangement;
    const link = sortLinkIn(column);
    return {
      stateId: colId,
      canSort: !column.header || canPressToSort(column),
      canPin: this.surface.canPin(),
      filterFor: filters.canFilter(column)
        ? (text, _, comparison) => filters.filterFor(column, text, comparison)
        : undefined,
      textIn: (rowId) => this.texts.at(rowId, column.at),
      followSortLink: link && (() => press(link)),
    };
  }

  getHiddenColumns(): string[] {
    return [...this.surface.hidden].filter(
      (id) => this.list.column(id) || this.list.lacksColumns(),
    );
  }

  setColumnVisible(colId: string, visible: boolean): void {
    this.setColumnsVisible([colId], visible);
  }

  setColumnsVisible(colIds: string[], visible: boolean): void {
    for (const colId of colIds) this.surface.hidden[visible ? 'delete' : 'add'](colId);
    this.surface.paint();
    this.emit('state');
  }

  ensureColumnVisible(colId: string): void {
    this.surface.cursor.showColumn(colId);
  }

  focusColumn(colId: string): void {
    this.surface.cursor.focusColumn(colId);
  }

  flashCells({ columns = [] }: { columns?: string[] } = {}): void {
    this.surface.cursor.flash(columns);
  }

  getFocusedCell(): { colId?: string; rowId?: RowId } | undefined {
    return this.surface.cursor.focusedCell();
  }

  /** A row's data is the text of its cells, by column id. */
  getRows({ all = false } = {}): GridRow[] {
    const ids = new Map(this.list.columns().map(({ id, at }) => [at, id]));
    return (all ? [...this.list.rows()] : this.list.shownRows()).map(([id, { cells }]) => ({
      id,
      data: Object.fromEntries(
        cells.map(({ cell, from }) => [ids.get(from), textOf(cell)]),
      ) as unknown,
    }));
  }

  hasRow(id: string): boolean {
    return this.list.rows().has(id);
  }

  /** A row is named by a key or by its texts, never by its place. */
  hasStableIds(): boolean {
    return true;
  }

  presentIdOf(id: string): string | undefined {
    if (!id.includes('|') || this.hasRow(id)) return undefined;
    return [...this.list.rows()].find(([, row]) => wholeText(row) === id)?.[0];
  }

  /** A row that is not drawn is looked for on the list's other pages. */
  revealRow(id: string): boolean {
    return this.surface.cursor.showRow(id);
  }

  seekRow(id: string): Awaitable<boolean> {
    const { cursor } = this.surface;
    const mayBeElsewhere =
      !this.hasRow(id) && (this.arrangement.pager.page() !== undefined || isVirtual(this.list));
    return mayBeElsewhere
      ? this.arrangement.search(id).then(() => cursor.showRow(id))
      : cursor.showRow(id);
  }

  turnPage(by: number): boolean {
    return this.arrangement.pager.turn(by);
  }

  getPageAddresses(): string[] {
    return this.arrangement.pager.addresses();
  }

  cellAround(element: Element): GridCell | undefined {
    return this.list.cellAround(element);
  }

  getCellElement({ rowId, colId }: GridCell): HTMLElement | undefined {
    return this.list.cell(rowId, colId);
  }

  getRowElements(id: string): Element[] {
    return this.list.rows().get(id)?.elements ?? [];
  }

  markRows(ids: string[]): void {
    this.surface.reviewed = new Set(ids);
    this.surface.paintRows();
  }

  getSelectedRows(): RowId[] {
    return this.surface.selection.read();
  }

  setSelectedRows(ids: Iterable<RowId>): void {
    this.surface.selection.write(ids);
    this.surface.paintRows();
  }

  getRowsOnPage(): RowId[] {
    return this.list.shownRows().map(([id]) => id);
  }

  getSelectionBoxes(): Map<string, RowBox> {
    return this.list.boxes();
  }

  showSelection(isShown: boolean): void {
    this.surface.showsSelection = isShown;
    // Naming every row of a long list takes time, and there may be no mark to take off.
    if (isShown || this.surface.hasPaintedRows) this.surface.paintRows();
  }

  setRowHeight(pixels: number | null): void {
    this.surface.layout.setRowHeight(pixels);
  }

  exportCsv({ separator }: CsvOptions = {}): string {
    return this.texts.toCsv(this.getRowsOnPage().map(String), this.surface.hidden, separator);
  }

  exportRows(ids: string[]): string {
    const drawn = [...this.list.rows().keys()].filter((id) => ids.includes(id));
    return this.texts.toCsv(drawn, this.surface.hidden, '\t');
  }

  countRows(): RowCount | undefined {
    return countRows(this.list, this.arrangement.pager);
  }

  private captureColumns(): GridState {
    const { hidden, pinned } = this.surface;
    const columns = this.list.columns().map(({ id }): ColumnState => ({
      id,
      hidden: hidden.has(id) || undefined,
      pinned: pinned.has(id) ? 'left' : undefined,
    }));
    return { ...emptyGridState(), columns, ...this.surface.scroll() };
  }

  private defaultColumns(): ColumnState[] {
    return this.list.columns().map(({ id }) => ({ id }));
  }

  private emit(change: GridChange): void {
    for (const listener of this.listeners) listener(change);
  }
}
