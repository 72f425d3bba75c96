import { closestAcross, drawnWithin, groupBy, parentOf, sign } from '@ctrlk/core';
import { inRowOrder, type Drawing, type DrawnRow } from './drawing.js';

export const ARIA_GRID = '[role=grid], [role=treegrid], [role=table]';
const HEADER_CELL = '[role=columnheader]';
const CELL = `${HEADER_CELL}, [role=gridcell], [role=cell], [role=rowheader]`;

/** The cells of a grid and not of one inside it, without a header that only holds other headers. */
function cellsOf(grid: HTMLElement): HTMLElement[] {
  const taught = `:is(${sign('listHeader')}, ${sign('record')}) > *`;
  if (!grid.matches(ARIA_GRID)) return [...grid.querySelectorAll<HTMLElement>(taught)];
  const hasOwnRoots = grid.localName.includes('-');
  const all = hasOwnRoots ? drawnWithin(grid, CELL) : [...grid.querySelectorAll<HTMLElement>(CELL)];
  const hasInner = grid.querySelector(ARIA_GRID);
  return all.filter(
    (cell) =>
      (!hasInner || closestAcross(cell, ARIA_GRID) === grid) &&
      !(cell.matches(HEADER_CELL) && cell.querySelector(HEADER_CELL)),
  );
}

/** Frozen parts draw one row as several, which have one index or else lie level. */
function rowsOf(cells: HTMLElement[]): DrawnRow[] {
  const byElement = groupBy(
    cells,
    (cell) => (closestAcross(cell, '[role=row], tr') ?? parentOf(cell)) as HTMLElement,
  );
  const isInParts = new Set(Array.from(byElement.values(), ({ length }) => length)).size > 1;
  const lineOf = (row: HTMLElement): unknown =>
    row.getAttribute('aria-rowindex') ??
    (isInParts && row.offsetHeight ? Math.round(row.getBoundingClientRect().top) : row);
  return Array.from(groupBy(byElement.keys(), lineOf).values(), (elements) => {
    let next = 0;
    const placed = elements
      .flatMap((element) => byElement.get(element) ?? [])
      .map((cell) => {
        const from = Number(cell.getAttribute('aria-colindex') ?? next + 1) - 1;
        const span = Number(cell.getAttribute('aria-colspan')) || 1;
        next = from + span;
        return { cell, from, span };
      });
    return { elements, cells: placed } as DrawnRow;
  });
}

export function drawAriaGrid(grid: HTMLElement): Drawing {
  const all = rowsOf(cellsOf(grid));
  const isHeader = ({ cells, elements }: DrawnRow): boolean =>
    cells.some(({ cell }) => cell.matches(HEADER_CELL)) ||
    elements[0].matches(`thead > *, ${sign('listHeader')}`);
  const isRecord = (row: DrawnRow): boolean =>
    row.cells.length > 1 &&
    !isHeader(row) &&
    !row.elements[0].matches('tfoot > *, [aria-hidden=true], [hidden]');
  return {
    box: grid,
    header: all.filter(isHeader),
    rows: () => inRowOrder(all.filter(isRecord)),
    allCells: () => all.flatMap(({ cells }) => cells),
    splits: [],
  };
}
