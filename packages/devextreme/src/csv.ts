import { inertText, localDateText, toCsv, type GridRow } from '@ctrlk/core';
import { dataColumns, type DxGrid } from './grid.js';

export function exportCsv(grid: DxGrid, shown: GridRow[], separator?: string): string {
  const columns = dataColumns(grid).filter(({ visible }) => visible !== false);
  const textOf = (value: unknown): string =>
    inertText(value instanceof Date ? localDateText(value) : value, value, separator);
  const rows = shown.map(({ data }) =>
    columns.map((column) => textOf(column.calculateCellValue?.(data))),
  );
  return toCsv([columns.map(({ caption }) => inertText(caption)), ...rows], separator);
}
