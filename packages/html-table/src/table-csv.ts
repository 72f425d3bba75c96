import { inertText, textOf, toCsv } from '@ctrlk/core';
import { dataRows, placeCells, type TableColumn } from './table-model.js';

/** The rows and columns that are shown. */
export function tableToCsv(
  table: HTMLTableElement,
  columns: TableColumn[],
  hidden: ReadonlySet<string>,
): string {
  const shown = columns.filter(({ id }) => !hidden.has(id));
  const rows = dataRows(table).filter((row) => getComputedStyle(row).display !== 'none');
  const texts = placeCells(rows).map((cells) => {
    const byId = new Map(
      cells.map(({ cell, from }) => [columns[from]?.id, textOf(cell, undefined, Infinity)]),
    );
    // A cell has only its text, so one that reads as a plain number is taken for one.
    return shown.map(({ id }) => inertText(byId.get(id), 0));
  });
  return toCsv([shown.map(({ name }) => inertText(name)), ...texts]);
}
