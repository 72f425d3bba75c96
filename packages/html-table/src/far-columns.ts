import { closestAcross } from '@ctrlk/core';
import { ARIA_GRID } from './aria-drawing.js';
import type { TableColumn } from './columns.js';
import { cellAt, type DrawnRow } from './drawing.js';
import { sortsShown } from './sort-state.js';

type Headers = Map<number, Omit<TableColumn, 'at'>>;

/** What is remembered of a grid that draws only the columns in sight. */
export class FarColumns {
  private headers: Headers = new Map();
  private count = 0;
  private named = new WeakMap<Element, { id: string; place: string | null }>();
  private order = '';

  /** Adds the columns seen before, unless those drawn now show that the grid has others. */
  complete(drawn: Headers, count: number): Headers {
    const hasChanged = [...drawn].some(([at, { id }]) => (this.headers.get(at)?.id ?? id) !== id);
    if (hasChanged || count !== this.count) this.headers = new Map();
    this.count = count;
    if (count <= drawn.size) return drawn;
    for (const [at, { id, name }] of drawn) this.headers.set(at, { id, name });
    return new Map([...this.headers, ...drawn]);
  }

  /** With its first columns scrolled away, a row is known only while the same element draws it at the same place. */
  identify(
    rows: DrawnRow[],
    columns: TableColumn[],
    name: () => Map<string, DrawnRow>,
  ): Map<string, DrawnRow> {
    const placeOf = ({ elements: [element] }: DrawnRow): string | null =>
      element.getAttribute('aria-rowindex');
    const grid = rows[0] && closestAcross(rows[0].elements[0], ARIA_GRID);
    const sorted = sortsShown(columns);
    const order = `${grid?.getAttribute('aria-rowcount')} ${sorted.length ? JSON.stringify(sorted) : this.order.replace(/^\S* /, '')}`;
    if (order !== this.order) this.named = new WeakMap();
    this.order = order;
    const isMarked = rows.every(({ elements: [{ dataset }] }) => dataset.id ?? dataset.ctrlkRow);
    if (isMarked || rows.every((row) => cellAt(row, 0) && cellAt(row, 1))) {
      const byId = name();
      for (const [id, row] of byId) this.named.set(row.elements[0], { id, place: placeOf(row) });
      return byId;
    }
    return new Map(
      rows.flatMap((row): [string, DrawnRow][] => {
        const known = this.named.get(row.elements[0]);
        return known && known.place === placeOf(row) ? [[known.id, row]] : [];
      }),
    );
  }
}
