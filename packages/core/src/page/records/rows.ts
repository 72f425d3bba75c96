import { childrenOf, closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isReadable, textOf } from '../names/text.js';

export const ROW = 'tr, [role=row], [data-ctrlk-row]';
const MOST_CELLS = 3;

/** The texts of a row's first cells as they are drawn, without `control` and cells of buttons. Stored macros and ids hold these. */
export function firstTexts(row: Element, control?: Element, most = MOST_CELLS): string[] {
  const texts: string[] = [];
  for (const cell of childrenOf(row)) {
    const own = unshadowed(cell);
    const isOwn = control && own.contains(control);
    const isActions = isOwn
      ? cell === control || own.querySelectorAll('a, button').length > 1
      : own.querySelector('button') && !own.querySelector('a');
    const text = isActions ? '' : textOf(cell, control);
    if (isReadable(text) && texts.push(text) === most) break;
  }
  return texts;
}

export function firstText(row: Element, control?: Element): string | undefined {
  return firstTexts(row, control, 1)[0];
}

/** What holds a row's cells: the row, or its boxes for the pinned and the scrolling ones. */
export function cellHolders(row: Element): Element[] {
  const boxed = unshadowed(row).querySelectorAll(':scope > [role=presentation] [role=gridcell]');
  return boxed.length
    ? [...new Set([...boxed].map((cell) => cell.parentElement as Element))]
    : [row];
}

/** The row of records that an element is in. A row of a layout table is none. */
export function recordRowOf(element: Element): Element | undefined {
  const row = closestAcross(element, ROW);
  const table = unshadowed(row)?.matches('tr:not([data-ctrlk-row], [role=row])')
    ? row?.closest('table')
    : undefined;
  return !table || (table.tHead ?? table.rows[0]?.querySelector('th + th')) ? row : undefined;
}

/** The id of the record that the page says it shows. */
export function markedRecord(): string | undefined {
  return (
    unshadowed(globalThis.document?.querySelector('[data-ctrlk-record]'))?.getAttribute(
      'data-ctrlk-record',
    ) ?? undefined
  );
}

export function isHeaderRow(row: Element): boolean {
  const own = unshadowed(row);
  const isAllHeaders = own.childElementCount > 1 && !own.querySelector(':scope > :not(th)');
  return (
    own.matches('thead > *, tfoot > *') ||
    isAllHeaders ||
    Boolean(own.querySelector('[role=columnheader]'))
  );
}

/** As `recordRowOf`, without the rows of headers and totals. */
export function dataRowOf(element: Element): Element | undefined {
  const row = recordRowOf(element);
  return row && !isHeaderRow(row) ? row : undefined;
}

/** Where a pointer can press a row and nothing else: the innermost element around its first text that is no control. */
export function plainCellOf(row: HTMLElement): HTMLElement {
  let cell = [...childrenOf(row)].find(
    (each) => isReadable(textOf(each)) && !unshadowed(each).querySelector('a, button, input'),
  );
  while (cell?.childElementCount === 1 && cell.firstElementChild?.textContent === cell.textContent)
    cell = cell.firstElementChild as Element;
  return (cell as HTMLElement | undefined) ?? row;
}
