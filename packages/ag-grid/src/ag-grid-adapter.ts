import {
  CtrlKError,
  LibraryAdapter,
  markReviewed,
  type ColumnState,
  type CsvOptions,
  type Dispose,
  type DoctorIssue,
  type GridAdapter,
  type GridCell,
  type GridFilter,
  type GridState,
  type Lifetime,
  type RowId,
} from '@ctrlk/core';
import { AgModel } from './ag-model.js';
import type { AgApi, AgEvent, AgRowNode } from './api.js';
import { defaultColumns, openGroupsFor } from './columns.js';
import { exportCsv, exportRows } from './csv.js';
import { GRID_ROOT } from './find-api.js';
import { lastingIds, readStoredState, renameColumns, withLastingIds } from './lasting-ids.js';
import { canServe, has, missingModules } from './modules.js';
import { RowHeight } from './row-height.js';
import { readScroll, rowInSight, scrollTo, showRow } from './viewport.js';

const STATE_EVENTS = [
  'filterChanged',
  'sortChanged',
  'displayedColumnsChanged',
  'columnResized',
  'paginationChanged',
  'bodyScrollEnd',
];

export class AgGridAdapter extends LibraryAdapter {
  private readonly api: AgApi;
  private readonly rowHeight: RowHeight;
  private removeMarks?: Dispose;

  /** `element` is needed only for a grid older than 36 inside a shadow root or a frame. */
  constructor(api: { isDestroyed(): boolean }, { element }: { element?: Element } = {}) {
    super(new AgModel(api as AgApi, element));
    this.api = api as AgApi;
    if (typeof this.api?.getGridOption !== 'function') {
      throw new CtrlKError(
        'invalid-argument',
        'AgGridAdapter needs the api that createGrid() returns, from AG Grid 31 or later.',
      );
    }
    this.rowHeight = new RowHeight(this.api);
  }

  override captureState(): GridState {
    return withLastingIds(this.api, super.captureState());
  }

  override supports(method: keyof GridAdapter): boolean {
    if (
      method.startsWith('export') &&
      !this.isDestroyed() &&
      this.api.getGridOption('suppressCsvExport')
    )
      return false;
    return canServe(this.api, method) && super.supports(method);
  }

  /** With cell selection, which is an enterprise feature, Ctrl+D fills down. */
  getIdleKeys(): string[] {
    const fillsDown = ['cellSelection', 'enableRangeSelection'].some(
      (name) => !this.isDestroyed() && this.api.getGridOption(name),
    );
    return ['Ctrl+→', 'Ctrl+←', ...(fillsDown ? [] : ['Ctrl+D'])];
  }

  check(): DoctorIssue[] {
    const issues: DoctorIssue[] = [];
    const message = missingModules(this.api);
    if (message) issues.push({ code: 'grid-module-missing', severity: 'warning', message });
    if (!this.hasStableIds()) {
      issues.push({
        code: 'grid-no-row-ids',
        severity: 'warning',
        message:
          'AG Grid has no getRowId, so a selection cannot outlast new data or a reload. Set that option.',
      });
    }
    return issues;
  }

  override setColumnsVisible(colIds: string[], visible: boolean): void {
    const free = this.model.columns().filter(({ id, canHide }) => canHide && colIds.includes(id));
    if (free.length)
      this.api.setColumnsVisible(
        free.map(({ id }) => id),
        visible,
      );
  }

  ensureColumnVisible(colId: string): void {
    if (!this.supports('ensureColumnVisible')) return;
    openGroupsFor(this.api, colId);
    this.api.ensureColumnVisible(colId, 'middle');
  }

  focusColumn(colId: string): void {
    const row = this.isDestroyed() ? undefined : rowInSight(this.api);
    if (row !== undefined) this.api.setFocusedCell(row, colId);
    else if (!this.isDestroyed()) this.api.setFocusedHeader?.(colId);
  }

  flashCells(options: { columns?: string[] } = {}): void {
    if (this.supports('flashCells')) this.api.flashCells(options);
  }

  getFocusedCell(): { colId: string; rowId?: RowId } | undefined {
    const cell = this.isDestroyed() ? null : this.api.getFocusedCell();
    return cell ? { colId: cell.column.getColId(), rowId: this.focusedNode()?.id } : undefined;
  }

  override getRowsOnPage(): RowId[] {
    return has(this.api, 'RowApiModule') ? super.getRowsOnPage() : this.getSelectedRows();
  }

  override hasRow(id: string): boolean {
    return has(this.api, 'RowApiModule') ? this.api.getRowNode(id) !== undefined : true;
  }

