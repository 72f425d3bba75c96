import type { RowId } from '../grid/adapter.js';
import type { List } from '../grid/list.js';
import { fold } from '../search/fold.js';

/** All rows shown, or those that contain the text. */
export function rowsWithText(list: List | undefined, text = ''): RowId[] {
  const wanted = fold(text).text || text;
  const holds = (value: unknown): boolean =>
    typeof value !== 'object' &&
    (fold(String(value).slice(0, 1000)).text.includes(wanted) || String(value).includes(text));
  return (list?.getRows() ?? [])
    .filter(({ data }) => !text || Object.values(data ?? {}).some(holds))
    .map(({ id }) => id);
}
