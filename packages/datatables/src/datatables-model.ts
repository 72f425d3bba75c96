import {
  forOneTask,
  type ColumnState,
  type Dispose,
  type GridFilter,
  type GridRow,
  type GridState,
  type ListModel,
  type ModelRows,
  type RowId,
  type RowOrderState,
  type UnheldPart,
} from '@ctrlk/core';
import type { DtApi } from './api.js';
import { meaningOf, searchedText, textOfCell } from './cells.js';
import { readColumns, writeColumns, type IndexedColumn } from './columns.js';
import { readRowIds, type RowIds } from './row-ids.js';
import {
  conditionsOf,
  isSafeSearch,
  isSearching,
  readOrder,
  readSearch,
  type ColumnSearch,
} from './searches.js';

const EVENTS = 'draw.dt select.dt deselect.dt column-visibility.dt column-reorder.dt destroy.dt';

export class DataTablesModel implements ListModel {
  /** Kept until the next draw, or for one task while nobody listens for draws. */
  private ids?: RowIds;
  private listeners = 0;
  private readonly columnIndexes = forOneTask(
    () => new Map(this.columns().map(({ id, index }) => [id, index])),
  );
  private readonly table: HTMLTableElement;

  constructor(private readonly api: DtApi) {
    this.table = api.table().node();
  }

  element(): HTMLElement {
    return this.table;
  }

  isDestroyed(): boolean {
    return !this.table.isConnected || !this.table.classList.contains('dataTable');
  }

  subscribe(listener: () => void): Dispose {
    const hear = (): void => {
      this.ids = undefined;
      listener();
    };
    this.api.on(EVENTS, hear);
    this.listeners++;
    return () => {
      this.listeners--;
      this.api.off(EVENTS, hear);
    };
  }

  columns(): IndexedColumn[] {
    return readColumns(this.api);
  }

  setColumns(columns: ColumnState[]): void {
    writeColumns(this.api, columns);
  }

  read(): RowOrderState {
    const { api } = this;
    const columns = this.columns();
    const searches = columns.map(({ id, index }) => [id, readSearch(api, index)] as const);
    const filters = Object.fromEntries(searches.filter(([, search]) => search));
    const search = isSearching(api) && typeof api.search() === 'string' ? String(api.search()) : '';
    const { page, length, recordsTotal, recordsDisplay } = api.page.info();
    const isFilteredByApp =
      recordsDisplay < recordsTotal && !search && !Object.keys(filters).length;
    const sort = readOrder(api).flatMap(([index, way]) => {
      const id = way && columns.find((column) => column.index === index)?.id;
      return id ? { id, desc: way === 'desc' } : [];
    });
    const unheld: UnheldPart[] = searches.some(([, each]) => each === null)
      ? ['filter']
      : isFilteredByApp
        ? ['outside-filter']
        : [];
    return {
      sort,
      filters,
      search,
      page,
      pageSize: length,
      ...(unheld.length > 0 && { unheld }),
    };
  }

  takesFilter(colId: string, filter: unknown): boolean {
    return (
      this.columns().some(({ id, filterFor }) => id === colId && filterFor) && isSafeSearch(filter)
    );
  }

  describeFilter(filter: unknown): GridFilter['conditions'] {
    return conditionsOf(filter as ColumnSearch);
  }

  setOrder({ sort, filters, search }: Pick<GridState, 'sort' | 'filters' | 'search'>): void {
    const { api } = this;
    const columns = this.columns();
    for (const { id, index } of columns) {
      const wanted = (Object.hasOwn(filters, id) ? filters[id] : undefined) as
        ColumnSearch | undefined;
      if (JSON.stringify(wanted) !== JSON.stringify(readSearch(api, index) ?? undefined))
        api
          .column(index)
          .search(wanted?.text ?? '', Boolean(wanted?.isPattern), !wanted?.isPattern);
    }
    const indexOf = (id: string): number => columns.find((column) => column.id === id)?.index ?? 0;
    api.order(sort.map(({ id, desc }) => [indexOf(id), desc ? 'desc' : 'asc']));
    api.search(search);
    api.draw();
  }

  setPage(page: number, pageSize: number): void {
    const { api } = this;
    if (pageSize && pageSize !== api.page.info().length) {
      api.page.len(pageSize);
      api.draw();
    }
    api.page(page);
    api.draw('page');
  }

  /** A row's data is its cells' text by column id, with the app's own members where it has an object. */
  rows(which: ModelRows): GridRow[] {
    const selector = {
      all: { order: 'index' },
      filtered: { search: 'applied' },
      page: { page: 'current' },
    }[which];
    const rows = this.api.rows(selector);
    const { byIndex } = this.rowIds();
    const data = rows.data().toArray();
    let columns: IndexedColumn[] | undefined;
    const textsOf = (row: number): unknown =>
      Object.fromEntries(
        (columns ??= this.columns()).map(({ id, index }) => [
          id,
          textOfCell(this.api.cell(row, index)),
        ]),
      );
    return rows
      .indexes()
      .toArray()
      .map((index, at) => ({
        id: byIndex.get(index) ?? index,
        get data() {
          return Array.isArray(data[at])
            ? textsOf(index)
            : { ...(textsOf(index) as object), ...(data[at] as object) };
        },
      }));
  }

  total(): number | undefined {
    const { serverSide, recordsDisplay } = this.api.page.info();
    return serverSide ? recordsDisplay : undefined;
  }

  hasStableIds(): boolean {
    return this.rowIds().areStable;
  }

  cell(rowId: RowId, colId: string): { text: string; value: unknown } {
    const [row, column] = [this.rowIds().byId.get(String(rowId)), this.columnIndexes().get(colId)];
    if (row === undefined || column === undefined) return { text: '', value: '' };
    const cell = this.api.cell(row, column);
    const isOnServer = this.total() !== undefined;
    return { text: textOfCell(cell) || meaningOf(cell), value: searchedText(cell, isOnServer) };
  }

  idOfRow(element: HTMLElement): string | undefined {
    return this.rowIds().byIndex.get(this.api.row(element).index() ?? -1);
  }

  selection(): ReturnType<ListModel['selection']> {
    const { api } = this;
    const style = api.select?.style();
    if (typeof style !== 'string' || style === 'api') return undefined;
    const selected = (): number[] => api.rows({ selected: true }).indexes().toArray();
    // The extension may keep the ids of a server's other pages in this list.
    const kept = this.total() === undefined ? undefined : api.select?.cumulative?.();
    const listed = kept?.mode === 'additive' ? kept.rows : [];
    return {
      read: () => [
        ...new Set([
          ...listed,
          ...selected().flatMap((index) => this.rowIds().byIndex.get(index) ?? []),
        ]),
      ],
      write: (ids) => {
        listed.push(...listed.splice(0).filter((id) => ids.includes(id)));
        const wanted = new Set(ids.flatMap((id) => this.rowIds().byId.get(String(id)) ?? []));
        const before = new Set(selected());
        const [added, dropped] = [
          [...wanted].filter((each) => !before.has(each)),
          [...before].filter((each) => !wanted.has(each)),
        ];
        if (dropped.length) api.rows(dropped).deselect();
        if (added.length) api.rows(added).select();
      },
      isSingle: style === 'single',
    };
  }

  /** The page's rules size the rows, after which the library must measure its columns again. */
  setRowHeight(): boolean {
    this.api.columns.adjust();
    return false;
  }

  private rowIds(): RowIds {
    if (!this.ids && !this.listeners) queueMicrotask(() => (this.ids = undefined));
    return (this.ids ??= readRowIds(this.api));
  }
}
