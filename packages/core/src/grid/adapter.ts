import type { DoctorIssue } from '../kernel/hooks.js';
import type { Dispose } from '../kernel/lifetime.js';
import type { Awaitable } from '../kernel/values.js';
import type { Comparison } from './numbers.js';

export type RowId = string | number;

export interface GridColumn {
  colId: string;
  headerName?: string;
  /** True unless given. */
  visible?: boolean;
}

export interface GridRow {
  id: RowId;
  data: unknown;
}

export interface GridCell {
  rowId: string;
  colId: string;
}

export type FilterOperator =
  | 'equals'
  | 'notEqual'
  | 'contains'
  | 'notContains'
  | 'startsWith'
  | 'endsWith'
  | 'lessThan'
  | 'lessThanOrEqual'
  | 'greaterThan'
  | 'greaterThanOrEqual'
  | 'before'
  | 'after'
  | 'inRange'
  | 'blank'
  | 'notBlank'
  | 'oneOf'
  | 'noneOf'
  | 'other';

/** A filter in a form that can be put into words. */
export interface GridFilter {
  /** What `removeFilter` takes. */
  key: string;
  /** The column's name. None for a search across all columns. */
  column?: string;
  conditions: { operator: FilterOperator; values: unknown[] }[];
  /** `and` unless given. */
  join?: 'and' | 'or';
}

/** `selection-cleared` also drops rows that the grid has not loaded; `selection` keeps them. */
export type GridChange = 'state' | 'rows' | 'selection' | 'selection-cleared';

export interface CsvOptions {
  /** A comma, unless given. */
  separator?: string;
}

export interface RowCount {
  /** The rows that the adapter has, and all that the list has, if it says. */
  held: number;
  total?: number;
  /** The list has columns that the adapter could not read. */
  lacksColumns?: boolean;
}

/** A row's checkbox. One that is no `<input>` has none of these members. */
export type RowBox = HTMLElement &
  Partial<Pick<HTMLInputElement, 'checked' | 'disabled' | 'form' | 'name' | 'value'>>;

/** What can be done to a column of a grid whose state is a `GridState`, by restoring another. */
export interface ColumnAbilities {
  /** The column's id in the state. */
  stateId: string;
  canSort: boolean;
  canPin: boolean;
  /**
   * The column's entry in the state's `filters` for a text. Nothing if that is no value of this column.
   * `comparison` is given where the text reads as a number, such as `25,990` or `>25000`.
   */
  filterFor?(text: string, isExact: boolean, comparison?: Comparison): unknown;
  /** A row's value, as `filterFor` takes it. */
  textIn?(rowId: string): string | undefined;
  /** For a header that sorts by loading another page. */
  followSortLink?(): void;
}

export interface RestoreReport {
  /** The columns of the filters that could not be applied. */
  droppedFilters: string[];
  /** More of them, known only once the rows are there. */
  droppedLater?: Promise<string[]>;
  /** The other parts that the grid does not show as they were asked for. */
  missed?: ('sort' | 'page' | 'columns')[];
  /** More of those, known only once the rows are there. */
  missedLater?: Promise<RestoreReport['missed']>;
}

/** Only the first two methods are required. A command that needs another is offered where it is. */
export interface GridAdapter {
  /** JSON, without the selection. */
  captureState(): unknown;
  /** May be async, and may return a `RestoreReport`. */
  restoreState(state: unknown): unknown;
  /** Only what differs from the grid's defaults, in a form that `restoreState` reads. */
  captureChanges?(): unknown;

  /** State that lives in the adapter and not in the grid, for the adapter that follows it. */
  handOver?(): unknown;

  getElement?(): Element | undefined;
  isDestroyed?(): boolean;
  onChange?(listener: (change: GridChange) => void): Dispose;
  /** False for a method that this grid cannot serve, though the adapter has it. */
  supports?(method: keyof GridAdapter): boolean;
  /** Keys that the grid cancels without using them. */
  getIdleKeys?(): string[];
  check?(): DoctorIssue[];

  /** In the order shown, hidden ones too. */
  getColumns?(): GridColumn[];
  /** For a grid that draws only the columns in sight: reads the others, after which `getColumns` has them. */
  loadColumns?(options?: { withCells?: boolean }): Awaitable<void>;
  describeColumn?(colId: string): ColumnAbilities | undefined;
  /** The columns hidden through this adapter, where the grid will have forgotten that at the next page load. */
  getHiddenColumns?(): string[];
  setColumnVisible?(colId: string, visible: boolean): void;
  /** Many at once, where that is faster. */
  setColumnsVisible?(colIds: string[], visible: boolean): void;
  ensureColumnVisible?(colId: string): void;
  focusColumn?(colId: string): void;
  flashCells?(options: { columns?: string[] }): void;
  getFocusedCell?(): { colId?: string; rowId?: RowId } | undefined;

  /** The loaded rows that pass the filters, in the order shown; with `all`, every loaded row. */
  getRows?(options?: { all?: boolean }): GridRow[];
  hasRow?(id: string): boolean;
  /** The id that a row has now, given one that an earlier release stored for it. */
  presentIdOf?(id: string): string | undefined;
  /** False when ids are only positions, which mean other rows after new data. Without it, the rows decide. */
  hasStableIds?(): boolean;
  /** Goes to the row's page, scrolls to it and focuses it. False if the grid does not show it. */
  revealRow?(id: string): Awaitable<boolean>;
  /** As `revealRow`, but it may turn the pages or scroll to look for the row. CtrlK calls this where there is one. */
  seekRow?(id: string): Awaitable<boolean>;
  /**
   * Presses what leads nearest to the page that many further on, or back: `-Infinity` is the first.
   * False if nothing leads that way. Without it, CtrlK restores a state with another `page`.
   */
  turnPage?(by: number): Awaitable<boolean>;
  /** The other pages that the list links to, where each has an address of its own. */
  getPageAddresses?(): string[];
  /** The cell of a record that an element is drawn in, and the element of such a cell while it is drawn. */
  cellAround?(element: Element): GridCell | undefined;
  getCellElement?(cell: GridCell): HTMLElement | undefined;
  /** The elements that draw a row now. */
  getRowElements?(id: string): Element[];
  /** What the first columns of a row on this page hold, for a grid that draws only the cells in sight. */
  getRowTexts?(id: string): string[];
  /** Marks these rows as reviewed, and no others. */
  markRows?(ids: string[]): void;
  getSelectedRows?(): RowId[];
  setSelectedRows?(ids: RowId[]): void;
  selectsOneRow?(): boolean;
  /** The rows that pass the filters and are on the page now shown. */
  getRowsOnPage?(): RowId[];
  /** Where the page's own checkboxes hold the selection: each row's, by its id. */
  getSelectionBoxes?(): Map<string, RowBox>;
  /** For an adapter that marks selected rows itself: whether it may. It does unless told. */
  showSelection?(isShown: boolean): void;

  getFilters?(): GridFilter[];
  removeFilter?(key: string): void;
  /** `null` is the grid's own height. */
  setRowHeight?(pixels: number | null): void;
  canEditCell?(): boolean;
  editCell?(): void;
  /** CSV in which no text reads as a formula. */
  exportCsv?(options?: CsvOptions): string;
  /** These rows under their headers, with tabs between the cells. */
  exportRows?(ids: string[]): string;
  /** Nothing if the adapter has every row that passes the filters. */
  countRows?(): RowCount | undefined;
}