  revealRow(id: string): boolean {
    const index = this.supports('revealRow') ? this.api.getRowNode(id)?.rowIndex : undefined;
    if (index === undefined || index === null) return false;
    showRow(this.api, index);
    const colId =
      this.getFocusedCell()?.colId ?? this.getColumns().find(({ visible }) => visible)?.colId;
    if (colId) this.api.setFocusedCell(index, colId);
    return true;
  }

  getRowElements(id: string): Element[] {
    return [...(this.getElement()?.querySelectorAll(`[row-id="${CSS.escape(id)}"]`) ?? [])];
  }

  cellAround(element: Element): GridCell | undefined {
    const [row, cell] = [element.closest('[row-id]'), element.closest('.ag-cell')];
    const [rowId, colId] = [row?.getAttribute('row-id'), cell?.getAttribute('col-id')];
    return rowId && colId && element.closest(GRID_ROOT) === this.getElement()
      ? { rowId, colId }
      : undefined;
  }

  getCellElement({ rowId, colId }: GridCell): HTMLElement | undefined {
    const cells = this.getRowElements(rowId).map((row) =>
      row.querySelector<HTMLElement>(`.ag-cell[col-id="${CSS.escape(colId)}"]`),
    );
    // A row that fades out has the same id as the one that takes its place.
    return cells.findLast((cell) => cell && !cell.closest('.ag-opacity-zero')) ?? undefined;
  }

  markRows(ids: string[]): void {
    const root = this.getElement();
    this.removeMarks?.();
    this.removeMarks =
      root &&
      markReviewed(
        root,
        ids.map((id) => `[row-id="${CSS.escape(id)}"]`),
        '[aria-colindex="1"]',
      );
  }

  override setSelectedRows(ids: Iterable<RowId>): void {
    if (this.supports('setSelectedRows')) super.setSelectedRows(ids);
  }

  setRowHeight(pixels: number | null): void {
    this.rowHeight.set(pixels);
  }

  canEditCell(): boolean {
    const node = this.focusedNode();
    return Boolean(node && this.api.getFocusedCell()?.column.isCellEditable(node));
  }

  editCell(): void {
    const cell = this.api.getFocusedCell();
    if (cell)
      this.api.startEditingCell({ rowIndex: cell.rowIndex, colKey: cell.column.getColId() });
  }

  override exportCsv({ separator }: CsvOptions = {}): string {
    return exportCsv(this.api, separator ? { columnSeparator: separator } : {});
  }

  override exportRows(ids: string[]): string {
    return exportRows(this.api, ids);
  }

  protected watch(lifetime: Lifetime): void {
    const { api } = this;
    if (!has(api, 'EventApiModule')) return;
    const on = (type: string, handler: (event: AgEvent) => void): void => {
      const guarded = (event: AgEvent): void => {
        if (!api.isDestroyed()) handler(event);
      };
      api.addEventListener(type, guarded);
      lifetime.add(() => {
        if (!api.isDestroyed()) api.removeEventListener(type, guarded);
      });
    };
    for (const type of STATE_EVENTS) on(type, () => this.emit('state'));
    on('modelUpdated', () => this.emit('rows'));
    on('selectionChanged', ({ source = '' }) => {
      const isCleared = source.endsWith('SelectAll') && !api.getSelectedNodes().length;
      this.emit(
        isCleared ? 'selection-cleared' : source === 'rowDataChanged' ? 'rows' : 'selection',
      );
    });
  }

  protected readScroll(): Pick<GridState, 'top' | 'left'> {
    return readScroll(this.api, this.getElement());
  }

  protected writeScroll(state: GridState): boolean {
    return scrollTo(this.api, this.getElement(), state);
  }

  protected override readState(given: unknown): GridState {
    return readStoredState(this.api, given);
  }

  protected defaultColumns(): ColumnState[] {
    return renameColumns(defaultColumns(this.api), lastingIds(this.api));
  }

  protected override describeFilter(key: string, filter: unknown, column: string): GridFilter[] {
    const join = (filter as { operator?: string } | null)?.operator === 'OR' ? 'or' : 'and';
    return super.describeFilter(key, filter, column).map((each) => ({ ...each, join }));
  }

  private focusedNode(): AgRowNode | undefined {
    const cell = has(this.api, 'RowApiModule') && this.api.getFocusedCell();
    return cell && !cell.rowPinned ? this.api.getDisplayedRowAtIndex(cell.rowIndex) : undefined;
  }
}
