import {
  findInReact,
  localDateText,
  type ColumnState,
  type Dispose,
  type GridFilter,
  type GridRow,
  type GridState,
  type ListModel,
  type ModelColumn,
  type ModelRows,
  type RowId,
  type RowOrderState,
} from '@ctrlk/core';
import type { MuiApi, MuiColumn, MuiProps } from './api.js';
import { conditionsOf, filterFor, fits, modelOf, readFilters } from './filters.js';
import { selectionOf } from './selection.js';

/** The heights of CtrlK's compact and spacious rows, with the grid's own names for them. */
const COMPACT_PX = 28;
const SPACIOUS_PX = 48;

export class MuiModel implements ListModel {
  private ownDensity?: string;
  private privateApi?: { rootProps: MuiProps };
  private readonly places = new Map<string, number>();

  constructor(
    private readonly api: MuiApi,
    private root?: HTMLElement,
  ) {}

  element(): HTMLElement | undefined {
    return (this.root ??= this.api.rootElementRef?.current ?? undefined);
  }

  isDestroyed(): boolean {
    return this.element()?.isConnected === false;
  }

  subscribe(listener: () => void): Dispose {
    return this.api.subscribeEvent('stateChange', listener);
  }

  columns(): ModelColumn[] {
    const { api, places } = this;
    const { columns, pinnedColumns } = api.state;
    const props = this.props();
    const groups = api.getAllGroupDetails?.() ?? {};
    return this.ownColumns().map((column) => {
      const { field } = column;
      if (!places.has(field)) places.set(field, places.size);
      return {
        id: field,
        name: column.headerName || field,
        group: api
          .getColumnGroupPath?.(field)
          .map((id) => groups[id]?.headerName ?? id)
          .join(' '),
        hidden: columns.columnVisibilityModel[field] === false,
        width: column.hasBeenResized ? column.width : undefined,
        pinned: (['left', 'right'] as const).find((side) => pinnedColumns?.[side]?.includes(field)),
        place: places.get(field),
        hasData: !column.disableExport,
        canHide: column.hideable !== false && !props.disableColumnSelector,
        canSort: column.sortable !== false && !props.disableColumnSorting,
        canPin:
          Boolean(api.setPinnedColumns) && column.pinnable !== false && !props.disableColumnPinning,
        filterFor:
          column.filterable === false || props.disableColumnFilter
            ? undefined
            : (text, isExact) => filterFor(column, text, isExact),
      };
    });
  }

  setColumns(columns: ColumnState[]): void {
    const { api } = this;
    const now = new Map(this.columns().map((column) => [column.id, column]));
    // An app that turns the grid's column chooser off may have one of its own, whose choice a view holds.
    const shown = columns
      .filter(({ id }) => this.column(id)?.hideable !== false)
      .map(({ id, hidden }) => [id, !hidden]);
    api.setColumnVisibilityModel({
      ...api.state.columns.columnVisibilityModel,
      ...Object.fromEntries(shown),
    });
    const first = api.getAllColumns().findIndex(({ field }) => now.has(field));
    const isMoved = String(columns.map(({ id }) => id)) !== String([...now.keys()]);
    columns.forEach(({ id, width }, at) => {
      if (width && width !== now.get(id)?.width) api.setColumnWidth(id, width);
      if (isMoved) api.setColumnIndex?.(id, first + at);
    });
    const pinnedTo = (side: 'left' | 'right'): string[] => [
      ...(api.state.pinnedColumns?.[side] ?? []).filter((id) => !now.has(id)),
      ...columns.flatMap(({ id, pinned }) => (pinned === side ? id : [])),
    ];
    api.setPinnedColumns?.({ left: pinnedTo('left'), right: pinnedTo('right') });
  }

  read(): RowOrderState {
    const { filter, pagination } = this.api.state;
    return {
      sort: this.api
        .getSortModel()
        .flatMap(({ field, sort }) => (sort ? { id: field, desc: sort === 'desc' } : [])),
      filters: readFilters(filter.filterModel),
      search: filter.filterModel.quickFilterValues?.join(' ') ?? '',
      ...pagination.paginationModel,
    };
  }

  takesFilter(colId: string, filter: unknown): boolean {
    const column = this.column(colId);
    return Boolean(column && !this.props().disableColumnFilter && fits(column, filter));
  }

  describeFilter(filter: unknown, colId?: string): GridFilter['conditions'] {
    return conditionsOf(filter, this.column(colId));
  }

