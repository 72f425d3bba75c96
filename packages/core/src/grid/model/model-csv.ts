import type { GridRow } from '../adapter.js';
import { inertText, toCsv } from '../csv.js';
import type { LibraryModel } from './list-model.js';

/** These rows, with the columns that are shown, under their group headers. */
export function modelToCsv(model: LibraryModel, rows: GridRow[], separator?: string): string {
  const columns = model.columns().filter(({ hidden, hasData }) => hasData && !hidden);
  const cellsOf = ({ id }: GridRow): string[] =>
    columns.map((column) => {
      const { text, value } = model.cell(id, column.id);
      return inertText(text, typeof value === 'string' ? 0 : value);
    });
  return toCsv(
    [
      columns.map(({ name, group }) => inertText([group, name].filter(Boolean).join(' '))),
      ...rows.map(cellsOf),
    ],
    separator,
  );
}
