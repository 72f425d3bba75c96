import { drawnWithin, isUndrawn, says, TICKED, type RowBox } from '@ctrlk/core';
import { cellAt, type DrawnRow } from './drawing.js';

const BOX = 'input[type=checkbox]:not([role=switch]), [role=checkbox]';

function boxIn(cell: HTMLElement | undefined): RowBox | undefined {
  if (!cell) return undefined;
  const hasOwnRoots =
    cell.getRootNode() !== cell.ownerDocument || cell.firstElementChild?.localName.includes('-');
  return hasOwnRoots
    ? drawnWithin(cell, BOX)[0]
    : (cell.querySelector<HTMLElement>(BOX) ?? undefined);
}

/** What the user clicks: where a script hides an input that has no label, the box that it draws next to it. */
export function drawnBox(box: RowBox): HTMLElement {
  const hidden = [box, box.parentElement].find(
    (each) => each && !each.matches('td, th') && isUndrawn(each),
  );
  const skin = !box.closest('label') && (hidden?.nextElementSibling as HTMLElement | null);
  return skin && skin.matches('div, span, ins, i') ? skin : box;
}

export function isTicked(box: RowBox): boolean {
  return box.localName === 'input' ? Boolean(box.checked) : box.matches(TICKED);
}

/**
 * Returns how to find the checkbox with which the page itself selects a row. Any other checkbox may
 * change data, so it takes a select-all box in the header, or a name that says so.
 */
export function boxFinder(header: DrawnRow[]): (row: DrawnRow) => RowBox | undefined {
  const hasSelectAll = [0, 1].map((column) => header.some((row) => boxIn(cellAt(row, column))));
  // At the far end a box is more often data, so there the header's must say that it selects.
  const last = header.at(-1)?.cells.at(-1);
  const isAtEnd = last && says('selects', boxIn(last.cell)?.outerHTML ?? '');
  const selectionBox = (row: DrawnRow, column: number): RowBox | undefined => {
    // A frozen copy is drawn over the cell that it repeats.
    const box = boxIn(row.cells.findLast(({ from }) => from === column)?.cell);
    if (!box || hasSelectAll[column]) return box;
    const words = `${box.name} ${box.className} ${box.getAttribute('aria-label')}`;
    return says('selects', words) ? box : undefined;
  };
  // The first cell may hold only a handle, or a button that opens the row.
  const find = (row: DrawnRow): RowBox | undefined =>
    selectionBox(row, 0) ??
    (cellAt(row, 0)?.textContent?.trim() ? undefined : selectionBox(row, 1)) ??
    (isAtEnd ? boxIn(cellAt(row, last.from)) : undefined);
  const found = new Map<DrawnRow, RowBox | undefined>();
  return (row) => found.get(row) ?? found.set(row, find(row)).get(row);
}
