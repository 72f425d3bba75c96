import { childrenOf, closestAcross } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { isReadable, textOf } from '../names/text.js';

export const ROW = 'tr, [role=row], [data-ctrlk-row]';
const MOST_CELLS = 3;

/** The texts of a row's first cells, without `control` and without cells that hold only buttons. */
export function rowTexts(row: Element, control?: Element, most = MOST_CELLS): string[] {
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

export function rowTitle(row: Element, control?: Element): string | undefined {
  return rowTexts(row, control, 1)[0];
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
