import {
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
import type { AgApi, AgColumn } from './api.js';
import { definedColumns, readColumns, writeColumns, writeSort } from './columns.js';
import { filterMaker } from './filter-for.js';
import { conditionsOf, hasColumnFilters, readFilters, readSearch } from './filters.js';
import { findRoot } from './find-api.js';
import { lastingIds } from './lasting-ids.js';
import { has, isClientSide } from './modules.js';
import { loadedRows, selectionOf } from './rows.js';
import { goToPage, readPage, rowsOnPage } from './viewport.js';

export class AgModel implements LibraryModel {
  readonly rewordsFilters = true;

  constructor(
    readonly api: AgApi,
    private root?: Element,
  ) {}

  element(): HTMLElement | undefined {
    return (this.root ??= findRoot(this.api)) as HTMLElement | undefined;
  }

  isDestroyed(): boolean {
    return this.api.isDestroyed();
  }

  columns(): ModelColumn[] {
    const { api } = this;
    const stateIds = lastingIds(api);
    return readColumns(api).columns.map((state) => {
      const column = api.getColumn(state.id) as AgColumn;
      const def = column.getColDef();
      return {
        ...state,
        name: api.getDisplayNameForColumn(column, null) || state.id,
        stateId: stateIds.get(state.id),
        hasData: true,
        canHide: !def.lockVisible,
        canSort: column.isSortable(),
        canPin: !def.lockPinned,
        filterFor: filterMaker(api, column),
      };
    });
  }

  hasColumns(): boolean {
    return !has(this.api, 'ColumnApiModule') || definedColumns(this.api).length > 0;
  }

  setColumns(columns: ColumnState[], openGroups: string[] = []): void {
    if (columns.length) writeColumns(this.api, columns, openGroups);
  }

  read(): RowOrderState {
    const { api } = this;
    const { sort, groups } = readColumns(api);
    const isFilteredOutside =
      !api.isDestroyed() &&
      (api.getGridOption('isExternalFilterPresent') as ((params: object) => boolean) | undefined)?.(
        { api, context: api.getGridOption('context') },
      );
    return {
      sort,
      groups,
      filters: readFilters(api),
      search: readSearch(api),
      ...readPage(api),
      ...(isFilteredOutside && { unheld: ['outside-filter'] }),
    };
  }

  takesFilter(colId: string, filter: unknown): boolean {
    const { api } = this;
    const isAllowed = !has(api, 'ColumnApiModule') || api.getColumn(colId)?.isFilterAllowed();
    return Boolean(hasColumnFilters(api) && isAllowed && filter);
  }

  describeFilter(filter: unknown): GridFilter['conditions'] {
    return conditionsOf(filter ?? {});
  }

  setOrder({ sort, filters, search }: Pick<GridState, 'sort' | 'filters' | 'search'>): void {
    const { api } = this;
    writeSort(api, sort);
    if (hasColumnFilters(api)) api.setFilterModel(filters);
    if (has(api, 'QuickFilterModule') && search !== readSearch(api))
      api.setGridOption('quickFilterText', search);
  }

  setPage(page: number, pageSize: number): void {
    goToPage(this.api, page, pageSize);
  }

  rows(which: ModelRows): GridRow[] {
    const nodes = loadedRows(this.api, which !== 'all');
    return (which === 'page' ? rowsOnPage(this.api, nodes) : nodes).map(({ id, data }) => ({
      id: id as string,
      data,
    }));
  }

  hasRows(): boolean {
    const { api } = this;
    if (has(api, 'RowApiModule')) return loadedRows(api, false).length > 0 || this.total() === 0;
    return !isClientSide(api) || Boolean((api.getGridOption('rowData') as [] | null)?.length);
  }

  total(): number | undefined {
    const { api } = this;
    if (!has(api, 'RowApiModule') || isClientSide(api)) return undefined;
    return api.isLastRowIndexKnown() ? api.getDisplayedRowCount() : -1;
  }

  hasStableIds(): boolean {
    return this.isDestroyed() || Boolean(this.api.getGridOption('getRowId'));
  }

  cell(rowId: RowId, colKey: string): { text: string; value: unknown } {
    const { api } = this;
    const rowNode = has(api, 'RowApiModule') ? api.getRowNode(String(rowId)) : undefined;
    const value =
      (rowNode && has(api, 'CellApiModule') ? api.getCellValue?.({ rowNode, colKey }) : null) ??
      rowNode?.data?.[api.getColumn(colKey)?.getColDef().field ?? ''];
    return { text: value instanceof Date ? localDateText(value) : String(value ?? ''), value };
  }

  selection(): ReturnType<LibraryModel['selection']> {
    return selectionOf(this.api);
  }
}
