import { closestAcross, isInLibraryGrid, sign, textOf } from '@ctrlk/core';
import { drawAriaGrid } from './aria-drawing.js';
import { readHeaders } from './columns.js';
import type { Drawing } from './drawing.js';
import { partsOf } from './split-table.js';
import { drawTable } from './table-drawing.js';

const WEEKDAYS = 7;

function hasColumns(element: Element, { header }: Drawing): boolean {
  const names = header.at(-1)?.cells.map(({ cell }) => textOf(cell)) ?? [];
  const isCalendar =
    [WEEKDAYS, WEEKDAYS + 1].includes(names.length) &&
    (names.every((name) => name.length <= 3) || element.matches('[role=grid]')) &&
    closestAcross(element, sign('calendar'));
  return readHeaders(header).size > 1 && !isCalendar;
}

/** A table that lays out a page holds a longer one, or one in its first line. A list holds small ones in its cells. */
function holdsList(table: HTMLTableElement): boolean {
  return [...table.querySelectorAll('table')].some(
    (inner) =>
      (!table.tHead && table.rows[0]?.contains(inner)) ||
      (inner.rows.length > table.rows.length && !table.tHead && isDataTable(inner)),
  );
}

/** Of a list that is drawn as several tables, only the one with most of its cells counts. */
export function isDataTable(table: HTMLTableElement): boolean {
  const isOthers =
    table.matches('[role=presentation], [role=none]') ||
    isInLibraryGrid(table) ||
    holdsList(table) ||
    partsOf(table).parts[0]?.body !== table;
  return !isOthers && hasColumns(table, drawTable(table));
}

export function isDataGrid(grid: HTMLElement): boolean {
  const isOthers = isInLibraryGrid(grid) || [...grid.querySelectorAll('table')].some(isDataTable);
  return !isOthers && hasColumns(grid, drawAriaGrid(grid));
}
