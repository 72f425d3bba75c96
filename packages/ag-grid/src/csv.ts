import { CtrlKError, inertText } from '@ctrlk/core';
import type { AgApi, AgCsvParams } from './api.js';
import { canServe, missingModules } from './modules.js';

/**
 * The columns shown that have values, or those of them that the app exports. With a callback the
 * grid no longer formats a cell by itself, so the callback must.
 */
export function exportCsv(api: AgApi, params: Partial<AgCsvParams>): string {
  if (!canServe(api, 'exportCsv'))
    throw new CtrlKError('grid-module-missing', missingModules(api) ?? '');
  const own = api.getGridOption('defaultCsvExportParams') as Partial<AgCsvParams> | undefined;
  const exported = own?.columnKeys?.map((key) => api.getColumn(key));
  const columnKeys = api.getAllDisplayedColumns().filter((column) => {
    const { field, valueGetter, valueFormatter, showRowGroup } = column.getColDef();
    return exported?.includes(column) ?? (field || valueGetter || valueFormatter || showRowGroup);
  });
  if (!columnKeys.length) return '';
  const shown: AgCsvParams['processCellCallback'] = ({ column, value, formatValue }) =>
    column.getColDef().useValueFormatterForExport === false ? value : formatValue(value);
  const csv = api.getDataAsCsv({
    columnKeys,
    onlySelected: false,
    exportedRows: 'filteredAndSorted',
    ...params,
    processCellCallback: (cell) =>
      inertText(
        own?.processCellCallback ? own.processCellCallback(cell) : shown(cell),
        cell.value,
        params.columnSeparator,
      ),
    processHeaderCallback: (header) =>
      inertText(
        own?.processHeaderCallback?.(header) ?? api.getDisplayNameForColumn(header.column, 'csv'),
      ),
    processGroupHeaderCallback: (header) =>
      inertText(
        own?.processGroupHeaderCallback?.(header) ??
          api.getDisplayNameForColumnGroup(header.columnGroup, 'header'),
      ),
  });
  return csv ?? '';
}

/** In the order shown, and then those that a filter hides. */
export function exportRows(api: AgApi, ids: string[]): string {
  const left = new Set<string | undefined>(ids);
  const params: Partial<AgCsvParams> = {
    columnSeparator: '\t',
    skipPinnedTop: true,
    skipPinnedBottom: true,
    shouldRowBeSkipped: ({ node }) => !left.delete(node.id),
  };
  const shown = exportCsv(api, params);
  const hidden = exportCsv(api, {
    ...params,
    exportedRows: 'all',
    skipColumnHeaders: true,
    skipColumnGroupHeaders: true,
  });
  return hidden ? `${shown}\r\n${hidden}` : shown;
}
