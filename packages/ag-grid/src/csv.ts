import { CtrlKError, inertText } from '@ctrlk/core';
import type { AgApi } from './api.js';
import { definedColumns } from './columns.js';
import { canServe, missingModules } from './modules.js';

/** With a callback the grid no longer formats a cell by itself, so the callback must. */
export function exportCsv(api: AgApi): string {
  if (!canServe(api, 'exportCsv'))
    throw new CtrlKError('grid-module-missing', missingModules(api) ?? '');
  if (!definedColumns(api).length) return '';
  const own = api.getGridOption('defaultCsvExportParams') as
    Partial<Parameters<AgApi['getDataAsCsv']>[0]> | undefined;
  const csv = api.getDataAsCsv({
    processCellCallback: (cell) =>
      inertText(
        own?.processCellCallback ? own.processCellCallback(cell) : cell.formatValue(cell.value),
        cell.value,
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
