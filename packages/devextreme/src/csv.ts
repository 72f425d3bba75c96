import { inertText, toCsv, type GridRow } from '@ctrlk/core';
import { dataColumns, type DxColumn, type DxGrid } from './grid.js';

export function exportCsv(grid: DxGrid, shown: GridRow[]): string {
  const columns = dataColumns(grid).filter(({ visible }) => visible !== false) as (DxColumn & {
    calculateCellValue?(row: unknown): unknown;
  })[];
  const textOf = (value: unknown): string =>
    inertText(value instanceof Date ? value.toISOString() : value, value);
  const rows = shown.map(({ data }) =>
    columns.map((column) => textOf(column.calculateCellValue?.(data))),
  );
  return toCsv([columns.map(({ caption }) => inertText(caption)), ...rows]);
}
