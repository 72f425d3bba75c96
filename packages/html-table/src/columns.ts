import { drawnWithin, headerText, textOf } from '@ctrlk/core';
import type { DrawnRow } from './drawing.js';

export interface TableColumn {
  id: string;
  name: string;
  /** Its place among the list's columns. */
  at: number;
  /** None while the column is not drawn. */
  header?: HTMLElement;
}

/** A column is named by the lowest header over it that has text, and holds no filter under another. */
export function readHeaders(header: DrawnRow[]): Map<number, Omit<TableColumn, 'at'>> {
  const columns = new Map<number, Omit<TableColumn, 'at'>>();
  const isOwnTitle = new Set<number>();
  for (const { cell, from, span } of header.flatMap(({ cells }) => cells)) {
    const name = headerText(cell);
    const id = cell.dataset.ctrlkId ?? cell.dataset.field ?? name;
    const isFilter = (): boolean => drawnWithin(cell, 'input, select, [role=combobox]').length > 0;
    for (let at = from; at < from + span; at++) {
      if (columns.has(at) && (!name || (isOwnTitle.has(at) && isFilter()))) continue;
      columns.set(at, { id, name, header: cell });
      if (name && span === 1) isOwnTitle.add(at);
    }
  }
  return columns;
}

/** In order, each with an id of its own. */
export function listColumns(headers: Map<number, Omit<TableColumn, 'at'>>): TableColumn[] {
  const seen = new Map<string, number>();
  return [...headers]
    .sort(([a], [b]) => a - b)
    .map(([at, column]) => {
      const id = column.id || `#${at + 1}`;
      const count = (seen.get(id) ?? 0) + 1;
      seen.set(id, count);
      return { ...column, at, id: count === 1 ? id : `${id} ${count}`, name: column.name || id };
    });
}

/** The first release took a header's whole text, hints included, for its column's id. */
export function withPresentIds(state: unknown, columns: Omit<TableColumn, 'at'>[]): unknown {
  const saved = (state as { columns?: unknown } | null)?.columns;
  if (!Array.isArray(saved)) return state;
  const ids = new Set(columns.map(({ id }) => id));
  const renamed = saved.map((column: { id?: string } | null) => {
    const present = ids.has(column?.id ?? '')
      ? undefined
      : columns.find(
          ({ header, name }) => name === column?.id || (header && textOf(header) === column?.id),
        );
    return present ? { ...column, id: present.id } : column;
  });
  return { ...(state as object), columns: renamed };
}
