import { CtrlKError, inertText } from '@ctrlk/core';
import type { AgApi, AgCsvParams } from './api.js';
import { definedColumns } from './columns.js';
import { canServe, missingModules } from './modules.js';

/** With a callback the grid no longer formats a cell by itself, so the callback must. */
export function exportCsv(api: AgApi, columnSeparator?: string, only?: Set<string>): string {
  if (!canServe(api, 'exportCsv'))
    throw new CtrlKError('grid-module-missing', missingModules(api) ?? '');
  if (!definedColumns(api).length) return '';
  const own = api.getGridOption('defaultCsvExportParams') as
    Partial<Parameters<AgApi['getDataAsCsv']>[0]> | undefined;
  const shown: AgCsvParams['processCellCallback'] = ({ column, value, formatValue }) =>
    column.getColDef().useValueFormatterForExport === false ? value : formatValue(value);
  const csv = api.getDataAsCsv({
    ...(columnSeparator && { columnSeparator }),
    ...(only && {
      exportedRows: 'all',
      skipPinnedTop: true,
      skipPinnedBottom: true,
      shouldRowBeSkipped: ({ node }) => !only.has(node.id ?? ''),
    }),
    processCellCallback: (cell) =>
      inertText(
        own?.processCellCallback ? own.processCellCallback(cell) : shown(cell),
        cell.value,
        columnSeparator,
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
