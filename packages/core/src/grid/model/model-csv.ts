import type { GridRow } from '../adapter.js';
import { cellsToCsv } from '../csv.js';
import type { LibraryModel } from './list-model.js';

/** These rows, with the columns that are shown, under their group headers. */
export function modelToCsv(model: LibraryModel, rows: GridRow[], separator?: string): string {
  const columns = model.columns().filter(({ hidden, hasData }) => hasData && !hidden);
  return cellsToCsv(
    columns.map((column) => ({
      title: [column.group, column.name].filter(Boolean).join(' '),
      cells: rows.map(({ id }) => model.cell(id, column.id)),
    })),
    separator,
  );
}
