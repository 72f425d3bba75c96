// The part of the DataTables API that the adapter uses, typed by shape.

interface List<T> {
  toArray(): T[];
}

export interface DtColumn {
  header(): HTMLElement;
  index(): number;
  visible(): boolean;
  visible(isShown: boolean, redraws: boolean): unknown;
  search(): unknown;
  search(text: string, regex: boolean, smart: boolean): unknown;
}

export interface DtRows {
  indexes(): List<number>;
  ids(): List<string | undefined>;
  data(): List<unknown>;
  select(): unknown;
  deselect(): unknown;
}

export type DtOrder = [number, string] | { idx?: number; name?: string; dir: string };

type Members = Record<string, unknown>;
type HeaderRows = { cell: HTMLElement }[][];

/** What the API does not tell. The names changed with 3. */
export interface DtSettings {
  aoPreSearchCols?: Members[];
  aoColumns?: Members[];
  oFeatures?: Members;
  aoHeader?: HeaderRows;
  searches?: Record<string, Members | undefined>;
  columns?: Members[];
  features?: Members;
  header?: HeaderRows;
  /** With the ColReorder extension, where the table uses it. */
  _colReorder?: unknown;
}

export interface DtApi {
  table(): { node(): HTMLTableElement; container(): HTMLElement };
  settings(): ArrayLike<DtSettings>;
  on(events: string, listener: () => void): unknown;
  off(events: string, listener: () => void): unknown;
  columns: { (): { indexes(): List<number> }; adjust(): unknown };
  column(selector: number | string): DtColumn;
  rows(selector?: object): DtRows;
  row(element: Element): { index(): number | undefined };
  cell(
    row: number,
    column: number,
  ): { data(): unknown; render(type: string): unknown; node(): HTMLElement | null | undefined };
  order(): DtOrder | DtOrder[];
  order(order: [number, string][]): unknown;
  search(): unknown;
  search(text: string): unknown;
  page: {
    (page: number): unknown;
    len(length: number): unknown;
    info(): {
      page: number;
      start: number;
      length: number;
      recordsTotal: number;
      recordsDisplay: number;
      serverSide: boolean;
    };
  };
  draw(paging?: boolean | string): unknown;
  /** With the Select extension. */
  select?: { style(): unknown; cumulative?(): { mode: string; rows: string[] } | null };
  /** With the ColReorder extension. */
  colReorder?: { order(indexes: number[]): unknown };
}
