import { queryAll } from '../../dom/roots.js';
import { childrenOf, closestAcross, isWithin } from '../../dom/tree.js';
import { isRendered } from '../../dom/visibility.js';
import type { RowId } from '../../grid/adapter.js';
import type { Grid } from '../../grid/grid.js';
import type { Context } from '../../instance/context.js';
import { basisOf, mayBePosition } from '../../page/records/record.js';
import { firstText, recordRowOf, ROW } from '../../page/records/rows.js';
import { gridsOf } from '../attached-grids.js';
import { pageWatcherOf } from '../shared.js';
import { rowElements } from '../use-grids.js';
import type { RowPlace } from './target.js';

const HEADER = 'thead, tfoot, [role=columnheader]';

export interface FoundCell {
  place: RowPlace;
  cell: HTMLElement;
  grid?: Grid;
}

export const firstTextOf = (row: Element | null | undefined): string =>
  (row && firstText(row)) ?? '';

/** The cell of a list of records that an element is in. */
export function cellAround(context: Context, element: Element): FoundCell | undefined {
  for (const grid of gridsOf(context).all()) {
    const found = grid.adapter.cellAround(element);
    const cell = found && grid.adapter.getCellElement(found);
    if (cell)
      return {
        grid,
        cell,
        place: {
          list: grid.storageKey,
          id: found.rowId,
          text: firstTextOf(cell.parentElement),
          column: found.colId,
        },
      };
  }
  const row = closestAcross(element, HEADER) ? undefined : recordRowOf(element);
  const cells = [...childrenOf(row ?? null)] as HTMLElement[];
  const at = cells.findIndex((cell) => isWithin(cell, element));
  const id = row?.getAttribute('data-ctrlk-row') ?? undefined;
  return at < 0
    ? undefined
    : {
        cell: cells[at] as HTMLElement,
        place: { id, text: firstTextOf(row), column: `#${at + 1}` },
      };
}

/** The same column's cell in the other rows that are drawn. */
export function cellsOfColumn({ grid, cell, place }: FoundCell): HTMLElement[] {
  const { adapter } = grid ?? {};
  if (adapter)
    return adapter
      .getRowsOnPage()
      .flatMap((id) => adapter.getCellElement({ rowId: String(id), colId: place.column }) ?? []);
  return [...childrenOf(cell.parentElement?.parentElement ?? null)].flatMap((row) =>
    cellByNumber([row], place),
  );
}

function cellByNumber(rows: Element[], { column }: RowPlace): HTMLElement[] {
  return rows.flatMap(
    (row) => (row.children[Number(column.slice(1)) - 1] as HTMLElement | undefined) ?? [],
  );
}

/** The grids that may hold a recorded place: its own list, or on another screen any with that column. */
export function gridsFor(context: Context, { list, column }: RowPlace): Grid[] {
  const all = gridsOf(context)
    .all()
    .filter(
      ({ adapter }) =>
        adapter.can('getCellElement') && isRendered(adapter.getElement() ?? document.body),
    );
  const idOf = (key = ''): string => key.slice(key.lastIndexOf('\n'));
  const own = all.filter(({ storageKey }) => idOf(storageKey) === idOf(list));
  return own.length
    ? own
    : all.filter(({ adapter }) => adapter.getColumns().some(({ colId }) => colId === column));
}

/** The cells at a recorded place: in the row `id` of a run over rows, or else in the recorded row. */
export function cellsAt(context: Context, place: RowPlace, id?: string): HTMLElement[] {
  if (place.list === undefined) {
    const recorded = (): Element[] =>
      queryAll(pageWatcherOf(context).roots(), ROW).filter(
        (row) =>
          isRendered(row) &&
          (place.id === undefined
            ? firstTextOf(row) === place.text
            : row.getAttribute('data-ctrlk-row') === place.id),
      );
    return cellByNumber(id === undefined ? recorded() : rowElements(context, id), place);
  }
  const rowId = id ?? place.id ?? '';
  return gridsFor(context, place).flatMap(({ adapter }) => {
    const cellIn = (row: RowId): HTMLElement[] =>
      [adapter.getCellElement({ rowId: String(row), colId: place.column }) ?? []].flat();
    const hasText = (cell: HTMLElement): boolean => firstTextOf(cell.parentElement) === place.text;
    if (id !== undefined) return cellIn(id);
    const basis = basisOf(rowId, adapter.hasStableIds());
    if (
      basis === 'position' ||
      (mayBePosition(rowId) && !cellIn(rowId).some(hasText)) ||
      (basis === 'text' && !adapter.hasRow(rowId))
    )
      return place.text ? adapter.getRowsOnPage().flatMap(cellIn).filter(hasText) : [];
    return cellIn(rowId);
  });
}
