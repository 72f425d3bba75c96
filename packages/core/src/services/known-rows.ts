import type { List } from '../grid/list.js';
import { isListOf } from '../kernel/values.js';
import { titleOfRow } from './row-titles.js';

/** What it takes to act on a row from another page: its id, its checkbox's value, and what the user calls it. */
export type KnownRow = [id: string, value: string, title?: string];

export function areKnownRows(data: unknown): data is KnownRow[] {
  return Array.isArray(data) && data.every((row) => isListOf(row, 'string'));
}

/** A notice names no more rows than these, so reading more titles would only cost time. */
const MOST_TITLES = 20;

/** These rows of this page, and the one whose value is 1: a second such row shows that values are only places. */
export function knownRowsOf(list: List, isWanted: (id: string) => boolean): KnownRow[] {
  return [...list.getSelectionBoxes()]
    .filter(([id, { value }]) => isWanted(id) || value === '1')
    .map(([id, { value = '' }], at) => [
      id,
      value,
      (at < MOST_TITLES && titleOfRow(list, id)) || '',
    ]);
}