  setOrder({ sort, filters, search }: Pick<GridState, 'sort' | 'filters' | 'search'>): void {
    const { api } = this;
    api.setSortModel(sort.map(({ id, desc }) => ({ field: id, sort: desc ? 'desc' : 'asc' })));
    api.setFilterModel({
      ...api.state.filter.filterModel,
      ...modelOf(filters, search, this.ownColumns()),
    });
  }

  /** The grid throws on a page size that its licence does not allow, and a link may hold any. */
  setPage(page: number, pageSize: number): void {
    const { paginationModel } = this.api.state.pagination;
    try {
      this.api.setPaginationModel({ page, pageSize });
    } catch {
      this.api.setPaginationModel({ ...paginationModel, page });
    }
  }

  rows(which: ModelRows): GridRow[] {
    // The grid makes rows of its own for groups and totals.
    const records = this.rowIds(which).filter((id) => !String(id).startsWith('auto-generated-'));
    return records.map((id) => ({ id, data: this.api.getRow(id) }));
  }

  lastFiltering(): unknown {
    return this.api.state.filter.filteredRowsLookup;
  }

  total(): number | undefined {
    const { paginationMode, rowCount, onRowsScrollEnd } = this.props();
    if (paginationMode === 'server') return this.api.state.pagination.rowCount ?? rowCount ?? -1;
    return onRowsScrollEnd ? (rowCount ?? -1) : undefined;
  }

  hasStableIds(): boolean {
    return true;
  }

  cell(rowId: RowId, colId: string): { text: string; value: unknown } {
    const { value, formattedValue } = this.api.getCellParams(rowId, colId);
    return {
      text: String(formattedValue ?? ''),
      value: value instanceof Date ? localDateText(value) : value,
    };
  }

  idOfRow(element: HTMLElement): string | undefined {
    return element.dataset.id;
  }

  selection(): ReturnType<ListModel['selection']> {
    return selectionOf(this.api, this.props());
  }

  scrollToCell({ colId, rowId }: { colId?: string; rowId?: RowId }): void {
    const colIndex = colId === undefined ? undefined : this.api.getColumnIndex(colId);
    const rowIndex = rowId === undefined ? undefined : this.rowIds('filtered').indexOf(rowId);
    if (colIndex !== -1 && rowIndex !== -1) this.api.scrollToIndexes({ colIndex, rowIndex });
  }

  focusCell(rowId: RowId, colId: string): void {
    this.api.setCellFocus(rowId, colId);
  }

  canEdit(rowId: RowId, colId: string): boolean {
    const { isEditable, cellMode } = this.api.getCellParams(rowId, colId);
    return Boolean(isEditable) && cellMode === 'view';
  }

  edit(rowId: RowId, colId: string): void {
    if (this.props().editMode === 'row')
      this.api.startRowEditMode({ id: rowId, fieldToFocus: colId });
    else this.api.startCellEditMode({ id: rowId, field: colId });
  }

  setRowHeight(pixels: number | null): boolean {
    const { api } = this;
    const { density } = api.state;
    this.ownDensity ??= typeof density === 'object' ? density.value : density;
    const chosen =
      pixels &&
      (pixels <= COMPACT_PX ? 'compact' : pixels >= SPACIOUS_PX ? 'comfortable' : 'standard');
    api.setDensity(chosen || this.ownDensity);
    if (!pixels) this.ownDensity = undefined;
    return true;
  }

  private props(): MuiProps {
    const root = this.element();
    this.privateApi ??= root && findInReact(root, ({ rootProps }) => rootProps);
    return this.privateApi?.rootProps ?? {};
  }

  private column(id?: string): MuiColumn | undefined {
    return this.ownColumns().find(({ field }) => field === id);
  }

  private ownColumns(): MuiColumn[] {
    return this.api.getAllColumns().filter(({ field }) => !field.startsWith('__'));
  }

  private rowIds(which: ModelRows): RowId[] {
    const { api } = this;
    if (which === 'all') return api.getAllRowIds();
    const { filter, pagination, visibleRowsLookup } = api.state;
    const props = this.props();
    // The closed rows of a tree are not shown.
    const shown = (props.treeData && visibleRowsLookup) || filter.filteredRowsLookup;
    const filtered = api.getSortedRowIds().filter((id) => shown[id] !== false);
    const { page, pageSize } = pagination.paginationModel;
    const isCut =
      which === 'page' &&
      props.pagination !== false &&
      props.paginationMode !== 'server' &&
      pageSize > 0;
    return isCut ? filtered.slice(page * pageSize, (page + 1) * pageSize) : filtered;
  }
}
