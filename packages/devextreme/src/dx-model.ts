import {
  forOneTask,
  localDateText,
  type ColumnState,
  type GridFilter,
  type GridRow,
  type GridState,
  type LibraryModel,
  type ModelColumn,
  type ModelRows,
  type RowId,
  type RowOrderState,
} from '@ctrlk/core';
import {
  columnFilter,
  conditionsOf,
  fieldsOf,
  filterFor,
  readFilters,
  SOURCE,
  writeSpanningFilters,
} from './filters.js';
import { bandsOver, dataColumns, idOf, rowIdOf, unwrap, type DxGrid } from './grid.js';

/**
 * Reads and writes a grid option by option. The grid's own `state()` omits scroll and `filter()`,
 * and either carries the selection or clears it.
 */
export class DxModel implements LibraryModel {
  readonly rewordsFilters = true;
  /** While it is set, a change of the selection is ours. */
  isSelecting = false;
  private readonly dataById = forOneTask(
    () => new Map(this.rows('all').map(({ id, data }) => [String(id), data])),
  );

  constructor(readonly grid: DxGrid) {}

  element(): HTMLElement | undefined {
    return unwrap(this.grid.element());
  }

  isDestroyed(): boolean {
    return !this.element()?.querySelector('.dx-datagrid');
  }

  columns(): ModelColumn[] {
    const { grid } = this;
    return dataColumns(grid).map((column) => ({
      id: idOf(column),
      name: column.caption ?? idOf(column),
      group: bandsOver(grid, column)
        .map(({ caption }) => caption)
        .join(' '),
      hidden: column.visible === false,
      width: Math.round(Number(String(column.width).replace('px', ''))) || undefined,
      pinned: column.fixed ? (column.fixedPosition === 'right' ? 'right' : 'left') : undefined,
      hasData: bandsOver(grid, column).every(({ visible }) => visible !== false),
      canHide: column.allowHiding !== false && column.showInColumnChooser !== false,
      canSort: column.allowSorting !== false && grid.option('sorting.mode') !== 'none',
      canPin: column.allowFixing !== false,
      filterFor:
        column.allowFiltering === false
          ? undefined
          : (text, isExact) => filterFor(column, text, isExact),
    }));
  }

  setColumns(columns: ColumnState[]): void {
    const { grid } = this;
    const now = new Map(this.columns().map((column) => [column.id, column]));
    const isMoved = String(columns.map(({ id }) => id)) !== String([...now.keys()]);
    grid.beginUpdate();
    columns.forEach(({ id, hidden, width, pinned }, visibleIndex) =>
      grid.columnOption(id, {
        ...(now.get(id)?.canHide && { visible: !hidden }),
        ...(isMoved && { visibleIndex }),
        // A width that is no number of pixels reads as none, and so stays.
        ...(width !== now.get(id)?.width && { width }),
        fixed: Boolean(pinned),
        fixedPosition: pinned,
      }),
    );
    grid.endUpdate();
  }

  read(): RowOrderState {
    const { grid } = this;
    const isPaged = !/virtual|infinite/.test(String(grid.option('scrolling.mode')));
    return {
      sort: dataColumns(grid)
        .filter(({ sortOrder }) => sortOrder)
        .sort((a, b) => (a.sortIndex ?? 0) - (b.sortIndex ?? 0))
        .map((column) => ({ id: idOf(column), desc: column.sortOrder === 'desc' })),
      filters: readFilters(grid),
      search: String(grid.option('searchPanel.text') ?? ''),
      page: isPaged ? grid.pageIndex() : 0,
      pageSize: isPaged ? grid.pageSize() : 0,
    };
  }

  takesFilter(key: string, filter: unknown): boolean {
    return (
      key === SOURCE ||
      fieldsOf(key, filter).every((field) => this.grid.columnOption(field)?.allowFiltering)
    );
  }

  nameOfFilter(key: string, filter: unknown): string {
    const captionOf = (field: string): string => this.grid.columnOption(field)?.caption ?? field;
    return fieldsOf(key, filter).map(captionOf).join(', ');
  }

  describeFilter(filter: unknown, key = ''): GridFilter['conditions'] {
    return conditionsOf(filter, this.grid.columnOption(key));
  }

  setOrder({ sort, filters, search }: Pick<GridState, 'sort' | 'filters' | 'search'>): void {
    const { grid } = this;
    grid.beginUpdate();
    for (const id of dataColumns(grid).map(idOf)) {
      const sortIndex = sort.findIndex((entry) => entry.id === id);
      const sorting = sort[sortIndex];
      grid.columnOption(id, {
        sortOrder: sorting && (sorting.desc ? 'desc' : 'asc'),
        sortIndex: sorting && sortIndex,
        ...columnFilter(filters[id]),
      });
    }
    grid.option('searchPanel.text', search);
    writeSpanningFilters(grid, filters);
    grid.endUpdate();
  }

  setPage(page: number, pageSize: number): void {
    if (!this.read().pageSize) return;
    this.grid.pageSize(pageSize);
    this.grid.pageIndex(page);
  }

  /** Every row where the data is an array; with a remote store, those of the page. */
  rows(which: ModelRows): GridRow[] {
    const { grid } = this;
    const source = grid.getDataSource();
    let rows = grid
      .getVisibleRows()
      .flatMap(({ rowType, data }) => (rowType === 'data' ? [data] : []));
    if (source && which !== 'page' && this.total() === undefined) {
      const sort = [source.group() ?? [], source.sort() ?? []].flat();
      source
        .store()
        .load(which === 'all' ? {} : { filter: grid.getCombinedFilter(), sort })
        .done((loaded) => (rows = loaded));
    }
    return rows.map((data) => ({ id: rowIdOf(grid.keyOf(data)), data }));
  }

  total(): number | undefined {
    const source = this.grid.getDataSource();
    return !source || Array.isArray(source.store()._array) ? undefined : source.totalCount();
  }

  /** With no key, a row is known by all that it holds. */
  hasStableIds(): boolean {
    return true;
  }

  cell(rowId: RowId, colId: string): { text: string; value: unknown } {
    const [data, column] = [this.dataById().get(String(rowId)), this.grid.columnOption(colId)];
    const value = data && column?.calculateCellValue?.(data);
    const shown =
      (data && column?.calculateDisplayValue?.(data)) ??
      column?.lookup?.calculateCellValue?.(value) ??
      value;
    return { text: shown instanceof Date ? localDateText(shown) : String(shown ?? ''), value };
  }

  /** Deferred selection is a filter and not a list of keys. */
  selection(): ReturnType<LibraryModel['selection']> {
    const { grid } = this;
    const mode = String(grid.option('selection.mode'));
    if (!/single|multiple/.test(mode) || grid.option('selection.deferred')) return undefined;
    return {
      isSingle: mode === 'single',
      read: () => grid.getSelectedRowKeys().map(rowIdOf),
      write: (ids) => {
        const selected = new Set(grid.getSelectedRowKeys());
        const keys = [...this.rows('all').map(({ data }) => grid.keyOf(data)), ...selected];
        const byId = new Map(keys.map((key) => [String(rowIdOf(key)), key]));
        const wanted = ids.map((id) => byId.get(String(id))).filter((key) => key !== undefined);
        if (wanted.length === selected.size && wanted.every((key) => selected.has(key))) return;
        this.isSelecting = true;
        grid.selectRows(wanted, false);
        this.isSelecting = false;
      },
    };
  }
}
