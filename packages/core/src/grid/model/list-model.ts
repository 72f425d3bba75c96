import type { Dispose } from '../../kernel/lifetime.js';
import type { GridFilter, GridRow, RowId } from '../adapter.js';
import type { ColumnState } from '../column-state.js';
import type { GridState } from '../grid-state.js';

export interface ModelColumn extends ColumnState {
  name: string;
  /** Its id in a stored state, where that is another. */
  stateId?: string;
  /** The titles of the groups over it. */
  group?: string;
  /** False for a column of checkboxes or buttons, or one that the page's styles hide, which no file holds. */
  hasData: boolean;
  /** Its place and width as the app defined it, where the user can change them. */
  place?: number;
  defaultWidth?: number;
  canHide: boolean;
  canSort: boolean;
  /** Whether the library pins it. Where it cannot, CtrlK makes its cells stick. */
  canPin?: boolean;
  filterFor?(text: string, isExact: boolean): unknown;
}

export type RowOrderState = Pick<
  GridState,
  'sort' | 'filters' | 'search' | 'page' | 'pageSize' | 'unheld'
> &
  Partial<Pick<GridState, 'groups'>>;

/** Every loaded row, those that pass the filters, or those on the page; the last two in the order shown. */
export type ModelRows = 'all' | 'filtered' | 'page';

/** A list as its library knows it. A write may take a moment to show in what is read. */
export interface ListModel {
  /** Holds the list. Nothing while it is not on the page. */
  element(): HTMLElement | undefined;
  isDestroyed(): boolean;
  subscribe(listener: () => void): Dispose;

  /** In the order shown. */
  columns(): ModelColumn[];
  setColumns(columns: ColumnState[], openGroups?: string[]): void;
  /** A `pageSize` of -1 is all rows on one page. */
  read(): RowOrderState;
  /** Whether a filter from a view or a link, which is not trusted, is one for this column. */
  takesFilter(colId: string, filter: unknown): boolean;
  describeFilter(filter: unknown, colId?: string): GridFilter['conditions'];
  /** For a library with filters that span columns: the columns' names. */
  nameOfFilter?(key: string, filter: unknown): string;
  /** For a library that gives a filter back in other words than it was set in. */
  readonly rewordsFilters?: boolean;
  setOrder(order: Pick<GridState, 'sort' | 'filters' | 'search'>): void;
  setPage(page: number, pageSize: number): void;

  rows(which: ModelRows): GridRow[];
  /** Whether its columns and its rows have come, where having some does not tell. */
  hasColumns?(): boolean;
  hasRows?(): boolean;
  /** Another value each time that the filter is applied, as for new data, for a grid that then unticks the rows it hides. */
  lastFiltering?(): unknown;
  /** How many rows pass the filters, where a server has the rest; -1 if it does not say. */
  total(): number | undefined;
  hasStableIds(): boolean;
  /** As the cell shows it, and as the app holds it. */
  cell(rowId: RowId, colId: string): { text: string; value: unknown };
  /** The row that an element draws, at that place among those drawn. */
  idOfRow(element: HTMLElement, at: number): string | undefined;

  /** Nothing where the library holds no selection, and the page's own checkboxes do. */
  selection(): { read(): RowId[]; write(ids: RowId[]): void; isSingle: boolean } | undefined;
  /** For a library that never takes a tick off because the rows have changed. */
  readonly keepsTicks?: boolean;

  /** For a library that draws only what is in sight. */
  scrollToCell?(cell: { colId?: string; rowId?: RowId }): void;
  focusCell?(rowId: RowId, colId: string): void;
  /** For a library that edits cells, but not on F2. */
  canEdit?(rowId: RowId, colId: string): boolean;
  edit?(rowId: RowId, colId: string): void;
  /** Returns whether it has set the height. Otherwise CtrlK styles the rows. */
  setRowHeight?(pixels: number | null): boolean;
}

/** A list whose adapter hears its changes and finds its rows on the page by itself. */
export type LibraryModel = Omit<ListModel, 'subscribe' | 'idOfRow'>;
